package org.betaframe.members.concrete;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.betaframe.fe.failure.FailureMode;
import org.betaframe.members.Overrides;
import org.betaframe.members.concrete.LaboratoryColumn.Comparison;
import org.betaframe.members.concrete.LaboratoryColumn.Measure;
import org.junit.jupiter.api.Test;

/** The member against 114 cyclic tests of columns. It prints the figures of the manual's page on concrete members. */
class ColumnTestsTest {
    /** For each measure: the range of the median of measured over calculated, and the largest dispersion. */
    private static final double[][] TARGETS = {
        {0.93, 1.08, 0.12}, {0.85, 1.18, 0.28}, {0.85, 1.18, 0.35}, {0.8, 1.25, 0.35}
    };

    private static double[] errors(List<Comparison> found, Measure measure) {
        return found.stream()
                .mapToDouble(each -> each.error(measure))
                .filter(error -> !Double.isNaN(error))
                .sorted()
                .toArray();
    }

    private static double quantile(double[] sorted, double share) {
        double place = share * (sorted.length + 1) - 1;
        return sorted[(int) place] + (place - (int) place) * (sorted[(int) place + 1] - sorted[(int) place]);
    }

    /** The median, and half of the logarithm's range from 16% to 84%. */
    private static double[] summary(List<Comparison> found, Measure measure) {
        double[] errors = errors(found, measure);
        double[] summary = {Math.exp(quantile(errors, 0.5)), (quantile(errors, 0.84) - quantile(errors, 0.16)) / 2};
        System.out.printf(
                Locale.ROOT,
                "%s of %d tests: median %.2f, dispersion %.3f, root mean square %.2f%n",
                measure.key(),
                errors.length,
                summary[0],
                summary[1],
                Math.sqrt(Arrays.stream(errors)
                        .map(error -> error * error)
                        .average()
                        .orElseThrow()));
        return summary;
    }

    @Test
    void meetsItsTargets() throws IOException {
        List<Comparison> found = LaboratoryColumn.all().parallelStream()
                .map(test -> test.calculate(Overrides.NONE))
                .toList();

        for (Measure measure : Measure.values()) {
            ColumnCharts.draw(found, measure);
            double[] target = TARGETS[measure.ordinal()];
            double[] summary = summary(found, measure);
            assertTrue(summary[0] >= target[0] && summary[0] <= target[1] && summary[1] <= target[2], measure.key());
        }
        long right =
                found.stream().filter(each -> each.mode() == each.test().mode()).count();
        long brittle = found.stream()
                .filter(each ->
                        each.mode() != FailureMode.FLEXURE && each.test().mode() != FailureMode.FLEXURE)
                .count();
        System.out.printf(Locale.ROOT, "%d modes right, %d shear failures found%n", right, brittle);
        assertTrue(right >= 97 && brittle >= 18);
    }

    /** The bounds are the dispersions of Haselton's equations on these tests, which were fitted to them. */
    @Test
    void predictsSeriesThatItsFitHasNotSeen() throws IOException {
        List<LaboratoryColumn> tests = LaboratoryColumn.all();
        ColumnFit fit = new ColumnFit(tests);
        double[] toAll = fit.to(series -> true);
        Map<String, double[]> without = tests.stream()
                .map(LaboratoryColumn::series)
                .distinct()
                .collect(Collectors.toMap(left -> left, left -> fit.to(series -> !series.equals(left))));

        List<Comparison> found = tests.parallelStream()
                .map(test -> ColumnFit.calculate(test, without.get(test.series())))
                .toList();

        System.out.println("Fitted to all series: " + Arrays.toString(toAll) + ". Each of " + without.size()
                + " series left out:");
        double[] haselton = {0.15, 0.29, 0.51, TARGETS[3][2]};
        for (Measure measure : Measure.values()) {
            assertTrue(summary(found, measure)[1] < haselton[measure.ordinal()], measure.key());
        }
        for (int k = 0; k < toAll.length; k++) {
            assertEquals(toAll[k], ColumnFit.SHIPPED[k], ColumnFit.STEPS[k] / 2, "the shipped coefficient " + k);
        }
    }
}
