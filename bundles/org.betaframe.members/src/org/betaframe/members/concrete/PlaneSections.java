package org.betaframe.members.concrete;

import java.util.Arrays;
import org.betaframe.fe.kernel.Arithmetic;
import org.betaframe.fe.section.FibreLayout;

/** What a section of fibres carries if it stays plane. */
record PlaneSections(FibreLayout layout) {
    /** The strains of the outermost concrete at which the moment is tried: as the cover crushes, and as the core takes over. */
    private static final double[] EDGE_STRAINS = {0.003, 0.006, 0.012};

    private static final int BISECTIONS = 20;

    /** The largest strain of the opposite face. */
    private static final double FARTHEST_STRETCH = 0.1;

    /** A strain of the outermost fibres at which all are still elastic. */
    private static final double SMALL_STRAIN = 1e-6;

    /** The largest moment, which is zero if the section cannot carry the axial force. */
    double momentCapacity(int plane, boolean isSagging, double compression) {
        double top = (isSagging ? 1 : -1) * layout.reach(plane);
        double largest = 0;
        for (double edge : EDGE_STRAINS) {
            largest =
                    Math.max(largest, bend(plane, top, edge, FARTHEST_STRETCH, compression).moment * Math.signum(top));
        }
        return largest;
    }

    /** The rigidity in bending without an axial force, from the mean flexibility of both senses. */
    double crackedRigidity(int plane) {
        double flexibility = 0;
        for (double top : new double[] {layout.reach(plane), -layout.reach(plane)}) {
            // Even the fewest bars keep a hundredth of the depth in compression.
            Bent bent = bend(plane, top, SMALL_STRAIN, 100 * SMALL_STRAIN, 0);
            flexibility += bent.curvature / bent.moment / 2;
        }
        return 1 / flexibility;
    }

    private record Bent(double curvature, double moment) {}

    /** Shortens the face at the coordinate top by an edge strain, and seeks the strain of the opposite face that balances the axial force. */
    private Bent bend(int plane, double top, double edge, double farthest, double compression) {
        double low = -edge;
        double high = farthest;
        double curvature = 0;
        double moment = 0;
        for (int step = 0; step < BISECTIONS; step++) {
            double opposite = (low + high) / 2;
            curvature = (opposite + edge) / (2 * top);
            double[] forces = forces(plane, (opposite - edge) / 2, curvature);
            moment = forces[1];
            low = forces[0] < -compression ? opposite : low;
            high = forces[0] < -compression ? high : opposite;
        }
        return new Bent(curvature, moment);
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
