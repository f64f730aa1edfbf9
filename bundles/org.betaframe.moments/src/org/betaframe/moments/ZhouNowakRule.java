package org.betaframe.moments;

import java.util.Arrays;
import org.betaframe.api.NoAnswerException;
import org.betaframe.api.RandomFunction;

/** The integration rules of Zhou and Nowak (1988) for n independent standard normal variables: E[f(u)] ≈ Σ wⱼ f(uⱼ). */
enum ZhouNowakRule {
    /** The corners of a regular simplex, at the distance √n. */
    SIMPLEX("n+1", 2) {
        @Override
        long size(int n) {
            return n + 1L;
        }

        @Override
        void fill(int n, int index, double[] point) {
            for (int axis = 0; axis <= Math.min(index, n - 1); axis++) {
                double left = n - axis;
                point[axis] = axis == index
                        ? Math.sqrt((n + 1) * left / (left + 1))
                        : -Math.sqrt((n + 1) / (left * (left + 1)));
            }
        }
    },
    /** ±√n on each axis. */
    AXES("2n", 3) {
        @Override
        long size(int n) {
            return 2L * n;
        }

        @Override
        void fill(int n, int index, double[] point) {
            point[index / 2] = sign(index) * Math.sqrt(n);
        }
    },
    /** The origin, ±√(n + 2) on each axis, and ±√(n / 2 + 1) on both axes of each pair. */
    PAIRS("2n^2+1", 5) {
        @Override
        long size(int n) {
            return 2L * n * n + 1;
        }

        @Override
        void fill(int n, int index, double[] point) {
            if (index == 0) {
                return;
            }
            int row = (index - 1) / 2 / n;
            int column = (index - 1) / 2 % n;
            double reach = sign(index) * Math.sqrt(row == column ? n + 2 : n / 2.0 + 1);
            point[column] = row < column ? -reach : reach;
            point[row] = reach;
        }

        @Override
        double weight(int n, int index) {
            if (index == 0) {
                return 2.0 / (n + 2);
            }
            return ((index - 1) / 2 % (n + 1) == 0 ? (4 - n) / 2.0 : 1) / Math.pow(n + 2, 2);
        }
    };

    final String keyword;

    /** The highest degree of polynomials that it integrates exactly. */
    final int degree;

    ZhouNowakRule(String keyword, int degree) {
        this.keyword = keyword;
        this.degree = degree;
    }

    static ZhouNowakRule named(String keyword) {
        return Arrays.stream(values())
                .filter(rule -> rule.keyword.equals(keyword))
                .findFirst()
                .orElseThrow();
    }

    abstract long size(int n);

    /** Writes the coordinates of the rule's point with this index into an array of zeros. */
    abstract void fill(int n, int index, double[] point);

    double weight(int n, int index) {
        return 1.0 / size(n);
    }

    /** The function at the rule's points. */
    double[] values(RandomFunction function) throws NoAnswerException {
        int n = function.inputs().dimension();
        return function.evaluate(Math.toIntExact(size(n)), (index, point) -> fill(n, index, point))
                .requireAll(UnivariateCuts.NEEDS_ALL_POINTS);
    }

    /** E[hᵏ] ≈ Σ wⱼ h(uⱼ)ᵏ. Negative weights can make the variance negative. */
    CentralMoments moments(int n, double[] values) {
        return CentralMoments.of(values, index -> weight(n, index));
    }

    /** E[uᵢ (h − μ)] / σ, the slopes of the plane that fits the standardised function best. */
    double[] slopes(int n, double[] values) {
        CentralMoments moments = moments(n, values);
        double[] slopes = new double[n];
        for (int index = 0; index < values.length; index++) {
            double[] point = new double[n];
            fill(n, index, point);
            double weighted = weight(n, index) * (values[index] - moments.mean()) / Math.sqrt(moments.second());
            Arrays.setAll(slopes, axis -> slopes[axis] + weighted * point[axis]);
        }
        return slopes;
    }

    private static int sign(int index) {
        return index % 2 == 0 ? 1 : -1;
    }
}
