package org.betaframe.fe.analysis;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.MathArrays;
import org.betaframe.fe.Frame;
import org.betaframe.fe.spring.StrutElement;

/**
 * What an analysis asks of an infill panel. Its forces are horizontal. The arrays must not be changed.
 *
 * @param force the largest of either strut over all states, like the shear that this adds to a column
 * @param drifts for each strut the corners of its path, with the forces there; none if that is one straight line
 */
public record InfillDemand(double force, double columnShear, double[][] drifts, double[][] forces) {

    /** @param struts the demands of the panel's two struts */
    static InfillDemand of(Frame frame, List<ConnectorDemand> struts) {
        double force = 0;
        double[][] drifts = new double[2][];
        double[][] forces = new double[2][];
        for (int side = 0; side < 2; side++) {
            ConnectorDemand strut = struts.get(side);
            Vector3D span = frame.span(strut.element());
            double rise = span.toArray()[frame.space().up().axis()];
            double cosine = Math.sqrt(1 - rise * rise / span.getNormSq());
            force = Math.max(force, cosine * strut.force());
            drifts[side] = MathArrays.scale(1 / (rise * cosine), strut.deformations());
            forces[side] = MathArrays.scale(Math.signum(rise) * cosine, strut.forces());
        }
        double share = ((StrutElement) frame.otherElement(struts.get(0).element())).columnShare();
        return new InfillDemand(force, share * force, drifts, forces);
    }
}
