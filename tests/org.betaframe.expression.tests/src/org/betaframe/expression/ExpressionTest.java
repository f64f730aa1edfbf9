package org.betaframe.expression;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Syntax, arithmetic and units. */
class ExpressionTest {
    /** x is a bare variable that equals 3; fy, A and h have units. */
    private static final Scope SCOPE = new Scope() {
        private final Map<String, Value> names = Map.of(
                "x",
                new Value(slots -> slots[0], Optional.empty()),
                "fy",
                fixed(400, Dimension.STRESS),
                "A",
                fixed(0.001, Dimension.AREA),
                "h",
                fixed(0.5, Dimension.LENGTH),
                "s",
                fixed(2, Dimension.NONE));

        @Override
        public boolean defines(String name) {
            return names.containsKey(name);
        }

        @Override
        public Value resolve(String name) throws ExpressionException {
            return Optional.ofNullable(names.get(name)).orElseThrow(() -> new ExpressionException("unknown " + name));
        }
    };

    private static final Map<String, Dimension> FIELDS = Map.of(
            "length",
            Dimension.LENGTH,
            "area",
            Dimension.AREA,
            "force",
            Dimension.FORCE,
            "stress",
            Dimension.STRESS,
            "line",
            Dimension.LINE_LOAD,
            "mass",
            Dimension.MASS,
            "none",
            Dimension.NONE,
            "acceleration",
            Dimension.ACCELERATION);

    private static Value fixed(double value, Dimension dimension) {
        return new Value(new Evaluator.Fixed(value), Optional.of(dimension));
    }

    private static double value(String text, String field) throws ExpressionException {
        UnitSystem units = new UnitSystem(List.of(
                Unit.parse("m", Dimension.LENGTH),
                Unit.parse("KN", Dimension.FORCE),
                Unit.parse("N/mm2", Dimension.STRESS),
                Unit.parse("t", Dimension.MASS)));
        ExpressionCompiler compiler = new ExpressionCompiler(SCOPE, units);
        Expression expression = Expression.parse(text);
        return (field.equals("any")
                        ? compiler.compile(expression).evaluator()
                        : compiler.compile(expression, FIELDS.get(field)))
                .at(new double[] {3});
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "-x^2; -9",
                "2^x^2; 512",
                "2^-1; 0.5",
                "1 - x - 1; -3",
                "12/x/2; 2",
                "1 + 2*x; 7",
                "2*-x; -6",
                "x > 2; 1",
                "x <= 2; 0",
                "x >= 3; 1",
                "x != 3; 0",
                "x == 3; 1",
                "1 + 1 < x; 1",
                "if(x < 3, 1, 2); 2",
                "if(x, 5, log(-1)); 5",
                "min(4, x, 7); 3",
                "max(-x, -5); -3",
                "abs(1 - x); 2",
                "sqrt(x^2 + 16); 5",
                "log(exp(x)); 3",
                "sin(pi/2) + cos(0) + tan(0); 2",
                "4*atan(1)/pi; 1",
                "1.5e1 + .5 + 2.; 17.5",
                "1D2; 100",
                "20%; 0.2",
                "sqrt(-x) > 0; NaN",
                "if(sqrt(-x), 1, 2); NaN",
                "min(1, sqrt(-x)); NaN",
                "sqrt(-x)^0; NaN"
            })
    void followsTheRulesOfArithmetic(String text, double expected) throws ExpressionException {
        assertEquals(expected, value(text, "any"), 1e-14);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "500 mm; length; 0.5",
                "12 in + 1 ft; length; 0.6096",
                "h/2 - 40mm; length; 0.21",
                "x + 500 mm; length; 3.5",
                "1256 mm2; area; 0.001256",
                "500 mm^2; area; 0.0005",
                "pi*(20 mm)^2/4; area; 3.14159265359e-4",
                "sqrt(A*1000); length; 1",
                "200 GPa; stress; 200000",
                "1 ksi; stress; 6.894757293168",
                "1 kip; force; 4.448221615261",
                "x*30 MPa; stress; 90",
                "fy*A; force; 400",
                "fy*A - 100 kN; any; 300",
                "1.2 * 3 kN/m2 * 5 m; line; 18",
                "98.0665 kN / 1 g; mass; 10",
                "500 kg; mass; 0.5",
                "0.2 g; acceleration; 1.96133",
                "x*h; area; 1.5",
                "fy/(200 GPa); none; 0.002",
                "max(fy, 0.5 GPa); stress; 500",
                "100 kN/A; stress; 100",
                "500 mm/h; none; 1",
                "4700*sqrt(fy); stress; 94000",
                "0.17*sqrt(fy); any; 3.4",
                "fy^2; any; 160000",
                "0.17 MPa*sqrt(fy/1 MPa)*A - 1 kN; any; 2.4",
                "2*fy/200000; none; 0.004",
                "1 - x/(30 MPa); any; 0.9",
                "fy^2/x/100; stress; 533.333333333333",
                "sqrt(fy*A/(1 MPa)); length; 0.632455532034"
            })
    void convertsUnitsToTheStudys(String text, String field, double expected) throws ExpressionException {
        assertEquals(expected, value(text, field), 1e-11 * expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "30 mm; stress; a length where a stress",
                "1 m + 1 kN; any; a force where a length",
                "3 kN/m2 * x; line; each of its factors",
                "x*fy*A; any; in doubt",
                "fy - 100 kN/x; any; each of its factors",
                "fy - x/A; any; each of its factors",
                "0.17*sqrt(fy)*A - 5 kN; any; each of its factors",
                "x[s]; any; whole number",
                "2 x; any; needs a *",
                "5 mN; force; not a unit",
                "3 m/s; any; your own name",
                "1,5; any; decimals with a point",
                "x**2; any; x^2",
                "(1 + 2; any; ')'",
                "1 < x < 5; any; chained",
                "sqr(x); any; did you mean 'sqrt'",
                "if(x, 1); any; takes 3",
                "1e999; any; too large",
                "x $ 2; any; character 3"
            })
    void namesWhatIsWrong(String text, String field, String cause) {
        String message = assertThrows(ExpressionException.class, () -> value(text, field))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void refusesWhatIsTooDeepOrTooLongAndTakesWhatIsNot() throws ExpressionException {
        assertThrows(ExpressionException.class, () -> value("(".repeat(100_000) + "1", "any"));
        assertThrows(ExpressionException.class, () -> value("x" + "+x".repeat(100_000), "any"));
        assertEquals(3000, value("x" + "+x".repeat(999), "any"));
    }

    @Test
    void randomTextGivesAValueOrAClearError() {
        String[] pieces = {
            "x", "fy", "2", "0.5", " mm", " kN/m", "+", "-", "*", "/", "^", "(", ")", ",", "min(", "if(", "sqrt(", "<",
            " ", ".", "e", "[1]", "%", "é"
        };
        Random random = new Random(9);
        int valid = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            String text = random.ints(random.nextInt(8), 0, pieces.length)
                    .mapToObj(index -> pieces[index])
                    .collect(Collectors.joining());
            try {
                value(text, "any");
                valid++;
            } catch (ExpressionException refused) {
                assertFalse(refused.getMessage().isBlank(), text);
            }
        }
        assertTrue(valid > 500);
    }
}
