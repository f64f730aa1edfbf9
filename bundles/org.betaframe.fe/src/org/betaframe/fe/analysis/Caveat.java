package org.betaframe.fe.analysis;

/** What a reader of an analysis' responses should know. */
public enum Caveat {
    /** The load was still rising at the target displacement. */
    STILL_RISING,
    /** A halved step found a base shear more than 0.5% above that of any step asked for. */
    PEAK_BETWEEN_STEPS,
    /** The path snapped back or through, and the analysis jumped to the next stable branch. */
    SNAPPED,
    /** It jumped only after its peak, as a brittle frame does. */
    SNAPPED_AFTER_PEAK,
    /** The base shear changed sign: the frame would have fallen had it not been held. */
    REVERSED,
    /** The pattern pushes some nodes one way and some the other. */
    MIXED_SIGNS,

    /** The frame lost its stability in a way that the control node does not hold. */
    BUCKLED,
    /** No equilibrium was found beyond a point at which the load had already fallen from its peak. */
    ENDED_EARLY,
    /** The frame fell, or found no equilibrium after losing a fifth of its lateral strength, so it was taken to have none left. */
    STRENGTH_LOST,
    /** The bowing that P-Delta members leave out would change a sway or a moment noticeably. */
    BOWING,
    /** A truss was compressed beyond Euler's load, at which a real bar buckles. */
    TRUSS_BUCKLES
}
