package org.betaframe.execution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.TaskResult;
import org.betaframe.study.InvalidStudyException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pushes without a target, and failures and collapses as a study sees them. */
class FailureStudiesTest {

    /** A cantilever that peaks at 660 / 3 kN, and whose hinge loses a fifth of that over a further rotation of 0.03. */
    private static final String HINGED = """
            betaframe: 1
            units: {length: m, force: kN, stress: MPa}
            variables:
              My: {distribution: lognormal, mean: 600, cov: 0.1}
            materials:
              hinge: {type: imk-peak-oriented, Ke: 90000, My: My, capRatio: 1.1, thetaP: 0.02, thetaPc: 0.15}
            sections:
              s: {type: elastic, E: 1e9, A: 1, Iz: 1}
            structure:
              nodes: {G: [0, 0], A: [0, 0], B: [0, 3]}
              supports: {G: fixed}
              members: {M: {nodes: [A, B], section: s}}
              springs: {S: {nodes: [G, A], rz: hinge}}
              equalFreedoms: [{nodes: [G, A], freedoms: [ux, uy]}]
              floors: [G, B]
            analyses:
              push: {type: pushover, loads: {B: 1}CONTROL}
            tasks:
              atMeans: {method: analysis, of: push}
            """;

    /** One storey on short, heavily reinforced columns with hardly any hoops. To be followed by tasks. */
    private static final String OLD_FRAME = """
            betaframe: 1
            units: {length: m, force: kN, stress: MPa, mass: t}
            variables:
              w: {distribution: lognormal, mean: 100, cov: 0.01}
            materials:
              C: {type: concrete, fc: 20}
              S: {type: rebar, fy: 420}
            sections:
              column: {type: rc-rectangle, width: 0.4, depth: 0.4, cover: 40 mm, concrete: C, steel: S, hoops: {diameter: 6 mm, spacing: 0.3, legs: 2, steel: S},
                top: {count: 4, diameter: 28 mm}, bottom: {count: 4, diameter: 28 mm}}
              beam: {type: elastic, E: 30000, A: 1, Iz: 1}
            structure:
              modelError: false
              frame: {bays: [6], storeys: [2.4], columns: {section: column, element: rc}, beams: {section: beam}, beamLoads: [w]}
              massFromGravity: true
            motions:
              strong: {file: quake_a.txt, dt: 0.01, unit: g, pga: 2.5 g}
            analyses:
              push: {type: pushover, pattern: first-mode}
              levels: {type: capacity, pattern: uniform, levels: [50, 2000]}
              quake: {type: time-history, motions: {x: strong}, damping: {ratio: 0.05}, collapseDrift: 0.2}
            tasks:
            """;

    private static String text(TaskResult task, String key) {
        return ((Datum.Text) task.findings().values().get(key)).value();
    }

