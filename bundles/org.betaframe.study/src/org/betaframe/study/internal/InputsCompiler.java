package org.betaframe.study.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.betaframe.api.result.Digits;
import org.betaframe.codes.gb50011.Gb50011BaseShearMethod;
import org.betaframe.expression.Dimension;
import org.betaframe.expression.Value;
import org.betaframe.model.Correlation;
import org.betaframe.model.Study;
import org.betaframe.model.Truncation;
import org.betaframe.model.Variable;
import org.betaframe.probability.Distribution;
import org.betaframe.probability.Family;
import org.betaframe.probability.Nataf;
import org.betaframe.probability.RandomVariable;
import org.betaframe.probability.Truncated;
import org.betaframe.study.internal.scope.Catalog;
import org.betaframe.study.internal.scope.Fields;
import org.betaframe.study.internal.scope.ParameterFields;
import org.betaframe.study.internal.scope.Symbols;
import org.betaframe.study.plan.ModelErrorPlan;
import org.eclipse.emf.ecore.EObject;

/** Compiles {@code variables} and {@code correlations} to their joint distribution. */
public final class InputsCompiler {
    private static final String CHARACTERISTIC = "characteristic";
    private static final List<String> IN_THE_VARIABLES_UNIT =
            List.of("mean", "std", "min", "mode", "max", "location", "scale", "median", CHARACTERISTIC);
    private static final List<String> PURE_NUMBERS =
            List.of("cov", "shape", "alpha", "beta", "rate", "logMean", "logStd");

    private final Symbols symbols;
    private final Catalog<RandomVariable> variables = new Catalog<>("variable");
    private final Map<Set<String>, Double> pairs = new HashMap<>();
    private Optional<ModelErrorPlan> modelError = Optional.empty();

    public InputsCompiler(Symbols symbols) {
        this.symbols = symbols;
    }

    /** The result holds the variables that have no errors. */
    public Nataf compile(Study study) {
        study.getVariables().forEach(variable -> variables.put(variable.getName(), variable(variable)));
        symbols.implied.forEach(implied -> variables.put(implied.name(), implied.compile(symbols)));
        ModelErrorCompiler error = new ModelErrorCompiler(symbols);
        error.variables().forEach(variable -> variables.put(variable.name(), Optional.of(variable)));
        modelError = error.plan();
        List<RandomVariable> sound = variables.names().stream()
                .flatMap(name -> variables.get(name).stream())
                .toList();
        boolean complete =
                study.getCorrelations().stream().filter(this::addPairs).count()
                        == study.getCorrelations().size();
        double[][] pearson = new double[sound.size()][sound.size()];
        for (int row = 0; complete && row < sound.size(); row++) {
            for (int column = 0; column < row; column++) {
                pearson[row][column] = pairs.getOrDefault(
                        Set.of(sound.get(row).name(), sound.get(column).name()), 0.0);
            }
        }
        try {
            return Nataf.correlated(sound, pearson);
        } catch (IllegalArgumentException impossible) {
            symbols.diagnostics.error(study, "correlations", impossible.getMessage());
            return Nataf.independent(sound);
        }
    }

    /** The model's own error, once the study is compiled. */
    Optional<ModelErrorPlan> modelError() {
        return modelError;
    }

    private Optional<RandomVariable> variable(Variable variable) {
        ParameterFields fields = new ParameterFields(symbols, variable);
        Optional<Family> family =
                fields.choice(variable, "distribution", List.of(Family.values()), known -> List.of(known.keyword()));
        Set<Dimension> dimensions = new LinkedHashSet<>();
        Map<String, Double> parameters = quantities(fields, variable, IN_THE_VARIABLES_UNIT, dimensions);
        PURE_NUMBERS.stream()
                .filter(key -> Fields.has(variable, key))
                .forEach(key -> parameters.put(
                        key, fields.real(variable, key, Dimension.NONE).at(symbols.means)));
        if (fields.takesOverConstant()) {
            family.ifPresent(known -> takeMean(variable, known, fields, parameters));
            fields.inheritedDimension().ifPresent(dimensions::add);
        }
        Truncation truncation = variable.getTruncate();
        Map<String, Double> bounds =
                truncation == null ? Map.of() : quantities(fields, truncation, List.of("min", "max"), dimensions);
        if (dimensions.size() > 1) {
            fields.error(
                    variable,
                    "its parameters mix "
                            + dimensions.stream().map(Dimension::describe).collect(Collectors.joining(" and ")));
        }
        if (truncation != null) {
            fields.include(truncation);
        }
        Optional<Dimension> dimension = dimensions.stream().findFirst();
        return fields.finish(variable, slots -> distribution(family.orElseThrow(), parameters, bounds))
                .map(compiled -> {
                    Distribution distribution = compiled.build(symbols.means);
                    symbols.define(variable.getName(), distribution.mean(), dimension);
                    return new RandomVariable(
                            variable.getName(),
                            distribution,
                            dimension.map(symbols.units::symbol).orElse(""));
                });
    }

