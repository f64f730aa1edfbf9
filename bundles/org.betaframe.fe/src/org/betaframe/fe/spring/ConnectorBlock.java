package org.betaframe.fe.spring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.betaframe.fe.Frame;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.internal.Peak;
import org.betaframe.fe.internal.element.ElementBlock;
import org.betaframe.fe.internal.element.MatrixBlock;
import org.betaframe.fe.internal.element.VectorBlock;
import org.betaframe.fe.internal.equations.SymmetricMatrix;

/**
 * Springs, dampers or struts, with one row in each array for every deformation that one of them resists.
 *
 * <p>A deformation is the sum of its changes, and is never worked out from the nodes' displacements. Their round-off, times the
 * stiffness of a spring that stands for a rigid joint, would be a force that no iteration could remove.
 */
public abstract class ConnectorBlock implements ElementBlock {
    final List<Row> rows = new ArrayList<>();
    final Coupling coupling;
    final VectorBlock deformation;
    final VectorBlock proposedChange;
    final VectorBlock force;

    /** The stiffness that the present iteration solves with. */
    final MatrixBlock stiffness;

    /** For each row, one for a force, and one over a typical length for a moment. */
    final double[] toForce;

    /** One deformation of one element. */
    public record Row(int element, Connector connector, Freedom freedom) {}

    ConnectorBlock(Frame frame, int[] elements) {
        for (int element : elements) {
            Connector connector = (Connector) frame.otherElement(element);
            connector.freedoms().forEach(freedom -> rows.add(new Row(element, connector, freedom)));
        }
        coupling = new Coupling(frame, rows);
        deformation = new VectorBlock(1, rows.size());
        proposedChange = new VectorBlock(1, rows.size());
        force = new VectorBlock(1, rows.size());
        stiffness = new MatrixBlock(1, rows.size());
        double length = frame.typicalLength();
        toForce = rows.stream()
                .mapToDouble(row -> row.freedom.isRotation() ? 1 / length : 1)
                .toArray();
    }

    public final List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    /**
     * Copies out the state that has just converged.
     *
     * @param change a further small change of the displacements, which the elements follow along their tangent
     */
    public final void read(Optional<double[]> change, VectorBlock deformations, VectorBlock forces) {
        deformations.clear();
        forces.copy(force);
        if (change.isPresent()) {
            coupling.compatibility.deform(change.get(), deformations);
            stiffness.addTimes(1, deformations, forces);
        }
        deformations.add(1, deformation);
    }

    /** The factor from a row's force in a linear analysis to the force that it stands for. */
    public double modalForceFactor() {
        return 1;
    }

    @Override
    public final double largestForce() {
        double[] forces = force.component(0);
        double largest = 0;
        for (int row = 0; row < forces.length; row++) {
            largest = Peak.of(largest, Math.abs(forces[row]) * toForce[row]);
        }
        return largest;
    }

    @Override
    public final void addTangent(SymmetricMatrix matrix) {
        coupling.addStiffness(stiffness, force, matrix);
    }

    @Override
    public final void propose(double[] change) {
        coupling.compatibility.deform(change, proposedChange);
    }

    @Override
    public final double work() {
        return force.dot(proposedChange);
    }

    @Override
    public final double expectedWorkGain() {
        return proposedChange.dot(proposedChange, stiffness.entry(0, 0));
    }
}
