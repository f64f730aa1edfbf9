package org.betaframe.fe;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** The conditions that supports and diaphragms put on the rigid-body motions of some pieces. */
final class RigidMotions {
    /** Squared, so supports count as in line if they are within a millionth of the frame's size. */
    private static final double SINGULAR = 1e-12;

    private final Topology topology;
    private final double[][] coordinates;
    private final List<List<Integer>> pieces;
    private final List<Freedom> freedoms;
    private final Map<Integer, Integer> pieceOf = new HashMap<>();
    private final Vector3D origin;
    private final double size;

    RigidMotions(Topology topology, double[][] coordinates, List<List<Integer>> pieces) {
        this.topology = topology;
        this.coordinates = coordinates;
        this.pieces = pieces;
        freedoms = topology.space().freedoms();
        IntStream.range(0, pieces.size()).forEach(piece -> pieces.get(piece).forEach(node -> pieceOf.put(node, piece)));
        origin = Frame.place(coordinates[pieces.get(0).get(0)]);
        size = pieceOf.keySet().stream()
                .mapToDouble(node -> Frame.place(coordinates[node]).distance(origin))
                .filter(far -> far > 0)
                .max()
                .orElse(1);
    }

    /** A motion that meets all conditions, if there is one. */
    Optional<Mechanism> free() {
        int count = pieces.size() * freedoms.size();
        // Shifted by the identity, because the library's iteration can fail on a singular matrix.
        RealMatrix normal = MatrixUtils.createRealIdentityMatrix(count);
        for (int node : pieceOf.keySet()) {
            for (Freedom freedom : freedoms) {
                if (topology.isHeld(node, freedom) || topology.isTied(node, freedom)) {
                    double[] row = new double[count];
                    add(row, pieceOf.get(node), node, freedom, 1);
                    add(
                            row,
                            pieceOf.get(topology.centre(node)),
                            node,
                            freedom,
                            topology.isTied(node, freedom) ? -1 : 0);
                    int[] used = IntStream.range(0, count)
                            .filter(column -> row[column] != 0)
                            .toArray();
                    Arrays.stream(used)
                            .forEach(one -> Arrays.stream(used)
                                    .forEach(other -> normal.addToEntry(one, other, row[one] * row[other])));
                }
            }
        }
        EigenDecomposition motions = new EigenDecomposition(normal);
        if (motions.getRealEigenvalue(count - 1) - 1 > SINGULAR * motions.getRealEigenvalue(0)) {
            return Optional.empty();
        }
        int largest = motions.getEigenvector(count - 1).map(Math::abs).getMaxIndex();
        boolean falls = pieces.size() > 1
                && freedoms.get(largest % freedoms.size()) == topology.space().up();
        return Optional.of(
                new Mechanism(pieces.get(largest / freedoms.size()).get(0), falls ? "move up and down" : "rotate"));
    }

    /** Adds how a freedom at a node's place follows from a piece's motions. */
    private void add(double[] row, int piece, int node, Freedom freedom, double factor) {
        Vector3D arm = Frame.place(coordinates[node]).subtract(origin).scalarMultiply(1 / size);
        for (int column = 0; column < freedoms.size(); column++) {
            Freedom motion = freedoms.get(column);
            double[] axis = new double[3];
            axis[motion.axis()] = 1;
            double swing = motion.isRotation() && !freedom.isRotation()
                    ? new Vector3D(axis).crossProduct(arm).toArray()[freedom.axis()]
                    : 0;
            row[piece * freedoms.size() + column] += factor * (motion == freedom ? 1 : swing);
        }
    }
}
