package org.betaframe.fe.section;

import org.betaframe.fe.internal.Require;
import org.betaframe.fe.material.MaterialLaw;

/**
 * A reinforced concrete rectangle about its centre. The cover is the clear distance from a face to the longitudinal
 * bars, and the core is what lies inside it. Bars are added to the concrete's area.
 *
 * @param sides the bars on each of the two side faces, evenly spaced between the top and bottom rows
 */
public record RcRectangle(double width, double depth, double cover, Bars top, Bars bottom, Bars sides) {
    /** A row of equal round bars. */
    public record Bars(int count, double diameter) {
        public static final Bars NONE = new Bars(0, 1);

        public Bars {
            Require.positive("diameter", diameter);
        }

        double areaOfOne() {
            return Math.PI * diameter * diameter / 4;
        }
    }

    public RcRectangle {
        double coreWidth = Require.positive("width", width) - 2 * Require.positive("cover", cover);
        double coreDepth = Require.positive("depth", depth) - 2 * cover;
        Require.that(
                Math.max(top.count * top.diameter, bottom.count * bottom.diameter) <= coreWidth
                        && top.diameter + bottom.diameter + sides.count * sides.diameter <= coreDepth,
                "the bars",
                "do not fit inside the cover; check the units of cover and diameter");
    }

    /** @param layers through the depth of the core; the top and bottom cover get two each */
    public FibreLayout fibres(MaterialLaw coverLaw, MaterialLaw coreLaw, MaterialLaw steel, int layers) {
        double edge = depth / 2 - cover;
        double topRow = edge - top.diameter / 2;
        double bottomRow = bottom.diameter / 2 - edge;
        FibreLayout.Builder fibres = new FibreLayout.Builder()
                .patch(coreLaw, -edge, edge, width - 2 * cover, layers)
                .patch(coverLaw, -edge, edge, 2 * cover, layers)
                .patch(coverLaw, edge, depth / 2, width, 2)
                .patch(coverLaw, -depth / 2, -edge, width, 2)
                .bar(steel, topRow, top.count * top.areaOfOne())
                .bar(steel, bottomRow, bottom.count * bottom.areaOfOne());
        for (int row = 1; row <= sides.count; row++) {
            fibres.bar(steel, bottomRow + (topRow - bottomRow) * row / (sides.count + 1), 2 * sides.areaOfOne());
        }
        return fibres.build();
    }
}
