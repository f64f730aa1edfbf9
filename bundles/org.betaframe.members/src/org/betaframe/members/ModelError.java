package org.betaframe.members;

/**
 * The factors by which a real member differs from its model. Each is a measured value over the calculated one.
 *
 * @param strength in bending
 * @param capacity on the drifts at which the member fails
 */
public record ModelError(double strength, double shearStrength, double stiffness, double capacity) {
    public static final ModelError NONE = new ModelError(1, 1, 1, 1);
}
