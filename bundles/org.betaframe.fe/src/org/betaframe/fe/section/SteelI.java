package org.betaframe.fe.section;

import org.betaframe.fe.internal.Require;
import org.betaframe.fe.material.MaterialLaw;

/** A doubly symmetric I section without fillets, with its web along y. */
public record SteelI(double depth, double flangeWidth, double flangeThickness, double webThickness) {
    public SteelI {
        Require.that(
                2 * Require.positive("flangeThickness", flangeThickness) < Require.positive("depth", depth),
                "flangeThickness",
                "must be less than half the depth");
        Require.that(
                Require.positive("webThickness", webThickness) <= Require.positive("flangeWidth", flangeWidth),
                "webThickness",
                "must not exceed flangeWidth");
    }

    /** Saint-Venant's constant J of its three plates. */
    public double torsionConstant() {
        return (2 * flangeWidth * Math.pow(flangeThickness, 3)
                        + (depth - 2 * flangeThickness) * Math.pow(webThickness, 3))
                / 3;
    }

    /** @param layers through the web, and in space across each flange, which has two through its thickness */
    public FibreLayout fibres(FibreLayout.Builder fibres, MaterialLaw steel, int layers) {
        double edge = depth / 2 - flangeThickness;
        FibreLayout.Cut flange = FibreLayout.Cut.centred(flangeWidth, layers);
        return fibres.patch(steel, new FibreLayout.Cut(-edge, edge, layers), FibreLayout.Cut.centred(webThickness, 1))
                .patch(steel, new FibreLayout.Cut(edge, depth / 2, 2), flange)
                .patch(steel, new FibreLayout.Cut(-depth / 2, -edge, 2), flange)
                .build();
    }
}
