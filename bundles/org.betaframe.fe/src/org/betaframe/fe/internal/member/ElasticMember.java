package org.betaframe.fe.internal.member;

import org.betaframe.fe.FrameMember;
import org.betaframe.fe.internal.SmallMatrix;
import org.betaframe.fe.section.ElasticProperties;

/** A linear Euler-Bernoulli member, exact also when its axis misses the section's centre of stiffness. */
final class ElasticMember extends MemberState {
    private final ElasticProperties section;

    ElasticMember(Chord chord, FrameMember member) {
        super(chord, member);
        section = member.section().initialStiffness();
        double[] flexibility = section.matrix().clone();
        SmallMatrix.invert(flexibility, 0, components);
        // Two Gauss points integrate the flexibility exactly.
        for (double position : new double[] {0.5 - Math.sqrt(3) / 6, 0.5 + Math.sqrt(3) / 6}) {
            accumulate(flexibility, 0, length / 2, position - 1, position);
        }
        invert();
    }

    @Override
    double linearise(double[] deformation, double gravity) {
        setFixedEndForces(gravity);
        for (int plane = 1; plane < components; plane++) {
            // Clamped, the member stays straight under an axial load; its ends take the moment of the centre's offset.
            gather(force, plane, -gravity * load(0) * section.entry(0, plane) / section.entry(0, 0) * length / 2, 1, 1);
        }
        for (int row = 0; row < order; row++) {
            force[row] += stiffnessTimes(row, deformation);
        }
        return 0;
    }

    @Override
    double propose(double[] change) {
        double work = 0;
        for (int row = 0; row < order; row++) {
            work += change[row] * stiffnessTimes(row, change);
        }
        return work;
    }
}
