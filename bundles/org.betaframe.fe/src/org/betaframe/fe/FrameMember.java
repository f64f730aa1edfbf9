package org.betaframe.fe;

import org.betaframe.fe.internal.Require;
import org.betaframe.fe.section.CrossSection;

/**
 * One member's properties. Members that share a section object are evaluated in one block.
 *
 * @param gravityLoad downward force for each unit of the member's length
 */
public record FrameMember(CrossSection section, Formulation formulation, Kinematics kinematics, double gravityLoad) {
    public FrameMember {
        Require.finite("the load", gravityLoad);
    }
}
