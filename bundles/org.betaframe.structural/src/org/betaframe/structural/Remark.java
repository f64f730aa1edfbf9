package org.betaframe.structural;

/**
 * What a reader of a response should know. It holds no words, so that a journal can keep it while they change.
 *
 * @param number of the level that it concerns, or its size in percent, or 0
 * @param place the number of the node or the member that it concerns, or 0
 */
public record Remark(Cause cause, int number, int place) {
    /** What happened. A journal stores these names. */
    public enum Cause {
        SNAPPED,
        MIXED_SIGNS,
        SHEAR_STILL_RISING,
        PEAK_BETWEEN_STEPS,
        SHEAR_REVERSED,
        LOAD_STILL_RISING,
        BUCKLED,
        ENDED_EARLY,
        COLLAPSED_BELOW_LEVEL,
        FAILED_BELOW_LEVEL,
        TOO_LITTLE_MASS,
        CLOSE_PERIODS,
        COLLAPSED_IN_TIME,
        STILL_SHAKING,
        MOTION_CUT_SHORT,
        SECTION_SNAPPED,
        BOWING,
        STRENGTH_LOST,
        DAMPING_FORCES,
        JOINT_SHEAR,
        HINGE_AXIAL_FORCE,
        AXIAL_STRENGTH,
        WEAK_AXIS,
        SHEAR_AND_TORSION,
        SPAN_MOMENT,
        TRUSS_BUCKLES,
        COLLAPSED_UNDER_GRAVITY,
        COLLAPSED_UNDER_LOAD,
        FELL_IN_TIME,
        MEMBER_FAILED,
        NEVER_FELL,
        NOT_FALLEN,
        PEAK_UNCERTAIN
    }

    public Remark(Cause cause, int number) {
        this(cause, number, 0);
    }

    public static Remark of(Cause cause) {
        return new Remark(cause, 0);
    }

    /** This remark without its size and its place, so that those which differ only in these are told once. */
    public Remark kind() {
        return cause == Cause.COLLAPSED_BELOW_LEVEL || cause == Cause.FAILED_BELOW_LEVEL ? this : of(cause);
    }

    /** Whether the point is counted as collapsed. */
    public boolean isCollapse() {
        return cause == Cause.COLLAPSED_BELOW_LEVEL || isFailure();
    }

    /** Whether the point fails whatever its margin says, since its responses were cut short. */
    public boolean isFailure() {
        return cause == Cause.COLLAPSED_IN_TIME
                || cause == Cause.FELL_IN_TIME
                || cause == Cause.FAILED_BELOW_LEVEL
                || cause == Cause.COLLAPSED_UNDER_GRAVITY
                || cause == Cause.COLLAPSED_UNDER_LOAD;
    }
}
