package org.betaframe.fe.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.betaframe.fe.Formulation;
import org.betaframe.fe.Frame;
import org.betaframe.fe.FrameMember;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.Kinematics;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.TestFrame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Force control through levels, against the displacement-controlled curve and plastic theory. */
class CapacityTest {
    private static final LateralLoad LOAD =
            new LateralLoad(Freedom.UX, new double[] {0, 0, 1, 0}, 2, new Floors(new int[] {0, 2}));

    private static Frame portal(double hardening, double gravity) {
        FrameMember member = new FrameMember(
                TestFrame.concrete(1, 1, 30, hardening), Formulation.forceBased(5), Kinematics.P_DELTA, 0);
        return TestFrame.portal(6, 4, member, member)
                .load(2, gravity)
                .load(3, gravity)
                .build();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, -1})
    void oneAnalysisGivesTheDriftOfEachLevelAlone(double sense) throws NoEquilibriumException {
        Frame frame = portal(0.02, 300);
        double[] levels = {sense * 37, sense * 111, sense * 270};
        Capacity.Result result = new Capacity(LOAD, levels, 50, 0.1).run(frame);
        assertEquals(3, result.levelsCarried());
        for (int level = 0; level < levels.length; level++) {
            double alone = new Pushover(LOAD, Pushover.Control.BASE_SHEAR, levels[level], 200)
                    .run(frame)
                    .maxDrift();
            assertEquals(alone, result.drift()[level], 2e-3 * alone);
        }
    }

    @Test
    void aLevelAboveTheLimitLoadIsACollapseAtTheDriftOfThePeak() throws NoEquilibriumException {
        Frame frame = portal(0, 900);
        Pushover.Result pushed = new Pushover(LOAD, Pushover.Control.DISPLACEMENT, 0.2, 1000).run(frame);
        int near = (int) Arrays.stream(pushed.path().load())
                .takeWhile(shear -> shear < 0.999 * pushed.peakBaseShear())
                .count();
        double peak = pushed.peakBaseShear();
        Capacity.Result result =
                new Capacity(LOAD, new double[] {0.5 * peak, 0.995 * peak, 1.005 * peak, 3 * peak}, 20, 0.1).run(frame);
        assertEquals(2, result.levelsCarried());
        assertEquals(peak, result.peakBaseShear(), 2e-3 * peak);
        assertEquals(pushed.path().displacement()[near] / 4, result.drift()[2], 0.03 * result.drift()[2]);
        assertEquals(result.drift()[2], result.drift()[3]);
    }

    @Test
    void aFrameThatHardensForEverCollapsesAtTheCollapseDrift() throws NoEquilibriumException {
        Frame frame = portal(0.05, 0);
        Capacity.Result result = new Capacity(LOAD, new double[] {5000}, 10, 0.04).run(frame);
        assertEquals(0, result.levelsCarried());
        assertEquals(
                new Pushover(LOAD, Pushover.Control.DISPLACEMENT, 0.16, 100)
                        .run(frame)
                        .peakBaseShear(),
                result.peakBaseShear(),
                1);
        assertEquals(0.04, result.drift()[0], 5e-4);
    }

    @Test
    void aPlateauCarriesNothingAboveIt() throws NoEquilibriumException {
        FrameMember member = new FrameMember(TestFrame.flanges(100), Formulation.forceBased(5), Kinematics.LINEAR, 0);
        Capacity.Result result = new Capacity(LOAD, new double[] {99.9, 100.1}, 7, 0.1)
                .run(TestFrame.portal(6, 4, member, member).build());
        assertEquals(1, result.levelsCarried());
        assertEquals(100, result.peakBaseShear(), 1e-3);
    }
}
