package org.betaframe.members.concrete;

import java.util.Arrays;
import org.betaframe.fe.kernel.Arithmetic;
import org.betaframe.fe.section.FibreLayout;

/** The largest moment of a section of fibres under an axial force, by plane sections. */
record MomentCapacity(FibreLayout layout) {
    /** The strains of the outermost concrete at which the moment is tried: as the cover crushes, and as the core takes over. */
    private static final double[] EDGE_STRAINS = {0.003, 0.006, 0.012};

    private static final int BISECTIONS = 20;

    /** The largest strain of the opposite face. */
    private static final double FARTHEST_STRETCH = 0.1;

    /** Zero if the section cannot carry the axial force. */
    double of(int plane, boolean isSagging, double compression) {
        double top = (isSagging ? 1 : -1) * layout.reach(plane);
        double largest = 0;
        for (double edge : EDGE_STRAINS) {
            double low = -edge;
            double high = FARTHEST_STRETCH;
            double moment = 0;
            for (int step = 0; step < BISECTIONS; step++) {
                double opposite = (low + high) / 2;
                double[] forces = forces(plane, (opposite - edge) / 2, (opposite + edge) / (2 * top));
                moment = forces[1] * Math.signum(top);
                low = forces[0] < -compression ? opposite : low;
                high = forces[0] < -compression ? high : opposite;
            }
            largest = Math.max(largest, moment);
        }
        return largest;
    }

    /** The axial force and the moment. */
    private double[] forces(int plane, double strain, double curvature) {
        double[] forces = new double[2];
        for (FibreLayout.Fibres group : layout.groups()) {
            double[] arms = plane == 1 ? group.y() : group.z();
            double[] strains =
                    Arrays.stream(arms).map(arm -> strain - arm * curvature).toArray();
            double[] stresses = new double[arms.length];
            group.law().newBlock(arms.length, Arithmetic.SCALAR).respond(strains, stresses, new double[arms.length]);
            for (int fibre = 0; fibre < arms.length; fibre++) {
                forces[0] += stresses[fibre] * group.areas()[fibre];
                forces[1] -= stresses[fibre] * group.areas()[fibre] * arms[fibre];
            }
        }
        return forces;
    }
}
