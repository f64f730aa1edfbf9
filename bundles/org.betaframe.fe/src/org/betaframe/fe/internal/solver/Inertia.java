package org.betaframe.fe.internal.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.Gauge;
import org.betaframe.fe.internal.Products;
import org.betaframe.fe.internal.equations.ProfileMatrix;
import org.betaframe.fe.internal.equations.SparseMatrix;

/**
 * The forces M (a + r a_g) + C v of a frame on shaking ground, with Rayleigh's C = α M + β K₀ on the initial material
 * stiffness. By Newmark's average acceleration, v = 2 Δu / Δt − v₀ and a = 2 (v − v₀) / Δt − a₀.
 */
public final class Inertia {
    private final Masses masses;
    private final ProfileMatrix initialStiffness;
    private final SparseMatrix initialEntries;
    private final double massDamping;
    private final double stiffnessDamping;
    private final List<double[]> influences = new ArrayList<>();
    private final List<DoubleUnaryOperator> ground = new ArrayList<>();

    /** Kept apart from the displacement, whose round-off a very short step would magnify. */
    private final double[] increment;

    private final double[] velocity;
    private final double[] acceleration;
    private final double[] trialVelocity;
    private final double[] driven;
    private final double[] product;
    private double time;
    private double trialTime;
    private double rate;

    /** @param shaking the ground's acceleration over time, by direction */
    Inertia(
            Masses masses,
            ProfileMatrix initialStiffness,
            double massDamping,
            double stiffnessDamping,
            Map<Freedom, DoubleUnaryOperator> shaking) {
        this.masses = masses;
        this.initialStiffness = initialStiffness;
        initialEntries = new SparseMatrix(initialStiffness);
        this.massDamping = massDamping;
        this.stiffnessDamping = stiffnessDamping;
        increment = new double[initialStiffness.size() + 1];
        velocity = increment.clone();
        acceleration = increment.clone();
        trialVelocity = increment.clone();
        driven = increment.clone();
        product = increment.clone();
        new TreeMap<>(shaking).forEach((direction, motion) -> {
            double[] influence = masses.influence(direction);
            influences.add(influence);
            ground.add(motion);
            Arrays.setAll(acceleration, row -> acceleration[row] - influence[row] * motion.applyAsDouble(0));
        });
    }

    double time() {
        return time;
    }

    /** Relative to the ground, as committed. */
    public double acceleration(Gauge gauge) {
        return gauge.read(acceleration);
    }

    /** 2 / Δt. */
    double rate() {
        return rate;
    }

    void aimAt(double target) {
        trialTime = target;
        rate = 2 / (target - time);
    }

    void move(double part, double[] change) {
        for (int row = 0; row < increment.length; row++) {
            increment[row] += part * change[row];
        }
    }

    /** Returns the largest of the ground's forces, against which a residual is judged. */
    double subtractForces(double[] residual) {

        Arrays.fill(product, 0);
        for (int component = 0; component < ground.size(); component++) {
            masses.addTimes(ground.get(component).applyAsDouble(trialTime), influences.get(component), product);
        }
        double largest = 0;
        for (int row = 0; row < increment.length - 1; row++) {
            trialVelocity[row] = rate * increment[row] - velocity[row];
            driven[row] =
                    rate * (trialVelocity[row] - velocity[row]) - acceleration[row] + massDamping * trialVelocity[row];
            residual[row] -= product[row];
            largest = Math.max(largest, Math.abs(product[row]));
        }
        masses.addTimes(-1, driven, residual);
        if (stiffnessDamping > 0) {
            initialEntries.addTimes(-stiffnessDamping, trialVelocity, residual);
        }
        return largest;
    }

    void addStiffness(ProfileMatrix matrix) {
        masses.addTo(matrix, rate * (rate + massDamping));
        matrix.add(rate * stiffnessDamping, initialStiffness);
    }

    /** Δuᵀ K Δu for that stiffness. */
    double work(double[] change) {
        Arrays.fill(product, 0);
        masses.addTimes(rate * (rate + massDamping), change, product);
        initialEntries.addTimes(rate * stiffnessDamping, change, product);
        return Products.of(product, change, change.length - 1);
    }

    void commit() {
        for (int row = 0; row < increment.length - 1; row++) {
            acceleration[row] = rate * (trialVelocity[row] - velocity[row]) - acceleration[row];
            velocity[row] = trialVelocity[row];
        }
        time = trialTime;
        revert();
    }

    void revert() {
        Arrays.fill(increment, 0);
    }
}
