package org.betaframe.study.internal.scope;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.betaframe.expression.Dimension;
import org.betaframe.expression.Expression;
import org.betaframe.expression.UnitSystem;
import org.betaframe.expression.Value;
import org.betaframe.model.Fit;
import org.betaframe.model.Named;
import org.betaframe.model.SeismicAction;
import org.betaframe.model.Study;

/** The units, constants and variables that fields are compiled against. */
public final class Symbols {

    public final Diagnostics diagnostics;
    public final UnitSystem units;
    public final List<ImpliedVariable> implied;
    public final ErrorVariables errorVariables;

    /** The variables that the study declares, then those that its motions imply, and then those of the model's error. */
    public final List<String> variableNames;

    private final List<NameScope> scopes = new ArrayList<>();

    /** The keys of the responses, by the name of each analysis whose type is known. */
    public final Map<String, List<String>> responseKeys = new HashMap<>();

    /** The variables that choose a record or its phases, with which a response jumps about. */
    public final BitSet erratic = new BitSet();

    /** The variables' means by slot, with NaN for a variable that has errors. */
    public final double[] means;

    public final Constants constants;
    public final Cautions cautions;

    private final Set<String> overridden;
    private final Map<String, Value> variables = new HashMap<>();

    public Symbols(Study study, Map<String, String> overrides, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        overridden = overrides.keySet();
        units = UnitsCompiler.compile(study, diagnostics).orElseGet(UnitsCompiler::standIn);
        implied = ImpliedVariable.of(study);
        errorVariables = new ErrorVariables(study.getStructure());
        variableNames = Stream.of(
                        study.getVariables().stream().map(Named::getName),
                        implied.stream().map(ImpliedVariable::name),
                        errorVariables.names().stream())
                .flatMap(names -> names)
                .toList();
        means = new double[variableNames.size()];
        Arrays.fill(means, Double.NaN);
        constants = new Constants(study, overrides, this);
        cautions = new Cautions(study, this);

        study.getConstants().forEach(this::checkName);
        study.getVariables().forEach(this::checkName);
    }

    /** Reports what is wrong with the overrides, and the cautions that apply. The variables must have been compiled. */
    public void checkChanges() {
        overridden.forEach(name -> constants
                .objectionToSetting(name, "set")
                .ifPresent(objection -> diagnostics.error("--set " + name + ": " + objection)));
        cautions.check(overridden);
    }

    public void addScope(NameScope scope) {
        scopes.add(scope);
    }

    /** The scope beside the constants and variables that defines a name, if there is one. */
    public Optional<NameScope> scopeOf(String name) {
        return scopes.stream().filter(scope -> scope.defines(name)).findFirst();
    }

    public void checkName(Named named) {
        if (!Expression.isIdentifier(named.getName())) {
            diagnostics.error(
                    named,
                    "an expression cannot use this name; take letters, digits and _, with no digit first, and not pi");
        } else if ((named instanceof Fit || named instanceof SeismicAction)
                && (constants.has(named.getName()) || variableNames.contains(named.getName()))) {
            diagnostics.error(
                    named, "the name is taken by a " + (isConstant(named.getName()) ? "constant" : "variable"));
        }
    }

    /** Whether the name means a constant in expressions, which it does not once a variable has taken that over. */
    public boolean isConstant(String name) {
        return constants.has(name) && !variableNames.contains(name);
    }

    List<String> names() {
        return Stream.concat(constants.names().stream(), variableNames.stream())
                .distinct()
                .toList();
    }

    public void define(String name, double mean, Optional<Dimension> dimension) {
        int slot = variableNames.indexOf(name);
        means[slot] = mean;
        variables.put(name, new Value(slots -> slots[slot], dimension));
    }

    /** A variable as a value in expressions; empty if it has errors. */
    public Optional<Value> variable(String name) {
        return Optional.ofNullable(variables.get(name));
    }
}
