package org.betaframe.fe.analysis;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.internal.Require;

/** The viscous damping of a frame: that of Rayleigh (1877) by groups of parts, and that of single modes. All of them add. */
public sealed interface Damping {
    /** Finds the modes of the frame that is damped. */
    interface ModeSource {
        Modes longest(int count) throws NoEquilibriumException;
    }

    /** The stiffness K that β multiplies. */
    enum Stiffness {
        /** That of the unloaded materials, in the undeformed frame. */
        INITIAL,
        /** The tangent at the start of each step. */
        COMMITTED,
        /** The tangent at the end of each step. */
        CURRENT
    }

    List<Group> groups();

    /** The ratio of critical damping that each mode gets besides, from the longest period on. */
    List<Double> modalRatios();

    /** C = α M + β K. On its own it covers all nodes and members, with their initial stiffness. */
    sealed interface Rayleigh extends Damping {
        /** α and β for one frame. Its modes are asked for only if they are needed. */
        Factors resolve(ModeSource modes) throws NoEquilibriumException;

        @Override
        default List<Group> groups() {
            return List.of(new Group(this, Stiffness.INITIAL, Optional.empty()));
        }

        @Override
        default List<Double> modalRatios() {
            return List.of();
        }
    }

    /** The factors themselves: α on the mass in 1/s, and β on the stiffness in s. */
    record Factors(double mass, double stiffness) implements Rayleigh {
        public Factors {
            Require.that(
                    mass >= 0 && stiffness >= 0 && Double.isFinite(mass + stiffness),
                    "the damping",
                    "must not be negative");
        }

        @Override
        public Factors resolve(ModeSource modes) {
            return this;
        }
    }

    /** The same ratio at the periods of two modes, counted from 1. A mode that the frame lacks stands for its last. */
    record Ratio(double ratio, int firstMode, int secondMode) implements Rayleigh {
        public Ratio {
            requireRatio(ratio);
        }

        @Override
        public Factors resolve(ModeSource modes) throws NoEquilibriumException {
            Modes found = modes.longest(Math.max(firstMode, secondMode));
            // Fitted to the short periods of whole panels, the factor on the mass would overdamp the frame once they
            // have broken.
            double[] bare = found.ofBareFrame().periods();
            double[] periods = found.periods();
            double first = 2 * Math.PI / bare[Math.min(Math.min(firstMode, secondMode), bare.length) - 1];
            double second = 2 * Math.PI / periods[Math.min(Math.max(firstMode, secondMode), periods.length) - 1];
            return new Factors(2 * ratio * first * second / (first + second), 2 * ratio / (first + second));
        }
    }

    /** The nodes whose masses α multiplies, and the elements whose stiffness β does, by their numbers in the frame. */
    record Parts(Set<Integer> nodes, Set<Integer> elements) {}

    /** @param parts empty for all nodes and members. That leaves springs out, since a stiff one would attract false damping forces. */
    record Group(Rayleigh rayleigh, Stiffness stiffness, Optional<Parts> parts) {}

    /** Any number of groups, and modal ratios. Those of modes that the frame lacks have no effect. */
    record Combined(List<Group> groups, List<Double> modalRatios) implements Damping {
        public Combined {
            modalRatios.forEach(Damping::requireRatio);
        }
    }

    private static void requireRatio(double ratio) {
        Require.that(ratio >= 0 && ratio < 1, "the damping ratio", "must be from 0 to below 1, such as 0.05");
    }
}
