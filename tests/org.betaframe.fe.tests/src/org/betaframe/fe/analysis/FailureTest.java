package org.betaframe.fe.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.betaframe.fe.Failure;
import org.betaframe.fe.Formulation;
import org.betaframe.fe.Frame;
import org.betaframe.fe.FrameMember;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.Kinematics;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.TestFrame;
import org.betaframe.fe.material.LinearElastic;
import org.betaframe.fe.section.FibreLayout;
import org.junit.jupiter.api.Test;

/** An elastic cantilever whose fuses fail at known displacements, in each type of analysis. */
class FailureTest {

    private static final double HEIGHT = 3;
    private static final double STIFFNESS = 1000;
    private static final double AXIAL_STIFFNESS = 1e5;
    private static final Floors FLOORS = new Floors(new int[] {0, 1});
    private static final LateralLoad LOAD = new LateralLoad(Freedom.UX, new double[] {0, 1}, 1, FLOORS);

    private static TestFrame column() {
        double bending = STIFFNESS * Math.pow(HEIGHT, 3) / 3;
        FibreLayout section = new FibreLayout.Builder()
                .bar(new LinearElastic(AXIAL_STIFFNESS * HEIGHT), Math.sqrt(bending / AXIAL_STIFFNESS / HEIGHT), 0, 0.5)
                .bar(
                        new LinearElastic(AXIAL_STIFFNESS * HEIGHT),
                        -Math.sqrt(bending / AXIAL_STIFFNESS / HEIGHT),
                        0,
                        0.5)
                .build();
        return TestFrame.column(HEIGHT, 1, new FrameMember(section, Formulation.elastic(), Kinematics.LINEAR, 0));
    }

    /** Fails in shear at a sway of 0.0231, and axially at 0.0437. */
    private static Frame brittle() {
        return column().element(new Fuse(Freedom.UX, 0.0437, Failure.AXIAL), 0, 1)
                .element(new Fuse(Freedom.UX, 0.0231, Failure.SHEAR), 0, 1)
                .build();
    }

    /** Fails under 55% of its gravity load. */
    private static Frame overloaded() {
        return column().load(1, 100)
                .element(new Fuse(Freedom.UY, 55 / AXIAL_STIFFNESS, Failure.AXIAL), 0, 1)
                .build();
    }

    @Test
    void aCyclicAnalysisLogsFailuresInOrderAndGoesOnAtZeroForce() throws NoEquilibriumException {
        Cyclic cyclic = new Cyclic(LOAD, new double[] {0.02, -0.06, 0.06}, new int[] {1, 2, 3});
        LoadPath path = cyclic.run(brittle(), Detail.OVERALL).path();
        assertArrayEquals(new double[] {0, 20, -20, 0, 0, 0, 0}, path.load(), 1e-9);
        assertArrayEquals(new double[] {0, 0.02, -0.02, -0.06, -0.02, 0.02, 0.06}, path.displacement(), 1e-12);
        List<Failures.Event> events = path.failures().events();
        assertEquals(
                List.of(Failure.SHEAR, Failure.AXIAL),
                events.stream().map(Failures.Event::failure).toList());
        assertEquals(-0.0231, events.get(0).displacement(), 1e-12);
        assertEquals(-43.7, events.get(1).load(), 1e-9);
        assertArrayEquals(
                new double[] {0, 0.06 / 0.0437, 0.06 / 0.0231}, path.failures().ratios(), 1e-9);

        LoadPath crushed = cyclic.run(overloaded(), Detail.OVERALL).path();
        assertTrue(crushed.failures().gravityCollapse());
        assertArrayEquals(new double[7], crushed.load(), 0);
    }
}
