package org.betaframe.fe.internal.member;

import java.util.Arrays;
import org.betaframe.fe.RcBehaviour;
import org.betaframe.fe.internal.Peak;

/** The bars at one end of a concrete member, each of which breaks once it has been stretched too far. */
final class BarFracture {
    /** A bar loses its force over this further part of its fracture strain, as it necks. */
    private static final double NECKING = 0.1;

    private final RcBehaviour.Bars bars;
    private final double area;

    /** The largest strain of each bar so far, as a multiple of the fracture strain. */
    private final double[] ratios;

    private final double[] committedRatios;

    BarFracture(RcBehaviour.Bars bars) {
        this.bars = bars;
        area = Arrays.stream(bars.fibres().areas()).sum();
        ratios = new double[bars.fibres().areas().length];
        committedRatios = ratios.clone();
    }

    /** Notes the bars' strains under these deformations of their section. */
    void stretch(double strain, double curvatureY, double curvatureZ) {
        double[] y = bars.fibres().y();
        double[] z = bars.fibres().z();
        double perFracture = 1 / bars.fractureStrain();
        for (int bar = 0; bar < ratios.length; bar++) {
            ratios[bar] = Peak.of(ratios[bar], (strain - y[bar] * curvatureY - z[bar] * curvatureZ) * perFracture);
        }
    }

    double failureRatio() {
        double largest = 0;
        for (double ratio : ratios) {
            largest = Peak.of(largest, ratio);
        }
        return largest;
    }

    /** The share of the bars' area that has broken. */
    double brokenShare() {
        double broken = 0;
        for (int bar = 0; bar < ratios.length; bar++) {
            if (ratios[bar] > 1) {
                broken += bars.fibres().areas()[bar] * Math.min((ratios[bar] - 1) / NECKING, 1);
            }
        }
        return broken / area;
    }

    /** The tension that all of the bars carry while they are whole. */
    double fullStrength() {
        return area * bars.strength();
    }

    void commit() {
        System.arraycopy(ratios, 0, committedRatios, 0, ratios.length);
    }

    void revert() {
        System.arraycopy(committedRatios, 0, ratios, 0, ratios.length);
    }
}
