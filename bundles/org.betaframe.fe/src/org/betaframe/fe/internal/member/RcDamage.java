package org.betaframe.fe.internal.member;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.betaframe.fe.RcBehaviour;
import org.betaframe.fe.failure.Failure;
import org.betaframe.fe.failure.FailureMode;
import org.betaframe.fe.internal.Peak;
import org.betaframe.fe.internal.element.FailurePoint;

/**
 * Holds one concrete member's demands against its limits, and says what strength it has left. In space the ratios of the two planes
 * add as a vector, so each limit is an ellipse. Shear and axial failure follow the limit curves of Elwood (2004).
 */
final class RcDamage {
    /** A spring's strength may lag a little behind the axial force, so this share of the shear strength counts as all of it. */
    private static final double AT_SHEAR_STRENGTH = 0.99;

    final RcBehaviour behaviour;
    final BarFracture[] fractures;

    private final RcMembers block;
    private final int member;
    private final int lastPoint;
    private final RcBehaviour.Deterioration deterioration;
    private final RcHistory trial;
    private final RcHistory committed;

    /** For each plane, the shear strength under the present axial force. */
    private final double[] shearStrengths;

    /** @param member its place in the block */
    RcDamage(RcMembers block, int member, int points, RcBehaviour behaviour) {
        this.block = block;
        this.member = member;
        this.behaviour = behaviour;
        lastPoint = points - 1;
        deterioration = behaviour.deterioration();
        trial = new RcHistory(points, block.basicOrder);
        committed = new RcHistory(points, block.basicOrder);
        fractures = new BarFracture[] {new BarFracture(behaviour.bars()), new BarFracture(behaviour.bars())};
        shearStrengths = new double[block.sectionOrder];
    }

    private double compression() {
        return -block.force.component(0)[member];
    }

    /** Takes in a trial state that is in equilibrium. */
    void observe() {
        for (int row = 1; row < block.basicOrder; row++) {
            int plane = (row + 1) / 2;
            trial.moments[row] = block.force.component(row)[member];
            trial.rotations[row] = block.deformation.component(row)[member];
            trial.work[row] = committed.work[row]
                    + (committed.moments[row] + trial.moments[row])
                            / 2
                            * (trial.rotations[row] - committed.rotations[row]);
            trial.largestMoments[plane] = Peak.of(trial.largestMoments[plane], Math.abs(trial.moments[row]));
        }
        observeEnd(0);
        observeEnd(1);
        for (int point = 1; point < lastPoint; point++) {
            observeSpan(point);
        }
        observeShearDrift();
        observeShear();
        if (behaviour.isColumn() && compression() > 0) {
            observeAxialLoad();
        }
    }

    private void observeEnd(int end) {
        int point = end * lastPoint;
        double square = 0;
        double cyclic = 0;
        for (int plane = 1; plane < block.sectionOrder; plane++) {
            int row = 2 * plane - 1 + end;
            double drift = trial.rotations[row];
            double capacity = behaviour.bucklingDrift(plane, drift > 0 == (end == 1), compression());
            square += drift * drift / (capacity * capacity);
            cyclic += cyclicDrift(row) / capacity;
        }
        trial.driftRatios[point] = Peak.of(trial.driftRatios[point], Math.sqrt(square));
        trial.bucklingRatios[point] = Peak.of(trial.bucklingRatios[point], trial.driftRatios[point] + cyclic);
    }

    /** A hinge within the span gives half of its kink to each side. */
    private void observeSpan(int point) {
        int section = block.section(member, point);
        double square = 0;
        for (int plane = 1; plane < block.sectionOrder; plane++) {
            double drift = block.rotation(section, plane) / 2;
            double ratio = drift / behaviour.bucklingDrift(plane, drift > 0, compression());
            square += ratio * ratio;
        }
        trial.bucklingRatios[point] = Peak.of(trial.bucklingRatios[point], Math.sqrt(square));
    }

    /** The drift that the work done on an end counts for. */
    private double cyclicDrift(int row) {
        return trial.work[row] > 0 ? deterioration.cyclic() * trial.work[row] / trial.largestMoments[(row + 1) / 2] : 0;
    }

    private double drift(int plane) {
        return Peak.of(Math.abs(trial.rotations[2 * plane - 1]), Math.abs(trial.rotations[2 * plane]));
    }

    private void observeShearDrift() {
        double square = 0;
        double cyclic = 0;
        for (int plane = 1; plane < block.sectionOrder; plane++) {
            double capacity = behaviour.shearDrift(plane, compression());
            square += drift(plane) * drift(plane) / (capacity * capacity);
            cyclic += Peak.of(cyclicDrift(2 * plane - 1), cyclicDrift(2 * plane)) / capacity;
        }
        trial.shearDriftRatio = Peak.of(trial.shearDriftRatio, Math.sqrt(square));
        trial.shearDamage = Peak.of(trial.shearDamage, trial.shearDriftRatio + cyclic);
    }

