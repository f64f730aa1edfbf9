package org.betaframe.members.concrete;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.betaframe.fe.Frame;
import org.betaframe.fe.FrameMember;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.Kinematics;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.NodalForce;
import org.betaframe.fe.analysis.Capacity;
import org.betaframe.fe.analysis.Cyclic;
import org.betaframe.fe.analysis.Detail;
import org.betaframe.fe.analysis.Failures;
import org.betaframe.fe.analysis.Floors;
import org.betaframe.fe.analysis.LateralLoad;
import org.betaframe.fe.analysis.LoadPath;
import org.betaframe.fe.analysis.Modes;
import org.betaframe.fe.failure.Failure;
import org.betaframe.fe.failure.FailureMode;
import org.betaframe.fe.section.RcCircle;
import org.betaframe.fe.section.RcRectangle;
import org.betaframe.members.ModelError;
import org.betaframe.members.Overrides;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One member against hand calculations and invariants. */
class RcMemberTest {
    private static final double FC = 30e6;
    private static final double FY = 400e6;
    private static final double BAR = Math.PI * 0.02 * 0.02 / 4;
    private static final double LEG = Math.PI * 0.008 * 0.008 / 4;
    private static final OptionalDouble NONE = OptionalDouble.empty();
    private static final ConcreteGrade CONCRETE = ConcreteGrade.of(FC, NONE, 1e6);
    private static final RebarGrade PLASTIC = RebarGrade.of(FY, OptionalDouble.of(FY), NONE, NONE, 1e6);
    private static final Overrides UNSCALED = new Overrides(Map.of(RcMember.STRENGTH_FACTOR, 1.0));

    /** The bars' centres lie 50 mm inside the faces. */
    private static RcSection rectangle(
            double width, double depth, int top, int bottom, double spacing, boolean inSpace) {
        return RcSection.of(
                new RcRectangle(
                        width,
                        depth,
                        0.04,
                        new RcRectangle.Bars(top, 0.02),
                        new RcRectangle.Bars(bottom, 0.02),
                        RcRectangle.Bars.NONE),
                CONCRETE,
                PLASTIC,
                new Hoops(0.008, spacing, 2, 2, PLASTIC),
                new RcSection.Meshing(inSpace ? 20 : 40, inSpace, NONE),
                Overrides.NONE);
    }

    private static RcSection square() {
        return rectangle(0.4, 0.4, 4, 4, 0.1, false);
    }

    private static LoadPath push(RcSection section, double length, double weight, double drift)
            throws NoEquilibriumException {
        return push(Specimens.cantilever(section, length, UNSCALED, ModelError.NONE), weight, drift);
    }

    private static LoadPath push(RcMember member, double weight, double drift) throws NoEquilibriumException {
        double length = member.placement().clearLength();
        return Specimens.cycle(Specimens.column(member, weight), Freedom.UX, 2e-4 * length, drift * length);
    }

    private static double peak(LoadPath path) {
        return Arrays.stream(path.load()).map(Math::abs).max().orElseThrow();
    }

    private static double capacity(LoadPath path) {
        return new CyclicMeasures(path.displacement(), path.load()).capacity().orElseThrow();
    }

    private static double displacementAt(LoadPath path, Failure failure) {
        return path.failures().first(failure).orElseThrow().displacement();
    }

    /** ACI's stress block, with the neutral axis found by bisection. */
    private static double blockMoment(double width, double depth, int compressed, int stretched, double compression) {
        double low = 0.001;
        double high = depth;
        double moment = 0;
        for (int step = 0; step < 50; step++) {
            double axis = (low + high) / 2;
            double block = 0.85 * FC * width * 0.835 * axis;
            double near = compressed * BAR * Math.max(-FY, Math.min(600e6 * (axis - 0.05) / axis, FY));
            double far = stretched * BAR * Math.max(-FY, Math.min(600e6 * (axis - depth + 0.05) / axis, FY));
            moment = block * (depth - 0.835 * axis) / 2 + (near - far) * (depth / 2 - 0.05);
            low = block + near + far < compression ? axis : low;
            high = block + near + far < compression ? high : axis;
        }
        return moment;
    }

    @Test
    void startsWithTheStiffnessOfACrackedSectionWithSlipAndShear() throws NoEquilibriumException {
        double modulus = 4700e3 * Math.sqrt(FC);
        double steel = 200e9 / modulus * 4 * BAR;
        double axis = (Math.sqrt(4 * steel * steel + 2 * 0.4 * steel * 0.4) - 2 * steel) / 0.4;
        double rigidity =
                modulus * (0.4 * Math.pow(axis, 3) / 3 + steel * (Math.pow(axis - 0.05, 2) + Math.pow(0.35 - axis, 2)));
        double slip = Calibration.SLIP * 0.02 * 400 / Math.sqrt(30);
        double flexibility = (8.0 / 3 + 4 * slip) / rigidity + 2 / (0.2 * modulus * 0.16 * 5 / 6);

        LoadPath path = push(square(), 2, 0, 2e-4);

        assertEquals(1, path.finalLoad() / path.finalDisplacement() * flexibility, 0.01);
    }

