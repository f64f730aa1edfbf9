package org.betaframe.reliability.surface;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.betaframe.probability.NormalTail;

/**
 * Weighted regression with normal scatter σ, of values that are known only within a window (Tobin, 1958). In Olsen's
 * parameters, the coefficients over σ and 1 / σ, the likelihood is concave, and Newton's method finds its top.
 */
final class CensoredFit {
    private static final int MOST_ITERATIONS = 50;

    /** A weak prior on the coefficients over σ, which keeps them finite where failed and safe points lie apart. */
    private static final double RIDGE = 0.01;

    private final List<Observation> observations;
    private final int size;
    private RealVector parameters;
    private RealMatrix information;

    /** @param value in windows; from ±1 on it is censored */
    record Observation(double[] terms, double value, double weight) {}

    /**
     * What one value says of a prediction, in units of σ.
     *
     * @param residual its expectation, where the value is censored
     * @param information 1 where it is not
     */
    record Score(double residual, double information) {
        static Score of(double value, double mean, double scatter) {
            double z = (clipped(value) - mean) / scatter;
            double side = Math.signum(value);
            return Math.abs(value) < 1
                    ? new Score(z, 1)
                    : new Score(side * NormalTail.mean(side * z), NormalTail.slope(side * z));
        }
    }

    private CensoredFit(List<Observation> observations, int size) {
        this.observations = observations;
        this.size = size;
        parameters = new ArrayRealVector(size).append(1);
        information = MatrixUtils.createRealIdentityMatrix(size + 1);
    }

    /** Empty if it does not converge. */
    static Optional<CensoredFit> of(List<Observation> observations, int terms) {
        CensoredFit fit = new CensoredFit(observations, terms);
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            if (fit.improve() < 1e-6) {
                return Optional.of(fit);
            }
        }
        return Optional.empty();
    }

    private static double clipped(double value) {
        return Math.max(-1, Math.min(1, value));
    }

    double scatter() {
        return 1 / parameters.getEntry(size);
    }

    double[] coefficients() {
        return parameters.getSubVector(0, size).mapMultiply(scatter()).toArray();
    }

    /** A censored value enters by its expectation and its variance under the fit. */
    FitQuality quality() {
        double[] coefficients = coefficients();
        double[] fitted = observations.stream()
                .mapToDouble(observation -> MathArrays.linearCombination(coefficients, observation.terms))
                .toArray();
        double[] values = new double[fitted.length];
        double hidden = 0;
        for (int index = 0; index < values.length; index++) {
            Score score = Score.of(observations.get(index).value, fitted[index], scatter());
            values[index] = fitted[index] + scatter() * score.residual;
            hidden += observations.get(index).weight * scatter() * scatter() * (1 - score.information);
        }
        return FitQuality.of(
                values,
                fitted,
                observations.stream().mapToDouble(Observation::weight).toArray(),
                size,
                hidden);
    }

    /** Of the coefficients, near a point where the surface is zero. */
    RealMatrix covariance() {
        return MatrixUtils.inverse(information)
                .getSubMatrix(0, size - 1, 0, size - 1)
                .scalarMultiply(scatter() * scatter());
    }

    /** One step of Newton's method. Returns its decrement. */
    private double improve() {
        double sharpness = parameters.getEntry(size);
        double[] coefficients = coefficients();
        double[] gradient = parameters.mapMultiply(-RIDGE).toArray();
        double[][] curvature = MatrixUtils.createRealIdentityMatrix(size + 1)
                .scalarMultiply(RIDGE)
                .getData();
        // One more value is counted, so that σ stays finite where all are censored.
        double known = 1;
        for (Observation observation : observations) {
            double[] row = Arrays.copyOf(observation.terms, size + 1);
            row[size] = -clipped(observation.value);
            Score score = Score.of(
                    observation.value, MathArrays.linearCombination(coefficients, observation.terms), 1 / sharpness);
            known += Math.abs(observation.value) < 1 ? observation.weight : 0;
            for (int first = 0; first <= size; first++) {
                gradient[first] += observation.weight * score.residual * row[first];
                double factor = observation.weight * score.information * row[first];
                for (int second = 0; second <= size; second++) {
                    curvature[first][second] += factor * row[second];
                }
            }
        }
        gradient[size] += known / sharpness;
        curvature[size][size] += known / (sharpness * sharpness);
        information = MatrixUtils.createRealMatrix(curvature);
        RealVector step = new LUDecomposition(information, 0).getSolver().solve(new ArrayRealVector(gradient));
        parameters = parameters.combine(
                1, step.getEntry(size) < -sharpness / 2 ? -sharpness / 2 / step.getEntry(size) : 1, step);
        return step.dotProduct(new ArrayRealVector(gradient));
    }
}
