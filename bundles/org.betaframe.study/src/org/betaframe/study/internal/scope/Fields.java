package org.betaframe.study.internal.scope;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.betaframe.api.result.Digits;
import org.betaframe.expression.Dimension;
import org.betaframe.expression.Evaluator;
import org.betaframe.expression.Expression;
import org.betaframe.expression.ExpressionCompiler;
import org.betaframe.expression.ExpressionException;
import org.betaframe.expression.Scope;
import org.betaframe.expression.Spelling;
import org.betaframe.expression.Value;
import org.betaframe.structural.Parametric;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Compiles the fields of one part, and notes which variables they read. A bad field is reported and gives NaN, so
 * that the others are still checked; the part as a whole is then no longer sound.
 */
public class Fields implements Scope {
    private static final Value BROKEN = new Value(new Evaluator.Fixed(Double.NaN), Optional.empty());

    public final Symbols symbols;
    public final BitSet variables = new BitSet();
    private final boolean random;
    private int faults;

    public Fields(Symbols symbols, boolean random) {
        this.symbols = symbols;
        this.random = random;
    }

    /** A compiler for fields that may name variables. */
    public static Fields random(Symbols symbols) {
        return new Fields(symbols, true);
    }

    /** A compiler for fields that may name constants alone. */
    public static Fields fixed(Symbols symbols) {
        return new Fields(symbols, false);
    }

    @Override
    public boolean defines(String name) {
        return symbols.isConstant(name) || symbols.variableNames.contains(name);
    }

    /** A compiler for another part of the study that is compiled on behalf of this one. */
    public final Fields part() {
        return new Fields(symbols, random);
    }

    @Override
    public Value resolve(String name) throws ExpressionException {
        if (symbols.isConstant(name)) {
            return constant(name);
        }
        int slot = symbols.variableNames.indexOf(name);
        Optional<NameScope> scope = symbols.scopeOf(name);
        if (slot < 0 && scope.isPresent()) {
            return orBroken(scope.get().resolve(name, this));
        }
        if (slot < 0) {
            throw new ExpressionException("unknown name '" + name + "'" + Spelling.hint(name, knownNames()));
        }
        if (!random) {
            throw new ExpressionException(name + " is a random variable, and only constants can stand here");
        }
        variables.set(slot);
        return orBroken(symbols.variable(name));
    }

    private Value constant(String name) throws ExpressionException {
        Optional<String> variable = symbols.constants.variableBehind(name);
        if (!random && variable.isPresent()) {
            throw new ExpressionException(
                    name + " follows the random variable " + variable.get() + ", and only constants can stand here");
        }
        Optional<Constants.Compiled> constant = symbols.constants.get(name);
        constant.ifPresent(found -> variables.or(found.variables()));
        return orBroken(constant.map(Constants.Compiled::value));
    }

    protected List<String> knownNames() {
        return symbols.names();
    }

    public final Value orBroken(Optional<Value> value) {
        return present(value).orElse(BROKEN);
    }

    /** Notes that something this part needs has errors, which are reported elsewhere. */
    public final <T> Optional<T> present(Optional<T> value) {
        faults += value.isEmpty() ? 1 : 0;
        return value;
    }

    public final boolean isSound() {
        return faults == 0;
    }

    public final void error(EObject object, String message) {
        faults++;
        symbols.diagnostics.error(object, message);
    }

    public final void error(EObject owner, String key, String message) {
        faults++;
        symbols.diagnostics.error(owner, key, message);
    }

    public static boolean has(EObject owner, String key) {
        EStructuralFeature feature = owner.eClass().getEStructuralFeature(key);
        return feature != null && owner.eIsSet(feature);
    }

    /** Notes the errors that the reader has reported for a part of this part. */
    public final void include(EObject part) {
        faults += symbols.diagnostics.isFlawed(part) ? 1 : 0;
    }

    /** A required text; empty if it is missing, which the reader has reported. */
    public final Optional<String> text(EObject owner, String key) {
        include(owner);
        return present(Optional.ofNullable((String) owner.eGet(owner.eClass().getEStructuralFeature(key))));
    }

    /** A field of any dimension, in the study's units. */
    public final Value value(EObject owner, String key) {
        return text(owner, key)
                .map(text -> value(text, message -> error(owner, key, message)))
                .orElse(BROKEN);
    }

    public final Value value(String text, Consumer<String> complain) {
        return compile(text, complain, (compiler, expression) -> compiler.compile(expression));
    }

    /** A field of a given dimension, in consistent units. */
    public final Evaluator real(EObject owner, String key, Dimension dimension) {
        return text(owner, key).map(text -> real(owner, key, text, dimension)).orElse(BROKEN.evaluator());
    }

    public final Optional<Evaluator> optional(EObject owner, String key, Dimension dimension) {
        return has(owner, key) ? Optional.of(real(owner, key, dimension)) : Optional.empty();
    }

