package org.betaframe.fe.internal.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.betaframe.fe.Frame;
import org.betaframe.fe.failure.FailureMode;
import org.betaframe.fe.internal.element.BasicSystem;
import org.betaframe.fe.internal.element.Bearing;
import org.betaframe.fe.internal.element.ElasticBlock;
import org.betaframe.fe.internal.element.ElementBlock;
import org.betaframe.fe.internal.element.FailurePoint;
import org.betaframe.fe.internal.element.Tangent;
import org.betaframe.fe.internal.element.YieldPoint;
import org.betaframe.fe.internal.equations.SymmetricMatrix;
import org.betaframe.fe.internal.member.MemberBlocks;

/** All blocks of a frame's elements, with the methods of an {@link ElementBlock} applied to each. */
public final class Elements {
    private final ElementBlock[] blocks;
    private final ElementBlock[] inelastic;

    /** The sum of the blocks' constant stiffnesses, if any has one. */
    private final Optional<SymmetricMatrix> constantTangent;

    /** The negative of the resisting forces in the last linearisation, and what that was asked for. */
    private final double[] reaction;

    private final double[] lastDisplacements;
    private Tangent lastTangent = Tangent.CURRENT;
    private double lastGravity;
    private boolean hasMoved = true;
    private double imbalance;
    private double largestForce;

    public Elements(Frame frame) {
        List<ElementBlock> all = new ArrayList<>(MemberBlocks.of(frame));
        Map<Class<?>, IntStream.Builder> byClass = new LinkedHashMap<>();
        for (int element = frame.members().size(); element < frame.topology().elementCount(); element++) {
            byClass.computeIfAbsent(frame.otherElement(element).getClass(), key -> IntStream.builder())
                    .add(element);
        }
        for (IntStream.Builder like : byClass.values()) {
            int[] elements = like.build().toArray();
            all.add(frame.otherElement(elements[0]).newBlock(frame, elements));
        }
        blocks = all.toArray(ElementBlock[]::new);
        List<Bearing> bearings = bearings();
        all.forEach(block -> block.carry(bearings));
        inelastic =
                all.stream().filter(block -> !(block instanceof ElasticBlock)).toArray(ElementBlock[]::new);
        constantTangent = all.stream().anyMatch(ElementBlock::hasConstantTangent)
                ? Optional.of(new SymmetricMatrix(frame.topology().sparsity()))
                : Optional.empty();
        constantTangent.ifPresent(sum -> all.forEach(block -> block.addConstantTangent(sum)));
        reaction = new double[frame.topology().equationCount()];
        lastDisplacements = reaction.clone();
    }

    public List<ElementBlock> blocks() {
        return List.of(blocks);
    }

    /**
     * Subtracts the resisting forces from the residual.
     *
     * @return the largest force by which an element is out of balance within itself
     */
    public double linearise(double[] displacements, double gravity, Tangent tangent, double[] residual) {
        // A step starts from the state in which the last one ended, whose linearisation still holds.
        if (hasMoved
                || tangent != lastTangent
                || gravity != lastGravity
                || !Arrays.equals(displacements, lastDisplacements)) {
            hasMoved = false;
            lastTangent = tangent;
            lastGravity = gravity;
            System.arraycopy(displacements, 0, lastDisplacements, 0, displacements.length);
            Arrays.fill(reaction, 0);
            imbalance = 0;
            largestForce = 0;
            for (ElementBlock block : blocks) {
                imbalance = Math.max(imbalance, block.linearise(displacements, gravity, tangent, reaction));
                largestForce = Math.max(largestForce, block.largestForce());
            }
        }
        for (int row = 0; row < residual.length; row++) {
            residual[row] += reaction[row];
        }
        return imbalance;
    }

    double largestForce() {
        return largestForce;
    }

    /** Overwrites a matrix with the tangent stiffness of the last linearisation. */
    public void assembleTangent(SymmetricMatrix stiffness) {
        if (constantTangent.isPresent()) {
            stiffness.copy(constantTangent.get());
        } else {
            stiffness.clear();
        }
        for (ElementBlock block : blocks) {
            block.addTangent(stiffness);
        }
    }

    List<BasicSystem> basicSystems() {
        return Arrays.stream(blocks)
                .flatMap(block -> block.basicSystems().stream())
                .toList();
    }

    void finishConstruction() {
        hasMoved = true;
        for (ElementBlock block : blocks) {
            block.finishConstruction();
        }
    }

    public List<Bearing> bearings() {
        return Arrays.stream(blocks).flatMap(block -> block.bearings().stream()).toList();
    }

    void setTimeStep(double step) {
        for (ElementBlock block : blocks) {
            hasMoved |= block.setTimeStep(step);
        }
    }

    public void propose(double[] change) {
        for (ElementBlock block : blocks) {
            block.propose(change);
        }
    }

    /** Takes a whole change at once. Without a line search the elastic blocks need not see it, since they follow the displacements. */
    void move(double[] change) {
        hasMoved = true;
        for (ElementBlock block : inelastic) {
            block.propose(change);
            block.advance(1);
        }
    }

    public void advance(double part) {
        hasMoved = true;
        for (ElementBlock block : blocks) {
            block.advance(part);
        }
    }

    double work() {
        double sum = 0;
        for (ElementBlock block : blocks) {
            sum += block.work();
        }
        return sum;
    }

    public double expectedWorkGain() {
        double sum = 0;
        for (ElementBlock block : blocks) {
            sum += block.expectedWorkGain();
        }
        return sum;
    }

    double stepRatio() {
        double largest = 0;
        for (ElementBlock block : blocks) {
            largest = Math.max(largest, block.stepRatio());
        }
        return largest;
    }

    boolean areStableWithin() {
        for (ElementBlock block : blocks) {
            if (!block.isStableWithin()) {
                return false;
            }
        }
        return true;
    }

    boolean settle() {
        boolean hasChanged = false;
        for (ElementBlock block : inelastic) {
            hasChanged |= block.settle();
        }
        hasMoved |= hasChanged;
        return hasChanged;
    }

    void commit() {
        for (ElementBlock block : blocks) {
            block.commit();
        }
    }

    void revert() {
        hasMoved = true;
        for (ElementBlock block : blocks) {
            block.revert();
        }
    }

    /** The yield points by element, and along each from its start, so that their order does not depend on the blocks. */
    public YieldPoint[] yieldPoints() {
        return Arrays.stream(blocks)
                .flatMap(block -> block.yieldPoints().stream())
                .sorted(Comparator.comparingInt(YieldPoint::element).thenComparingDouble(YieldPoint::position))
                .toArray(YieldPoint[]::new);
    }

    /** The failure points in the order of the {@link #yieldPoints}. */
    public FailurePoint[] failurePoints() {
        return Arrays.stream(blocks)
                .flatMap(block -> block.failurePoints().stream())
                .sorted(Comparator.comparingInt(FailurePoint::element).thenComparingDouble(FailurePoint::position))
                .toArray(FailurePoint[]::new);
    }

    /** By element, the mode that governs each concrete member. */
    public Map<Integer, FailureMode> failureModes() {
        Map<Integer, FailureMode> modes = new TreeMap<>();
        Arrays.stream(blocks).forEach(block -> modes.putAll(block.failureModes()));
        return modes;
    }
}
