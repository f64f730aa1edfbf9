package org.betaframe.execution;

import static org.betaframe.execution.Runs.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Set;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.TaskResult;
import org.betaframe.study.InvalidStudyException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Infill panels in whole studies, against hand calculations. */
class InfillStudiesTest {
    /** A portal of 4 by 3 m whose members are so slender, and so stiff along their axes, that the panel alone resists its sway. */
    private static final String PORTAL = """
        betaframe: 1
        units: {length: m, force: kN, stress: MPa, mass: t}
        materials:
          brick: {type: masonry, fm: 4, fv: 0.4, E: 2000}
        sections:
          s: {type: elastic, E: 200000, A: 1000, Iz: 1.0e-9}
        spectra:
          flat: {type: table, periods: [0, 10], accelerations: [1, 1], unit: m/s2}
        structure:
          frame:
            bays: [4]
            storeys: [3]
            columns: {section: s, geometry: linear}
            beams: {section: s}
            floorMasses: [50]
            infills: [{thickness: 0.1, masonry: brick, overrides: {peakDrift: 0.005}}]
        analyses:
          a: {ANALYSIS}
        tasks:
          a: {method: analysis, of: a}
        """;

    /** fv t L, and G t L / h. */
    private static final double CRACKING = 400 * 0.1 * 4;

    private static final double STIFFNESS = 0.4 * 2e6 * 0.1 * 4 / 3;
    private static final double PEAK = 1.3 * CRACKING;
    private static final String PUSH = "type: pushover, loads: {N1_0: 1}, control: {displacement: 0.09, steps: 120}";

    private static final String CONCRETE = """
        betaframe: 1
        units: {length: m, force: kN, stress: MPa}
        materials:
          C: {type: concrete, fc: 20}
          S: {type: rebar, fy: 400}
          brick: {type: masonry, fm: 10}
        sections:
          s: {type: rc-rectangle, width: 0.3, depth: 0.3, cover: 0.03, concrete: C, steel: S, top: {count: 2, diameter: 0.016},
            bottom: {count: 2, diameter: 0.016}, hoops: {diameter: 0.006, spacing: 0.25}}
        structure:
          frame:
            bays: [5]
            storeys: [3]
            columns: {section: s, element: rc}
            beams: {section: s, element: rc}
            infills: [{thickness: 0.2, masonry: brick}]
          gravity: {nodes: {N1_0: 300, N1_1: 300}}
        analyses:
          a: {type: pushover, loads: {N1_0: 1, N1_1: 1}, control: {displacement: 0.03, steps: 30}}
        tasks:
          a: {method: analysis, of: a}
        """;

    private static TaskResult portal(String analysis, String... replacements) throws InvalidStudyException {
        return Runs.task(replaced(PORTAL.replace("ANALYSIS", analysis), replacements));
    }

    private static String replaced(String study, String... pairs) {
        String text = study;
        for (int pair = 0; pair < pairs.length; pair += 2) {
            assertMentions(text, pairs[pair]);
            text = text.replace(pairs[pair], pairs[pair + 1]);
        }
        return text;
    }

