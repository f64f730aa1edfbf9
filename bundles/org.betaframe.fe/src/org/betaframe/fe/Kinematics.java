package org.betaframe.fe;

/** How a member follows the movement of its ends. Between them it always deforms by small rotations. */
public enum Kinematics {
    LINEAR,
    /** The axial force acts on the rotated chord. */
    P_DELTA,
    /** The chord moves and turns by any amount, which gives arching and catenary action. */
    COROTATIONAL
}
