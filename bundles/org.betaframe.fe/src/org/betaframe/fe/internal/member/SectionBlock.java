package org.betaframe.fe.internal.member;

import java.util.stream.IntStream;
import org.betaframe.fe.section.FibreLayout;

/** All integration points that share one fibre layout. */
final class SectionBlock {
    /** Steps up to this strain are always small enough, however stiff the material. */
    private static final double LEAST_STRAIN_STEP = 0.004;

    final FibreLayout layout;
    final int first;
    final int count;
    private final FibreGroup[] materials;

    /** The largest lever of each component. */
    private final double[] reach;

    private final double allowedStrainStep;

    SectionBlock(FibreLayout layout, int first, int count) {
        this.layout = layout;
        this.first = first;
        this.count = count;
        int components = layout.initialStiffness().order();
        materials = layout.groups().stream()
                .map(layers -> new FibreGroup(layers, components, first, count))
                .toArray(FibreGroup[]::new);
        reach = IntStream.range(0, components)
                .mapToDouble(component -> component == 0 ? 1 : layout.reach(component))
                .toArray();
        double scale = layout.groups().stream()
                .mapToDouble(layers -> layers.law().strainScale())
                .min()
                .orElseThrow();
        allowedStrainStep = Math.max(LEAST_STRAIN_STEP, 2 * scale);
    }

    void respond(SectionValues state) {
        for (FibreGroup fibres : materials) {
            fibres.respond(state);
        }
    }

    void commit() {
        for (FibreGroup fibres : materials) {
            fibres.commit();
        }
    }

    /** The largest change of a fibre's strain between two states, as a multiple of what one step may take. */
    double strainStep(SectionValues from, SectionValues to) {
        double largest = 0;
        for (int at = first * reach.length; at < (first + count) * reach.length; at += reach.length) {
            double change = 0;
            for (int component = 0; component < reach.length; component++) {
                change +=
                        reach[component] * Math.abs(to.deformation[at + component] - from.deformation[at + component]);
            }
            largest = Math.max(largest, change);
        }
        return largest / allowedStrainStep;
    }

    double yieldRatio(int point) {
        double largest = 0;
        for (FibreGroup fibres : materials) {
            largest = Math.max(largest, fibres.yieldRatio(point));
        }
        return largest;
    }
}
