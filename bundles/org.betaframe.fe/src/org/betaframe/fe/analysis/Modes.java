package org.betaframe.fe.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.betaframe.fe.Frame;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.internal.Products;
import org.betaframe.fe.internal.Require;
import org.betaframe.fe.internal.solver.Equilibrium;
import org.betaframe.fe.internal.solver.Masses;
import org.betaframe.fe.internal.solver.Stepper;
import org.betaframe.fe.internal.solver.SubspaceIteration;

/** The natural modes of a frame, from its tangent stiffness under gravity. The longest period comes first. */
public final class Modes {
    /** Periods this close are one repeated period. */
    private static final double EQUAL = 1e-7;

    final Frame frame;
    final Masses masses;

    private final Equilibrium underGravity;
    private final Set<Caveat> caveats = EnumSet.noneOf(Caveat.class);

    private final Map<Freedom, double[]> groundLoads = new HashMap<>();
    private final List<SubspaceIteration.Pair> pairs;

    Modes(Frame frame, Equilibrium underGravity, Masses masses, int count) throws NoEquilibriumException {
        this.frame = frame;
        this.underGravity = underGravity;
        this.masses = masses;
        for (Freedom direction : Freedom.values()) {
            groundLoads.put(direction, masses.groundLoads(direction));
        }
        // One more than is wanted, so that a repeated period is not cut in two.
        List<SubspaceIteration.Pair> found =
                new ArrayList<>(new SubspaceIteration(underGravity.stableTangent(), masses).longest(count + 1));
        for (int mode = 1; mode < found.size(); mode++) {
            if (found.get(mode).period() > (1 - EQUAL) * found.get(mode - 1).period()) {
                alignWithX(found.get(mode - 1).shape(), found.get(mode).shape());
            }
        }
        pairs = found.subList(0, Math.min(count, found.size()));
    }

    /**
     * @param masses for each node and {@link Freedom}
     * @param count the most that are wanted
     */
    public static Modes of(Frame frame, double[][] masses, int count) throws NoEquilibriumException {
        Equilibrium equilibrium = new Equilibrium(frame);
        if (!FailureLog.carriesGravity(frame, equilibrium)) {
            throw new NoEquilibriumException("the frame collapses under its gravity load");
        }
        BowingCheck bowing = new BowingCheck(frame, equilibrium);
        bowing.checkSway();
        bowing.observe();
        Modes modes = new Modes(frame, equilibrium, new Masses(frame, masses), count);
        modes.caveats.addAll(bowing.caveats());
        return modes;
    }

    /** The same modes of the frame without its infill panels. */
    Modes ofBareFrame() throws NoEquilibriumException {
        if (underGravity.elements().bearings().isEmpty()) {
            return this;
        }
        Equilibrium bare = new Equilibrium(frame);
        new Stepper(bare, () -> {}).loadBareFrame();
        return new Modes(frame, bare, masses, count());
    }

    public Set<Caveat> caveats() {
        return Collections.unmodifiableSet(caveats);
    }

    Equilibrium underGravity() {
        return underGravity;
    }

    SubspaceIteration.Pair pair(int mode) {
        return pairs.get(mode);
    }

    /** A mode's shape by equation, for a modal mass of one. */
    double[] unknowns(int mode) {
        return pairs.get(mode).shape();
    }

    /** Any mix of two shapes with one period is a mode too, so the first is given all of their movement along x. */
    private void alignWithX(double[] first, double[] second) {
        double angle = Math.atan2(participation(second, Freedom.UX), participation(first, Freedom.UX));
        for (int row = 0; row < first.length; row++) {
            double turned = Math.cos(angle) * first[row] + Math.sin(angle) * second[row];
            second[row] = Math.cos(angle) * second[row] - Math.sin(angle) * first[row];
            first[row] = turned;
        }
    }

    public int count() {
        return pairs.size();
    }

    public double[] periods() {
        return pairs.stream().mapToDouble(SubspaceIteration.Pair::period).toArray();
    }

    /** The translations of each node, for a modal mass of one. */
    public double[][] shape(int mode) {
        return frame.translations(pairs.get(mode).shape());
    }

    /** One degree of freedom of a mode's shape, for a modal mass of one. */
    public double displacement(int mode, int node, Freedom freedom) {
        return frame.dofMap(node, freedom).read(pairs.get(mode).shape());
    }

    /** The participation factor Γ = φᵀ M r, whose square is the mode's effective mass. */
    public double participation(int mode, Freedom direction) {
        return participation(pairs.get(mode).shape(), direction);
    }

    private double participation(double[] shape, Freedom direction) {
        return Products.of(shape, groundLoads.get(direction), shape.length);
    }

    /** Each mode's effective mass as a part of all that can move in this direction. */
    public double[] massRatios(Freedom direction) {
        double total = masses.total(direction);
        return IntStream.range(0, count())
                .mapToDouble(mode -> total > 0 ? Math.pow(participation(mode, direction), 2) / total : 0)
                .toArray();
    }

    /** The mode with the most effective mass in this direction. */
    public int dominant(Freedom direction) {
        double[] ratios = massRatios(direction);
        int best = IntStream.range(0, ratios.length)
                .boxed()
                .max(Comparator.comparingDouble(mode -> ratios[mode]))
                .orElse(-1);
        Require.that(
                best >= 0 && ratios[best] > 1e-9,
                "the structure",
                "has no mass that moves along " + direction.axisName());
        return best;
    }
}
