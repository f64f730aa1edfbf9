package org.betaframe.fe.internal.member;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.fe.Formulation;
import org.betaframe.fe.Frame;
import org.betaframe.fe.FrameMember;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.Kinematics;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.TestFrame;
import org.betaframe.fe.internal.solver.Drive;
import org.betaframe.fe.internal.solver.Equilibrium;
import org.betaframe.fe.internal.solver.Stepper;
import org.betaframe.fe.section.FibreLayout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The members' forces, stiffness and energy, seen from inside the solver. */
class MembersTest {
    private static final FibreLayout SECTION = TestFrame.concrete(1, 1, 30, 0.02);

    static Stream<Formulation> formulations() {
        return Stream.of(Formulation.forceBased(5), Formulation.displacementBased(4));
    }

    private static double[] unitLoad(Frame frame, int node, double x, double y) {
        double[] pattern = new double[frame.topology().equationCount() + 1];
        pattern[frame.topology().equation(node, Freedom.UX)] = x;
        pattern[frame.topology().equation(node, Freedom.UY)] = y;
        return pattern;
    }

    /** The movement of a bent cantilever's tip along its load, with frame and load turned by an angle. */
    private static double tipMovement(Formulation formulation, double angle) {
        double cosine = Math.cos(angle);
        double sine = Math.sin(angle);
        FrameMember member = new FrameMember(SECTION, formulation, Kinematics.P_DELTA, 0);
        Frame frame = new TestFrame()
                .fixed(0, 0)
                .node(-3 * sine, 3 * cosine)
                .node(cosine - 4 * sine, sine + 4 * cosine)
                .member(0, 1, member)
                .member(1, 2, member)
                .build();
        Equilibrium equilibrium = new Equilibrium(frame, unitLoad(frame, 2, cosine, sine), frame.gauge(2, Freedom.UX));
        Stepper stepper = new Stepper(equilibrium, () -> {});
        IntStream.rangeClosed(1, 20).forEach(step -> assertTrue(stepper.advance(Drive.LOAD, 3.4 * step)));
        return cosine * equilibrium.displacements()[frame.topology().equation(2, Freedom.UX)]
                + sine * equilibrium.displacements()[frame.topology().equation(2, Freedom.UY)];
    }

    @ParameterizedTest
    @MethodSource("formulations")
    void turningFrameAndLoadTogetherChangesNothing(Formulation formulation) {
        double upright = tipMovement(formulation, 0);
        for (double angle : new double[] {0.3, Math.PI / 2, 2.5, -2}) {
            assertEquals(upright, tipMovement(formulation, angle), 1e-7 * upright);
        }
    }

    @ParameterizedTest
    @MethodSource("formulations")
    void aRigidRotationStrainsNothing(Formulation formulation) {
        Frame frame = new TestFrame()
                .node(1, 2)
                .node(4, 6)
                .member(0, 1, new FrameMember(SECTION, formulation, Kinematics.P_DELTA, 0))
                .build();
        double[] moved = new double[7];
        for (int node = 0; node < 2; node++) {
            moved[frame.topology().equation(node, Freedom.UX)] = 0.3 - 0.01 * frame.coordinates()[node][1];
            moved[frame.topology().equation(node, Freedom.UY)] = -0.2 + 0.01 * frame.coordinates()[node][0];
            moved[frame.topology().equation(node, Freedom.RZ)] = 0.01;
        }
        Members members = new Members(frame);
        double[] residual = new double[7];
        members.resist(moved, 0, Tangent.CURRENT, residual);
        members.propose(moved);
        assertArrayEquals(new double[7], residual, 1e-8);
        assertEquals(0, members.sections().expectedWorkGain(), 1e-18);
    }

    @ParameterizedTest
    @MethodSource("formulations")
    void theTangentIsTheSlopeOfTheCurveAndWorkIsConserved(Formulation formulation) throws NoEquilibriumException {
        FrameMember member = new FrameMember(SECTION, formulation, Kinematics.LINEAR, 0);
        Frame frame = TestFrame.portal(6, 3.5, member, member).build();
        int control = frame.topology().equation(2, Freedom.UX);
        Equilibrium equilibrium = new Equilibrium(frame, unitLoad(frame, 2, 1, 0), frame.gauge(2, Freedom.UX));
        Sections sections = equilibrium.members().sections();
        Section[] before = Arrays.stream(sections.trial).map(Section::twin).toArray(Section[]::new);
        double[] work = new double[2];
        double[] last = new double[2];
        Stepper stepper = new Stepper(equilibrium, () -> {
            for (int point = 0; point < before.length; point++) {
                Section now = sections.trial[point];
                before[point].force.add(1, now.force);
                before[point].deformation.add(-1, now.deformation);
                work[0] -= now.weight * before[point].force.times(before[point].deformation) / 2;
                before[point].copyState(now);
            }
            work[1] +=
                    (equilibrium.value(Drive.LOAD) + last[0]) / 2 * (equilibrium.displacements()[control] - last[1]);
            last[0] = equilibrium.value(Drive.LOAD);
            last[1] = equilibrium.displacements()[control];
        });
        IntStream.rangeClosed(1, 50).forEach(step -> assertTrue(stepper.advance(Drive.DISPLACEMENT, 0.001 * step)));
        assertTrue(IntStream.range(0, before.length).anyMatch(point -> sections.yieldRatio(point) > 1));
        assertEquals(work[1], work[0], 1e-7 * work[1]);

        double load = last[0];
        assertTrue(stepper.advance(Drive.DISPLACEMENT, 0.050001));
        double[] flexibility = unitLoad(frame, 2, 1, 0);
        equilibrium.stableTangent().solve(flexibility);
        assertEquals(1e-6 / (last[0] - load), flexibility[control], 1e-3 * flexibility[control]);
    }
}
