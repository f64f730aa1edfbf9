package org.betaframe.fe.internal.member;

import java.util.Arrays;
import org.betaframe.fe.Arithmetic;
import org.betaframe.fe.section.FibreLayout;

/** Integration points that share one fibre layout, and whose fibres are evaluated together. */
final class SectionBlock {
    /** More would push a material's arrays out of the fastest cache. */
    static final int MOST_POINTS = 64;

    /** Steps up to this strain are always small enough, however stiff the material. */
    private static final double LEAST_STRAIN_STEP = 0.004;

    /**
     * Within this part of their strains from where the fibres were evaluated, sections follow their tangent. The last iteration of a
     * step is that short, and the error is its square unless a fibre turns a corner in it.
     */
    private static final double LINEAR_REACH = 1e-6;

    private final Section[] sections;
    private final FibreSums sums;
    private final FibreGroup[] materials;

    /** The largest lever of each curvature. */
    private final double reach;

    private final double sideReach;
    private final double perAllowedStep;
    private final double[] yieldRatios;
    private boolean hasYieldRatios;

    /** What is left of the linear reach. */
    private double slack;

    SectionBlock(FibreLayout layout, Section[] sections, double[] scratch) {
        this.sections = sections;
        Arithmetic arithmetic = Arithmetic.fastest();
        int width = Arithmetic.padded(sections.length);
        boolean inSpace = layout.initialStiffness().order() == 3;
        sums = arithmetic == Arithmetic.VECTOR ? new FibreSums.Vectors(width, inSpace) : new FibreSums(width, inSpace);
        materials = layout.groups().stream()
                .map(layers -> new FibreGroup(layers, sums, scratch, arithmetic))
                .toArray(FibreGroup[]::new);
        yieldRatios = new double[width];
        reach = layout.reach(1);
        sideReach = layout.reach(2);
        double scale = layout.groups().stream()
                .mapToDouble(layers -> layers.law().strainScale())
                .min()
                .orElseThrow();
        perAllowedStep = 1 / Math.max(LEAST_STRAIN_STEP, 2 * scale);
    }

    void advance(double part) {
        if (isWithinSlack(part)) {

            for (Section section : sections) {
                section.followTangent(part, sums.inSpace);
            }
        } else {

            evaluate(part);
        }
    }

    private boolean isWithinSlack(double part) {
        double longest = 0;
        for (Section section : sections) {
            double step = Math.abs(part) * extent(section.step.axial, section.step.bending, section.step.sideways);
            if (!(step < slack)) {
                return false;
            }
            longest = step > longest ? step : longest;
        }
        slack -= longest;
        return true;
    }

    /** The largest strain of a fibre that these deformations could give, as a multiple of what one step may take. */
    private double extent(double axial, double bending, double sideways) {
        return perAllowedStep * (Math.abs(axial) + reach * Math.abs(bending) + sideReach * Math.abs(sideways));
    }

    /** Makes the next move evaluate the fibres. */
    void forget() {
        slack = 0;
    }

    private void evaluate(double part) {
        double largest = 0;
        for (int place = 0; place < sections.length; place++) {
            Triple deformation = sections[place].deformation;
            deformation.add(part, sections[place].step);
            sums.put(place, deformation);
            double strain = extent(deformation.axial, deformation.bending, deformation.sideways);
            if (strain > largest) {
                largest = strain;
            }
        }
        slack = LINEAR_REACH * Math.min(largest, 1);
        hasYieldRatios = false;
        sums.clear();
        for (FibreGroup fibres : materials) {
            fibres.respond();
        }
        for (int place = 0; place < sections.length; place++) {
            sums.get(place, sections[place].force, sections[place].tangent);
        }
    }

    void commit() {
        for (FibreGroup fibres : materials) {
            fibres.commit();
        }
        forget();
    }

    /** The largest change of a fibre's strain between two states, as a multiple of what one step may take. */
    double strainStep(Triple from, Triple to) {
        return extent(to.axial - from.axial, to.bending - from.bending, to.sideways - from.sideways);
    }

    double yieldRatio(int place) {
        if (!hasYieldRatios) {
            Arrays.fill(yieldRatios, 0);
            for (FibreGroup fibres : materials) {
                fibres.raiseYieldRatios(yieldRatios);
            }
            hasYieldRatios = true;
        }
        return yieldRatios[place];
    }
}
