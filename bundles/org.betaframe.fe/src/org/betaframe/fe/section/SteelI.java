package org.betaframe.fe.section;

import org.betaframe.fe.internal.Require;
import org.betaframe.fe.material.MaterialLaw;

/** A doubly symmetric I section without fillets, bent about its strong axis. */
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

    /** @param layers through the web; each flange gets two */
    public FibreLayout fibres(MaterialLaw steel, int layers) {
        double edge = depth / 2 - flangeThickness;
        return new FibreLayout.Builder()
                .patch(steel, -edge, edge, webThickness, layers)
                .patch(steel, edge, depth / 2, flangeWidth, 2)
                .patch(steel, -depth / 2, -edge, flangeWidth, 2)
                .build();
    }
}
