package org.betaframe.moments;

import java.util.Arrays;

/** The integration rules of Zhou and Nowak for n independent standard normal variables. */
enum Cubature {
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

    Cubature(String keyword, int degree) {
        this.keyword = keyword;
        this.degree = degree;
    }

    static Cubature named(String keyword) {
        return Arrays.stream(values())
                .filter(rule -> rule.keyword.equals(keyword))
                .findFirst()
                .orElseThrow();
    }

    abstract long size(int n);

    /** Into a point that starts at the origin. */
    abstract void fill(int n, int index, double[] point);

    double weight(int n, int index) {
        return 1.0 / size(n);
    }

    private static int sign(int index) {
        return index % 2 == 0 ? 1 : -1;
    }
}
