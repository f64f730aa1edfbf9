package org.betaframe.study.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.betaframe.api.result.Digits;
import org.betaframe.expression.Dimension;
import org.betaframe.members.ErrorFactor;
import org.betaframe.probability.Family;
import org.betaframe.probability.RandomVariable;
import org.betaframe.study.internal.scope.ErrorVariables;
import org.betaframe.study.internal.scope.Fields;
import org.betaframe.study.internal.scope.Symbols;
import org.betaframe.study.plan.ModelErrorPlan;

/**
 * Compiles {@code structure.modelError}. With the dispersion σ and the correlation ρ, the variable that all parts share has
 * the deviation σ √ρ, and each part's own has σ √(1 − ρ).
 */
final class ModelErrorCompiler {
    /** With this dispersion, a third of all members would be off by more than a factor of e. */
    private static final double WIDEST_PLAUSIBLE = 1;

    private final Symbols symbols;
    private final ErrorVariables names;
    private final Map<ErrorFactor, Double> dispersions = new EnumMap<>(ErrorFactor.class);
    private final List<RandomVariable> variables = new ArrayList<>();
    private final double correlation;

    /** Defines the variables. A setting with errors is reported and counts as 0, so that the frame is still checked. */
    ModelErrorCompiler(Symbols symbols) {
        this.symbols = symbols;
        names = symbols.errorVariables;
        correlation = setting(
                ErrorVariables.CORRELATION,
                ErrorFactor.CORRELATION,
                1,
                "the correlation between members lies from 0 to 1");
        Arrays.stream(ErrorFactor.values()).forEach(this::compile);
        if (names.parts.isEmpty() && Fields.has(names.settings, ErrorVariables.CORRELATION)) {
            warnOfNoEffect(ErrorVariables.CORRELATION);
        }
    }

    List<RandomVariable> variables() {
        return variables;
    }

    /** Empty if the structure has no part whose error is known. */
    Optional<ModelErrorPlan> plan() {
        Set<String> scattering = variables.stream()
                .filter(variable -> !variable.distribution().isFixed())
                .map(RandomVariable::name)
                .collect(Collectors.toUnmodifiableSet());
        return Optional.of(new ModelErrorPlan(dispersions, correlation, scattering))
                .filter(plan -> !dispersions.isEmpty());
    }

    private void compile(ErrorFactor factor) {
        double dispersion =
                setting(factor.key(), factor.dispersion(), Double.POSITIVE_INFINITY, "a dispersion is 0 or more");
        if (!names.parts.containsKey(factor)) {
            if (Fields.has(names.settings, factor.key()) && dispersion > 0) {
                warnOfNoEffect(factor.key());
            }
            return;
        }
        if (dispersion > WIDEST_PLAUSIBLE) {
            symbols.diagnostics.warning(
                    names.settings,
                    factor.key(),
                    Digits.of(dispersion) + " is the standard deviation of a logarithm, and tests give "
                            + Digits.of(factor.dispersion()) + "; if a percentage is meant, write "
                            + Digits.of(dispersion) + "%");
        }
        dispersions.put(factor, names.isSwitchedOff() ? 0 : dispersion);
        names.shared(factor).ifPresent(name -> define(name, dispersion * Math.sqrt(correlation)));
        names.own(factor).forEach(name -> define(name, dispersion * Math.sqrt(1 - correlation)));
    }

    private double setting(String key, double unlessGiven, double most, String rule) {
        Fields fields = Fields.fixed(symbols);
        double value = fields.number(names.settings, key, unlessGiven).at(symbols.means);
        if (fields.isSound() && !(value >= 0 && value <= most)) {
            fields.error(names.settings, key, rule + ", but this is " + Digits.of(value));
        }
        return fields.isSound() ? value : 0;
    }

    private void warnOfNoEffect(String key) {
        symbols.diagnostics.warning(
                names.settings,
                key,
                "this has no effect, since the structure has no part that it applies to; only members with 'element: rc' and infill panels have an error of their own");
    }

    private void define(String name, double deviation) {
        symbols.define(name, 0, Optional.of(Dimension.NONE));
        variables.add(new RandomVariable(name, Family.NORMAL.withParameters(Map.of("mean", 0.0, "std", deviation))));
    }
}
