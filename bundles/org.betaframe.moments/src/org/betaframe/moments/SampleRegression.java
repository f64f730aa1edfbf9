package org.betaframe.moments;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.apache.commons.math3.util.MathArrays;
import org.betaframe.api.RandomFunction;
import org.betaframe.api.result.Shares;

/**
 * The variables' shares of a sampled variance, as the squares of standardised regression coefficients (Saltelli, Chan
 * and Scott, 2000): a plane is fitted by least squares to the values over standard normal space. The rest is the scatter
 * about that plane.
 */
final class SampleRegression {
    /** More points would cost time, and move a share by about 0.01. */
    static final int MOST_POINTS = 5000;

    /** The degrees of freedom that the residuals need to tell the coefficients' errors. */
    private static final int SPARE_POINTS = 10;

    private SampleRegression() {}

    /** Empty if the points are too few for the variables, or the values do not scatter. */
    static Optional<Shares> shares(List<String> names, RandomFunction.Points points, double[] values) {
        if (values.length <= names.size() + SPARE_POINTS || !(StatUtils.max(values) > StatUtils.min(values))) {
            return Optional.empty();
        }
        double[][] coordinates = new double[values.length][names.size()];
        IntStream.range(0, values.length).forEach(index -> points.fill(index, coordinates[index]));
        OLSMultipleLinearRegression plane = new OLSMultipleLinearRegression();
        plane.newSampleData(StatUtils.normalize(values), coordinates);
        double[] slopes = Arrays.copyOfRange(plane.estimateRegressionParameters(), 1, names.size() + 1);
        double[] errors = Arrays.copyOfRange(plane.estimateRegressionParametersStandardErrors(), 1, names.size() + 1);
        // The coordinates' variances are known to be one, so this variance is steadier than the sample's own.
        double std = Math.sqrt(StatUtils.sumSq(slopes) - StatUtils.sumSq(errors) + plane.estimateErrorVariance());
        return std > 0
                ? Optional.of(Shares.ofSlopes(
                        "a regression on " + values.length + " samples",
                        names,
                        MathArrays.scale(1 / std, slopes),
                        MathArrays.scale(1 / std, errors)))
                : Optional.empty();
    }
}
