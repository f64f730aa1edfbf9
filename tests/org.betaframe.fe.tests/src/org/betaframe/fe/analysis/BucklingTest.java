package org.betaframe.fe.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.betaframe.fe.Formulation;
import org.betaframe.fe.FrameMember;
import org.betaframe.fe.Kinematics;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.TestFrame;
import org.betaframe.fe.section.ElasticProperties;
import org.junit.jupiter.api.Test;

/** P-Delta against stability theory. */
class BucklingTest {
    private static final double BENDING = 2e4;
    private static final double HEIGHT = 5;
    private static final double EULER_LOAD = Math.PI * Math.PI * BENDING / (4 * HEIGHT * HEIGHT);
    private static final FrameMember MEMBER =
            new FrameMember(new ElasticProperties(1e7, 0, BENDING), Formulation.elastic(), Kinematics.P_DELTA, 0);

    private static double swayStiffness(int pieces, double load) throws NoEquilibriumException {
        return TestFrame.column(HEIGHT, pieces, MEMBER)
                        .load(pieces, load)
                        .push(pieces, 0.01, 1)
                        .path()
                        .load()[1]
                / 0.01;
    }

    @Test
    void oneMemberLosesLoadOverHeight() throws NoEquilibriumException {
        assertEquals(3 * BENDING / Math.pow(HEIGHT, 3) - 1000 / HEIGHT, swayStiffness(1, 1000), 1e-6);
    }

    @Test
    void manyMembersApproachTheBeamColumn() throws NoEquilibriumException {
        double load = EULER_LOAD / 2;
        double wave = Math.sqrt(load / BENDING);
        double exact = load * wave / (Math.tan(wave * HEIGHT) - wave * HEIGHT);
        assertEquals(exact, swayStiffness(40, load), 2e-4 * exact);
    }

    @Test
    void standsJustBelowTheEulerLoadAndNotJustAbove() throws NoEquilibriumException {
        assertTrue(swayStiffness(40, 0.999 * EULER_LOAD) > 0);
        String reason = assertThrows(NoEquilibriumException.class, () -> swayStiffness(40, 1.001 * EULER_LOAD))
                .getMessage();
        assertTrue(reason.contains("unstable at 99.9%"), reason);
    }
}
