package org.betaframe.members.concrete;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.analysis.LoadPath;
import org.betaframe.fe.failure.FailureMode;
import org.betaframe.fe.section.RcRectangle;
import org.betaframe.members.ModelError;
import org.betaframe.members.Overrides;

/** One row of {@code columns.csv}, which is in mm, kN and MPa. */
record LaboratoryColumn(Map<String, String> fields) {
    /** What is compared, with the dispersion that a fit expects of it. */
    enum Measure {
        STRENGTH(0.1),
        STIFFNESS(0.27),
        CAPACITY(0.38),
        ENERGY(0.3);

        final double scatter;

        Measure(double scatter) {
            this.scatter = scatter;
        }

        String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** @param calculated by measure; the capacity of a model that never fails is the end of its run */
    record Comparison(LaboratoryColumn test, double[] calculated, FailureMode mode, CyclicMeasures curve) {
        /** The logarithm of measured over calculated, or NaN for the capacity of a test that did not fail. */
        double error(Measure measure) {
            return Math.log(test.optional(measure.key()).orElse(Double.NaN) / calculated[measure.ordinal()]);
        }
    }

    static List<LaboratoryColumn> all() throws IOException {
        try (InputStream stream = LaboratoryColumn.class.getResourceAsStream("columns.csv")) {
            List<String[]> rows = new String(stream.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(";", -1))
                    .toList();
            return rows.stream()
                    .skip(1)
                    .map(row -> new LaboratoryColumn(IntStream.range(0, row.length)
                            .boxed()
                            .collect(Collectors.toMap(k -> rows.get(0)[k], k -> row[k]))))
                    .toList();
        }
    }

    OptionalDouble optional(String key) {
        return fields.get(key).isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(Double.parseDouble(fields.get(key)));
    }

    double number(String key) {
        return optional(key).orElseThrow();
    }

    FailureMode mode() {
        return FailureMode.valueOf(fields.get("mode").toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    private double metres(String key) {
        return number(key) / 1000;
    }

    String series() {
        return fields.get("series");
    }

    boolean hasFailed() {
        return optional("capacity").isPresent();
    }

    double compression() {
        return 1000 * number("axial");
    }

    RcMember member(Overrides overrides) {
        RcRectangle.Bars face = new RcRectangle.Bars((int) number("faceBars"), metres("faceDiameter"));
        RcRectangle.Bars sides = number("sideBars") == 0
                ? RcRectangle.Bars.NONE
                : new RcRectangle.Bars((int) number("sideBars"), metres("sideDiameter"));
        OptionalDouble none = OptionalDouble.empty();
        RcSection section = RcSection.of(
                new RcRectangle(metres("width"), metres("depth"), metres("cover"), face, face, sides),
                ConcreteGrade.of(1e6 * number("fc"), none, 1e6),
                RebarGrade.of(
                        1e6 * number("fy"),
                        optional("fu").stream().map(fu -> 1e6 * fu).findFirst(),
                        none,
                        none,
                        1e6),
                new Hoops(
                        metres("hoopDiameter"),
                        metres("hoopSpacing"),
                        number("hoopLegs"),
                        number("hoopLegs"),
                        RebarGrade.of(1e6 * number("hoopFy"), none, none, none, 1e6)),
                new RcSection.Meshing(10, false, none),
                Overrides.NONE);
        return Specimens.cantilever(section, metres("shearSpan"), overrides, ModelError.NONE);
    }

    /** The test's reversals, and then pairs of cycles, each a fifth larger, to twice its reach, so that a model that outlasts it fails too. */
    private double[] reversals() {
        double[] tested = Arrays.stream(fields.get("reversals").split(" "))
                .mapToDouble(text -> Double.parseDouble(text) / 1000)
                .toArray();
        double reach = Arrays.stream(tested).map(Math::abs).max().orElseThrow();
        return DoubleStream.concat(
                        Arrays.stream(tested),
                        IntStream.range(0, 16)
                                .mapToDouble(turn -> Math.pow(-1, turn) * reach * Math.pow(1.2, 1 + turn / 4)))
                .toArray();
    }

    private LoadPath cycle(Overrides overrides) {
        try {
            return Specimens.cycle(
                    Specimens.column(member(overrides), compression()), Freedom.UX, metres("reach") / 50, reversals());
        } catch (NoEquilibriumException unresolved) {
            throw new AssertionError(fields.get("specimen"), unresolved);
        }
    }

    Comparison calculate(Overrides overrides) {
        LoadPath path = cycle(overrides);
        CyclicMeasures curve = new CyclicMeasures(
                Arrays.stream(path.displacement()).map(value -> 1000 * value).toArray(),
                Arrays.stream(path.load()).map(value -> value / 1000).toArray());
        CyclicMeasures tested = curve.within(number("reach"));
        return new Comparison(
                this,
                new double[] {
                    tested.strength(),
                    tested.stiffness(),
                    curve.capacity().orElse(curve.reach()),
                    curve.within(optional("capacity").orElse(number("reach"))).energy()
                },
                path.failures().modes().get(0),
                curve);
    }
}
