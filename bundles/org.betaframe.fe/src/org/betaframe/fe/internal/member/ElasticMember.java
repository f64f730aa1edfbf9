package org.betaframe.fe.internal.member;

import org.betaframe.fe.FrameMember;
import org.betaframe.fe.internal.Products;
import org.betaframe.fe.internal.Symmetric;

/** A linear Euler-Bernoulli member, exact also when its axis misses the section's centre of stiffness. */
final class ElasticMember extends MemberState {
    private final Symmetric section;
    private final double[] product = new double[ORDER];

    ElasticMember(Chord chord, FrameMember member) {
        super(chord, member);
        section = Symmetric.of(member.section().initialStiffness().matrix());
        Symmetric flexibility = new Symmetric();
        flexibility.copy(section);
        flexibility.invert(inSpace);
        // Two Gauss points integrate the flexibility exactly.
        for (double position : new double[] {0.5 - Math.sqrt(3) / 6, 0.5 + Math.sqrt(3) / 6}) {
            stiffness.add(flexibility, length / 2, position - 1, position);
        }
        stiffness.takeInverse();
    }

    @Override
    double linearise(double[] deformation, double gravity, Tangent tangent) {
        setFixedEndForces(gravity);
        // Clamped, the member stays straight under an axial load; its ends take the moment of the centre's offset.
        double strain = -gravity * load(0) / section.xx * length / 2;
        for (int end = 1; end <= 2; end++) {
            force[end] += strain * section.xy;
            force[2 + end] += strain * section.xz;
        }
        stiffness.times(deformation, product);
        for (int row = 0; row < ORDER; row++) {
            force[row] += product[row];
        }
        return 0;
    }

    @Override
    double propose(double[] change) {
        stiffness.times(change, product);
        return Products.of(change, product, ORDER);
    }
}
