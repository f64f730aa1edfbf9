package org.betaframe.members.joint;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.betaframe.fe.EndForces;
import org.betaframe.fe.StrengthCheck;

/**
 * The horizontal shear at the mid-height of a beam-column joint, in one plane of its column, against its strength. The beams' bars
 * deliver Σ M / jd, and the columns take back the mean of their shears above and below.
 */
public final class JointShear implements StrengthCheck {
    private final int node;
    private final Rating rating;
    private final Term[] moments;
    private final Term[] shears;

    /**
     * How a joint's strength comes about.
     *
     * @param direction of the shear
     * @param isConfined whether transverse beams cover both of its sides
     * @param concreteShear √fc Aj, of which the strength is a multiple
     */
    public record Rating(
            Vector3D direction, JointKind kind, boolean hasHoops, boolean isConfined, double concreteShear) {
        public double factor() {
            return kind.factor(hasHoops, isConfined);
        }

        public double strength() {
            return factor() * concreteShear;
        }
    }

    /** The joint's shear under a unit of one member's moment or shear. */
    record Term(int member, int plane, int side, double factor) {}

    JointShear(int node, Rating rating, List<Term> moments, List<Term> shears) {
        this.node = node;
        this.rating = rating;
        this.moments = moments.toArray(Term[]::new);
        this.shears = shears.toArray(Term[]::new);
    }

    public Rating rating() {
        return rating;
    }

    @Override
    public Limit limit() {
        return Limit.JOINT_SHEAR;
    }

    @Override
    public int place() {
        return node;
    }

    @Override
    public double ratio(EndForces forces) {
        double shear = 0;
        for (Term term : moments) {
            shear += term.factor * forces.moment(term.member, term.plane, term.side);
        }
        for (Term term : shears) {
            shear += term.factor * forces.shear(term.member, term.plane);
        }
        return Math.abs(shear) / rating.strength();
    }
}