    private static void assertNear(double expected, TaskResult task, String path) {
        assertEquals(expected, Runs.number(task, path), 1e-3 * Math.abs(expected), path);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void aPanelCracksPeaksAndFallsToItsResidualForce(int sense) throws InvalidStudyException {
        TaskResult task = portal(PUSH, "0.09", Double.toString(0.09 * sense));
        assertNear(sense * STIFFNESS * 0.00075, task, "curve.baseShear.1");
        assertNear(sense * CRACKING, task, "curve.baseShear.2");
        assertNear(sense * PEAK, task, "curve.baseShear.20");
        assertNear(sense * PEAK / 2, task, "curve.baseShear.60");
        assertNear(sense * PEAK / 10, task, "baseShear");
        assertNear(PEAK, task, "infillForce.W1_0");
        assertNear(CRACKING, task, "infills.W1_0.crackingForce");
        assertNear(6, task, "failureRatio.W1_0");
        assertNear(PEAK / 2, task, "infillColumnShear.W1_0");
        assertNear(PEAK / 2, task, "shear.C1_0");
        // Only the compressed diagonal acts, so it lifts the windward column and leans on the leeward support.
        assertNear(PEAK * 3 / 4, task, sense > 0 ? "axial.C1_0" : "axial.C1_1");
        assertNear(-sense * PEAK / 10, task, sense > 0 ? "reaction.N0_1.ux" : "reaction.N0_0.ux");
    }

    @Test
    void aPanelIsSlackUntilItReturnsToWhereItWasUnloaded() throws InvalidStudyException {
        TaskResult task = portal(
                "type: cyclic, control: {node: N1_0, displacements: [0.015, -0.015, 0.009, 0.015], step: 0.0015}");
        // Ten times the cracking drift leaves 1 / √10 of the stiffness.
        double unloading = STIFFNESS / Math.sqrt(10);
        assertNear(PEAK - unloading * 0.0015, task, "curve.baseShear.11");
        assertNear(-PEAK, task, "curve.baseShear.30");
        assertEquals(0, Runs.number(task, "curve.baseShear.45"), 0.01);
        assertNear(PEAK, task, "baseShear");
    }

    @Test
    void theFrameCarriesItsGravityLoadsAlone() throws InvalidStudyException {
        TaskResult task = portal(
                "type: static",
                "A: 1000",
                "A: 0.001",
                "analyses:",
                "  gravity: {nodes: {N1_0: 200, N1_1: 200}}\nanalyses:");
        assertNear(-200 * 3 / 200e3, task, "displacement.N1_0.uy");
        assertEquals(0, Runs.number(task, "infillForce.W1_0"));
    }

    @Test
    void aLinearAnalysisSeesTheStiffnessAndTheForceOfOneStrut() throws InvalidStudyException {
        assertNear(2 * Math.PI * Math.sqrt(50 / STIFFNESS), portal("type: modal, count: 1"), "periods.0");
        TaskResult task = portal("type: response-spectrum, spectrum: flat, modes: 1");
        assertNear(50, task, "infillForce.W1_0");
        assertNear(25, task, "shear.C1_1");
    }

    @Test
    void anOpeningWeakensAPanelBetweenTheFacesOfItsMembers() throws InvalidStudyException {
        // Members of 0.4 m leave 3.6 by 2.8 m, since the foot has no beam.
        TaskResult task = portal(
                PUSH,
                "{type: elastic, E: 200000, A: 1000, Iz: 1.0e-9}",
                "{type: fibre, patches: [{material: soft, y: [-0.2, 0.2], z: [0, 1], ny: 4}], bars: [{material: stiff, y: 0, area: 0.1}]}",
                "materials:",
                "materials:\n  stiff: {type: elastic, E: 1.0e9}\n  soft: {type: elastic, E: 0.1}",
                "masonry: brick,",
                "masonry: brick, opening: {width: 0.9, height: 1.4},");
        assertNear(PEAK * 0.9 * (0.55 * Math.exp(-3.5 / 8) + 0.44 * Math.exp(-2.5 / 4)), task, "infillForce.W1_0");
    }

    @Test
    void theDerivedStrengthDoesNotDependOnTheUnits() throws InvalidStudyException {
        String[] inMetres = {
            ", fv: 0.4, E: 2000",
            " MPa",
            "[4]",
            "[4 m]",
            "[3]",
            "[3 m]",
            "thickness: 0.1",
            "thickness: 0.1 m",
            "0.09",
            "0.09 m"
        };
        String study = replaced(PORTAL.replace("ANALYSIS", PUSH), inMetres);
        assertNear(
                Runs.number(Runs.task(study), "infillForce.W1_0") / 4.4482216,
                Runs.task(replaced(
                        study,
                        "length: m, force: kN, stress: MPa",
                        "length: in, force: kip, stress: ksi",
                        "E: 200000, A: 1000, Iz: 1.0e-9",
                        "E: 200 GPa, A: 1000 m2, Iz: 1.0e-9 m4")),
                "infillForce.W1_0");
    }

    @Test
    void theShortFormFillsTheChosenBaysOfABuilding() throws InvalidStudyException {
        TaskResult task = portal(
                "type: pushover, direction: y, loads: {M1: 1}, control: {node: M1, displacement: 0.015, steps: 5}",
                "Iz: 1.0e-9",
                "Iz: 1.0e-9, Iy: 1.0e-9, G: 1, J: 1.0e-6",
                "bays: [4]",
                "bays: [5, 5]\n    baysY: [4]",
                "[{thickness",
                "[{direction: x, bays: [2], thickness: 0.2, masonry: brick}, {direction: y, lines: [1, 3], thickness");
        assertEquals(
                List.of("WX1_1_0", "WX1_1_1", "WY1_0_0", "WY1_2_0"),
                List.copyOf(((Datum.Group) task.findings().values().get("infillForce"))
                        .entries()
                        .keySet()));
        assertNear(2 * PEAK, task, "peakBaseShear");
        assertNear(PEAK / 2, task, "shear.C1_2_1");
    }

    @Test
    void aPanelFallsWithItsColumnAndTheOneAboveCarriesTheLoad() throws InvalidStudyException {
        TaskResult task = portal(
                "type: pushdown, remove: [C1_0], control: {displacement: 0.02, steps: 10}",
                "storeys: [3]",
                "storeys: [3, 3]",
                "[50]",
                "[50, 50]",
                "Iz: 1.0e-9",
                "Iz: 1.0e-8",
                "analyses:",
                "  gravity: {nodes: {N2_0: 100}}\n  supports: {N1_1: fixed, N2_1: fixed}\nanalyses:");
        assertEquals(
                Set.of("W2_0"),
                ((Datum.Group) task.findings().values().get("infillForce"))
                        .entries()
                        .keySet());
        assertNear(PEAK * 3 / 4 / 100, task, "peakLoadFactor");
    }

    @Test
    void aRatioOfDampingHoldsForTheFrameWhosePanelsHaveBroken() throws InvalidStudyException {
        String[] stiffer = {
            "Iz: 1.0e-9",
            "Iz: 1.0e-5",
            "analyses:",
            "motions: {m: {file: quake_a.txt, dt: 0.01, unit: m/s2, scale: 0.1}}\nanalyses:"
        };
        double infilled = Runs.number(portal("type: modal, count: 1", stiffer), "periods.0");
        // Slope-deflection gives a portal of one section the stiffness 24 EI / h³ (1 + 6 r) / (4 + 6 r), for r = h / L.
        double bare = 2 * Math.PI * Math.sqrt(50 / (24 * 2000 / 27.0 * 5.5 / 8.5));
        TaskResult task = portal(
                "type: time-history, motions: {x: m}, duration: 0.1, damping: {ratio: 0.05, modes: [1], tangent: committed}",
                stiffer);
        assertNear(0.05 * 4 * Math.PI / (bare + infilled), task, "dampingGroups.0.mass");
    }

    @Test
    void aLightlyTiedColumnFailsFromTheShearOfItsPanel() throws InvalidStudyException {
        assertEquals(Datum.of("shear"), mode(CONCRETE));
        assertEquals(
                Datum.of("flexure"),
                mode(replaced(CONCRETE, "masonry: brick}", "masonry: brick, overrides: {columnShare: 0}}")));
        assertEquals(
                Datum.of("flexure"),
                mode(replaced(
                        CONCRETE,
                        "diameter: 0.006, spacing: 0.25",
                        "diameter: 0.01, spacing: 0.075, legs: 3",
                        "width: 0.3, depth: 0.3",
                        "width: 0.5, depth: 0.5")));
    }

    private static Datum mode(String study) throws InvalidStudyException {
        return ((Datum.Group) Runs.task(study).findings().values().get("failureModes"))
                .entries()
                .get("C1_0");
    }

    @Test
    void theModelsErrorScalesThePanelsForces() throws InvalidStudyException {
        TaskResult task = portal(
                "type: pushover, loads: {N1_0: 1}, control: {displacement: 0.015, steps: 2}",
                "{method: analysis, of: a}",
                "{method: form, limitState: a.infillForce.W1_0 - 104}",
                "analyses:",
                "  modelError: {infillStrength: 0.4}\nanalyses:");
        assertNear(Math.log(2) / 0.4, task, "beta");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        element: rc | element: force | cannot fail in shear
        fm: 10 | fm: 10, fv: 2 | fv over the value that fm gives
        masonry: brick} | masonry: brick, opening: {width: 4, height: 0.6}} | share of the length
        thickness: 0.2 | thickness: 200 | implausible for an infill
        masonry: brick} | masonry: brick, overrides: {peakDrift: 0.5}} | times the derived
        """)
    void aPanelThatTheModelDoesNotCoverGetsAWarning(String from, String to, String warning)
            throws InvalidStudyException {
        assertMentions(Runs.compile(replaced(CONCRETE, from, to)).warnings(), warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        [{thickness | [{storeys: [2], thickness | from 1 to 1
        [{thickness | [{lines: [1], thickness | for a building
        masonry: brick, | masonry: brick, opening: {width: 5, height: 1}, | narrower than the clear length
        masonry: brick, | masonry: brick, opening: {width: 0, height: 1}, | width must be positive
        {type: masonry, fm: 4, fv: 0.4, | {type: elastic, | of the type masonry
        peakDrift: 0.005 | peakDrift: 0.0005 | peakDrift must be above
        peakDrift: 0.005 | peekDrift: 0.005 | peakDrift
        structure: | structure:~  infills: {W: {nodes: [N0_0, N0_1, N1_1], thickness: 0.1, masonry: brick}} | four different
        structure: | structure:~  infills: {B1_0: {nodes: [N0_0, N0_1, N1_1, N1_0], thickness: 0.1, masonry: brick}} | has this name
        structure: | structure:~  nodes: {P: [2, 3]}~  infills: {W: {nodes: [N0_0, N0_1, N1_1, P], thickness: 0.1, masonry: brick}} | upright rectangle
        structure: | structure:~  nodes: {P: [2, 3], Q: [2, 0]}~  infills: {W: {nodes: [Q, N0_1, N1_1, P], thickness: 0.1, masonry: brick}} | no column runs from Q to P
        """)
    void anImpossiblePanelIsRefused(String from, String to, String reason) {
        String study = replaced(PORTAL.replace("ANALYSIS", PUSH), from, to.replace('~', '\n'));
        assertMentions(
                assertThrows(InvalidStudyException.class, () -> Runs.compile(study))
                        .getMessage(),
                reason);
    }
}
