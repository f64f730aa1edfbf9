package org.betaframe.engine.internal.describe;

import org.betaframe.fe.analysis.PushoverResult.Caveat;

/** A pushover's caveats in words. */
public final class Caveats {
    private Caveats() {}

    public static boolean concernsPeakAlone(Caveat caveat) {
        return caveat == Caveat.STILL_RISING || caveat == Caveat.PEAK_BETWEEN_STEPS;
    }

    /** The end of a sentence that starts by naming the analysis. */
    public static String explain(Caveat caveat) {
        return switch (caveat) {
            case STILL_RISING ->
                "the base shear was still rising at the target displacement, so peakBaseShear is the resistance at that displacement and not a limit load.";
            case PEAK_BETWEEN_STEPS ->
                "the peak base shear fell between two steps and is more than 0.5% too low; take more steps.";
            case SNAPPED ->
                "the frame snapped from one equilibrium to another, which a real frame does dynamically; the curve beyond that point is less certain.";
            case REVERSED -> "the base shear changed sign, so the frame had collapsed before the target displacement.";
            case MIXED_SIGNS ->
                "the lateral loads had mixed signs, so their sum, the base shear, understates what the storeys carry.";
        };
    }
}