    /** The block has 0.85 fc and no confinement, so it is a little weaker, and more so under a large load. */
    @ParameterizedTest
    @ValueSource(doubles = {-300e3, 0, 500e3, 1200e3})
    void hasTheMomentOfTheStressBlock(double compression) throws NoEquilibriumException {
        double ratio = 2 * peak(push(square(), 2, compression, 0.03)) / blockMoment(0.4, 0.4, 4, 4, compression);

        assertTrue(ratio > 0.99 && ratio < 1.07, "the ratio is " + ratio);
    }

    @Test
    void followsAnAxialForceThatGrowsWithTheShear() throws NoEquilibriumException {
        Frame column = Specimens.column(Specimens.cantilever(square(), 2, UNSCALED, ModelError.NONE), 0);
        LateralLoad inclined = new LateralLoad(
                Freedom.UX, new double[] {0, 1}, 1, new Floors(new int[0]), List.of(new NodalForce(1, Freedom.UY, -6)));

        double shear = peak(new Cyclic(inclined, new double[] {0.05}, new int[] {200})
                .run(column, Detail.OVERALL)
                .path());

        assertEquals(peak(push(square(), 2, 6 * shear, 0.025)), shear, 0.02 * shear);
        assertTrue(shear > 1.5 * peak(push(square(), 2, 0, 0.025)));
    }

    /** The section's y points against x, so a push along x stretches the top bars. */
    @Test
    void isStrongerAndLessDuctileWhereItsLargerBarsAreStretched() throws NoEquilibriumException {
        RcSection beam = rectangle(0.3, 0.6, 4, 2, 0.1, false);
        LoadPath hogging = push(beam, 3, 0, 0.12);
        LoadPath sagging = push(beam, 3, 0, -0.12);

        assertEquals(1, 3 * peak(hogging) / blockMoment(0.3, 0.6, 2, 4, 0), 0.04);
        assertEquals(1, 3 * peak(sagging) / blockMoment(0.3, 0.6, 4, 2, 0), 0.04);
        assertEquals(
                -Math.pow(2, 0.45),
                displacementAt(sagging, Failure.BAR_BUCKLING) / displacementAt(hogging, Failure.BAR_BUCKLING),
                0.01);
    }

    @Test
    void losesItsMomentWithTheBarsOfItsLighterFace() throws NoEquilibriumException {
        Overrides unbuckled = new Overrides(RcMember.QUANTITIES.stream()
                .filter(quantity -> quantity.key().equals("saggingDrift"))
                .collect(Collectors.toMap(quantity -> quantity, quantity -> 1.0)));

        LoadPath path = push(
                Specimens.cantilever(rectangle(0.3, 0.6, 6, 2, 0.1, false), 3, unbuckled, ModelError.NONE), 0, -0.15);

        assertTrue(displacementAt(path, Failure.BAR_FRACTURE) > 0.85 * path.finalDisplacement());
        assertEquals(0, path.finalLoad() / peak(path), 0.05);
    }

    @Test
    void vibratesAsACrackedMemberIfGravityDoesNotStrainIt() throws NoEquilibriumException {
        Frame unloaded = Specimens.column(Specimens.cantilever(square(), 2, Overrides.NONE, ModelError.NONE), 0);
        double[][] masses = new double[2][Freedom.PER_NODE];
        masses[1][Freedom.UX.ordinal()] = 1000;
        LoadPath path = Specimens.cycle(unloaded, Freedom.UX, 1e-4, 1e-4);

        double period = Modes.of(unloaded, masses, 1).periods()[0];

        assertEquals(
                2 * Math.PI * Math.sqrt(1000 * path.finalDisplacement() / path.finalLoad()), period, 0.002 * period);
    }

    @Test
    void bendsInEachPlaneOfSpaceAsItDoesInAPlaneFrame() throws NoEquilibriumException {
        Frame column = Specimens.column(
                Specimens.cantilever(rectangle(0.3, 0.5, 2, 2, 0.1, true), 2, UNSCALED, ModelError.NONE), 600e3);
        LoadPath[] inPlanes = {
            push(rectangle(0.3, 0.5, 2, 2, 0.1, false), 2, 600e3, 0.09),
            push(rectangle(0.5, 0.3, 2, 2, 0.1, false), 2, 600e3, 0.09)
        };

        for (Freedom direction : List.of(Freedom.UX, Freedom.UY)) {
            LoadPath inSpace = Specimens.cycle(column, direction, 0.001, 0.18);
            assertEquals(1, peak(inSpace) / peak(inPlanes[direction.axis()]), 0.01);
            assertEquals(1, capacity(inSpace) / capacity(inPlanes[direction.axis()]), 0.03);
        }
    }

