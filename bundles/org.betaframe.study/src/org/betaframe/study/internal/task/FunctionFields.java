package org.betaframe.study.internal.task;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betaframe.expression.Evaluator;
import org.betaframe.expression.Expression;
import org.betaframe.expression.ExpressionException;
import org.betaframe.expression.Spelling;
import org.betaframe.expression.Value;
import org.betaframe.model.ScalarSetting;
import org.betaframe.structural.ResponseType;
import org.betaframe.structural.analysis.AnalysisPlan;
import org.betaframe.structural.analysis.Response;
import org.betaframe.study.internal.scope.Catalog;
import org.betaframe.study.internal.scope.Fields;
import org.betaframe.study.internal.scope.ListIndex;
import org.betaframe.study.internal.scope.Symbols;
import org.betaframe.study.plan.FittedVariable;
import org.betaframe.study.plan.FunctionPlan;

/** Compiles one expression of a task, which may also name the task's fitted variables and responses of analyses. */
final class FunctionFields extends Fields {
    private static final Pattern RESPONSE = Pattern.compile("([^.]+)\\.([^\\[]+)(?:\\[(\\d{1,9})])?");
    private static final Set<String> KEEPS_UNIT = Set.of("+", "-", "min", "max", "abs");

    private final Catalog<AnalysisPlan> analyses;
    private final Catalog<FittedVariable> fits;
    private final List<String> fitNames;
    private final List<Response> responses = new ArrayList<>();
    private final int firstResponseSlot;

    FunctionFields(Symbols symbols, Catalog<AnalysisPlan> analyses, Catalog<FittedVariable> fits) {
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
        return Optional.of(plan(setting.getText(), syntax(setting.getText()), value));
    }

    /** A response alone. */
    FunctionPlan of(Response response) {
        String name = response.analysis().name() + "." + response.key() + "[" + response.index() + "]";
        return plan(name, new Expression.Name(name), new Value(read(response), Optional.empty()));
    }

    private FunctionPlan plan(String text, Expression syntax, Value value) {
        List<String> names =
                Stream.concat(symbols.variableNames.stream(), fitNames.stream()).toList();
        Map<String, Integer> slots = new LinkedHashMap<>();
        variables.stream().forEach(slot -> slots.put(names.get(slot), slot));
        return new FunctionPlan(
                text,
                syntax,
                value.evaluator(),
                value.dimension().filter(known -> keepsUnit(syntax)),
                slots,
                List.copyOf(responses),
                firstResponseSlot,
                responses.stream()
                        .flatMapToInt(
                                response -> Arrays.stream(response.analysis().variables()))
                        .filter(symbols.erratic::get)
                        .mapToObj(names::get)
                        .collect(Collectors.toUnmodifiableSet()));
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
        if (response.matches() && symbols.scopeOf(name).isEmpty() && !symbols.variableNames.contains(name)) {
            if (!analyses.has(response.group(1))) {
                throw new ExpressionException(analyses.unknown(response.group(1)));
            }
            String written = response.group(2);
            List<String> keys = symbols.responseKeys.getOrDefault(response.group(1), List.of(written));
            String key = keys.stream()
                    .filter(known -> (written + ".").startsWith(known + "."))
                    .findFirst()
                    .orElseThrow(() -> new ExpressionException(
                            response.group(1) + " has no response '" + written + "'" + Spelling.hint(written, keys)));
            Optional<AnalysisPlan> analysis = analyses.get(response.group(1));
            return analysis.isPresent()
                    ? response(
                            analysis.get(),
                            key,
                            written.substring(key.length()),
                            Optional.ofNullable(response.group(3)))
                    : orBroken(Optional.empty());
        }
        if (fits.has(name)) {
            int slot = symbols.variableNames.size() + fitNames.indexOf(name);
            variables.set(slot);
            return orBroken(fits.get(name).map(fit -> new Value(slots -> slots[slot], fit.dimension())));
        }
        if (analyses.has(name) && !super.defines(name)) {
            throw new ExpressionException(name + " is an analysis; name one of its responses, such as " + name + "."
                    + symbols.responseKeys
                            .getOrDefault(name, List.of("peakBaseShear"))
                            .get(0));
        }
        return super.resolve(name);
    }

    /** @param suffix empty, or a dot and the name of an entry */
    private Value response(AnalysisPlan analysis, String key, String suffix, Optional<String> index)
            throws ExpressionException {
        Optional<String> objection = analysis.procedure().objection();
        if (objection.isPresent()) {
            throw new ExpressionException(objection.get());
        }
        ResponseType type = analysis.procedure().responses().stream()
                .filter(known -> known.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new ExpressionException(analysis.name() + " gives no " + key + " as it is set up"));
        String name = suffix.replaceFirst("\\.", "");
        if (!name.isEmpty() && (index.isPresent() || !type.names().contains(name))) {
            throw new ExpressionException(key + " has no entry '" + name + "'" + Spelling.hint(name, type.names()));
        }
        if (name.isEmpty()
                && !type.names().isEmpty()
                && (index.isEmpty() || !type.byFreedom().isEmpty())) {
            throw new ExpressionException(key + " needs the name of an entry, as in " + analysis.name() + "." + key
                    + "." + type.names().get(0));
        }
        int entry = name.isEmpty()
                ? ListIndex.of(key, type.isList(), index, type.size())
                : type.names().indexOf(name);
        return new Value(read(new Response(analysis, key, entry)), Optional.of(type.dimension(entry)));
    }

    private Evaluator read(Response response) {
        if (!responses.contains(response)) {
            responses.add(response);
        }
        Arrays.stream(response.analysis().variables()).forEach(variables::set);
        int slot = firstResponseSlot + responses.indexOf(response);
        return slots -> slots[slot];
    }

    @Override
    protected List<String> knownNames() {
        return Stream.concat(super.knownNames().stream(), fitNames.stream()).toList();
    }

    /** Responses and fitted variables have no value before the run. */
    @Override
    protected boolean isFiniteWhereKnown(Evaluator evaluator) {
        return true;
    }
}
