package org.betaframe.fe.spring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.betaframe.fe.Frame;
import org.betaframe.fe.failure.Failure;
import org.betaframe.fe.internal.Peak;
import org.betaframe.fe.internal.element.BasicSystem;
import org.betaframe.fe.internal.element.Bearing;
import org.betaframe.fe.internal.element.FailurePoint;
import org.betaframe.fe.internal.element.Tangent;
import org.betaframe.fe.internal.element.YieldPoint;
import org.betaframe.fe.kernel.Arithmetic;
import org.betaframe.fe.material.MaterialBlock;
import org.betaframe.fe.material.Polyline;

/** The state of the struts of a frame's infill panels. Until they are built they follow no motion and have no stiffness. */
final class StrutBlock extends ConnectorBlock {
    private final Polyline[] backbones;
    private final MaterialBlock[] histories;
    private final List<Bearing> bearings = new ArrayList<>();
    private final double[] tangent;
    private final double[] committedDeformation;

    /** For each strut, the largest shortening of any committed state. */
    private final double[] largestShortening;

    /** The arrays in which a strut's law sees it. */
    private final double[] strain = new double[1];

    private final double[] stress = new double[1];
    private final double[] slope = new double[1];
    private boolean isBuilt;

    /** A panel fails where either strut passes its peak, and the first of them tells of it. */
    private record Crushing(int element, DoubleSupplier ratio) implements FailurePoint {
        @Override
        public double position() {
            return 0.5;
        }

        @Override
        public Failure failure() {
            return Failure.INFILL;
        }

        @Override
        public double failureRatio() {
            return ratio.getAsDouble();
        }
    }

    StrutBlock(Frame frame, int[] elements) {
        super(frame, elements);
        backbones = new Polyline[elements.length];
        histories = new MaterialBlock[elements.length];
        for (int row = 0; row < elements.length; row++) {
            StrutElement strut = (StrutElement) frame.otherElement(elements[row]);
            backbones[row] = strut.backbone();
            histories[row] = strut.law().newBlock(1, Arithmetic.SCALAR);
            for (StrutElement.ColumnEnd column : strut.columns()) {
                bearings.add(bearing(frame, row, column, strut.columnShare()));
            }
        }
        tangent = new double[elements.length];
        committedDeformation = tangent.clone();
        largestShortening = tangent.clone();
    }

    private Bearing bearing(Frame frame, int row, StrutElement.ColumnEnd column, double share) {
        int element = rows.get(row).element();
        Vector3D along = frame.span(element).normalize();
        Vector3D fromMiddle = frame.endPoint(column.member(), column.side())
                .subtract(new Vector3D(0.5, frame.endPoint(element, 0), 0.5, frame.endPoint(element, 1)));
        // The strut pushes away from its middle, and a load along a member raises the shear towards the member's end.
        double factor = share * Math.signum(fromMiddle.dotProduct(along)) * (2 * column.side() - 1);
        double[] unitShear = frame
                .axes(column.member())
                .subList(1, frame.space().dimension())
                .stream()
                .mapToDouble(axis -> factor * axis.dotProduct(along))
                .toArray();
        return new Bearing(element, column.member(), column.side(), unitShear, () -> -force.component(0)[row]);
    }

    @Override
    public void finishConstruction() {
        isBuilt = true;
        respond();
    }

    @Override
    public double linearise(double[] displacements, double gravity, Tangent kind, double[] residual) {
        if (isBuilt) {
            for (int row = 0; row < tangent.length; row++) {
                stiffness.entry(0, 0)[row] = kind.regularise(tangent[row], backbones[row].slope(0));
            }
            coupling.subtractForces(displacements, force, residual);
        }
        return 0;
    }

    @Override
    public void advance(double part) {
        if (isBuilt) {
            deformation.add(part, proposedChange);
            respond();
        }
    }

    private void respond() {
        for (int row = 0; row < tangent.length; row++) {
            strain[0] = deformation.component(0)[row];
            histories[row].respond(strain, stress, slope);
            force.component(0)[row] = Math.min(stress[0], 0);
            // At rest either strut of a panel may be the one that bears. Half of each gives the modes the stiffness of
            // one.
            tangent[row] = strain[0] == 0 && largestShortening[row] == 0
                    ? backbones[row].slope(0) / 2
                    : stress[0] < 0 ? slope[0] : 0;
        }
    }

    /** In a mode both struts of a panel take half of its force, one of them in tension. In the real panel one takes it all. */
    @Override
    public double modalForceFactor() {
        return 2;
    }

    /** A step may take a strut as far along its backbone as its peak lies from the origin. */
    @Override
    public double stepRatio() {
        double largest = 0;
        for (int row = 0; row < tangent.length; row++) {
            double reached = Math.min(-deformation.component(0)[row], backbones[row].strain(3));
            largest = Peak.of(largest, (reached - largestShortening[row]) / backbones[row].strain(2));
        }
        return largest;
    }

    @Override
    public void commit() {
        for (int row = 0; row < tangent.length; row++) {
            strain[0] = deformation.component(0)[row];
            stress[0] = force.component(0)[row];
            histories[row].commit(strain, stress);
            committedDeformation[row] = strain[0];
            largestShortening[row] = Math.max(largestShortening[row], -strain[0]);
        }
    }

    @Override
    public void revert() {
        System.arraycopy(committedDeformation, 0, deformation.component(0), 0, tangent.length);
        respond();
    }

    /** Damping in proportion to the uncracked stiffness would go on resisting when a panel has broken, so struts take none. */
    @Override
    public List<BasicSystem> basicSystems() {
        return List.of();
    }

    @Override
    public List<YieldPoint> yieldPoints() {
        return List.of();
    }

    @Override
    public List<FailurePoint> failurePoints() {
        return IntStream.iterate(0, row -> row < tangent.length, row -> row + 2)
                .<FailurePoint>mapToObj(row ->
                        new Crushing(rows.get(row).element(), () -> Math.max(peakRatio(row), peakRatio(row + 1))))
                .toList();
    }

    private double peakRatio(int row) {
        return largestShortening[row] / backbones[row].strain(2);
    }

    @Override
    public List<Bearing> bearings() {
        return Collections.unmodifiableList(bearings);
    }
}