    /** Gives a variable the value of its constant as its mean, unless its own parameters say where it lies. */
    private void takeMean(Variable variable, Family family, ParameterFields fields, Map<String, Double> parameters) {
        Set<String> given = parameters.keySet();
        boolean hasLogarithmicScatter = family == Family.LOGNORMAL && given.equals(Set.of("logStd"));
        boolean hasBoundsAlone = given.equals(Set.of("min", "max"));
        if (!hasLogarithmicScatter
                && (hasBoundsAlone || !Set.of("std", "cov", "min", "max").containsAll(given))) {
            return;
        }
        double mean = fields.constant().evaluator().at(symbols.means);
        if (family == Family.LOGNORMAL && mean <= 0) {
            fields.error(
                    variable,
                    "a lognormal variable is positive, but the constant " + variable.getName() + " is "
                            + Digits.of(mean)
                            + "; take a normal one, or multiply the constant by a lognormal factor with a mean of 1");
        } else if (hasLogarithmicScatter) {
            parameters.put("median", mean * Math.exp(-Math.pow(parameters.get("logStd"), 2) / 2));
        } else {
            parameters.put("mean", mean);
        }
    }

    private static Distribution distribution(
            Family family, Map<String, Double> parameters, Map<String, Double> bounds) {
        Distribution parent = family.withParameters(
                parameters.containsKey(CHARACTERISTIC) ? ofAction(family, parameters) : parameters);
        if (!Double.isFinite(parent.mean() + parent.std())) {
            throw new IllegalArgumentException("its mean or deviation is too large to be represented");
        }
        double min = bounds.getOrDefault("min", Double.NEGATIVE_INFINITY);
        double max = bounds.getOrDefault("max", Double.POSITIVE_INFINITY);
        if (parent.isFixed() && !(parent.mean() >= min && parent.mean() <= max)) {
            throw new IllegalArgumentException(
                    "a deviation of 0 fixes it at " + Digits.of(parent.mean()) + ", which 'truncate' cuts off");
        }
        return bounds.isEmpty() || parent.isFixed() ? parent : new Truncated(parent, min, max);
    }

    /** The moments of a seismic action with this characteristic value. */
    private static Map<String, Double> ofAction(Family family, Map<String, Double> parameters) {
        if (family != Family.GUMBEL
                || !Set.of(CHARACTERISTIC, "cov").containsAll(parameters.keySet())
                || !(parameters.get(CHARACTERISTIC) > 0)) {
            throw new IllegalArgumentException(
                    "'characteristic' is the positive characteristic value of a gumbel seismic action, and goes with nothing but 'cov'");
        }
        return Map.of(
                "mean",
                Gb50011BaseShearMethod.MEAN_RATIO * parameters.get(CHARACTERISTIC),
                "cov",
                parameters.getOrDefault("cov", Gb50011BaseShearMethod.COV));
    }

    private Map<String, Double> quantities(Fields fields, EObject owner, List<String> keys, Set<Dimension> dimensions) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (String key : keys) {
            if (Fields.has(owner, key)) {
                Value value = fields.value(owner, key);
                value.dimension().ifPresent(dimensions::add);
                values.put(key, value.evaluator().at(symbols.means));
            }
        }
        return values;
    }

    private boolean addPairs(Correlation correlation) {
        Fields fields = Fields.fixed(symbols);
        double rho = fields.real(correlation, "rho", Dimension.NONE).at(symbols.means);
        if (fields.isSound() && !(Math.abs(rho) < 1)) {
            fields.error(
                    correlation,
                    "rho",
                    "a correlation must lie strictly between -1 and 1, but is " + Digits.of(rho)
                            + "; for quantities that move together, use one variable in both expressions");
        }
        List<String> among = correlation.getAmong();
        if (among.size() == 1 || Set.copyOf(among).size() < among.size()) {
            fields.error(correlation, "among", "a correlation needs two or more different variables");
        }
        among.stream()
                .filter(name -> !variables.has(name))
                .forEach(name -> fields.error(correlation, "among", variables.unknown(name)));
        for (int second = 1; fields.isSound() && second < among.size(); second++) {
            for (String first : among.subList(0, second)) {
                double earlier = pairs.computeIfAbsent(Set.of(first, among.get(second)), pair -> rho);
                if (earlier != rho) {
                    fields.error(
                            correlation,
                            "the correlation of " + first + " and " + among.get(second) + " is already given as "
                                    + Digits.of(earlier));
                }
            }
        }
        return fields.isSound();
    }
}
