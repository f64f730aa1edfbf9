package org.betaframe.fe;

import org.betaframe.fe.internal.Require;
import org.betaframe.fe.section.CrossSection;
import org.betaframe.fe.section.ElasticProperties;
import org.betaframe.fe.section.FibreLayout;
import org.betaframe.fe.section.UniaxialSection;

/** Refuses the sections that a member's formulation or geometry cannot take. */
final class SectionRules {
    private SectionRules() {}

    /** @param own the member's own section */
    static void check(CrossSection own, Formulation formulation, Kinematics kinematics) {
        if (formulation.kind() == Formulation.Kind.TRUSS) {
            return;
        }
        Integration integration = formulation.integration();
        Require.that(
                formulation.kind() != Formulation.Kind.RC
                        || own instanceof FibreLayout && kinematics != Kinematics.SECOND_ORDER,
                "an rc member",
                "needs a section of fibres without laws of shear or torsion, and takes no second-order geometry");
        Require.that(
                formulation.factors().isEmpty()
                        || own instanceof ElasticProperties elastic && elastic.order() == 2 && elastic.entry(1, 0) == 0,
                "bendingFactors",
                "are for an elastic section without shear deformation, in a plane frame");
        CrossSection first = integration.section(0, own);
        boolean hasShear = false;
        for (int point = 0; point < Math.max(1, integration.size()); point++) {
            CrossSection section = integration.section(point, own);
            Require.that(
                    !(section instanceof UniaxialSection), "a section of the type truss", "needs the element truss");
            Require.that(
                    section.inelasticTorsion().equals(first.inelasticTorsion()),
                    "a law T that is not elastic",
                    "must be the same in all of a member's sections");
            hasShear |= section.deformsInShear();
        }
        if (formulation.kind() == Formulation.Kind.FORCE_BASED && liesAtOnePlace(integration)) {
            Require.that(
                    first.shear(1).isPresent()
                            && (first.initialStiffness().order() == 2
                                    || first.shear(2).isPresent()),
                    "a force-based member",
                    "needs points at 2 places or more, unless its section deforms in shear");
        }
        if (kinematics == Kinematics.SECOND_ORDER) {
            Require.that(
                    !hasShear && formulation.factors().isEmpty() && canBow(formulation),
                    "second-order geometry",
                    "needs 3 or more Lobatto or Radau points, or 2 or more Legendre points, and takes no hinges, stations,"
                            + " bendingFactors or shear deformation; take p-delta, and cut the member into several");
        }
    }

    private static boolean liesAtOnePlace(Integration integration) {
        return integration.match(
                spread -> spread.size() == 1,
                hinges -> false,
                stations ->
                        stations.points().positions()[0] == stations.points().positions()[stations.size() - 1]);
    }

    private static boolean canBow(Formulation formulation) {
        return formulation.kind() == Formulation.Kind.ELASTIC
                || formulation.integration() instanceof Integration.Distributed spread
                        && spread.isExact()
                        && spread.quadrature().isGaussian();
    }
}
