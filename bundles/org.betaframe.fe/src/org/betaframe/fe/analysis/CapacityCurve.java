package org.betaframe.fe.analysis;

import java.util.List;

/**
 * The landmarks of a pushover curve, as magnitudes. Displacements are the roof's, from its place under gravity.
 *
 * <p>The yield displacement is that of the elastic-perfectly-plastic idealisation of EN 1998-1, Annex B, with the mechanism taken at
 * the peak: dy = 2 (dm − Em / Fy), for the peak Fy at dm and the area Em under the curve up to there.
 *
 * @param ultimateDisplacement where the base shear has first fallen by the drop after its peak, or else the curve's end
 * @param hasYielded whether the curve has turned, so that its idealisation means something
 * @param hasFallen whether the base shear fell by the drop
 */
public record CapacityCurve(
        double peak,
        double peakDisplacement,
        double yieldDisplacement,
        double ultimateDisplacement,
        boolean hasYielded,
        boolean hasFallen) {

    /** A curve has turned once its slope is below this part of its secant. */
    private static final double TURNED = 0.5;

    /** A state, with its base shear in the sense of the push. */
    record Point(double displacement, double shear) {}

    /** @param points from the state under gravity on */
    static CapacityCurve of(List<Point> points, double drop) {
        int top = 0;
        double area = 0;
        double areaToPeak = 0;
        for (int index = 1; index < points.size(); index++) {
            Point from = points.get(index - 1);
            Point to = points.get(index);
            area += (from.shear + to.shear) / 2 * (to.displacement - from.displacement);
            if (to.shear > points.get(top).shear) {
                top = index;
                areaToPeak = area;
            }
        }
        Point peak = points.get(top);
        Point last = points.get(points.size() - 1);
        if (top == 0) {
            return new CapacityCurve(0, 0, 0, 0, false, false);
        }
        double yielding = Math.min(peak.displacement, 2 * (peak.displacement - areaToPeak / peak.shear));
        double ultimateShear = (1 - drop) * peak.shear;
        for (int index = top + 1; index < points.size(); index++) {
            Point from = points.get(index - 1);
            Point to = points.get(index);
            if (to.shear <= ultimateShear) {
                double part = (from.shear - ultimateShear) / (from.shear - to.shear);
                double ultimate = from.displacement + part * (to.displacement - from.displacement);
                return new CapacityCurve(peak.shear, peak.displacement, yielding, ultimate, true, true);
            }
        }
        Point before = points.get(points.size() - 2);
        boolean hasTurned = (last.shear - before.shear) * last.displacement
                < TURNED * last.shear * (last.displacement - before.displacement);
        return new CapacityCurve(peak.shear, peak.displacement, yielding, last.displacement, hasTurned, false);
    }

    /** Zero for a frame that carried nothing. */
    public double ductility() {
        return yieldDisplacement > 0 ? ultimateDisplacement / yieldDisplacement : 0;
    }
}
