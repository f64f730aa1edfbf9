package org.betaframe.engine.internal.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.betaframe.api.Method;
import org.betaframe.api.Option;
import org.betaframe.api.Options;
import org.betaframe.api.Outcomes;
import org.betaframe.api.RandomFunction;
import org.betaframe.engine.InstalledMethod;
import org.betaframe.engine.Methods;
import org.betaframe.probability.Nataf;
import org.betaframe.probability.RandomVariable;

/** A task, ready to run. */
public sealed interface TaskPlan {
    String name();

    /** Its place in the study. */
    int position();

    String methodId();

    /** The expression or analysis that it is about. */
    String subject();

    List<FunctionPlan> functions();

    List<PushoverPlan> analyses();

    /** The tasks that must answer first. */
    List<String> sources();

    /** One analysis at the means. */
    record AtMeans(String name, int position, PushoverPlan analysis) implements TaskPlan {
        @Override
        public String methodId() {
            return Methods.ANALYSIS;
        }

        @Override
        public String subject() {
            return analysis.name();
        }

        @Override
        public List<FunctionPlan> functions() {
            return List.of();
        }

        @Override
        public List<PushoverPlan> analyses() {
            return List.of(analysis);
        }

        @Override
        public List<String> sources() {
            return List.of();
        }
    }

    /**
     * An estimator or a solver.
     *
     * @param settings the options that are given, by name; a function's value is its {@link FunctionPlan}
     */
    record ByMethod(
            String name,
            int position,
            InstalledMethod installed,
            Method method,
            Map<String, Object> settings,
            List<FittedVariable> fits)
            implements TaskPlan {
        @Override
        public List<FunctionPlan> functions() {
            return settings.values().stream()
                    .filter(FunctionPlan.class::isInstance)
                    .map(FunctionPlan.class::cast)
                    .toList();
        }

        @Override
        public String methodId() {
            return installed.id();
        }

        @Override
        public String subject() {
            return functions().stream().map(FunctionPlan::text).collect(Collectors.joining("; "));
        }

        @Override
        public List<PushoverPlan> analyses() {
            return functions().stream()
                    .flatMap(function -> function.analyses().stream())
                    .distinct()
                    .toList();
        }

        @Override
        public List<String> sources() {
            return fits.stream().map(FittedVariable::source).toList();
        }

        /** The options as the method sees them, with each function bound once. */
        public Options options(Function<FunctionPlan, RandomFunction> binder) {
            Map<String, Object> bound = new HashMap<>(settings);
            bound.replaceAll((key, value) -> value instanceof FunctionPlan function ? binder.apply(function) : value);
            return new Options() {
                @Override
                public <T> Optional<T> find(Option<T> option) {
                    return Optional.ofNullable(bound.get(option.name()))
                            .map(option.type()::cast)
                            .or(option::defaultValue);
                }
            };
        }

        /** The options before the run, when fitted variables have no moments yet and nothing can be evaluated. */
        public Options optionsBeforeRun(Nataf studyInputs) {
            Nataf inputs = studyInputs;
            for (FittedVariable fit : fits) {
                inputs = inputs.with(new RandomVariable(fit.name(), fit.family().withMoments(1, 0.1)));
            }
            Nataf all = inputs;
            return options(function -> new Unevaluated(
                    function.text(),
                    "",
                    all.restrictedTo(function.variableSlots().keySet()),
                    !function.responses().isEmpty()));
        }
    }

    /** A function that can only be asked about itself. */
    record Unevaluated(String expression, String unit, Nataf inputs, boolean needsAnalysis) implements RandomFunction {
        @Override
        public Outcomes evaluate(int count, Points points) {
            throw new IllegalStateException("a function cannot be evaluated before its task runs");
        }
    }
}