    /** A pure number that may be left out. */
    public final Evaluator number(EObject owner, String key, double otherwise) {
        return optional(owner, key, Dimension.NONE).orElse(new Evaluator.Fixed(otherwise));
    }

    public static double[] at(List<Evaluator> values, double[] slots) {
        return values.stream().mapToDouble(value -> value.at(slots)).toArray();
    }

    public static OptionalDouble at(Optional<Evaluator> value, double[] slots) {
        return value.isPresent() ? OptionalDouble.of(value.get().at(slots)) : OptionalDouble.empty();
    }

    /** The choice that a field names by one of its keywords, in any letter case. */
    public final <T> Optional<T> choice(
            EObject owner, String key, List<T> choices, Function<T, List<String>> keywords) {
        return text(owner, key).flatMap(text -> {
            Optional<T> found = choices.stream()
                    .filter(choice ->
                            keywords.apply(choice).stream().anyMatch(text.replace('é', 'e')::equalsIgnoreCase))
                    .findFirst();
            if (found.isEmpty()) {
                error(
                        owner,
                        key,
                        "unknown " + key + " '" + text + "'"
                                + Spelling.hint(
                                        text,
                                        choices.stream()
                                                .flatMap(choice -> keywords.apply(choice).stream())
                                                .toList()));
            }
            return found;
        });
    }

    public final List<Evaluator> reals(EObject owner, String key, List<String> texts, Dimension dimension) {
        include(owner);
        return texts.stream().map(text -> real(owner, key, text, dimension)).toList();
    }

    private Evaluator real(EObject owner, String key, String text, Dimension dimension) {
        return compile(
                        text,
                        message -> error(owner, key, message),
                        (compiler, expression) -> new Value(compiler.compile(expression, dimension), Optional.empty()))
                .evaluator()
                .times(symbols.units.toConsistent(dimension));
    }

    /** A whole number, which no variable may change. */
    public final int count(EObject owner, String key, int min, int max, int otherwise) {
        if (!has(owner, key)) {
            return otherwise;
        }
        Fields fixed = fixed(symbols);
        double count = fixed.real(owner, key, Dimension.NONE).at(symbols.means);
        if (fixed.isSound() && !(count == Math.rint(count) && count >= min && count <= max)) {
            fixed.error(
                    owner, key, "must be a whole number from " + min + " to " + max + ", but is " + Digits.of(count));
        }
        faults += fixed.faults;
        return fixed.isSound() ? (int) count : otherwise;
    }

    /** Whether a list has the length that it needs; an error if not. */
    public final boolean hasOneEach(EObject owner, String key, int given, int needed, String each) {
        if (given != needed) {
            error(owner, key, "needs one entry for each " + each + ", which makes " + needed + ", but has " + given);
        }
        return given == needed;
    }

    public final <T> Optional<T> find(Catalog<T> catalog, String name, Consumer<String> complain) {
        if (!catalog.has(name)) {
            complain.accept(catalog.unknown(name));
        }
        return present(catalog.get(name));
    }

    /** Looks a part up by the name in a field; the part then depends on all that the part does. */
    public final <T> Optional<Parametric<T>> use(
            Catalog<Parametric<T>> catalog, EObject owner, String key, String name) {
        return use(find(catalog, name, message -> error(owner, key, message)));
    }

    public final <T> Optional<Parametric<T>> use(Optional<Parametric<T>> part) {
        present(part).ifPresent(found -> variables.or(found.variables()));
        return part;
    }

    /** Finishes the part and tries it at the means. Empty if it has errors; the builder is then never called. */
    public final <T> Optional<Parametric<T>> finish(EObject owner, Function<double[], T> builder) {
        if (!isSound() || symbols.diagnostics.isFlawed(owner)) {
            return Optional.empty();
        }
        try {
            builder.apply(symbols.means);
        } catch (IllegalArgumentException impossible) {
            error(owner, impossible.getMessage() + (variables.isEmpty() ? "" : " (with the variables at their means)"));
            return Optional.empty();
        }
        return Optional.of(new Parametric<>(Diagnostics.path(owner), (BitSet) variables.clone(), builder));
    }

    private interface Compilation {
        Value apply(ExpressionCompiler compiler, Expression expression) throws ExpressionException;
    }

    private Value compile(String text, Consumer<String> complain, Compilation compilation) {
        int faultsBefore = faults;
        try {
            Value value = compilation.apply(new ExpressionCompiler(this, symbols.units), Expression.parse(text));
            if (faults == faultsBefore && !isFiniteWhereKnown(value.evaluator())) {
                throw new ExpressionException("it gives no finite number");
            }
            return value;
        } catch (ExpressionException wrong) {
            faults++;
            complain.accept(wrong.getMessage() + (text.length() <= 80 ? " (in \"" + text + "\")" : ""));
            return BROKEN;
        }
    }

    protected boolean isFiniteWhereKnown(Evaluator evaluator) {
        return Double.isFinite(evaluator.at(symbols.means));
    }
}
