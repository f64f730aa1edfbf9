package org.betaframe.opensees;

import java.util.List;
import org.betaframe.fe.material.Imk;
import org.betaframe.fe.material.LinearElastic;
import org.betaframe.fe.material.MaterialLaw;
import org.betaframe.fe.material.Parallel;
import org.betaframe.fe.section.AggregatedSection;
import org.betaframe.fe.section.CrossSection;
import org.betaframe.fe.section.MomentCurvature;

/** The sections of a steel member as OpenSees' force-based element can follow them. */
final class SteelEquivalent {
    static final String OMISSION =
            "the hinges of a steel member become IMKBilin, whose falling branch deteriorates more slowly than the published one, so the script understates the drifts of many cycles beyond the cap";

    /** OpenSees inverts a section's tangent, so a level branch gets this part of the elastic slope. */
    private static final double TRACE = 1e-5;

    private SteelEquivalent() {}

    static CrossSection of(CrossSection section) {
        MomentCurvature own = (MomentCurvature) section.flexural();
        MomentCurvature written = new MomentCurvature(
                own.laws().stream().map(SteelEquivalent::law).toList(), own.initialStiffness());
        return AggregatedSection.of(written, section.shear(1), section.shear(2), section.inelasticTorsion());
    }

    private static MaterialLaw law(MaterialLaw own) {
        if (own instanceof LinearElastic) {
            return own;
        }
        // Bilin02 has the published branch, but it crashes the Tcl interpreter of OpenSees 3.8.
        MaterialLaw law = own instanceof Imk hinge ? new Imk.Bilinear(hinge.hinge(), Imk.Variant.IMK_BILIN) : own;
        return new Parallel(List.of(law, new LinearElastic(TRACE * own.initialModulus())), List.of(1.0, 1.0));
    }
}
