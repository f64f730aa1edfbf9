package org.betaframe.structural.findings;

import org.betaframe.structural.Remark;

/** The words for the remarks on how a frame failed, or why its analysis ended. */
final class FailureText {
    static final String SHEAR_REVERSED =
            "the base shear changed sign, so the frame had collapsed before the target displacement.";
    static final String BUCKLED =
            "the frame lost its stability before the target displacement, and the analysis ended there.";
    static final String ENDED_EARLY =
            "no equilibrium was found beyond a point past the peak, so any later catenary action is left out.";
    static final String STRENGTH_LOST =
            "the frame gave way, or found no equilibrium after losing over a fifth of its lateral strength. It is taken to have failed there, and its curve goes on at zero force.";
    static final String COLLAPSED_IN_TIME =
            "the frame collapsed, and its responses are only those up to then. A solver counts that as a failure.";
    static final String FELL_IN_TIME =
            "the frame collapsed, since a column lost its axial capacity or failed members gave way. That storey is given the collapse drift, the other responses are only those up to then, and a solver counts it as a failure.";
    static final String COLLAPSED_UNDER_GRAVITY =
            "the frame collapsed under its gravity load alone, so it has no capacity for anything more. A solver counts that as a failure.";
    static final String COLLAPSED_UNDER_LOAD =
            "a column lost its axial capacity, or the frame gave way, before the full load or displacement was reached. The responses are only those up to that collapse, and a solver counts it as a failure.";
    static final String MEMBER_FAILED =
            "a member failed while the frame still stood, which this response does not show; add a limit state on maxFailureRatio if that counts as failure.";
    static final String NEVER_FELL =
            "the base shear had not fallen by the 'drop' when the push was stopped at a drift of 20%, so the responses are those up to there and no limits of the frame; use members that can fail, such as element: rc, or give a 'displacement'.";
    static final String NOT_FALLEN =
            "the push ended before the base shear had fallen by the 'drop', so ultimateDisplacement and ductility are only lower bounds.";
    static final String PEAK_UNCERTAIN =
            "no equilibrium was found just beyond the peak, so a higher peak farther on cannot be ruled out; try another 'step'.";

    private FailureText() {}

    static String belowLevel(Remark remark) {
        return "the frame collapsed below level " + remark.number()
                + ", and its drift there is the drift at its limit load.";
    }
}
