package org.betaframe.members.concrete;

/** The drifts at which a member has lost a fifth of its strength in one plane, and the drift at which it drops its axial load. */
final class FailureDrifts {
    /** The least drift at shear failure of Elwood and Moehle (2005), which also bounds the linear equations here. */
    private static final double LEAST_DRIFT = 0.01;

    /** The tangent of a shear crack's angle of 65° from the horizontal. */
    private static final double CRACK_SLOPE = Math.tan(Math.toRadians(65));

    private final double squashLoad;
    private final double inFlexure;
    private final double inShear;
    private final double saggingFactor;
    private final double hoopForce;
    private final ShearStrength shear;

    /** The shear at which the outer bars yield without an axial force, and what a unit of that force adds at first. */
    private final double yieldShear;

    private final double perAxialForce;

    FailureDrifts(RcSection section, int plane, double shearSpan, ShearStrength shear) {
        this.shear = shear;
        Web web = section.web(plane);
        double hoopRatio = section.hoopRatio(plane);
        double hoopStress = section.hoops.steel().yieldStress();
        double spacing = section.hoops.spacing() / web.effectiveDepth();
        squashLoad = section.squashLoad();
        inFlexure = 0.049
                + 0.716 * section.barRatio()
                + 0.12 * hoopRatio * section.outline.confinement().hoopStress() / section.concrete.strength()
                - 0.042 * spacing;
        inShear = 2.02 * hoopRatio - 0.025 * spacing + 0.013 * shearSpan / web.effectiveDepth();
        yieldShear = (web.saggingArea() + web.hoggingArea())
                / 2
                * section.steel.yieldStress()
                * (2 * web.effectiveDepth() - web.depth())
                / shearSpan;
        perAxialForce = web.depth() / (2 * shearSpan);
        saggingFactor = Math.pow(web.hoggingArea() / web.saggingArea(), 0.225);
        hoopForce = web.hoopArea() * hoopStress * web.coreDepth() / section.hoops.spacing();
    }

    /**
     * Zhu, Elwood and Haukaas (2007): 0.049 + 0.716 ρ + 0.120 ρt fyt / fc − 0.042 s / d − 0.070 ν. Unequal bars give it the
     * factor (As′ / As)^0.225 of Biskinis and Fardis (2010).
     */
    double inFlexure(boolean isSagging, double compression) {
        double symmetric = Math.max(inFlexure - 0.07 * loadRatio(compression), LEAST_DRIFT);
        return isSagging ? symmetric * saggingFactor : symmetric / saggingFactor;
    }

    /**
     * Zhu, Elwood and Haukaas (2007): 2.02 ρt − 0.025 s / d + 0.013 a / d − 0.031 ν. Their slender tests were close to yielding, so a member
     * whose web is weaker than its bars keeps only the square of the two strengths' ratio, by judgement.
     */
    double inShear(double compression) {
        double ratio = loadRatio(compression);
        double inBending = yieldShear + perAxialForce * ratio * squashLoad * Math.max(1 - ratio, 0);
        double weakness = Math.min(shear.of(compression) / inBending, 1);
        return Math.max(weakness * weakness * (inShear - 0.031 * ratio), LEAST_DRIFT);
    }

    /** Elwood and Moehle (2005): 0.04 (1 + tan² θ) / (tan θ + P s / (Ast fyt dc tan θ)), and not before it fails in shear. */
    double atAxialFailure(double compression) {
        double sliding = 0.04
                * (1 + CRACK_SLOPE * CRACK_SLOPE)
                / (CRACK_SLOPE + Math.max(compression, 0) / (hoopForce * CRACK_SLOPE));
        return Math.max(sliding, inShear(compression));
    }

    private double loadRatio(double compression) {
        return Math.max(compression, 0) / squashLoad;
    }
}
