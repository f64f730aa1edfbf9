package org.betaframe.fe.internal.member;

import org.betaframe.fe.section.ElasticProperties;

/** A linear Euler-Bernoulli member, exact also when its axis misses the section's centre of stiffness. */
final class ElasticMember extends MemberState {
    /** The height of the centre of stiffness above the axis. */
    private final double offset;

    ElasticMember(Chord chord, double gravityLoad, ElasticProperties section) {
        super(chord, gravityLoad);
        offset = -section.coupling() / section.axial();
        double scale = length / 2 / (section.axial() * section.bending() - section.coupling() * section.coupling());
        // Two Gauss points integrate the flexibility exactly.
        for (double position : new double[] {0.5 - Math.sqrt(3) / 6, 0.5 + Math.sqrt(3) / 6}) {
            accumulate(
                    section.bending() * scale,
                    -section.coupling() * scale,
                    section.axial() * scale,
                    position - 1,
                    position);
        }
        invert();
    }

    @Override
    double linearise(double[] deformation, double gravity) {
        setFixedEndForces(gravity);
        // Clamped, the member stays straight under an axial load; its ends take the moment of the offset.
        double eccentricMoment = gravity * axialLoad() * offset * length / 2;
        force[1] += eccentricMoment;
        force[2] += eccentricMoment;
        for (int row = 0; row < ORDER; row++) {
            force[row] += stiffnessTimes(row, deformation);
        }
        return 0;
    }

    @Override
    double propose(double[] change) {
        return change[0] * stiffnessTimes(0, change)
                + change[1] * stiffnessTimes(1, change)
                + change[2] * stiffnessTimes(2, change);
    }
}
