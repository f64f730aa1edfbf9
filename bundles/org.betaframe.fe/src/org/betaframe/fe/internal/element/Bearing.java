package org.betaframe.fe.internal.element;

import java.util.function.DoubleSupplier;

/**
 * A force with which an infill's strut presses on a column next to one of its ends. The frame's equations have that force at the
 * node, so it is no part of the column's own end forces, and yet the real column has to carry it as shear.
 *
 * @param strut its number in the frame
 * @param side 0 for the member's start, 1 for its end
 * @param unitShear for each plane of bending, what a compression of one adds to the shear at that end, with that shear's sign
 * @param compression of the strut, in the trial state
 */
public record Bearing(int strut, int member, int side, double[] unitShear, DoubleSupplier compression) {
    /** @param plane 1 for a force along the section's y, 2 for one along its z */
    public double shear(int plane) {
        return unitShear[plane - 1] * compression.getAsDouble();
    }
}
