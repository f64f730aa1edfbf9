package org.betaframe.fe.internal.member;

import org.betaframe.fe.material.FibreBlock;
import org.betaframe.fe.section.FibreLayout;

/** The fibres of one material in many equal sections. They lie section after section, so that one call of the law serves them all. */
final class FibreGroup {
    private final double[] y;
    private final double[] z;
    private final double[] areas;
    private final double yieldStrain;
    private final int components;
    private final int first;
    private final int count;
    private final FibreBlock history;
    private final double[] strain;
    private final double[] stress;
    private final double[] tangent;

    /** For the points from the first on. */
    FibreGroup(FibreLayout.Layers layers, int components, int first, int count) {
        y = layers.y();
        z = layers.z();
        areas = layers.areas();
        yieldStrain = layers.law().yieldStrain();
        this.components = components;
        this.first = first;
        this.count = count;
        history = layers.law().newBlock(y.length * count);
        strain = new double[y.length * count];
        stress = new double[strain.length];
        tangent = new double[strain.length];
    }

    /** Adds the fibres' forces and stiffness at the state's deformations to the state. */
    void respond(SectionValues state) {
        for (int section = 0; section < count; section++) {
            int at = (first + section) * components;
            double axial = state.deformation[at];
            double curvature = state.deformation[at + 1];
            double sideways = components == 3 ? state.deformation[at + 2] : 0;
            for (int fibre = 0; fibre < y.length; fibre++) {
                strain[section * y.length + fibre] = axial - y[fibre] * curvature - z[fibre] * sideways;
            }
        }
        history.respond(strain, stress, tangent);
        for (int section = 0; section < count; section++) {
            sumInPlane(section, state);
            if (components == 3) {
                sumSideways(section, state);
            }
        }
    }

    private void sumInPlane(int section, SectionValues state) {
        double axialForce = 0;
        double moment = 0;
        double axial = 0;
        double coupling = 0;
        double bending = 0;
        for (int fibre = 0; fibre < y.length; fibre++) {
            double force = stress[section * y.length + fibre] * areas[fibre];
            double stiffness = tangent[section * y.length + fibre] * areas[fibre];
            axialForce += force;
            moment -= force * y[fibre];
            axial += stiffness;
            coupling -= stiffness * y[fibre];
            bending += stiffness * y[fibre] * y[fibre];
        }
        int at = (first + section) * components;
        state.force[at] += axialForce;
        state.force[at + 1] += moment;
        state.tangent[at * components] += axial;
        addPair(state, at, 0, 1, coupling);
        state.tangent[(at + 1) * components + 1] += bending;
    }

    private void sumSideways(int section, SectionValues state) {
        double moment = 0;
        double coupling = 0;
        double product = 0;
        double bending = 0;
        for (int fibre = 0; fibre < z.length; fibre++) {
            double lever = areas[fibre] * z[fibre];
            double stiffness = tangent[section * z.length + fibre] * lever;
            moment -= stress[section * z.length + fibre] * lever;
            coupling -= stiffness;
            product += stiffness * y[fibre];
            bending += stiffness * z[fibre];
        }
        int at = (first + section) * components;
        state.force[at + 2] += moment;
        addPair(state, at, 0, 2, coupling);
        addPair(state, at, 1, 2, product);
        state.tangent[(at + 2) * components + 2] += bending;
    }

    private void addPair(SectionValues state, int at, int row, int column, double value) {
        state.tangent[(at + row) * components + column] += value;
        state.tangent[(at + column) * components + row] += value;
    }

    void commit() {
        history.commit(strain, stress);
    }

    /** The largest ratio of a fibre's strain to its yield strain, at a point as it was last evaluated. */
    double yieldRatio(int point) {
        double largest = 0;
        for (int fibre = 0; fibre < y.length && Double.isFinite(yieldStrain); fibre++) {
            largest = Math.max(largest, Math.abs(strain[(point - first) * y.length + fibre]));
        }
        return largest / yieldStrain;
    }
}
