package org.betaframe.opensees;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.betaframe.fe.Formulation;
import org.betaframe.fe.FrameMember;
import org.betaframe.fe.Integration;
import org.betaframe.fe.IntegrationRule;
import org.betaframe.fe.RcBehaviour;
import org.betaframe.fe.material.LinearElastic;
import org.betaframe.fe.material.MaterialLaw;
import org.betaframe.fe.section.AggregatedSection;
import org.betaframe.fe.section.CrossSection;
import org.betaframe.fe.section.FibreLayout;

/**
 * The member of OpenSees that is nearest to an rc member: a force-based one with the same fibres, points and weights, and with
 * elastic shear. It gives the same response until the rc member starts to fail.
 */
final class RcEquivalent {
    static final String OMISSION =
            "an rc member becomes a fibre member with its hinges, its bars' slip and elastic shear, which"
                    + " never fails: the bars' buckling and fracture, cyclic deterioration, pinching, shear failure and the loss of axial"
                    + " capacity are left out, so the script overstates the strength and the drift capacity once one of them starts";

    private final Map<List<Object>, FibreLayout> layouts = new HashMap<>();

    /** @param compression under gravity, on which the slip of its bars depends */
    FrameMember of(FrameMember member, double compression) {
        RcBehaviour behaviour = member.formulation().concrete().orElseThrow();
        IntegrationRule points = behaviour.points(compression);
        CrossSection section = section(
                (FibreLayout) member.section(),
                behaviour,
                Arrays.stream(points.weights()).sum());
        return member.with(
                Formulation.forceBased(new Integration.Stations(points, Collections.nCopies(points.size(), section))));
    }

    /** OpenSees sums the shear strain and the twist with the weights too, so their stiffnesses take back what the slip adds. */
    private CrossSection section(FibreLayout own, RcBehaviour behaviour, double weight) {
        boolean inSpace = own.initialStiffness().order() == 3;
        double torsion = weight * own.initialStiffness().torsion();
        FibreLayout fibres = layouts.computeIfAbsent(
                List.of(own, behaviour.strengthFactor(), torsion),
                key -> widened(
                        own,
                        behaviour.strengthFactor(),
                        inSpace ? new FibreLayout.Builder(torsion) : new FibreLayout.Builder()));
        IntFunction<Optional<MaterialLaw>> shear =
                plane -> Optional.of(new LinearElastic(weight * behaviour.shearRigidity(plane)));
        return AggregatedSection.of(
                fibres, shear.apply(1), inSpace ? shear.apply(2) : Optional.empty(), Optional.empty());
    }

    /** A factor on the moments is one on the fibres' lever arms. */
    private static FibreLayout widened(FibreLayout layout, double factor, FibreLayout.Builder builder) {
        for (FibreLayout.Fibres group : layout.groups()) {
            for (int fibre = 0; fibre < group.areas().length; fibre++) {
                builder.bar(group.law(), factor * group.y()[fibre], factor * group.z()[fibre], group.areas()[fibre]);
            }
        }
        return builder.build();
    }
}
