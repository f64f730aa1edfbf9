package org.betaframe.fe.failure;

/** A way in which a place in an element loses strength. */
public enum Failure {
    /** A concrete hinge has reached its drift capacity: its bars buckle, and its core crushes. */
    BAR_BUCKLING,
    /** A bar has broken in tension. */
    BAR_FRACTURE,
    /** A concrete member has failed in shear before its bars yielded. */
    SHEAR,
    /** A concrete member has failed in shear after its bars yielded. */
    FLEXURE_SHEAR,
    /** A steel hinge has passed its peak moment, since its flanges and its web buckle. */
    LOCAL_BUCKLING,
    /** A steel hinge has torn, and carries no moment. */
    HINGE_FRACTURE,
    /** An infill panel has passed its peak: its joints slide, or its corners crush. */
    INFILL,
    /** A column can no longer carry its axial load, which is a collapse. */
    AXIAL
}
