package org.betaframe.api.result;

import java.util.Arrays;
import java.util.List;

/** Curves over two axes. Curves that share a name share a colour and one entry in the legend. */
public record LineChart(String title, String caption, Label x, Label y, List<Curve> curves, boolean logarithmicX)
        implements Chart {
    /** How a curve is drawn. */
    public enum Style {
        LINE,
        /** Thin and pale, for one of many. */
        FAINT,
        /** Filled down to zero, for a density. */
        AREA,
        POINTS
    }

    /** One curve's points. */
    public record Curve(String name, Style style, List<Double> x, List<Double> y) {
        public Curve {
            x = List.copyOf(x);
            y = List.copyOf(y);
            if (x.size() != y.size()) {
                throw new IllegalArgumentException(
                        "the curve " + name + " has " + x.size() + " x for " + y.size() + " y");
            }
        }

        public static Curve of(String name, Style style, double[] x, double[] y) {
            return new Curve(
                    name,
                    style,
                    Arrays.stream(x).boxed().toList(),
                    Arrays.stream(y).boxed().toList());
        }
    }

    public LineChart {
        curves = List.copyOf(curves);
    }

    /** Over linear axes. */
    public LineChart(String title, String caption, Label x, Label y, List<Curve> curves) {
        this(title, caption, x, y, curves, false);
    }
}
