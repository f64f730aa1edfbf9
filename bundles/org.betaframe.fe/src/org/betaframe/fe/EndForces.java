package org.betaframe.fe;

/** The present forces of a frame's members, in the axes of their chords. A plane is 1 for the section's y, and 2 for its z. */
public interface EndForces {
    /** The axial force at the middle, with tension positive. */
    double axial(int member);

    /**
     * The moment on the member, which is positive if it turns the member's axis towards the plane's own.
     *
     * @param side 0 for the start, 1 for the end
     */
    double moment(int member, int plane, int side);

    /** The member's own load along the plane's axis, for each unit of length. */
    double load(int member, int plane);

    /** The shear at the middle. It acts on the member's start along the plane's axis, and on its end against that. */
    double shear(int member, int plane);

    /** Zero in a plane frame. */
    double torque(int member);
}