    private static TaskResult hinged(String control) throws InvalidStudyException {
        return Runs.task(HINGED.replace("CONTROL", control.isEmpty() ? "" : ", control: " + control));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'' | drop | 0.17",
                "{drop: 50%} | drop | 0.305",
                "{step: -7 mm} | drop | 0.17",
                "{displacement: 0.3, drop: 0.1} | drop | 0.125",
                "{displacement: 0.3, steps: 30} | target | 0.17",
                "{displacement: -0.3} | target | 0.17"
            })
    void aPushFindsItsUltimateDisplacementWithoutAWarning(String control, String ending, double ultimate)
            throws InvalidStudyException {
        TaskResult task = hinged(control);
        assertEquals(ending, text(task, "ending"));
        assertEquals(220, Runs.number(task, "peakBaseShear"), 0.03);
        assertEquals(ultimate, Runs.number(task, "ultimateDisplacement"), 1e-4);
        assertEquals(control.contains("-") ? -1 : 1, Math.signum(Runs.number(task, "roofDisplacement")));
        assertEquals(List.of(), task.findings().warnings());
    }

    @Test
    void aPushThatEndsBeforeItsFallSaysSo() throws InvalidStudyException {
        Runs.assertMentions(hinged("{displacement: 0.1, drop: 0.2}").findings().warnings(), "only lower bounds");
        TaskResult aimed = hinged("{displacement: 0.1, steps: 10}");
        assertEquals(List.of(), aimed.findings().warnings());
        assertFalse(aimed.findings().values().containsKey("ductility"));

        TaskResult plastic = Runs.task(Runs.PORTAL.replace("displacement: 0.3, steps: 10", "step: 0.02")
                + "  a: {method: analysis, of: push}");
        assertEquals("limit", text(plastic, "ending"));
        assertEquals(0.8, Runs.number(plastic, "roofDisplacement"), 1e-9);
        Runs.assertMentions(plastic.findings().warnings(), "stopped at a drift of 20%");
    }

    @Test
    void formFindsTheExactIndexOfASharpPeak() throws InvalidStudyException {
        TaskResult form = Runs.tasks(
                        HINGED.replace("CONTROL", "") + "  f: {method: form, limitState: push.peakBaseShear - 170}")
                .get(1);
        double logStd = Math.sqrt(Math.log(1.01));
        assertEquals((Math.log(220.0 / 170) - logStd * logStd / 2) / logStd, Runs.number(form, "beta"), 0.005);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{drop: 20} | below 1",
                "{baseShear: 5, steps: 2, drop: 0.2} | cannot fall",
                "{baseShear: 5} | number of 'steps'",
                "{step: 0} | longer 'step'",
                "{step: 1 mm, steps: 5} | either 'steps' or 'step'",
                "{displacement: 1, baseShear: 5, steps: 2} | either 'displacement'"
            })
    void aControlThatContradictsItselfIsRefused(String control, String message) {
        Runs.assertMentions(
                assertThrows(InvalidStudyException.class, () -> hinged(control)).getMessage(), message);
    }

    @Test
    void anOldFrameFailsInShearAndNoLimitOnDriftCountsItAsSafe() throws InvalidStudyException {
        List<TaskResult> tasks = Runs.tasks(OLD_FRAME + """
                  push: {method: analysis, of: push}
                  quake: {method: analysis, of: quake}
                  shaken: {method: monte-carlo, limitState: 0.5 - quake.maxDrift, samples: 4}
                  loaded: {method: monte-carlo, limitState: '0.5 - levels.drift[1]', samples: 4}
                  member: {method: monte-carlo, limitState: 1 - push.failureRatio.C1_0, samples: 4}
                """);
        assertEquals("column-shear", text(tasks.get(0), "mechanism"));
        assertEquals(
                new Datum.Group(Map.of("C1_0", Datum.of("shear"), "C1_1", Datum.of("shear"))),
                tasks.get(0).findings().values().get("failureModes"));
        assertEquals("axial", text(tasks.get(1), "collapseCause"));
        assertEquals(1, Runs.number(tasks.get(1), "collapse"));
        assertEquals(0.2, Runs.number(tasks.get(1), "maxDrift"));
        tasks.subList(2, 5).forEach(task -> assertEquals(1, Runs.number(task, "pf"), task.name()));
    }

    @Test
    void aCollapseBeforeTheTargetIsNeverSilentlySafe() throws InvalidStudyException {
        List<TaskResult> tasks =
                Runs.tasks(OLD_FRAME.replace("first-mode", "uniform, control: {displacement: 0.3, drop: 0.99}") + """
                  sampled: {method: monte-carlo, limitState: 0.1 - push.maxDrift, samples: 4}
                  drift: {method: mvfosm, of: push.maxDrift}
                  fitted: {method: form, limitState: 0.0003*w - D, fit: {D: {from: drift, distribution: lognormal}}}
                """);
        assertEquals(1, Runs.number(tasks.get(0), "pf"));
        Runs.assertMentions(tasks.get(2).findings().warnings(), "does not count those collapses");
    }

    @Test
    void aFrameThatItsWeightCrushesHasNoCapacity() throws InvalidStudyException {
        TaskResult task =
                Runs.task(OLD_FRAME.replace("mean: 100", "mean: 2500") + "  push: {method: analysis, of: push}");
        assertEquals(0, Runs.number(task, "peakBaseShear"));
        assertEquals("gravity", text(task, "collapseCause"));
        Runs.assertMentions(task.findings().warnings(), "under its gravity load alone");
    }

    @Test
    void brokenBarsEndAPushdownAsAResult() throws InvalidStudyException {
        TaskResult task = Runs.task("""
        betaframe: 1
        units: {length: m, force: kN, stress: MPa}
        materials:
          C: {type: concrete, fc: 30}
          S: {type: rebar, fy: 420}
        sections:
          beam: {type: rc-rectangle, width: 0.25, depth: 0.45, cover: 30 mm, concrete: C, steel: S, hoops: {diameter: 8 mm, spacing: 0.1, legs: 2, steel: S},
            top: {count: 3, diameter: 16 mm}, bottom: {count: 2, diameter: 16 mm}}
        structure:
          nodes: {A: [0, 0], B: [5, 0], C: [10, 0]}
          supports: {A: fixed, B: [ux, rz], C: fixed}
          members:
            left: {nodes: [A, B], section: beam, element: rc, geometry: corotational}
            right: {nodes: [B, C], section: beam, element: rc, geometry: corotational}
          gravity: {nodes: {B: 100}}
        analyses:
          down: {type: pushdown, control: {node: B, displacement: 2.5, steps: 125}}
        tasks:
          down: {method: analysis, of: down}
        """);
        Runs.assertMentions(task.findings().notes(), "Bars broke first");
        int last = ((Datum.Series) ((Datum.Group) task.findings().values().get("curve"))
                                .entries()
                                .get("loadFactor"))
                        .items()
                        .size()
                - 1;
        assertTrue(Runs.number(task, "curve.loadFactor." + last) < 0.5 * Runs.number(task, "peakLoadFactor"));
    }

    @Test
    void loadsAtTheCornerOfABuildingGetAWarning() throws InvalidStudyException {
        String building = """
                betaframe: 1
                units: {length: m, force: kN, stress: MPa}
                sections:
                  s: {type: elastic, E: 30000, G: 12000, A: 0.2, Iz: 0.004, Iy: 0.004, J: 0.005}
                structure:
                  frame: {bays: [6], baysY: [6], storeys: [3], columns: {section: s}, beams: {section: s}}
                analyses:
                  push: {type: pushover, pattern: uniform, control: {displacement: 0.03, steps: 1}}
                tasks:
                  push: {method: analysis, of: push}
                """;
        Runs.assertMentions(Runs.compile(building).warnings(), "twist the building");
        assertEquals(
                List.of(),
                Runs.compile(building.replace("structure:", "structure:\n  floors: [N0_0_0, M1]"))
                        .warnings());
    }
}
