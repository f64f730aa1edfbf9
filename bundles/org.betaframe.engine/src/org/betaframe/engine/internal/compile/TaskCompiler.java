package org.betaframe.engine.internal.compile;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betaframe.api.Method;
import org.betaframe.api.Option;
import org.betaframe.engine.InstalledMethod;
import org.betaframe.engine.Methods;
import org.betaframe.engine.internal.plan.FittedVariable;
import org.betaframe.engine.internal.plan.PushoverPlan;
import org.betaframe.engine.internal.plan.TaskPlan;
import org.betaframe.expression.Dimension;
import org.betaframe.expression.Expression;
import org.betaframe.expression.Spelling;
import org.betaframe.model.Fit;
import org.betaframe.model.Study;
import org.betaframe.model.Task;
import org.betaframe.probability.Family;
import org.betaframe.probability.Nataf;

/** Compiles {@code tasks}, each after those that it builds on. */
final class TaskCompiler {
    private static final int LONGEST_CHAIN = 50;

    private final Symbols symbols;
    private final Methods methods;
    private final Nataf inputs;
    private final Catalog<PushoverPlan> analyses;
    private final List<Task> declared;
    private final Catalog<Task> byName = new Catalog<>("task");
    private final Map<Task, Optional<TaskPlan>> compiled = new LinkedHashMap<>();
    private final Set<Task> underWay = new HashSet<>();

    TaskCompiler(Study study, Symbols symbols, Methods methods, Nataf inputs, Catalog<PushoverPlan> analyses) {
        this.symbols = symbols;
        this.methods = methods;
        this.inputs = inputs;
        this.analyses = analyses;
        declared = study.getTasks();
        declared.forEach(task -> byName.put(task.getName(), Optional.of(task)));
    }

    /** The tasks without errors, in an order in which they can run. */
    List<TaskPlan> compile() {
        declared.forEach(this::compile);
        return compiled.values().stream().flatMap(Optional::stream).toList();
    }

    private Optional<TaskPlan> compile(Task task) {
        if (!compiled.containsKey(task)) {
            underWay.add(task);
            Fields fields = Fields.fixed(symbols);
            Optional<TaskPlan> plan = fields.text(task, "method")
                    .flatMap(id ->
                            id.equalsIgnoreCase(Methods.ANALYSIS) ? atMeans(task, fields) : byMethod(task, fields));
            compiled.put(task, plan.filter(unused -> fields.isSound()));
            underWay.remove(task);
        }
        return compiled.get(task);
    }

    private Optional<TaskPlan> atMeans(Task task, Fields fields) {
        if (!task.getFit().isEmpty()) {
            fields.error(task, "fit", "an analysis at the means has no use for fitted variables");
        }
        return Optional.ofNullable(reader(task, fields, new Catalog<>("fit"))
                        .read(List.of(Methods.ANALYSIS_NAME))
                        .get(Methods.ANALYSIS_NAME.name()))
                .flatMap(name -> fields.find(analyses, name.toString(), message -> fields.error(task, message)))
                .map(analysis -> new TaskPlan.AtMeans(task.getName(), declared.indexOf(task), analysis));
    }

    private Optional<TaskPlan> byMethod(Task task, Fields fields) {
        Catalog<FittedVariable> fits = new Catalog<>("fit");
        task.getFit().forEach(fit -> fits.put(fit.getName(), fields.present(fit(fit))));
        try {
            return choose(task, fields).map(installed -> {
                Method method = installed.factory().get();
                TaskPlan.ByMethod plan = new TaskPlan.ByMethod(
                        task.getName(),
                        declared.indexOf(task),
                        installed,
                        method,
                        reader(task, fields, fits).read(method.options()),
                        fits.names().stream()
                                .flatMap(name -> fits.get(name).stream())
                                .toList());
                if (fields.isSound()) {
                    method.check(plan.optionsBeforeRun(inputs)).forEach(message -> fields.error(task, message));
                    warnOfDoubleCounting(task, plan);
                    warnOfComparison(task, plan);
                }
                return plan;
            });
        } catch (IllegalStateException brokenPlugIn) {
            fields.error(task, "method", brokenPlugIn.getMessage());
            return Optional.empty();
        }
    }

    private OptionReader reader(Task task, Fields fields, Catalog<FittedVariable> fits) {
        return new OptionReader(task, fields, () -> new FunctionFields(symbols, analyses, fits));
    }

