package org.betaframe.members.concrete;

import org.betaframe.members.Positive;

/**
 * A member's transverse bars, as they are at its ends. A round section has circular hoops or a spiral, and no use for the legs.
 *
 * @param legs that run along the depth; a diagonal tie counts as a fraction
 * @param crossLegs that run along the width
 */
public record Hoops(double diameter, double spacing, double legs, double crossLegs, RebarGrade steel) {
    public Hoops {
        Positive.require("legs", legs);
        Positive.require("crossLegs", crossLegs);
        if (!(Positive.require("spacing", spacing) >= Positive.require("diameter", diameter))) {
            throw new IllegalArgumentException(
                    "the hoops' spacing must not be less than their diameter; check the units of both");
        }
    }

    double legArea() {
        return Math.PI * diameter * diameter / 4;
    }
}
