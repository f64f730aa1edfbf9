package org.betaframe.members.concrete;

import org.betaframe.fe.section.RcCircle;
import org.betaframe.fe.section.RcRectangle;

/**
 * What hoops do for the concrete inside them, after Mander, Priestley and Park (1988).
 *
 * @param effectiveness the share of the core that lies inside the arches between the hoops and between the bars that they hold
 * @param ratio the hoops' volume over the core's
 */
record Confinement(double effectiveness, double ratio, Hoops hoops) {
    /** The core does not swell enough to stress a hoop beyond this, however strong it is. ACI 318 sets about the same limit. */
    private static final double LARGEST_HOOP_STRESS_IN_MPA = 700;

    static Confinement of(RcRectangle shape, Hoops hoops) {
        double width = shape.width() - 2 * shape.cover() + hoops.diameter();
        double depth = shape.depth() - 2 * shape.cover() + hoops.diameter();
        double bar = shape.top().diameter();
        double gaps = squaredGaps(width - hoops.diameter(), shape.top().count(), hoops.legs(), bar)
                + squaredGaps(
                        width - hoops.diameter(),
                        shape.bottom().count(),
                        hoops.legs(),
                        shape.bottom().diameter())
                + 2 * squaredGaps(depth - hoops.diameter(), shape.sides().count() + 2, hoops.crossLegs(), bar);
        double inPlan = Math.max(1 - gaps / (6 * width * depth), 0);
        double ratio =
                2 * hoops.legArea() / hoops.spacing() * Math.sqrt(hoops.legs() / width * hoops.crossLegs() / depth);
        return new Confinement(inPlan * arching(hoops, width) * arching(hoops, depth), ratio, hoops);
    }

    static Confinement of(RcCircle shape, Hoops hoops) {
        double core = shape.diameter() - 2 * shape.cover() + hoops.diameter();
        return new Confinement(
                Math.pow(arching(hoops, core), 2), 4 * hoops.legArea() / (core * hoops.spacing()), hoops);
    }

    /** The sum of the squared clear gaps between the bars that the legs hold along one face. */
    private static double squaredGaps(double face, int bars, double legs, double diameter) {
        int held = (int) Math.max(2, Math.min(bars, Math.round(legs)));
        return Math.pow(Math.max(face - held * diameter, 0), 2) / (held - 1);
    }

    private static double arching(Hoops hoops, double side) {
        return Math.max(1 - (hoops.spacing() - hoops.diameter()) / (2 * side), 0);
    }

    double hoopStress() {
        return Math.min(
                hoops.steel().yieldStress(),
                LARGEST_HOOP_STRESS_IN_MPA * hoops.steel().megapascal());
    }

    /** fcc = fc (2.254 √(1 + 7.94 fl / fc) − 2 fl / fc − 1.254), for the effective pressure fl. */
    double strength(ConcreteGrade concrete) {
        // Beyond this pressure the equation would fall again.
        double pressure = Math.min(effectiveness * ratio / 2 * hoopStress() / concrete.strength(), 2);
        return concrete.strength() * (2.254 * Math.sqrt(1 + 7.94 * pressure) - 2 * pressure - 1.254);
    }

    /**
     * The strain at which the first hoop breaks. Paulay and Priestley (1992) give 0.004 + 1.4 ρs fyh εsu / fcc, and Priestley, Seible and
     * Calvi (1996) note that tests reach at least half as much again.
     */
    double crushingStrain(double confinedStrength) {
        return 1.5 * (0.004 + 1.4 * ratio * hoopStress() * hoops.steel().ultimateStrain() / confinedStrength);
    }
}
