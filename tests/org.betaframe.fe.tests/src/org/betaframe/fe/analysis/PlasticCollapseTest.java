package org.betaframe.fe.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.betaframe.fe.Formulation;
import org.betaframe.fe.FrameMember;
import org.betaframe.fe.Kinematics;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.TestFrame;
import org.betaframe.fe.material.Steel01;
import org.betaframe.fe.section.FibreLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Yielding frames against plastic theory. */
class PlasticCollapseTest {
    private static FrameMember member(double plasticMoment, double load) {
        return new FrameMember(TestFrame.flanges(plasticMoment), Formulation.forceBased(5), Kinematics.LINEAR, load);
    }

    @ParameterizedTest
    @CsvSource({"100, 300, 400", "300, 100, 800", "100, 100, 400"})
    void aPortalCollapsesInItsSwayMechanism(double column, double beam, double hingeMoments)
            throws NoEquilibriumException {
        Pushover.Result result =
                TestFrame.portal(6, 4, member(column, 0), member(beam, 0)).push(2, 0.3, 30);
        assertEquals(hingeMoments / 4, result.path().load()[30], 1e-3);
        assertEquals(hingeMoments / 4, result.peakBaseShear(), 1e-3);
        assertEquals(Set.of(), result.path().caveats());
    }

    @Test
    void aLoadedBeamGivesTheCombinedMechanism() throws NoEquilibriumException {
        // H h + w L² / 4 = 2 Mc + 4 Mb, with the span's hinge at the middle integration point.
        Pushover.Result result =
                TestFrame.portal(6, 4, member(200, 0), member(100, 35)).push(2, 0.4, 40);
        assertEquals((400 + 400 - 35 * 9) / 4.0, result.peakBaseShear(), 1e-3);
        assertTrue(result.path().yields().stream()
                .anyMatch(hinge -> hinge.member() == 2 && Math.abs(hinge.position() - 0.5) < 1e-9));
    }

    @Test
    void recordsYieldsInTheirOrderEvenWithinOneStep() throws NoEquilibriumException {
        List<LoadPath.Yield> yields = TestFrame.portal(6, 4, member(100, 0), member(60, 0))
                .push(2, 0.3, 1)
                .path()
                .yields();
        assertEquals(4, yields.size());
        assertEquals(
                Set.of("0@0.0", "1@0.0", "2@0.0", "2@1.0"),
                yields.stream()
                        .map(hinge -> hinge.member() + "@" + hinge.position())
                        .collect(Collectors.toSet()));
        // The elastic moments at the feet are 0.65 of the total against their share of 0.625, so they yield first.
        assertTrue(yields.get(0).member() < 2 && yields.get(3).member() == 2);
        assertTrue(yields.get(1).displacement() <= yields.get(2).displacement());
    }

    @Test
    void aCantileverFirstYieldsAtItsYieldMoment() throws NoEquilibriumException {
        FibreLayout section = TestFrame.rectangle(new Steel01(250e3, 200e6, 0), 0.1, 0.2, 100);
        TestFrame column =
                TestFrame.column(2, 1, new FrameMember(section, Formulation.forceBased(5), Kinematics.LINEAR, 0));
        Pushover.Result result = column.push(1, 0.4, 800);
        double yieldMoment = 250e3 * 0.1 * 0.04 / 6 * (1 - 1e-4) / 0.99;
        assertEquals(yieldMoment / 2, result.path().yields().get(0).load(), 1e-3 * yieldMoment);
        assertEquals(250e3 * 0.1 * 0.04 / 4 / 2, result.peakBaseShear(), 1e-4);
        assertEquals(
                yieldMoment / 2,
                column.push(1, 0.4, 1).path().yields().get(0).load(),
                0.03 * yieldMoment / 2,
                "in a single step");
    }

    @Test
    void pDeltaTakesTheCurveDownPastItsPeakAndThroughZero() throws NoEquilibriumException {
        FrameMember column = new FrameMember(TestFrame.flanges(100), Formulation.forceBased(4), Kinematics.P_DELTA, 0);
        Pushover.Result result = TestFrame.column(4, 1, column).load(1, 200).push(1, 1.5, 150);
        assertEquals((100 - 200 * 0.3) / 4, result.path().load()[30], 1e-3);
        assertEquals((100 - 200 * 1.5) / 4, result.path().load()[150], 1e-3);
        assertTrue(result.peakBaseShear() < 25 && result.peakBaseShear() > 20, "the reversed shear is no capacity");
        assertEquals(Set.of(Caveat.REVERSED), result.path().caveats());
    }

    @Test
    void aLoadAboveTheCollapseLoadHasNoEquilibrium() throws NoEquilibriumException {
        TestFrame portal = TestFrame.portal(6, 4, member(100, 0), member(300, 0));
        assertEquals(99, portal.run(2, Pushover.Control.BASE_SHEAR, 99, 5).peakBaseShear(), 1e-12);
        String reason = assertThrows(
                        NoEquilibriumException.class, () -> portal.run(2, Pushover.Control.BASE_SHEAR, 101, 5))
                .getMessage();
        assertTrue(reason.contains("step 5 of 5") && reason.contains("base shear of 99.99"), reason);
    }

    @Test
    void saysWhenThePeakIsNoLimitOrWasMissed() throws NoEquilibriumException {
        TestFrame column = TestFrame.column(
                        4, 1, new FrameMember(TestFrame.flanges(100), Formulation.forceBased(4), Kinematics.P_DELTA, 0))
                .load(1, 200);
        assertEquals(Set.of(Caveat.STILL_RISING), column.push(1, 0.01, 5).path().caveats());
        assertEquals(
                Set.of(Caveat.PEAK_BETWEEN_STEPS), column.push(1, 0.3, 2).path().caveats());
        Pushover.Result leap = column.push(1, 1.5, 1);
        assertEquals(0, leap.peakBaseShear(), "the only step ends beyond collapse");
        assertEquals(
                Set.of(Caveat.PEAK_BETWEEN_STEPS, Caveat.REVERSED), leap.path().caveats());
        assertEquals(
                Set.of(),
                TestFrame.portal(6, 4, member(100, 0), member(300, 0))
                        .push(2, 0.3, 1)
                        .path()
                        .caveats(),
                "a plateau is not rising");
    }
}