    /** An estimator and a solver may share an id; the task's keys then tell which is meant. */
    private Optional<InstalledMethod> choose(Task task, Fields fields) {
        List<InstalledMethod> named = methods.named(task.getMethod());
        if (named.isEmpty()) {
            List<String> ids = Stream.concat(
                            Stream.of(Methods.ANALYSIS), methods.all().stream().map(InstalledMethod::id))
                    .distinct()
                    .toList();
            fields.error(
                    task, "method", "unknown method '" + task.getMethod() + "'" + Spelling.hint(task.getMethod(), ids));
            return Optional.empty();
        }
        List<InstalledMethod> fitting = named.stream()
                .filter(installed ->
                        named.size() == 1 || required(installed).allMatch(option -> OptionReader.isGiven(task, option)))
                .toList();
        if (fitting.size() != 1) {
            fields.error(
                    task,
                    "the method " + task.getMethod() + " needs exactly one of: "
                            + named.stream()
                                    .map(installed -> required(installed)
                                                    .map(option -> "'" + option.name() + "'")
                                                    .collect(Collectors.joining(" with "))
                                            + " (" + installed.name() + ", " + installed.bundle() + ")")
                                    .collect(Collectors.joining(" or ")));
            return Optional.empty();
        }
        return Optional.of(fitting.get(0));
    }

    private static Stream<Option<?>> required(InstalledMethod installed) {
        return installed.factory().get().options().stream().filter(Option::isRequired);
    }

    private Optional<FittedVariable> fit(Fit fit) {
        symbols.checkName(fit);
        Fields fields = Fields.fixed(symbols);
        Optional<Family> family = InputsCompiler.family(fields, fit);
        if (family.isPresent() && !family.get().followsFromMoments()) {
            fields.error(
                    fit,
                    "distribution",
                    "a mean and a deviation do not fix a " + family.get().keyword() + " distribution");
        }
        Optional<Task> source = fields.text(fit, "from")
                .flatMap(name -> fields.find(byName, name, message -> fields.error(fit, "from", message)));
        if (source.isPresent() && (underWay.contains(source.get()) || underWay.size() > LONGEST_CHAIN)) {
            fields.error(
                    fit,
                    "from",
                    underWay.contains(source.get())
                            ? "the task " + fit.getFrom() + " builds on this one, so neither can run first"
                            : "tasks build on later ones more than " + LONGEST_CHAIN + " deep; write them in order");
            return Optional.empty();
        }
        Optional<TaskPlan> plan = source.flatMap(this::compile);
        if (plan.isEmpty()) {
            return Optional.empty();
        }
        if (!(plan.get() instanceof TaskPlan.ByMethod estimator)
                || estimator.installed().role() != InstalledMethod.Role.MOMENT_ESTIMATOR) {
            fields.error(fit, "from", "the task " + fit.getFrom() + " estimates no moments");
            return Optional.empty();
        }
        Optional<Dimension> dimension =
                estimator.functions().size() == 1 ? estimator.functions().get(0).dimension() : Optional.empty();
        return family.filter(unused -> fields.isSound())
                .map(found -> new FittedVariable(fit.getName(), estimator.name(), found, dimension));
    }

    private void warnOfComparison(Task task, TaskPlan.ByMethod plan) {
        if (plan.installed().role() == InstalledMethod.Role.RELIABILITY_SOLVER
                && plan.functions().stream()
                        .anyMatch(function -> function.syntax() instanceof Expression.Call call
                                && call.function().matches("[<>=!]=?"))) {
            symbols.diagnostics.warning(
                    task,
                    "a comparison gives 0 where it is false, so that is where this limit state fails; write a margin, such as capacity - demand");
        }
    }

    /** A fitted variable is independent of everything, which is untrue if its source shares randomness with the rest. */
    private void warnOfDoubleCounting(Task task, TaskPlan.ByMethod plan) {
        int variableCount = symbols.variableNames.size();
        boolean complete = inputs.dimension() == variableCount;
        Set<Integer> others = new HashSet<>(studySlots(plan, variableCount));
        for (FittedVariable fit : plan.fits()) {
            Set<Integer> behind =
                    studySlots(byName.get(fit.source()).flatMap(this::compile).orElseThrow(), variableCount);
            List<String> shared = others.stream()
                    .sorted()
                    .filter(other -> complete && behind.stream().anyMatch(slot -> inputs.correlation(slot, other) != 0))
                    .map(symbols.variableNames::get)
                    .toList();
            if (!shared.isEmpty()) {
                symbols.diagnostics.warning(
                        task,
                        fit.name() + " is taken as independent, but the task " + fit.source()
                                + " shares randomness with " + String.join(", ", shared) + "; that dependence is lost");
            }
            others.addAll(behind);
        }
    }

    /** The study's own variables that a task's expressions depend on; fitted ones have the slots after them. */
    static Set<Integer> studySlots(TaskPlan plan, int variableCount) {
        return plan.functions().stream()
                .flatMap(function -> function.variableSlots().values().stream())
                .filter(slot -> slot < variableCount)
                .collect(Collectors.toSet());
    }
}