    @ParameterizedTest
    @CsvSource({"2.5, 0.06, FLEXURE", "0.7, 0.3, SHEAR"})
    void failsAlikeInEveryDirectionIfItIsRound(double length, double spacing, FailureMode mode)
            throws NoEquilibriumException {
        RcSection round = RcSection.of(
                new RcCircle(0.5, 0.04, new RcRectangle.Bars(16, 0.02)),
                CONCRETE,
                PLASTIC,
                new Hoops(0.008, spacing, 2, 2, PLASTIC),
                new RcSection.Meshing(12, true, NONE),
                Overrides.NONE);
        Frame column = Specimens.column(Specimens.cantilever(round, length, UNSCALED, ModelError.NONE), 800e3);
        LateralLoad diagonal = new LateralLoad(
                Freedom.UX, new double[] {0, 1}, 1, new Floors(new int[0]), List.of(new NodalForce(1, Freedom.UY, 1)));
        Failure failure = mode == FailureMode.SHEAR ? Failure.SHEAR : Failure.BAR_BUCKLING;

        LoadPath straight = Specimens.cycle(column, Freedom.UX, 1e-4 * length, 0.07 * length);
        LoadPath turned = new Cyclic(diagonal, new double[] {0.07 * length / Math.sqrt(2)}, new int[] {700})
                .run(column, Detail.OVERALL)
                .path();

        assertEquals(mode, turned.failures().modes().get(0));
        assertEquals(1, Math.sqrt(2) * peak(turned) / peak(straight), 0.02);
        assertEquals(1, Math.sqrt(2) * displacementAt(turned, failure) / displacementAt(straight, failure), 0.03);
    }

    @Test
    void bendsInDoubleCurvatureAsTwoCantileversDo() throws NoEquilibriumException {
        RcMember whole =
                RcMember.of(square(), new RcMember.Placement(4, 2, true, true, true, false), UNSCALED, ModelError.NONE);
        LoadPath half = push(square(), 2, 600e3, 0.09);

        LoadPath guided = Specimens.cycle(Specimens.column(whole, 600e3, Freedom.RZ), Freedom.UX, 0.0008, 0.36);

        assertEquals(1, peak(guided) / peak(half), 0.005);
        assertEquals(1, guided.load()[1] / half.load()[1], 0.002);
        assertEquals(2, capacity(guided) / capacity(half), 0.04);
    }

    @Test
    void softensAlikeInLongAndInShortSteps() throws NoEquilibriumException {
        Frame column = Specimens.column(Specimens.cantilever(square(), 2, Overrides.NONE, ModelError.NONE), 600e3);
        LoadPath coarse = Specimens.cycle(column, Freedom.UX, 0.01, 0.15);
        LoadPath fine = Specimens.cycle(column, Freedom.UX, 0.0002, 0.15);

        assertTrue(fine.finalLoad() < 0.7 * peak(fine) && fine.finalLoad() > 0);
        assertEquals(fine.finalLoad(), coarse.finalLoad(), 0.01 * peak(fine));
    }

    @Test
    void failsInShearAndThenUnderItsLoadWhereThePublishedEquationsSay() throws NoEquilibriumException {
        double cracking = 0.5e3 * Math.sqrt(FC) * 0.16;
        double strength = 2 * LEG * FY * 0.35 / 0.3 + 0.8 * cracking / (0.9 / 0.35) * Math.sqrt(1 + 600e3 / cracking);
        double slope = Math.tan(Math.toRadians(65));
        double drift = 0.04 * (1 + slope * slope) / (slope + 600e3 * 0.3 / (2 * LEG * FY * 0.328 * slope));

        LoadPath path = push(rectangle(0.4, 0.4, 8, 8, 0.3, false), 0.9, 600e3, 0.05);

        assertEquals(FailureMode.SHEAR, path.failures().modes().get(0));
        assertEquals(strength, peak(path), 1e-6 * strength);
        assertEquals(drift, displacementAt(path, Failure.AXIAL) / 0.9, 0.01 * drift);
        assertEquals(0, path.finalLoad());
    }

    @Test
    void pinchesItsLoopsOnceItHasFailedInShear() throws NoEquilibriumException {
        Frame column = Specimens.column(
                Specimens.cantilever(rectangle(0.4, 0.4, 10, 10, 0.3, false), 0.9, UNSCALED, ModelError.NONE), 0);

        LoadPath path = Specimens.cycle(column, Freedom.UX, 1e-4, 0.008, -0.008, 0);

        assertTrue(
                path.finalLoad() > 0 && path.finalLoad() < 0.25 * peak(path),
                "it carries " + path.finalLoad() / peak(path));
    }

