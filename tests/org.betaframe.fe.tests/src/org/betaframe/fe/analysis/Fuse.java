package org.betaframe.fe.analysis;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.betaframe.fe.Element;
import org.betaframe.fe.Frame;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.failure.Failure;
import org.betaframe.fe.internal.element.BasicSystem;
import org.betaframe.fe.internal.element.ElasticBlock;
import org.betaframe.fe.internal.element.ElementBlock;
import org.betaframe.fe.internal.element.FailurePoint;
import org.betaframe.fe.internal.element.Tangent;
import org.betaframe.fe.internal.equations.DofMap;
import org.betaframe.fe.internal.equations.SymmetricMatrix;

/** An element without stiffness that fails once its two nodes have moved apart by a given amount along one freedom. */
record Fuse(Freedom freedom, double limit, Failure failure) implements Element {

    @Override
    public ElementBlock newBlock(Frame frame, int[] elements) {
        return new Block(Arrays.stream(elements)
                .mapToObj(element -> new Point(frame, element))
                .toList());
    }

    @Override
    public List<Vector3D> resistedRotations(Frame frame, int element, int side) {
        return List.of();
    }

    private static final class Point implements FailurePoint {
        private final int element;
        private final Fuse fuse;
        private final DofMap stretch;
        private double trial;
        private double largest;

        Point(Frame frame, int element) {
            this.element = element;
            fuse = (Fuse) frame.otherElement(element);
            stretch = frame.dofMap(frame.topology().endNode(element), fuse.freedom)
                    .plus(-1, frame.dofMap(frame.topology().startNode(element), fuse.freedom));
        }

        @Override
        public int element() {
            return element;
        }

        @Override
        public double position() {
            return 0.5;
        }

        @Override
        public Failure failure() {
            return fuse.failure;
        }

        @Override
        public double failureRatio() {
            return largest / fuse.limit;
        }
    }

    private record Block(List<Point> points) implements ElasticBlock {
        @Override
        public double linearise(double[] displacements, double gravity, Tangent tangent, double[] residual) {
            points.forEach(point -> point.trial = Math.abs(point.stretch.read(displacements)));
            return 0;
        }

        @Override
        public void commit() {
            points.forEach(point -> point.largest = Math.max(point.largest, point.trial));
        }

        @Override
        public List<FailurePoint> failurePoints() {
            return List.copyOf(points);
        }

        @Override
        public double largestForce() {
            return 0;
        }

        @Override
        public void addTangent(SymmetricMatrix stiffness) {
            // It has no stiffness.
        }

        @Override
        public List<BasicSystem> basicSystems() {
            return List.of();
        }

        @Override
        public void propose(double[] change) {
            // It follows the displacements alone.
        }

        @Override
        public void advance(double part) {
            // It follows the displacements alone.
        }

        @Override
        public double work() {
            return 0;
        }

        @Override
        public double expectedWorkGain() {
            return 0;
        }
    }
}
