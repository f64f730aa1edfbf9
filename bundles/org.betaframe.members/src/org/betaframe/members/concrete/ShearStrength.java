package org.betaframe.members.concrete;

/** A member's shear strength in one plane: the lesser of those in diagonal tension and, if it is squat, in diagonal compression. */
final class ShearStrength {
    /** The least ratio of the shear span to the effective depth. Sezen and Moehle stop at 2, which is too low a strength for squat tests. */
    private static final double SHORTEST_SPAN = 1.25;

    /** The shares of the two strengths that are left after much yielding. */
    private static final double DEGRADED_TENSION = 0.7;

    private static final double DEGRADED_CRUSHING = 0.9;

    private final double ofHoops;
    private final double ofConcrete;
    private final double crackingLoad;
    private final double ofStrut;
    private final double squashLoad;

    ShearStrength(RcSection section, int plane, double shearSpan) {
        Web web = section.web(plane);
        ofHoops = web.hoopArea() * section.hoops.steel().yieldStress() * web.effectiveDepth() / section.hoops.spacing();
        crackingLoad = 0.5 * section.concrete.root() * section.outline.area();
        ofConcrete = 0.8 * crackingLoad / Math.max(SHORTEST_SPAN, Math.min(shearSpan / web.effectiveDepth(), 4));
        squashLoad = section.squashLoad();
        // The strut governs only spans of up to twice the effective depth. Beyond that its strength grows, so that it
        // fades out without a jump.
        double squat = Math.min(shearSpan, 2 * web.effectiveDepth());
        double inclination = Math.sin(2 * Math.atan(web.depth() / (2 * squat))) * shearSpan / squat;
        ofStrut = 4.0
                / 7
                * (1 + 45 * section.barRatio())
                * section.concrete.root()
                * web.width()
                * (2 * web.effectiveDepth() - web.depth())
                * inclination;
    }

    double of(double compression) {
        return Math.min(diagonalTension(compression), webCrushing(compression));
    }

    double degraded(double compression) {
        return Math.min(DEGRADED_TENSION * diagonalTension(compression), DEGRADED_CRUSHING * webCrushing(compression));
    }

    /** Sezen and Moehle (2004): Av fyt d / s + 0.5 √fc / (a / d) · √(1 + P / (0.5 √fc Ag)) · 0.8 Ag. */
    private double diagonalTension(double compression) {
        return ofHoops + ofConcrete * Math.sqrt(Math.max(1 + compression / crackingLoad, 0));
    }

    /** Biskinis, Roupakias and Fardis (2004): 4/7 (1 + 1.35 ν) (1 + 45 ρ) √fc b z sin 2δ, with tan δ = h / 2a. They stop fc at 40 MPa, which tests of stronger concrete contradict. */
    private double webCrushing(double compression) {
        return ofStrut * (1 + 1.35 * Math.max(compression, 0) / squashLoad);
    }
}
