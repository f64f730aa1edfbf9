package org.betaframe.probability;

/**
 * One point's probability on a grid, carried by the Lax-Wendroff scheme with Roe's superbee limiter. The scheme is in flux
 * form, so it conserves probability, and it diminishes the total variation, so no cell turns negative.
 */
final class Pulse {
    private static final double LARGEST_COURANT = 0.9;

    /** A cell at the edge with less than this is emptied into its neighbour, so that the work stays with the pulse. */
    private static final double TRACE = 1e-13;

    private final double[] mass;
    private int first;
    private int last;

    /** @param place in cells, from the centre of the first */
    Pulse(int cells, double place) {
        mass = new double[cells];
        first = (int) Math.floor(place);
        last = first + 1;
        mass[last] = place - first;
        mass[first] = 1 - mass[last];
    }

    /** The way is measured from the pulse's own centre, so the scheme's small error of phase does not add up. */
    void moveTo(double place) {
        double way = place;
        for (int cell = first; cell <= last; cell++) {
            way -= cell * mass[cell];
        }
        int steps = (int) Math.ceil(Math.abs(way) / LARGEST_COURANT);
        for (int step = 0; step < steps; step++) {
            advance(Math.abs(way) / steps, way > 0 ? 1 : -1);
        }
    }

    void addTo(double[] sum, double probability) {
        for (int cell = first; cell <= last; cell++) {
            sum[cell] += probability * mass[cell];
        }
    }

    private void advance(double courant, int sense) {
        int front = sense > 0 ? last : first;
        double behind = 0;
        double inflow = 0;
        for (int cell = sense > 0 ? first : last; cell != front + sense; cell += sense) {
            double here = mass[cell];
            double outflow = Math.min(
                    here, courant * (here + (1 - courant) / 2 * superbee(here - behind, mass[cell + sense] - here)));
            mass[cell] = here - outflow + inflow;
            behind = here;
            inflow = outflow;
        }
        mass[front + sense] = inflow;
        first = Math.min(first, front + sense);
        last = Math.max(last, front + sense);
        for (; mass[first] < TRACE; first++) {
            mass[first + 1] += mass[first];
            mass[first] = 0;
        }
        for (; mass[last] < TRACE; last--) {
            mass[last - 1] += mass[last];
            mass[last] = 0;
        }
    }

    private static double superbee(double upwind, double downwind) {
        double up = Math.abs(upwind);
        double down = Math.abs(downwind);
        return upwind * downwind <= 0
                ? 0
                : Math.copySign(Math.max(Math.min(2 * up, down), Math.min(up, 2 * down)), downwind);
    }
}
