package org.betaframe.probability;

import java.util.Arrays;
import java.util.List;

/**
 * The generalised density evolution equation of Li and Chen, ∂p/∂t + Ẋ(θ, t) ∂p/∂x = 0, solved for each representative point
 * θ on one grid and summed. Each starts with its probability at its first value.
 *
 * <p>The speed does not depend on x, so the density at an instant depends only on where the path is then. Between two instants the
 * mean speed is therefore exact, and spares the scheme the diffusion of every swing between them.
 *
 * @param low where the grid starts
 */
public record DensityEvolution(double low, double width, int cells) {
    private static final int MOST_CELLS = 4000;

    /** Free cells at each end, which no pulse gets across. */
    private static final int MARGIN = 40;

    /** The scheme spreads a point over a few cells, which then smooth about half as much as Silverman's rule would. */
    private static final double CELLS_IN_A_BANDWIDTH = 3;

    /**
     * Chooses the grid.
     *
     * @param spread a standard deviation of the response, at the time that matters most
     * @param points how many paths there are
     */
    public static DensityEvolution covering(double least, double most, double spread, double points) {
        double floor = Math.max(1e-12 * Math.max(Math.abs(least), Math.abs(most)), 1e-150);
        double width = Math.max(
                Math.max(spread * Math.pow(points, -0.2) / CELLS_IN_A_BANDWIDTH, (most - least) / MOST_CELLS), floor);
        return new DensityEvolution(
                least - MARGIN * width, width, (int) Math.ceil((most - least) / width) + 2 * MARGIN);
    }

    /**
     * The density at each instant.
     *
     * @param paths each point's values at the instants, within the grid. One that ends early takes its probability out
     */
    public List<GridDensity> solve(List<double[]> paths, double[] probabilities, int instants) {
        double[][] masses = new double[instants][cells];
        for (int point = 0; point < paths.size(); point++) {
            double[] path = paths.get(point);
            Pulse pulse = new Pulse(cells, path.length == 0 ? MARGIN : (path[0] - low) / width - 0.5);
            for (int instant = 0; instant < path.length; instant++) {
                pulse.moveTo((path[instant] - low) / width - 0.5);
                pulse.addTo(masses[instant], probabilities[point]);
            }
        }
        return Arrays.stream(masses)
                .map(column -> new GridDensity(low, width, column))
                .toList();
    }

    /** The density of some values, as the end of a virtual process that carries each from the grid's start to its value. */
    public GridDensity ofValues(double[] values, double[] probabilities) {
        return solve(
                        Arrays.stream(values)
                                .mapToObj(value -> new double[] {low + MARGIN * width, value})
                                .toList(),
                        probabilities,
                        2)
                .get(1);
    }
}
