package org.betaframe.fe.section;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.betaframe.fe.internal.Require;
import org.betaframe.fe.material.MaterialLaw;

/** The fibres of a plane section, grouped by material. Fibres that share a material and a height are merged. */
public final class FibreLayout implements CrossSection {
    private final List<Layers> groups;
    private final ElasticProperties initialStiffness;

    /** The fibres of one material, by ascending height. The arrays must not be changed. */
    public record Layers(MaterialLaw law, double[] heights, double[] areas) {}

    private FibreLayout(List<Layers> groups) {
        this.groups = groups;
        double axial = 0;
        double coupling = 0;
        double bending = 0;
        for (Layers group : groups) {
            for (int layer = 0; layer < group.heights.length; layer++) {
                double stiffness = group.law.initialModulus() * group.areas[layer];
                axial += stiffness;
                coupling -= stiffness * group.heights[layer];
                bending += stiffness * group.heights[layer] * group.heights[layer];
            }
        }
        initialStiffness = new ElasticProperties(axial, coupling, bending);
    }

    public List<Layers> groups() {
        return groups;
    }

    @Override
    public ElasticProperties initialStiffness() {
        return initialStiffness;
    }

    /** The largest distance of a fibre from the axis. */
    public double reach() {
        return groups.stream()
                .flatMapToDouble(group -> Arrays.stream(group.heights))
                .map(Math::abs)
                .max()
                .orElseThrow();
    }

    /** Collects bars and patches. */
    public static final class Builder {
        private final Map<MaterialLaw, TreeMap<Double, Double>> areas = new LinkedHashMap<>();

        public Builder bar(MaterialLaw law, double height, double area) {
            // Adding zero turns -0.0 into 0.0, which a map would tell apart.
            areas.computeIfAbsent(law, key -> new TreeMap<>())
                    .merge(Require.finite("y", height) + 0.0, Require.positive("area", area), Double::sum);
            return this;
        }

        /** A rectangle between two heights, cut into equal layers with a fibre at the middle of each. */
        public Builder patch(MaterialLaw law, double from, double to, double width, int layers) {
            Require.that(from != to && width != 0 && layers > 0, "a patch", "must have an area");
            double bottom = Math.min(from, to);
            double thickness = Math.abs(to - from) / layers;
            for (int layer = 0; layer < layers; layer++) {
                bar(law, bottom + (layer + 0.5) * thickness, thickness * Math.abs(width));
            }
            return this;
        }

        public FibreLayout build() {
            Require.that(!areas.isEmpty(), "the section", "has no fibres");
            return new FibreLayout(areas.entrySet().stream()
                    .map(group -> new Layers(
                            group.getKey(),
                            unboxed(group.getValue().keySet()),
                            unboxed(group.getValue().values())))
                    .toList());
        }

        private static double[] unboxed(Collection<Double> values) {
            return values.stream().mapToDouble(Double::doubleValue).toArray();
        }
    }
}
