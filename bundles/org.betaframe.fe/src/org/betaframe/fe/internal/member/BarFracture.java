package org.betaframe.fe.internal.member;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.betaframe.fe.RcBehaviour;
import org.betaframe.fe.internal.Peak;
import org.betaframe.fe.section.FibreLayout;

/** The bars at one end of a concrete member, each of which breaks once it has been stretched too far. */
final class BarFracture {
    /** A bar loses its force over this further part of its fracture strain, as it necks. */
    private static final double NECKING = 0.1;

    private final RcBehaviour.Bars bars;
    private final double area;

    /** The share of the moment that each bar gives, among those of the face that it lies towards. */
    private final double[] momentShares;

    /** The largest strain of each bar so far, as a multiple of the fracture strain. */
    private final double[] ratios;

    private final double[] committedRatios;

    BarFracture(RcBehaviour.Bars bars) {
        this.bars = bars;
        area = Arrays.stream(bars.fibres().areas()).sum();
        momentShares = momentShares(bars.fibres(), area);
        ratios = new double[bars.fibres().areas().length];
        committedRatios = ratios.clone();
    }

    /** A bar between the faces belongs to both, and more to the nearer one. */
    private static double[] momentShares(FibreLayout.Fibres bars, double area) {
        DoubleSummaryStatistics range = Arrays.stream(bars.y()).summaryStatistics();
        double[] atTop = Arrays.stream(bars.y())
                .map(y -> (y - range.getMin()) / (range.getMax() - range.getMin()))
                .toArray();
        double topArea = IntStream.range(0, atTop.length)
                .mapToDouble(bar -> atTop[bar] * bars.areas()[bar])
                .sum();
        return IntStream.range(0, atTop.length)
                .mapToDouble(bar -> bars.areas()[bar] * (atTop[bar] / topArea + (1 - atTop[bar]) / (area - topArea)))
                .toArray();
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
        return broken(bars.fibres().areas()) / area;
    }

    /** The share of the end's moment that is left. All of it goes with the bars of either face, however few they are. */
    double momentLeft() {
        return 1 - broken(momentShares);
    }

    private double broken(double[] weights) {
        double broken = 0;
        for (int bar = 0; bar < ratios.length; bar++) {
            if (ratios[bar] > 1) {
                broken += weights[bar] * Math.min((ratios[bar] - 1) / NECKING, 1);
            }
        }
        return broken;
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
