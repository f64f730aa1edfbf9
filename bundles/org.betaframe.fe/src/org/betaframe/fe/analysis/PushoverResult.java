package org.betaframe.fe.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * A finished pushover. Displacements are total, from the unloaded shape. The arrays must not be changed.
 *
 * @param peakBaseShear the largest base shear in the sense of the push, as a magnitude
 * @param baseShear the state under gravity, then one entry for each step asked for
 * @param roofDisplacement likewise
 * @param storeyDrift the largest absolute drift ratio of each storey over those states
 * @param translations x and y of each node at the end
 * @param yields in the order in which they happened
 */
public record PushoverResult(
        double peakBaseShear,
        double[] baseShear,
        double[] roofDisplacement,
        double[] storeyDrift,
        double[][] translations,
        List<Yield> yields,
        Set<Caveat> caveats) {

    /**
     * The first yield of steel in a section, interpolated within its step.
     *
     * @param position from 0 at the member's start to 1 at its end
     * @param step 0 for gravity
     */
    public record Yield(int member, double position, int step, double baseShear, double roofDisplacement) {}

    /** What a reader of the peak base shear should know. */
    public enum Caveat {
        /** The base shear was still rising at the target displacement. */
        STILL_RISING,
        /** A halved step found a base shear more than 0.5% above that of any step asked for. */
        PEAK_BETWEEN_STEPS,
        /** The path snapped back or through, and the analysis jumped to the next stable branch. */
        SNAPPED,
        /** The base shear changed sign: the frame would have fallen had it not been held. */
        REVERSED,
        /** The pattern pushes some nodes one way and some the other. */
        MIXED_SIGNS
    }

    public double maxDrift() {
        return Arrays.stream(storeyDrift).max().orElse(0);
    }
}
