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
        double root = Math.min(section.concrete.root(), Math.sqrt(40) * section.concrete.megapascal());
        // The strut of a longer member is no flatter than the limit of the equation, a span of twice the depth.
        double slope = Math.atan(web.depth() / (2 * Math.min(shearSpan, 2 * web.depth())));
        ofStrut = 4.0
                / 7
                * (1 + 45 * section.barRatio())
                * root
                * web.width()
                * (2 * web.effectiveDepth() - web.depth())
                * Math.sin(2 * slope);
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

    /** Biskinis, Roupakias and Fardis (2004): 4/7 (1 + 1.35 ν) (1 + 45 ρ) √min(fc, 40) b z sin 2δ, with tan δ = h / 2a. */
    private double webCrushing(double compression) {
        return ofStrut * (1 + 1.35 * Math.max(compression, 0) / squashLoad);
    }
}
