package org.betaframe.fe.analysis;

import java.util.List;
import org.betaframe.fe.Freedom;

/**
 * What an analysis asks of each node, member, spring and damper. The arrays must not be changed.
 *
 * @param displacements for each node and {@link Freedom}, like the reactions: with their signs at the end of a static analysis, and else their largest magnitudes
 * @param drawn the members' forces in the one state that is drawn
 * @param moment for each member, the largest resultant along it and over all states; likewise the shear, with any from infill panels
 * @param momentByPlane the largest moment about the section's z and, in space, then about its y
 * @param axial for each member, the force of the largest magnitude, with tension positive
 * @param connectors the springs and dampers by element, and for each in the order of its degrees of freedom
 */
public record Demands(
        double[][] displacements,
        double[][] reactions,
        InternalForces drawn,
        double[] moment,
        double[][] momentByPlane,
        double[] shear,
        double[] axial,
        List<ConnectorDemand> connectors,
        List<InfillDemand> infills) {}
