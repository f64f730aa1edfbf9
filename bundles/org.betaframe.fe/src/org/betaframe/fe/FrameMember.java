package org.betaframe.fe;

import java.util.Optional;
import org.betaframe.fe.internal.Require;
import org.betaframe.fe.section.CrossSection;

/**
 * One member's properties. Members that share a section object are evaluated in one block.
 *
 * @param gravityLoad downward force for each unit of the member's length
 * @param yAxis in space, the way that the section's y points, if not up, or along x for a vertical member
 */
public record FrameMember(
        CrossSection section,
        Formulation formulation,
        Kinematics kinematics,
        double gravityLoad,
        Optional<double[]> yAxis) {
    public FrameMember {
        Require.finite("the load", gravityLoad);
        Require.that(
                kinematics != Kinematics.COROTATIONAL
                        || section.initialStiffness().order() == 2,
                "corotational geometry",
                "is for plane frames only");
    }

    public FrameMember(CrossSection section, Formulation formulation, Kinematics kinematics, double gravityLoad) {
        this(section, formulation, kinematics, gravityLoad, Optional.empty());
    }
}
