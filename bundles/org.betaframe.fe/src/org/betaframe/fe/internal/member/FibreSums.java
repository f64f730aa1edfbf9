package org.betaframe.fe.internal.member;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.betaframe.fe.internal.Lanes.SPECIES;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import org.betaframe.fe.internal.Lanes;
import org.betaframe.fe.internal.Symmetric;
import org.betaframe.fe.section.FibreLayout;

/**
 * The passage between equal sections and their fibres. An array of fibres holds the first fibre of every section, then the
 * second, and so on. So a vector spans sections, and each lane adds up its own.
 */
sealed class FibreSums {
    /** The number of sections, padded. */
    final int width;

    final boolean inSpace;
    final double[] axialStrain;
    final double[] curvature;
    final double[] sideCurvature;

    /** Σ σA, Σ σAy, Σ EA, Σ EAy and Σ EAy², each for all sections. */
    final double[] plane;

    /** Σ σAz, Σ EAz, Σ EAzy and Σ EAz². */
    final double[] side;

    FibreSums(int width, boolean inSpace) {
        this.width = width;
        this.inSpace = inSpace;
        axialStrain = new double[width];
        curvature = new double[width];
        sideCurvature = new double[width];
        plane = new double[5 * width];
        side = new double[inSpace ? 4 * width : 0];
    }

    final void put(int section, Triple deformation) {
        axialStrain[section] = deformation.axial;
        curvature[section] = deformation.bending;
        sideCurvature[section] = deformation.sideways;
    }

    final void clear() {
        Arrays.fill(plane, 0);
        Arrays.fill(side, 0);
    }

    final void get(int section, Triple force, Symmetric tangent) {
        force.axial = plane[section];
        force.bending = -plane[width + section];
        tangent.xx = plane[2 * width + section];
        tangent.xy = -plane[3 * width + section];
        tangent.yy = plane[4 * width + section];
        if (inSpace) {
            force.sideways = -side[section];
            tangent.xz = -side[width + section];
            tangent.yz = side[2 * width + section];
            tangent.zz = side[3 * width + section];
        }
    }

    final void add(FibreLayout.Layers layers, double[] stress, double[] tangent) {
        addInPlane(layers.y(), layers.areas(), stress, tangent);
        if (inSpace) {
            addSideways(layers.y(), layers.z(), layers.areas(), stress, tangent);
        }
    }

    /** ε₀ − y κ₁ − z κ₂. */
    void strains(FibreLayout.Layers layers, double[] strain) {
        for (int fibre = 0; fibre < layers.y().length; fibre++) {
            double y = layers.y()[fibre];
            double z = layers.z()[fibre];
            for (int section = 0; section < width; section++) {
                strain[fibre * width + section] =
                        axialStrain[section] - curvature[section] * y - sideCurvature[section] * z;
            }
        }
    }

    void addInPlane(double[] y, double[] areas, double[] stress, double[] tangent) {
        for (int section = 0; section < width; section++) {
            double force = plane[section];
            double moment = plane[width + section];
            double axial = plane[2 * width + section];
            double coupling = plane[3 * width + section];
            double bending = plane[4 * width + section];
            for (int fibre = 0; fibre < y.length; fibre++) {
                double carried = stress[fibre * width + section] * areas[fibre];
                double stiffness = tangent[fibre * width + section] * areas[fibre];
                force += carried;
                moment += carried * y[fibre];
                axial += stiffness;
                coupling += stiffness * y[fibre];
                bending += stiffness * y[fibre] * y[fibre];
            }
            plane[section] = force;
            plane[width + section] = moment;
            plane[2 * width + section] = axial;
            plane[3 * width + section] = coupling;
            plane[4 * width + section] = bending;
        }
    }

