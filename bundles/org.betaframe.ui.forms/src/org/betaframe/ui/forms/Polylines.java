package org.betaframe.ui.forms;

import java.awt.geom.Line2D;
import java.util.stream.IntStream;

/** Picking a line with the mouse. */
public final class Polylines {
    private Polylines() {}

    /** @param points x and y in turn */
    public static boolean isNear(double[] points, double x, double y, double distance) {
        return IntStream.iterate(0, index -> index + 3 < points.length, index -> index + 2)
                .anyMatch(index ->
                        Line2D.ptSegDist(points[index], points[index + 1], points[index + 2], points[index + 3], x, y)
                                <= distance);
    }
}
