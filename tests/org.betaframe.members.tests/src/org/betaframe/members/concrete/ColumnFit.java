package org.betaframe.members.concrete;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.betaframe.members.Overrides;
import org.betaframe.members.concrete.LaboratoryColumn.Comparison;
import org.betaframe.members.concrete.LaboratoryColumn.Measure;

/**
 * Fits the coefficients of {@link Calibration} to some of the column tests. Each error is taken as linear in the coefficients, and
 * Huber's loss keeps odd specimens from deciding. A test counts as one over the root of its series' size, since a series shares its errors.
 */
final class ColumnFit {
    static final double[] SHIPPED = {
        Calibration.STRENGTH,
        Calibration.SLIP,
        Calibration.SLIP_RELIEF,
        Calibration.BUCKLING_ONSET,
        Calibration.SHEAR_ONSET,
        Calibration.BRITTLENESS
    };

    /** The differences are wide, because a capacity jumps from one cycle of its test to the next. */
    static final double[] STEPS = {0.04, 0.04, 0.4, 0.25, 0.25, 0.25};

    private static final double HUBER = 1.5;
    private static final int REWEIGHTINGS = 30;

    private final List<Row> rows = new ArrayList<>();

    /** One measure of one test: its error, and how that grows with a step of each coefficient, all over the measure's scatter. */
    private record Row(String series, double error, double[] slopes) {}

    ColumnFit(List<LaboratoryColumn> tests) {
        tests.parallelStream().map(ColumnFit::rowsOf).toList().forEach(rows::addAll);
    }

    private static List<Row> rowsOf(LaboratoryColumn test) {
        List<Comparison> runs = IntStream.range(0, 2 * STEPS.length)
                .mapToObj(run -> {
                    double[] moved = SHIPPED.clone();
                    moved[run / 2] += run % 2 == 0 ? STEPS[run / 2] : -STEPS[run / 2];
                    return calculate(test, moved);
                })
                .toList();
        return Stream.of(Measure.values())
                .map(measure -> new Row(
                        test.series(),
                        runs.stream()
                                        .mapToDouble(run -> run.error(measure))
                                        .average()
                                        .orElseThrow()
                                / measure.scatter,
                        IntStream.range(0, STEPS.length)
                                .mapToDouble(k -> (runs.get(2 * k).error(measure)
                                                - runs.get(2 * k + 1).error(measure))
                                        / (2 * measure.scatter))
                                .toArray()))
                .filter(row -> !Double.isNaN(row.error))
                .toList();
    }

    /** A test's axial load is constant, so overrides can stand in for other coefficients. */
    static Comparison calculate(LaboratoryColumn test, double[] coefficients) {
        RcMember shipped = test.member(Overrides.NONE);
        double loadRatio = test.compression() / shipped.section().squashLoad();
        double slip = coefficients[1]
                * Math.max(1 - coefficients[2] * loadRatio, 0)
                * test.number("faceDiameter")
                / 1000
                * test.number("fy")
                / Math.sqrt(test.number("fc"));
        double buckling = shipped.bucklingDrift(1, true, test.compression())
                * coefficients[3]
                / SHIPPED[3]
                * Math.pow(Math.max(test.number("fc") / Calibration.BRITTLE_FROM, 1), SHIPPED[5] - coefficients[5]);
        PlaneLimits.Names names = PlaneLimits.Names.BY_PLANE.get(0);
        return test.calculate(new Overrides(Map.of(
                RcMember.STRENGTH_FACTOR,
                coefficients[0],
                RcMember.SLIP_LENGTH,
                slip,
                names.saggingDrift(),
                buckling,
                names.hoggingDrift(),
                buckling,
                names.shearDrift(),
                shipped.shearDrift(1, test.compression()) * coefficients[4] / SHIPPED[4])));
    }

    /** The coefficients that fit the series that pass a filter. */
    double[] to(Predicate<String> series) {
        List<Row> used = rows.stream().filter(row -> series.test(row.series)).toList();
        Map<String, Long> sizes = used.stream().collect(Collectors.groupingBy(Row::series, Collectors.counting()));
        RealVector steps = new ArrayRealVector(STEPS.length);
        for (int round = 0; round < REWEIGHTINGS; round++) {
            RealMatrix normal = MatrixUtils.createRealMatrix(STEPS.length, STEPS.length);
            RealVector gradient = new ArrayRealVector(STEPS.length);
            for (Row row : used) {
                RealVector slopes = new ArrayRealVector(row.slopes);
                double weight = Math.min(1, HUBER / Math.abs(row.error + slopes.dotProduct(steps)))
                        / Math.sqrt(sizes.get(row.series));
                normal = normal.add(slopes.outerProduct(slopes).scalarMultiply(weight));
                gradient = gradient.add(slopes.mapMultiply(-weight * row.error));
            }
            steps = new LUDecomposition(normal).getSolver().solve(gradient);
        }
        return steps.ebeMultiply(new ArrayRealVector(STEPS))
                .add(new ArrayRealVector(SHIPPED))
                .toArray();
    }
}
