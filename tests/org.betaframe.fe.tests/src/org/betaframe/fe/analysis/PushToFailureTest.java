package org.betaframe.fe.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.OptionalDouble;
import java.util.Set;
import org.betaframe.fe.Formulation;
import org.betaframe.fe.Frame;
import org.betaframe.fe.FrameMember;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.Kinematics;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.TestFrame;
import org.betaframe.fe.material.Imk;
import org.betaframe.fe.material.ImkBackbone;
import org.betaframe.fe.material.ImkDeterioration;
import org.betaframe.fe.material.ImkHinge;
import org.betaframe.fe.material.LinearElastic;
import org.betaframe.fe.material.MaterialLaw;
import org.betaframe.fe.material.Steel01;
import org.betaframe.fe.spring.SpringElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pushes without a target, of nearly rigid members on springs whose curves are known. */
class PushToFailureTest {

    private static final double HEIGHT = 3;
    private static final double STIFFNESS = 3e4;
    private static final FrameMember RIGID = new FrameMember(
            TestFrame.rectangle(new LinearElastic(1e13), 1, 1, 4), Formulation.elastic(), Kinematics.LINEAR, 0);

    /** Hardens by a fifth over a rotation of 0.0213. */
    private static Imk hinge(double yieldMoment, double postCapRotation) {
        ImkBackbone backbone = new ImkBackbone(yieldMoment, 1.2, 0.0213, postCapRotation, 0, 1, 1);
        ImkDeterioration.Mode none = ImkDeterioration.Mode.NONE;
        return new Imk.PeakOriented(
                new ImkHinge(STIFFNESS, backbone, backbone, new ImkDeterioration(none, none, none, none, 0)));
    }

    private static Pushover.Result push(MaterialLaw law, double limit, int steps) throws NoEquilibriumException {
        Frame frame = new TestFrame()
                .fixed(0, 0)
                .node(0, 0)
                .node(0, HEIGHT)
                .pin(0, 1)
                .member(1, 2, RIGID)
                .element(new SpringElement(Freedom.RZ, law), 0, 1)
                .build();
        LateralLoad load = new LateralLoad(Freedom.UX, new double[] {0, 0, 1}, 2, new Floors(new int[] {0, 2}));
        return new Pushover(load, Pushover.Control.LIMIT, limit, steps, OptionalDouble.of(0.2))
                .run(frame, Detail.MEMBERS);
    }

    @ParameterizedTest
    @CsvSource({"0.1, 0.6, 600", "0.1, -0.6, 53", "0.002, 0.6, 600", "0.002, -0.6, 37"})
    void theLandmarksAreThoseOfTheBackboneWhateverTheStep(double postCap, double limit, int steps)
            throws NoEquilibriumException {
        Pushover.Result result = push(hinge(150, postCap), limit, steps);
        double yielding = HEIGHT * 150 / STIFFNESS;
        double capping = yielding + HEIGHT * 0.0213;
        double area = 50 * yielding / 2 + 55 * (capping - yielding);
        CapacityCurve curve = result.curve();
        assertEquals(Pushover.Ending.DROP, result.ending());
        assertEquals(60, curve.peak(), 60 * 2e-4);
        assertEquals(capping, curve.peakDisplacement(), 2e-3 * capping);
        assertEquals(2 * (capping - area / 60), curve.yieldDisplacement(), 5e-3 * yielding);
        assertEquals(capping + 0.2 * HEIGHT * postCap, curve.ultimateDisplacement(), 1e-3 * capping);
        assertEquals(SwayMechanism.Kind.BASE, result.mechanism().orElseThrow().kind());
        assertEquals(Set.of(), result.path().caveats());
    }

    @Test
    void aCurveThatNeverFallsEndsAtTheLimit() throws NoEquilibriumException {
        Pushover.Result result = push(new Steel01(150, STIFFNESS, 0.01), 0.6, 60);
        assertEquals(Pushover.Ending.LIMIT, result.ending());
        assertFalse(result.curve().hasFallen());
        assertEquals((150 + 0.01 * (STIFFNESS * 0.2 - 150)) / HEIGHT, result.peakBaseShear(), 1e-3);
    }

    /** Three storeys of one bay under a load at the roof. The weakest of the plastic mechanisms is the one that forms. */
    @ParameterizedTest
    @CsvSource({
        "900, 300, 900, 2000, STOREY, 2, 400",
        "900, 900, 900, 100, BEAM, 123, 266.67",
        "100, 900, 900, 2000, STOREY, 1, 133.33"
    })
    void theMechanismIsThatOfPlasticTheory(
            double first,
            double second,
            double third,
            double beam,
            SwayMechanism.Kind kind,
            String storeys,
            double collapseLoad)
            throws NoEquilibriumException {
        double[] columns = {first, second, third};
        TestFrame frame = new TestFrame().fixed(0, 0).fixed(5, 0);
        for (int floor = 1; floor <= 3; floor++) {
            frame.node(0, floor * HEIGHT)
                    .node(5, floor * HEIGHT)
                    .member(2 * floor - 2, 2 * floor, plastic(columns[floor - 1]))
                    .member(2 * floor - 1, 2 * floor + 1, plastic(columns[floor - 1]))
                    .member(2 * floor, 2 * floor + 1, plastic(beam));
        }
        LateralLoad load = new LateralLoad(
                Freedom.UX, new double[] {0, 0, 0, 0, 0, 0, 1, 0}, 6, new Floors(new int[] {0, 2, 4, 6}));
        Pushover.Result result =
                new Pushover(load, Pushover.Control.DISPLACEMENT, 0.5, 50).run(frame.build(), Detail.MEMBERS);
        assertEquals(collapseLoad, result.peakBaseShear(), 1e-3 * collapseLoad);
        assertEquals(
                new SwayMechanism(
                        kind,
                        storeys.chars().mapToObj(Character::getNumericValue).toList()),
                result.mechanism().orElseThrow());
    }

    private static FrameMember plastic(double moment) {
        return new FrameMember(TestFrame.flanges(moment), Formulation.forceBased(5), Kinematics.LINEAR, 0);
    }
}
