package org.betaframe.fe.analysis;

import org.betaframe.fe.internal.Require;

/** Rayleigh damping, C = α M + β K₀, on the initial material stiffness. */
public sealed interface Damping {
    /** α in 1/s, and β in s. */
    record Factors(double mass, double stiffness) implements Damping {
        public Factors {
            Require.that(
                    mass >= 0 && stiffness >= 0 && Double.isFinite(mass + stiffness),
                    "the damping",
                    "must not be negative");
        }
    }

    /** The same ratio at the periods of two modes, counted from 1. A mode that the frame lacks stands for its last. */
    record Ratio(double ratio, int firstMode, int secondMode) implements Damping {
        public Ratio {
            Require.that(ratio >= 0 && ratio < 1, "the damping ratio", "must be from 0 to below 1, such as 0.05");
        }

        public int modesNeeded() {
            return Math.max(firstMode, secondMode);
        }

        public Factors factors(Modes modes) {
            double[] periods = modes.periods();
            double first = 2 * Math.PI / periods[Math.min(firstMode, periods.length) - 1];
            double second = 2 * Math.PI / periods[Math.min(secondMode, periods.length) - 1];
            return new Factors(2 * ratio * first * second / (first + second), 2 * ratio / (first + second));
        }
    }
}
