package org.betaframe.fe.internal.member;

import org.betaframe.fe.material.FibreBlock;
import org.betaframe.fe.section.FibreLayout;

/**
 * All integration points that share one fibre layout. Each material's fibres lie in flat arrays, layer after layer,
 * so that one call serves the whole block and neighbouring entries belong to neighbouring sections.
 */
final class SectionBlock {
    /** Steps up to this strain are always small enough, however stiff the material. */
    private static final double LEAST_STRAIN_STEP = 0.004;

    final FibreLayout layout;
    final int first;
    final int count;
    private final Fibres[] materials;
    private final double reach;
    private final double allowedStrainStep;

    private record Fibres(
            FibreLayout.Layers layers, FibreBlock history, double[] strain, double[] stress, double[] tangent) {
        static Fibres of(FibreLayout.Layers layers, int sections) {
            int size = layers.heights().length * sections;
            return new Fibres(
                    layers, layers.law().newBlock(size), new double[size], new double[size], new double[size]);
        }
    }

    SectionBlock(FibreLayout layout, int first, int count) {
        this.layout = layout;
        this.first = first;
        this.count = count;
        materials =
                layout.groups().stream().map(layers -> Fibres.of(layers, count)).toArray(Fibres[]::new);
        reach = layout.reach();
        double scale = layout.groups().stream()
                .mapToDouble(layers -> layers.law().strainScale())
                .min()
                .orElseThrow();
        allowedStrainStep = Math.max(LEAST_STRAIN_STEP, 2 * scale);
    }

    /** Adds the fibres' forces and stiffness at the state's deformations to the state. */
    void respond(SectionValues state) {
        for (Fibres fibres : materials) {
            double[] heights = fibres.layers.heights();
            double[] strain = fibres.strain;
            for (int layer = 0; layer < heights.length; layer++) {
                double y = heights[layer];
                int offset = layer * count - first;
                for (int point = first; point < first + count; point++) {
                    strain[offset + point] = state.strain[point] - y * state.curvature[point];
                }
            }
            fibres.history.respond(strain, fibres.stress, fibres.tangent);
            sum(fibres, state);
        }
    }

    private void sum(Fibres fibres, SectionValues state) {
        double[] heights = fibres.layers.heights();
        double[] areas = fibres.layers.areas();
        for (int section = 0; section < count; section++) {
            double axialForce = 0;
            double moment = 0;
            double axial = 0;
            double coupling = 0;
            double bending = 0;
            for (int layer = 0; layer < heights.length; layer++) {
                double y = heights[layer];
                double force = fibres.stress[layer * count + section] * areas[layer];
                double stiffness = fibres.tangent[layer * count + section] * areas[layer];
                axialForce += force;
                moment -= force * y;
                axial += stiffness;
                coupling -= stiffness * y;
                bending += stiffness * y * y;
            }
            int point = first + section;
            state.axialForce[point] += axialForce;
            state.moment[point] += moment;
            state.axial[point] += axial;
            state.coupling[point] += coupling;
            state.bending[point] += bending;
        }
    }

    void commit() {
        for (Fibres fibres : materials) {
            fibres.history.commit(fibres.strain, fibres.stress);
        }
    }

    /** The largest change of a fibre's strain between two states, as a multiple of what one step may take. */
    double strainStep(SectionValues from, SectionValues to) {
        double largest = 0;
        for (int point = first; point < first + count; point++) {
            largest = Math.max(
                    largest,
                    Math.abs(to.strain[point] - from.strain[point])
                            + reach * Math.abs(to.curvature[point] - from.curvature[point]));
        }
        return largest / allowedStrainStep;
    }

    /** The largest ratio of a fibre's strain to its yield strain. */
    double yieldRatio(double strain, double curvature) {
        double largest = 0;
        for (Fibres fibres : materials) {
            double[] heights = fibres.layers.heights();
            double extreme = Math.max(
                    Math.abs(strain - heights[0] * curvature),
                    Math.abs(strain - heights[heights.length - 1] * curvature));
            largest = Math.max(largest, extreme / fibres.layers.law().yieldStrain());
        }
        return largest;
    }
}
