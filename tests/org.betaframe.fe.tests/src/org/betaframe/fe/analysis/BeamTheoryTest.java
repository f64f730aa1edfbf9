package org.betaframe.fe.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Linear members against Euler-Bernoulli theory. */
class BeamTheoryTest {
    private static final double MODULUS = 3e7;
    private static final FibreLayout SECTION = TestFrame.rectangle(new LinearElastic(MODULUS), 0.3, 0.5, 10);
    /** Midpoint fibres miss 1/n² of a rectangle's second moment. */
    private static final double BENDING = MODULUS * 0.3 * Math.pow(0.5, 3) / 12 * 0.99;

    private static final double AXIAL = MODULUS * 0.15;

    static Stream<Formulation> formulations() {
        return Stream.of(
                Formulation.elastic(),
                Formulation.forceBased(3),
                Formulation.forceBased(8),
                Formulation.displacementBased(2),
                Formulation.displacementBased(5));
    }

    @ParameterizedTest
    @MethodSource("formulations")
    void aCantileverHasItsTipStiffness(Formulation formulation) throws NoEquilibriumException {
        Pushover.Result result = TestFrame.column(4, 1, new FrameMember(SECTION, formulation, Kinematics.LINEAR, 0))
                .push(1, -0.02, 2);
        assertEquals(-3 * BENDING / 64 * 0.02, result.path().load()[2], 1e-6);
        assertEquals(3 * BENDING / 64 * 0.02, result.peakBaseShear(), 1e-6);
        assertEquals(0.005, result.maxDrift(), 1e-12);
    }

    @ParameterizedTest
    @MethodSource("formulations")
    void anInclinedCantileverSagsUnderItsOwnLoad(Formulation formulation) throws NoEquilibriumException {
        double load = 12;
        TestFrame frame = new TestFrame()
                .fixed(0, 0)
                .node(4, 3)
                .member(0, 1, new FrameMember(SECTION, formulation, Kinematics.LINEAR, load));
        double across = load * 0.8 * Math.pow(5, 4) / (8 * BENDING);
        double along = load * 0.6 * 25 / (2 * AXIAL);
        assertEquals(0.6 * across - 0.8 * along, frame.push(1, 0.01, 1).path().displacement()[0], 1e-10);
    }

    @ParameterizedTest
    @MethodSource("formulations")
    void aPortalHasItsSwayStiffness(Formulation formulation) throws NoEquilibriumException {
        // A huge fibre on the axis makes the members inextensible, as the formula assumes.
        FibreLayout inextensible = new FibreLayout.Builder()
                .patch(
                        new LinearElastic(MODULUS),
                        new FibreLayout.Cut(-0.25, 0.25, 10),
                        FibreLayout.Cut.centred(0.3, 1))
                .bar(new LinearElastic(MODULUS), 0, 0, 1e5)
                .build();
        FrameMember member = new FrameMember(inextensible, formulation, Kinematics.LINEAR, 0);
        double ratio = 3.0 / 6;
        double stiffness = 24 * BENDING / 27 * (6 * ratio + 1) / (6 * ratio + 4);
        assertEquals(
                stiffness * 0.01,
                TestFrame.portal(6, 3, member, member).push(2, 0.01, 1).peakBaseShear(),
                1e-6 * stiffness * 0.01);
    }

    @Test
    void anAxisOffTheCentroidBendsUnderAxialLoad() throws NoEquilibriumException {
        FibreLayout offset = new FibreLayout.Builder()
                .patch(
                        new LinearElastic(MODULUS),
                        new FibreLayout.Cut(-0.15, 0.35, 10),
                        FibreLayout.Cut.centred(0.3, 1))
                .build();
        for (Formulation formulation : List.of(Formulation.elastic(), Formulation.forceBased(4))) {
            // The section's y points to -x, so the load on the axis is 0.1 to the right of the centroid.
            Pushover.Result result = TestFrame.column(4, 1, new FrameMember(offset, formulation, Kinematics.LINEAR, 20))
                    .load(1, 500)
                    .push(1, 0.01, 1);
            assertEquals(
                    0.1 * (500 * 16 / 2.0 + 20 * 64 / 3.0) / BENDING,
                    result.path().displacement()[0],
                    1e-10);
        }
    }

    @Test
    void aShearBuildingHasItsPeriods() throws NoEquilibriumException {
        FrameMember column = new FrameMember(SECTION, Formulation.forceBased(4), Kinematics.LINEAR, 0);
        Frame frame = new TestFrame()
                .fixed(0, 0)
                .node(0, 3, Freedom.RZ)
                .node(0, 6, Freedom.RZ)
                .member(0, 1, column)
                .member(1, 2, column)
                .build();
        double alone = 2 * Math.PI * Math.sqrt(40 / (12 * BENDING / 27));
        double golden = (1 + Math.sqrt(5)) / 2;
        assertArrayEquals(
                new double[] {alone * golden, alone / golden},
                Modes.of(frame, new double[][] {{9, 0, 0, 0, 0, 0}, {40, 0, 0, 0, 0, 0}, {40, 0, 0, 0, 0, 0}}, 5)
                        .periods(),
                1e-8);
    }
}