    private void observeShear() {
        double level = 0;
        double square = 0;
        double degradedSquare = 0;
        for (int plane = 1; plane < block.sectionOrder; plane++) {
            double demand = Math.abs(block.shear(member, plane)) + block.addedShear(member, plane);
            shearStrengths[plane] = behaviour.shearStrength(plane, compression());
            double ratio = demand / shearStrengths[plane];
            double degraded = demand / behaviour.degradedShearStrength(plane, compression());
            level = Peak.of(level, ratio);
            square += ratio * ratio;
            degradedSquare += degraded * degraded;
        }
        double ofStrength = Math.sqrt(square) / AT_SHEAR_STRENGTH;
        trial.shearLevel = Peak.of(trial.shearLevel, level);
        trial.degradedShearRatio = Peak.of(trial.degradedShearRatio, Math.sqrt(degradedSquare));
        trial.shearRatio =
                Peak.of(trial.shearRatio, Peak.of(ofStrength, Math.min(trial.degradedShearRatio, trial.shearDamage)));
        if (trial.shearRatio >= 1 && !trial.hasFailedInShear()) {
            trial.keptShear = ofStrength >= 1 ? level / Math.sqrt(square) : trial.shearLevel;
            trial.onsetOfShearLoss = Math.max(1, committed.shearDamage);
            trial.yieldedBeforeShear = block.hasYielded(member);
            trial.buckledBeforeShear = largestBucklingRatio() > trial.shearRatio;
        }
    }

    private double largestBucklingRatio() {
        double largest = 0;
        for (double ratio : trial.bucklingRatios) {
            largest = Peak.of(largest, ratio);
        }
        return largest;
    }

    /** A column drops its load at the axial drift, once it has failed in shear or a hinge is spent, or else when its core is crushed. */
    private void observeAxialLoad() {
        double square = 0;
        for (int plane = 1; plane < block.sectionOrder; plane++) {
            double ratio = drift(plane) / behaviour.axialDrift(plane, compression());
            square += ratio * ratio;
        }
        double spent = largestBucklingRatio() / (1 + (1 - deterioration.residual()) / deterioration.bendingSlope());
        double largest = Math.min(Peak.of(spent, trial.shearRatio), Math.sqrt(square));
        for (int point = 0; point <= lastPoint; point++) {
            double strain = block.sections.deformation.component(0)[block.section(member, point)];
            largest = Peak.of(largest, -strain / behaviour.crushingStrain());
        }
        trial.axialRatio = Peak.of(trial.axialRatio, largest);
    }

    /** The share of its moment that a point has left. */
    double bendingLeft(int point) {
        double unbuckled = left(deterioration.bendingSlope() * (trial.bucklingRatios[point] - 1));
        return point == 0 || point == lastPoint
                ? Math.min(unbuckled, Math.max(fractures[point / lastPoint].momentLeft(), RcMembers.TRACE))
                : unbuckled;
    }

    /** The shear strength that is left under the last axial force observed. */
    double shearLeft(int plane) {
        return shearStrengths[plane]
                * trial.keptShear
                * left(deterioration.shearSlope() * (trial.shearDamage - trial.onsetOfShearLoss));
    }

    private double left(double loss) {
        return loss > 0 ? Math.max(1 - loss, deterioration.residual()) : 1;
    }

    FailureMode mode() {
        if (trial.hasFailedInShear() && !trial.buckledBeforeShear) {
            return trial.yieldedBeforeShear ? FailureMode.FLEXURE_SHEAR : FailureMode.SHEAR;
        }
        return largestBucklingRatio() >= 1
                ? FailureMode.FLEXURE
                : behaviour.mode(compression(), block.addedShear(member, 1));
    }

    List<FailurePoint> failurePoints() {
        int element = block.members[member];
        List<FailurePoint> points = new ArrayList<>();
        for (int point = 0; point <= lastPoint; point++) {
            int place = point;
            double position = block.interpolation.positions[block.section(member, point)];
            points.add(new Point(element, position, () -> Failure.BAR_BUCKLING, () -> trial.bucklingRatios[place]));
        }
        for (int end = 0; end < 2; end++) {
            points.add(new Point(element, end, () -> Failure.BAR_FRACTURE, fractures[end]::failureRatio));
        }
        points.add(new Point(
                element,
                0.5,
                () -> trial.yieldedBeforeShear ? Failure.FLEXURE_SHEAR : Failure.SHEAR,
                () -> trial.shearRatio));
        if (behaviour.isColumn()) {
            points.add(new Point(element, 0.5, () -> Failure.AXIAL, () -> trial.axialRatio));
        }
        return points;
    }

    private record Point(int element, double position, Supplier<Failure> kind, DoubleSupplier ratio)
            implements FailurePoint {
        @Override
        public Failure failure() {
            return kind.get();
        }

        @Override
        public double failureRatio() {
            return ratio.getAsDouble();
        }
    }

    void commit() {
        committed.copy(trial);
        fractures[0].commit();
        fractures[1].commit();
    }

    void revert() {
        trial.copy(committed);
        fractures[0].revert();
        fractures[1].revert();
    }
}
