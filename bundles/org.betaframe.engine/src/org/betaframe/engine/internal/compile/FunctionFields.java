package org.betaframe.engine.internal.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.betaframe.engine.internal.plan.FittedVariable;
import org.betaframe.engine.internal.plan.FunctionPlan;
import org.betaframe.engine.internal.plan.PushoverPlan;
import org.betaframe.engine.internal.plan.Response;
import org.betaframe.expression.Evaluator;
import org.betaframe.expression.Expression;
import org.betaframe.expression.ExpressionException;
import org.betaframe.expression.Spelling;
import org.betaframe.expression.Value;
import org.betaframe.model.ScalarSetting;

/** Compiles one expression of a task, which may also name the task's fitted variables and responses of analyses. */
final class FunctionFields extends Fields {
    private static final Pattern RESPONSE = Pattern.compile("([^.]+)\\.([^\\[]+)(?:\\[(\\d+)])?");
    private static final Set<String> KEEPS_UNIT = Set.of("+", "-", "min", "max", "abs");

    private final Catalog<PushoverPlan> analyses;
    private final Catalog<FittedVariable> fits;
    private final List<String> fitNames;
    private final List<Response> responses = new ArrayList<>();
    private final int firstResponseSlot;

    FunctionFields(Symbols symbols, Catalog<PushoverPlan> analyses, Catalog<FittedVariable> fits) {
        super(symbols, true);
        this.analyses = analyses;
        this.fits = fits;
        fitNames = List.copyOf(fits.names());
        firstResponseSlot = symbols.variableNames.size() + fitNames.size();
    }

    Optional<FunctionPlan> compile(ScalarSetting setting) {
        Value value = value(setting, "text");
        if (isSound() && variables.isEmpty()) {
            error(setting, "it depends on no random variable");
        }
        if (!isSound()) {
            return Optional.empty();
        }
        List<String> names =
                Stream.concat(symbols.variableNames.stream(), fitNames.stream()).toList();
        Map<String, Integer> slots = new LinkedHashMap<>();
        variables.stream().forEach(slot -> slots.put(names.get(slot), slot));
        Expression syntax = syntax(setting.getText());
        return Optional.of(new FunctionPlan(
                setting.getText(),
                syntax,
                value.evaluator(),
                value.dimension().filter(known -> keepsUnit(syntax)),
                slots,
                List.copyOf(responses),
                firstResponseSlot));
    }

    private static Expression syntax(String text) {
        try {
            return Expression.parse(text);
        } catch (ExpressionException alreadyParsed) {
            throw new IllegalStateException(alreadyParsed);
        }
    }

    /** A bare factor may hide a unit, as in roofDisplacement/20.4, so only sums are labelled. */
    private static boolean keepsUnit(Expression expression) {
        if (expression instanceof Expression.Call call) {
            for (Expression argument : call.arguments()) {
                if (!KEEPS_UNIT.contains(call.function()) || !keepsUnit(argument)) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public boolean defines(String name) {
        return fits.has(name) || super.defines(name);
    }

    @Override
    public Value resolve(String name) throws ExpressionException {
        Matcher response = RESPONSE.matcher(name);
        if (response.matches()) {
            if (!analyses.has(response.group(1))) {
                throw new ExpressionException(analyses.unknown(response.group(1)));
            }
            Response.Kind kind = kind(response.group(2), response.group(3) != null);
            int entry = kind.isList() ? Integer.parseInt(response.group(3)) : 0;
            Optional<PushoverPlan> analysis = analyses.get(response.group(1));
            return analysis.isPresent() ? response(analysis.get(), kind, entry) : orBroken(Optional.empty());
        }
        if (fits.has(name)) {
            int slot = symbols.variableNames.size() + fitNames.indexOf(name);
            variables.set(slot);
            return orBroken(fits.get(name).map(fit -> new Value(slots -> slots[slot], fit.dimension())));
        }
        if (analyses.has(name) && !super.defines(name)) {
            throw new ExpressionException(
                    name + " is an analysis; name one of its responses, such as " + name + ".peakBaseShear");
        }
        return super.resolve(name);
    }

    private static Response.Kind kind(String key, boolean hasIndex) throws ExpressionException {
        List<String> keys =
                Arrays.stream(Response.Kind.values()).map(kind -> kind.key).toList();
        if (!keys.contains(key)) {
            throw new ExpressionException("a pushover has no response '" + key + "'" + Spelling.hint(key, keys));
        }
        Response.Kind kind = Response.Kind.values()[keys.indexOf(key)];
        if (kind.isList() != hasIndex) {
            throw new ExpressionException(
                    key + (hasIndex ? " takes no index" : " is a list and needs an index, such as [0]"));
        }
        return kind;
    }

    private Value response(PushoverPlan analysis, Response.Kind kind, int entry) throws ExpressionException {
        int size = kind.size(analysis.pushover().build(symbols.means));
        if (entry >= size) {
            throw new ExpressionException(
                    size == 0
                            ? "drifts need 'floors' in the structure"
                            : kind.key + " needs an index from [0] to [" + (size - 1) + "]");
        }
        Response response = new Response(analysis, kind, entry);
        if (!responses.contains(response)) {
            responses.add(response);
        }
        Arrays.stream(analysis.variables()).forEach(variables::set);
        int slot = firstResponseSlot + responses.indexOf(response);
        return new Value(slots -> slots[slot], Optional.of(kind.dimension));
    }

    @Override
    List<String> knownNames() {
        return Stream.concat(super.knownNames().stream(), fitNames.stream()).toList();
    }

    /** Responses and fitted variables have no value before the run. */
    @Override
    boolean isFiniteWhereKnown(Evaluator evaluator) {
        return true;
    }
}
