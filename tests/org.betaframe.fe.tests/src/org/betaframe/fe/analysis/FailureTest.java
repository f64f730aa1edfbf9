package org.betaframe.fe.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.betaframe.fe.Formulation;
import org.betaframe.fe.Frame;
import org.betaframe.fe.FrameMember;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.Kinematics;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.NodalForce;
import org.betaframe.fe.TestFrame;
import org.betaframe.fe.failure.Failure;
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
        assertEquals(Optional.of(Failures.Collapse.GRAVITY), crushed.failures().collapse());
        assertArrayEquals(new double[7], crushed.load(), 0);
    }

    @Test
    void aPushEndsWhereAColumnLosesItsAxialCapacity() throws NoEquilibriumException {
        Pushover.Result free =
                new Pushover(LOAD, Pushover.Control.LIMIT, -0.6, 60, OptionalDouble.of(0.2)).run(brittle());
        assertEquals(Pushover.Ending.COLLAPSE, free.ending());
        assertEquals(43.7, free.peakBaseShear(), 1e-9);
        assertEquals(0.0437, free.curve().ultimateDisplacement(), 1e-12);
        assertEquals(1, free.curve().ductility(), 1e-9);

        Pushover.Result aimed = new Pushover(LOAD, Pushover.Control.DISPLACEMENT, 0.08, 4).run(brittle());
        assertArrayEquals(new double[] {0, 20, 40, 0, 0}, aimed.path().load(), 1e-9);
        assertEquals(43.7, aimed.peakBaseShear(), 1e-9);

        Pushover.Result crushed =
                new Pushover(LOAD, Pushover.Control.LIMIT, 0.6, 60, OptionalDouble.of(0.2)).run(overloaded());
        assertEquals(0, crushed.peakBaseShear());
        assertEquals(
                Optional.of(Failures.Collapse.GRAVITY),
                crushed.path().failures().collapse());
    }

    @Test
    void noLoadIsCarriedBeyondTheLossOfAColumn() throws NoEquilibriumException {
        Capacity capacity = new Capacity(LOAD, new double[] {30, 44, 90}, 3, 0.1);
        Capacity.Result levels = capacity.run(brittle());
        assertEquals(1, levels.levelsCarried());
        assertEquals(43.7, levels.peakBaseShear(), 1e-9);
        assertEquals(0, capacity.run(overloaded()).levelsCarried());

        StaticLoading loading = new StaticLoading(Freedom.UX, List.of(new NodalForce(1, Freedom.UX, 100)), 10, FLOORS);
        LoadPath path = loading.run(brittle(), Detail.OVERALL).path();
        assertEquals(0.437, path.failures().cause().orElseThrow().load(), 1e-12);
        assertEquals(0.5, path.finalLoad(), 1e-12);

        assertEquals(0.55, new Pushdown(1, 0.01, 100).run(overloaded()).peakLoadFactor(), 1e-9);
        assertThrows(NoEquilibriumException.class, () -> Modes.of(overloaded(), masses(), 1));
    }

    private static double[][] masses() {
        double[][] masses = new double[2][Freedom.PER_NODE];
        masses[1][Freedom.UX.ordinal()] = 10;
        return masses;
    }

    /** A sudden constant acceleration a moves the oscillator by a (1 − cos ωt) / ω². */
    @Test
    void aTimeHistoryCollapsesWithItsColumn() throws NoEquilibriumException {
        TimeHistory history =
                new TimeHistory(Map.of(Freedom.UX, time -> -4), 0.0005, 2000, new Damping.Factors(0, 0), FLOORS, 0.1);
        TimeHistory.Result result = history.run(brittle(), masses());
        assertEquals(Math.acos(1 - 0.0437 / 0.04) / 10, result.collapseTime().orElseThrow(), 5e-4);
        assertEquals(
                Math.acos(1 - 0.0231 / 0.04) / 10,
                result.failures().events().get(0).load(),
                5e-4);
        assertEquals(0.1, result.maxDrift());

        TimeHistory.Result crushed = history.run(overloaded(), masses());
        assertEquals(0, crushed.collapseTime().orElseThrow());
        assertEquals(0.1, crushed.maxDrift());
    }
}