    void addSideways(double[] y, double[] z, double[] areas, double[] stress, double[] tangent) {
        for (int section = 0; section < width; section++) {
            double moment = side[section];
            double coupling = side[width + section];
            double product = side[2 * width + section];
            double bending = side[3 * width + section];
            for (int fibre = 0; fibre < y.length; fibre++) {
                double lever = areas[fibre] * z[fibre];
                double stiffness = tangent[fibre * width + section] * lever;
                moment += stress[fibre * width + section] * lever;
                coupling += stiffness;
                product += stiffness * y[fibre];
                bending += stiffness * z[fibre];
            }
            side[section] = moment;
            side[width + section] = coupling;
            side[2 * width + section] = product;
            side[3 * width + section] = bending;
        }
    }

    /** The same, a vector at a time. */
    static final class Vectors extends FibreSums {
        Vectors(int width, boolean inSpace) {
            super(width, inSpace);
        }

        @Override
        void strains(FibreLayout.Layers layers, double[] strain) {
            double[] y = layers.y();
            double[] z = layers.z();
            for (int section = 0; section < width; section += Lanes.COUNT) {
                DoubleVector axial = fromArray(SPECIES, axialStrain, section);
                DoubleVector bending = fromArray(SPECIES, curvature, section);
                DoubleVector sideways = fromArray(SPECIES, sideCurvature, section);
                for (int fibre = 0, at = section; fibre < y.length; fibre++, at += width) {
                    axial.sub(bending.mul(y[fibre])).sub(sideways.mul(z[fibre])).intoArray(strain, at);
                }
            }
        }

        @Override
        void addInPlane(double[] y, double[] areas, double[] stress, double[] tangent) {
            for (int section = 0; section < width; section += Lanes.COUNT) {
                DoubleVector force = fromArray(SPECIES, plane, section);
                DoubleVector moment = fromArray(SPECIES, plane, width + section);
                DoubleVector axial = fromArray(SPECIES, plane, 2 * width + section);
                DoubleVector coupling = fromArray(SPECIES, plane, 3 * width + section);
                DoubleVector bending = fromArray(SPECIES, plane, 4 * width + section);
                for (int fibre = 0, at = section; fibre < y.length; fibre++, at += width) {
                    DoubleVector carried = fromArray(SPECIES, stress, at).mul(areas[fibre]);
                    DoubleVector stiffness = fromArray(SPECIES, tangent, at).mul(areas[fibre]);
                    force = force.add(carried);
                    moment = moment.add(carried.mul(y[fibre]));
                    axial = axial.add(stiffness);
                    coupling = coupling.add(stiffness.mul(y[fibre]));
                    bending = bending.add(stiffness.mul(y[fibre]).mul(y[fibre]));
                }
                force.intoArray(plane, section);
                moment.intoArray(plane, width + section);
                axial.intoArray(plane, 2 * width + section);
                coupling.intoArray(plane, 3 * width + section);
                bending.intoArray(plane, 4 * width + section);
            }
        }

        @Override
        void addSideways(double[] y, double[] z, double[] areas, double[] stress, double[] tangent) {
            for (int section = 0; section < width; section += Lanes.COUNT) {
                DoubleVector moment = fromArray(SPECIES, side, section);
                DoubleVector coupling = fromArray(SPECIES, side, width + section);
                DoubleVector product = fromArray(SPECIES, side, 2 * width + section);
                DoubleVector bending = fromArray(SPECIES, side, 3 * width + section);
                for (int fibre = 0, at = section; fibre < y.length; fibre++, at += width) {
                    double lever = areas[fibre] * z[fibre];
                    DoubleVector stiffness = fromArray(SPECIES, tangent, at).mul(lever);
                    moment = moment.add(fromArray(SPECIES, stress, at).mul(lever));
                    coupling = coupling.add(stiffness);
                    product = product.add(stiffness.mul(y[fibre]));
                    bending = bending.add(stiffness.mul(z[fibre]));
                }
                moment.intoArray(side, section);
                coupling.intoArray(side, width + section);
                product.intoArray(side, 2 * width + section);
                bending.intoArray(side, 3 * width + section);
            }
        }
    }
}
