package org.betaframe.members.steel;

/**
 * What the equations of a steel hinge take.
 *
 * @param web h / tw
 * @param flange bf / 2tf
 * @param unbraced Lb / ry
 * @param span the shear span over the depth
 * @param depth in mm
 * @param yieldStress in MPa
 * @param axialRatio P / Py
 */
record Proportions(
        double web, double flange, double unbraced, double span, double depth, double yieldStress, double axialRatio) {
    /** The depth and the yield stress that Lignos and Krawinkler's equations are scaled to. */
    static final double USUAL_DEPTH = 533;

    private static final double USUAL_YIELD_STRESS = 355;

    /** The product of the first six, each to its power. */
    double toPowers(double ofWeb, double ofFlange, double ofUnbraced, double ofSpan, double ofDepth, double ofStress) {
        return Math.pow(web, ofWeb)
                * Math.pow(flange, ofFlange)
                * Math.pow(unbraced, ofUnbraced)
                * Math.pow(span, ofSpan)
                * Math.pow(depth / USUAL_DEPTH, ofDepth)
                * Math.pow(yieldStress / USUAL_YIELD_STRESS, ofStress);
    }

    /** The product of h / tw, Lb / ry and 1 − P / Py, each to its power. */
    double toColumnPowers(double ofWeb, double ofUnbraced, double ofAxialReserve) {
        return Math.pow(web, ofWeb) * Math.pow(unbraced, ofUnbraced) * Math.pow(1 - axialRatio, ofAxialReserve);
    }
}