    @Test
    void unloadsFromFarDownItsFallingBranchWithoutSpringingBack() throws NoEquilibriumException {
        Frame column = Specimens.column(Specimens.cantilever(square(), 2, Overrides.NONE, ModelError.NONE), 0);

        LoadPath path = Specimens.cycle(column, Freedom.UX, 0.002, 0.22, 0.15);

        assertTrue(path.load()[110] < 0.5 * peak(path) && path.finalLoad() < 0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.4, 1.55, 1.7, 1.85})
    void collapsesUnderAWeightThatSquashesIt(double loadRatio) throws NoEquilibriumException {
        RcRectangle.Bars face = new RcRectangle.Bars(3, 0.02);
        RebarGrade steel = RebarGrade.of(420e6, NONE, NONE, NONE, 1e6);
        RcSection section = RcSection.of(
                new RcRectangle(0.4, 0.4, 0.04, face, face, RcRectangle.Bars.NONE),
                ConcreteGrade.of(25e6, NONE, 1e6),
                steel,
                new Hoops(0.006, 0.3, 2, 2, steel),
                new RcSection.Meshing(8, false, NONE),
                Overrides.NONE);
        Frame column = Specimens.column(
                Specimens.cantilever(section, 2.4, Overrides.NONE, ModelError.NONE),
                loadRatio * section.squashLoad(),
                Freedom.RZ);

        LoadPath path = Specimens.cycle(column, Freedom.UX, 0.001, 0.001);

        assertEquals(Optional.of(Failures.Collapse.GRAVITY), path.failures().collapse());
    }

    @Test
    void collapsesBelowALevelThatPDeltaKeepsItFromCarrying() throws NoEquilibriumException {
        RcMember slender = Specimens.cantilever(square(), 6, Overrides.NONE, ModelError.NONE);
        Frame column = Specimens.column(slender, 700e3)
                .with(List.of(
                        new FrameMember(slender.section().fibres(), slender.formulation(), Kinematics.P_DELTA, 0)));
        LateralLoad load = new LateralLoad(Freedom.UX, new double[] {0, 1}, 1, new Floors(new int[] {0, 1}));

        Failures failures = new Capacity(load, new double[] {100e3}, 20, 0.1)
                .run(column)
                .path()
                .failures();

        assertEquals(List.of(), failures.events());
        assertEquals(Optional.of(Failures.Collapse.GAVE_WAY), failures.collapse());
    }

    @Test
    void failsSoonerAfterManyCycles() throws NoEquilibriumException {
        Frame column = Specimens.column(Specimens.cantilever(square(), 2, Overrides.NONE, ModelError.NONE), 300e3);
        double[] cycles = IntStream.rangeClosed(0, 20)
                .mapToDouble(turn -> turn == 20 ? 0.2 : 0.06 * Math.pow(-1, turn))
                .toArray();

        double cycled = displacementAt(Specimens.cycle(column, Freedom.UX, 0.002, cycles), Failure.BAR_BUCKLING);

        assertTrue(
                cycled < 0.95 * displacementAt(Specimens.cycle(column, Freedom.UX, 0.002, 0.2), Failure.BAR_BUCKLING));
    }

    @Test
    void scalesEachMeasureByItsOwnErrorAlone() throws NoEquilibriumException {
        LoadPath exact = push(square(), 2, 600e3, 0.12);

        LoadPath wrong =
                push(Specimens.cantilever(square(), 2, UNSCALED, new ModelError(1.15, 2, 0.8, 1.3)), 600e3, 0.12);

        assertEquals(1.15, peak(wrong) / peak(exact), 0.002);
        assertEquals(0.8, wrong.load()[1] / exact.load()[1], 0.002);
        assertEquals(
                1.3, displacementAt(wrong, Failure.BAR_BUCKLING) / displacementAt(exact, Failure.BAR_BUCKLING), 0.01);
    }

    /** Mander's equations by hand, for a square core of 328 mm whose four corner bars alone are held. */
    @Test
    void confinesItsCore() {
        double effective = (1 - 4 * 0.28 * 0.28 / (6 * 0.328 * 0.328)) * Math.pow(1 - 0.092 / 0.656, 2);
        double pressure = effective * 2 * LEG / (0.1 * 0.328) * FY / FC;

        assertEquals(
                FC * (2.254 * Math.sqrt(1 + 7.94 * pressure) - 2 * pressure - 1.254),
                square().derived().get(0).value(),
                1);
    }
}
