package org.betaframe.members.joint;

/**
 * What a joint needs to know of a concrete member, in the units of its frame. A round section counts as the square of its area.
 *
 * @param depth along the section's y
 * @param barCover from a face to the centres of the bars behind it
 * @param rootStrength the stress √fc of the codes, which is √(fc × 1 psi)
 * @param hoopSpacing within the member's joints; infinity if they have no hoops
 */
public record JoinedSection(double depth, double width, double barCover, double rootStrength, double hoopSpacing) {
    /** The lever arm of a beam's bars as a part of its effective depth. */
    private static final double LEVER_ARM = 0.9;

    /** @param plane 1 for the size along y, 2 for that along z */
    double size(int plane) {
        return plane == 1 ? depth : width;
    }

    double leverArm(int plane) {
        return LEVER_ARM * (size(plane) - barCover);
    }
}
