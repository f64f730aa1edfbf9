package org.betaframe.execution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.betaframe.api.result.TaskResult;
import org.betaframe.opensees.OpenSeesScript;
import org.betaframe.study.InvalidStudyException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rigid floors whose centre is a column's top or carries a load, against floors that are written the plain way. */
class DiaphragmCentresTest {
    private static final String FLOOR = """
            betaframe: 1
            units: {length: m, force: kN, stress: MPa, mass: t}
            materials:
              c: {type: concrete01, fc: 30, epsc0: 0.002, fcu: 20, epscu: 0.02}
              s: {type: steel01, fy: 400, E: 200000, b: 0.01}
            sections:
              s: {type: rc-circle, diameter: 0.45, cover: 0.03, concrete: c, steel: s, bars: {count: 8, diameter: 0.02}, GJ: 40000}
            structure:
              nodes: {a: [0, 0, 0], b: [8, 0, 0], c: [8, 6, 0], d: [0, 6, 0],
                A: [0, 0, 4], B: [8, 0, 4], C: [8, 6, 4], D: [0, 6, 4]CENTRE}
              supports: {a: fixed, b: fixed, c: fixed, d: fixed}
              members:
                aA: {nodes: [a, A], section: s, geometry: p-delta}
                bB: {nodes: [b, B], section: s, geometry: p-delta}
                cC: {nodes: [c, C], section: s, geometry: p-delta}
                dD: {nodes: [d, D], section: s, geometry: p-delta}
                AB: {nodes: [A, B], section: s}
              diaphragms: [DIAPHRAGM]
              gravity: {nodes: {LOADS}}
              massFromGravity: true
              floors: [c, C]
            analyses:
              modes: {type: modal, count: 3}
              push: {type: pushover, loads: {C: 1}, control: {displacement: 0.06, steps: 6}}
            tasks:
              modes: {method: analysis, of: modes}
              push: {method: analysis, of: push}
            """;

    /** The lever rule's shares of 800 kN at (5, 3). */
    private static final String CORNER_LOADS = "A: 150, B: 250, C: 250, D: 150";

    private static String aboutOwnNode(String loads) {
        return FLOOR.replace("CENTRE", ", M: [5, 3, 4]")
                .replace("DIAPHRAGM", "{centre: M, nodes: [A, B, C, D]}")
                .replace("LOADS", loads);
    }

    private static String aboutColumn(String centre, String loads) {
        return FLOOR.replace("CENTRE", "")
                .replace("DIAPHRAGM", "{centre: " + centre + ", nodes: [A, B, C, D]}")
                .replace("LOADS", loads);
    }

    private static void assertAlike(String plain, String other) throws InvalidStudyException {
        List<TaskResult> expected = Runs.tasks(plain);
        List<TaskResult> found = Runs.tasks(other);
        for (String key : List.of("periods.0", "periods.1", "periods.2")) {
            assertEquals(1, Runs.number(found.get(0), key) / Runs.number(expected.get(0), key), 1e-6, key);
        }
        assertEquals(1, Runs.number(found.get(1), "baseShear") / Runs.number(expected.get(1), "baseShear"), 1e-5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "C"})
    void anyColumnServesAsTheCentre(String centre) throws InvalidStudyException {
        assertAlike(aboutOwnNode(CORNER_LOADS), aboutColumn(centre, CORNER_LOADS));
    }

    @Test
    void aLoadOnACentreOfItsOwnGoesToTheColumns() throws InvalidStudyException {
        assertAlike(aboutOwnNode(CORNER_LOADS), aboutOwnNode("M: 800"));
    }

    @Test
    void nodesInALineShareALoadOnThatLineAndNoOther() throws InvalidStudyException {
        String two = "nodes: [A, C]}]";
        String onTheLine =
                aboutOwnNode("LOADS").replace("nodes: [A, B, C, D]}]", two).replace("[5, 3, 4]", "[2, 1.5, 4]");
        assertAlike(onTheLine.replace("LOADS", "A: 300, C: 100"), onTheLine.replace("LOADS", "M: 400"));
        Runs.assertMentions(
                assertThrows(
                                InvalidStudyException.class,
                                () -> Runs.compile(aboutOwnNode("M: 400").replace("nodes: [A, B, C, D]}]", two)))
                        .getMessage(),
                "cannot balance");
    }

    @Test
    void theFloorOutlivesTheColumnAtItsCentre() throws InvalidStudyException {
        String loads = "A: 150, B: 250, C: 250";
        String removal = "remove: [dD], type: ";
        assertAlike(
                aboutOwnNode(loads)
                        .replace("type: modal", removal + "modal")
                        .replace("type: pushover", removal + "pushover"),
                aboutColumn("D", loads)
                        .replace("type: modal", removal + "modal")
                        .replace("type: pushover", removal + "pushover"));
        Runs.assertMentions(
                assertThrows(
                                InvalidStudyException.class,
                                () -> Runs.compile(
                                        aboutColumn("D", CORNER_LOADS).replace("type: modal", removal + "modal")))
                        .getMessage(),
                "no member is left to carry the load at D");
    }

    @Test
    void theExportLeavesAJoinedCentreFree() throws InvalidStudyException {
        String script = OpenSeesScript.of(
                        Runs.compile(aboutColumn("A", CORNER_LOADS)).plan())
                .orElseThrow()
                .text();
        // The pushed node C takes the place of the centre A, which is the fifth node.
        Runs.assertMentions(script, "rigidDiaphragm 3 7 5 6 8");
        assertFalse(script.contains("fix 5 "));
    }

    @Test
    void anExportedPushdownDoesNotControlANodeThatFollowsItsFloor() throws InvalidStudyException {
        String script =
                OpenSeesScript.of(Runs.compile("""
            betaframe: 1
            units: {length: m, force: kN, stress: MPa}
            sections:
              s: {type: elastic, E: 30000, G: 12000, A: 0.2, Iz: 0.004, Iy: 0.004, J: 0.005}
            structure:
              frame: {bays: [6], baysY: [6], storeys: [3], columns: {section: s}, beams: {section: s}, beamLoads: [20]}
            analyses:
              down: {type: pushdown, remove: [C1_0_0], control: {displacement: 0.02, steps: 2}}
            tasks:
              down: {method: analysis, of: down}
            """).plan()).orElseThrow().text();
        // OpenSees would turn that node about y instead of lowering it.
        Runs.assertMentions(script, "pushdown [gauge 5 3] 3 ");
    }
}
