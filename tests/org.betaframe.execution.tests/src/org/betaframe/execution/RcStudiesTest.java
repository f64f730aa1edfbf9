package org.betaframe.execution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Table;
import org.betaframe.api.result.TaskResult;
import org.betaframe.fe.FrameMember;
import org.betaframe.fe.analysis.Detail;
import org.betaframe.members.ErrorFactor;
import org.betaframe.members.concrete.RcMember;
import org.betaframe.model.yaml.Problem;
import org.betaframe.opensees.OpenSeesExport;
import org.betaframe.opensees.OpenSeesScript;
import org.betaframe.structural.RcModel;
import org.betaframe.structural.analysis.AnalysisResult;
import org.betaframe.study.InvalidStudyException;
import org.betaframe.study.plan.StudyPlan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Members that are modelled from their drawing, as a study describes them. */
class RcStudiesTest {
    /** To be followed by the keys of a structure. Every value has its unit. */
    private static final String PARTS = """
            betaframe: 1
            units: {length: m, force: kN, stress: MPa, mass: t}
            materials:
              C: {type: concrete, fc: 30 MPa}
              S: {type: rebar, fy: 420 MPa}
              H: {type: rebar, fy: 800 MPa}
              old: {type: steel02, fy: 420 MPa, E: 200 GPa, b: 0.01}
            sections:
              R: {type: rc-rectangle, width: 400 mm, depth: 500 mm, cover: 40 mm, concrete: C, steel: S,
                top: {count: 4, diameter: 22 mm}, bottom: {count: 3, diameter: 22 mm},
                hoops: {diameter: 10 mm, spacing: 120 mm, legs: 3}}
              O: {type: rc-circle, diameter: 500 mm, cover: 40 mm, concrete: C, steel: S, bars: {count: 10, diameter: 20 mm},
                hoops: {diameter: 8 mm, spacing: 100 mm, steel: H}}
            tasks:
              t: {method: analysis, of: a}
            structure:
            """;

    private static final String COLUMN = PARTS + """
              nodes: {A: [0, 0], B: [0, 2]}
              supports: {A: fixed}
              members: {M: {nodes: [A, B], section: R, element: rc}}
              gravity: {nodes: {B: 600}}
            analyses:
              a: {type: pushover, loads: {B: 1}, control: {node: B, displacement: 0.03, steps: 60}}
            """;

    /** To be formatted with further keys of the frame, and the target. */
    private static final String FRAME = PARTS + """
              frame: {bays: [5 m], storeys: [3 m, 3 m], beamLoads: [40 kN/m, 30 kN/m], %s
                columns: {sectionByStorey: [O, R], element: rc},
                beams: {section: R, element: rc, offsets: [250 mm, 250 mm], overrides: {strengthFactor: 1.2, hingeLength: 20 cm}}}
            analyses:
              a: {type: pushover, pattern: triangular, control: {displacement: %s, steps: 20}}
            """;

    private static String changed(String study, String old, String replacement) {
        Runs.assertMentions(study, old);
        return study.replace(old, replacement);
    }

    private static Map<String, RcModel> models(String study) throws InvalidStudyException {
        return Runs.compile(study).plan().structure().orElseThrow().rcMembers();
    }

    private static List<String> warnings(String study) throws InvalidStudyException {
        return Runs.compile(study).warnings().stream().map(Problem::message).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "baysY: [4 m],"})
    void inchesAndKipsGiveTheResultOfSi(String keys) throws InvalidStudyException {
        String study = String.format(Locale.ROOT, FRAME, keys, "250 mm");
        String units = "length: m, force: kN, stress: MPa";
        TaskResult si = Runs.task(changed(study, units, "length: m, force: N, stress: Pa"));
        TaskResult us = Runs.task(changed(study, units, "length: in, force: kip, stress: psi"));
        String column = keys.isEmpty() ? "rcMembers.C1_0." : "rcMembers.C1_0_0.";
        double kip = 4448.2216152605;
        Map.of(
                        "peakBaseShear",
                        kip,
                        "baseShear",
                        kip,
                        column + "shearStrength",
                        kip,
                        column + "slipLength",
                        0.0254,
                        column + "coreStrength",
                        kip / 1000 / 0.0254 / 0.0254,
                        column + "shearDrift",
                        1.0)
                .forEach((key, size) -> assertEquals(1, size * Runs.number(us, key) / Runs.number(si, key), 1e-4, key));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A: fixed            |                                  |                       | 6   | true
            A: fixed, C: pinned |                                  |                       | 6   | true
            A: fixed, C: fixed  |                                  |                       | 3   | true
            A: pinned, C: [ux]  |                                  |                       | 3   | true
            A: fixed, C: fixed  | releases: {start: [rz]}          |                       | 6   | true
            A: fixed, C: fixed  | offsets: [1, 0]                  |                       | 2.5 | true
            A: fixed, B: [ux]   |                                  |                       | 1   | false
            A: fixed            |                                  | [C, D]                | 3   | true
            A: fixed            |                                  | [B, D]                | 1   | false
            A: fixed            |                                  | [C, D], element: truss | 6  | true
            A: fixed            |                                  | [C, D], releases: {start: [rz]} | 6 | true
            """)
    void theShearSpanIsThatOfTheWholeRun(String supports, String upper, String beam, double span, boolean isOneRun)
            throws InvalidStudyException {
        String ofBeam = beam == null ? "[D, E]" : beam;
        RcMember.Placement low = models(
                        PARTS + String.format(Locale.ROOT, """
                  nodes: {A: [0, 0], B: [0.01, 2], C: [0, 6], D: [5, 6], E: [9, 6]}
                  supports: {%s, D: fixed, E: fixed}
                  members:
                    low: {nodes: [A, B], section: R, element: rc}
                    high: {nodes: [C, B], section: O, element: rc, %s}
                    beam: {section: R, nodes: %s}
                    far: {section: R, nodes: [D, E]}
                analyses: {a: {type: static, forces: {B: {uy: -1}}}}
                """, supports, Objects.toString(upper, ""), ofBeam))
                .get("low")
                .placement();
        assertEquals(span, low.shearSpan(), 1e-3);
        assertTrue(low.isColumn() && low.slipsAtStart());
        assertEquals(!isOneRun, low.slipsAtEnd());
    }

    @Test
    void aColumnInPiecesOrWithOtherPointsIsTheSameColumn() throws InvalidStudyException {
        String study = changed(COLUMN, "B: [0, 2]", "B: [0, 3]");
        TaskResult whole = Runs.task(study);
        TaskResult cut = Runs.task(changed(
                changed(study, "B: [0, 3]", "B: [0, 3], K: [0, 2]"),
                "M: {nodes: [A, B],",
                "N: {nodes: [K, B], section: R, element: rc}, M: {nodes: [A, K],"));
        assertEquals(
                Runs.number(whole, "rcMembers.M.shearStrength"), Runs.number(cut, "rcMembers.M.shearStrength"), 1e-6);
        assertEquals(1, Runs.number(cut, "baseShear") / Runs.number(whole, "baseShear"), 0.01);
        assertEquals(
                Runs.number(whole, "baseShear"),
                Runs.number(Runs.task(changed(study, "element: rc", "element: rc, points: 9")), "baseShear"));
    }

    /** A beam in two pieces, whose middle node is on no floor, between columns that a floor holds apart. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [0, 0]    | [0, 3]    | [2, 3]    | [5, 3]    | [5, 0]    | equalFreedoms: [{nodes: [B, C], freedoms: [ux]}]
            [0, 0, 0] | [0, 0, 3] | [2, 0, 3] | [5, 0, 3] | [5, 0, 0] | diaphragms: [{centre: B, nodes: [C]}]
            [0, 0, 0] | [0, 0, 3] | [2, 0, 3] | [5, 0, 3] | [5, 0, 0] | diaphragms: [{centre: B, nodes: [K, C]}]
            """)
    void aRigidFloorDoesNotSqueezeItsBeams(String a, String b, String k, String c, String d, String floor)
            throws InvalidStudyException {
        String study = PARTS + String.format(Locale.ROOT, """
                  nodes: {A: %s, B: %s, K: %s, C: %s, D: %s}
                  supports: {A: fixed, D: fixed}
                  members:
                    left: {nodes: [A, B], section: O, element: rc}
                    right: {nodes: [D, C], section: O, element: rc}
                    one: {nodes: [B, K], section: R, element: rc}
                    two: {nodes: [C, K], section: R, element: rc}
                  %s
                analyses:
                  a: {type: pushover, loads: {B: 1}, control: {node: B, displacement: 0.04, steps: 10}}
                """, a, b, k, c, d, floor);
        TaskResult pushed = Runs.task(study);
        assertEquals(2.5, Runs.number(pushed, "rcMembers.one.shearSpan"), 1e-12);
        assertEquals(0, Runs.number(pushed, "axial.one") / Runs.number(pushed, "baseShear"), 0.01);
        long free = models(study).values().stream()
                .filter(model -> model.placement().isFreeToLengthen())
                .count();
        assertEquals(floor.contains("K") ? 2 : 1, free);
    }

    @Test
    void aRandomOverrideReachesTheMember() throws InvalidStudyException {
        String study = changed(COLUMN, "element: rc", "element: rc, overrides: {shearStrength: V}")
                        .replace("  gravity:", "  modelError: false\n  gravity:")
                        .replace("tasks:", "tasks:\n  m: {method: mvfosm, of: a.peakBaseShear}")
                + "variables: {V: {distribution: normal, mean: 90000 N, cov: 0.1}}";
        List<TaskResult> tasks = Runs.tasks(study);
        assertEquals(90, Runs.number(tasks.get(0), "mean"), 1);
        assertEquals(9, Runs.number(tasks.get(0), "std"), 0.5);
        Map<String, Table> tables =
                tasks.get(1).findings().tables().stream().collect(Collectors.toMap(Table::id, table -> table));
        assertTrue(tables.get("rc-modes").rows().get(0).contains(Datum.of("shear")));
        List<List<Datum>> overridden = tables.get("rc-derived").rows().stream()
                .filter(row -> row.contains(Datum.of("all")))
                .toList();
        assertEquals(
                List.of(Datum.of("shearStrength")),
                overridden.stream().map(row -> row.get(1)).toList());
        assertEquals(1.35 * 420, Runs.number(tasks.get(1), "rcMembers.M.fu"), 1e-9);
        assertEquals(90, ((Datum.Numeric) overridden.get(0).get(2)).value(), 1e-9);
    }

    @Test
    void hoopsConfineTheCoreOfAPlainMemberWhoseSectionAllMembersShare() throws InvalidStudyException {
        FrameMember[] members = Runs.compile(
                        changed(String.format(Locale.ROOT, FRAME, "", "1 mm"), "[O, R], element: rc", "[O, R]"))
                .plan()
                .structure()
                .orElseThrow()
                .frame()
                .build(new double[ErrorFactor.values().length])
                .members()
                .toArray(FrameMember[]::new);
        assertEquals(
                2, Arrays.stream(members).map(FrameMember::section).distinct().count());
        String plain = changed(COLUMN, ", element: rc", "").replace("B: 600", "B: 3000");
        double confined = Runs.number(Runs.task(plain), "baseShear");
        String bare = changed(plain, "hoops: {diameter: 10 mm, spacing: 120 mm, legs: 3}", "");
        assertTrue(confined > 1.1 * Runs.number(Runs.task(bare), "baseShear"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            hoops: {diameter: 10 mm, spacing: 120 mm, legs: 3} | layers: 8 | sections.R: for the rc member M it needs its hoops, as in
            hoops: {diameter: 10 mm | core: C, hoops: {diameter: 10 mm | needs no 'core'
            fy: 420 MPa} | fy: 420 MPa, fu: 400 MPa} | materials.S.fu: the tensile strength must not be below fy
            legs: 3 | legs: 3, steel: old | sections.R.hoops.steel: hoops need a material such as {type: rebar
            depth: 500 mm, cover: 40 mm, concrete: C | depth: 500 mm, cover: 40 mm, concrete: old | needs a 'concrete' such as {type: concrete
            spacing: 120 mm | spacing: 0.12 mm | spacing must not be less than their diameter
            element: rc | element: rc, integration: radau | M.integration: this is for another element than rc
            element: rc | element: rc, geometry: second-order | take p-delta
            element: rc | shearSpan: 2 | M.shearSpan: this is for the element rc
            element: rc | element: rc, shearSpan: -1 | in the member M, shearSpan must be positive
            element: rc | element: rc, offsets: [1, 1] | leave nothing of its length
            element: rc | element: rc, overrides: {coreStrength: 40} | can be overridden are hingeLength, slipLength
            element: rc | element: rc, overrides: {shearStrength: 3 m} | M.overrides.shearStrength:
            `  gravity:` | `  springs: {s: {nodes: [A, B], ux: S}}\\n  gravity:` | serves only in fibres and trusses
            """)
    void aSlipIsRefusedOnceWithTheWayOut(String old, String replacement, String message) {
        List<String> errors = assertThrows(
                        InvalidStudyException.class,
                        () -> Runs.compile(changed(COLUMN, old, replacement.replace("\\n", "\n"))))
                .problems()
                .stream()
                .filter(Problem::isError)
                .map(Problem::message)
                .toList();
        assertEquals(1, errors.size(), errors.toString());
        Runs.assertMentions(errors, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            B: 600 | B: 5400 | the axial load ratio is 0.9 in M, and the tests
            B: [0, 2] | B: [0, 6] | the shear span over the depth is 12 in M
            spacing: 120 mm | spacing: 120 | if 120 mm is meant
            fc: 30 MPa | fc: 30 Pa | is implausible for a concrete's strength
            element: rc | element: rc, overrides: {shearDrift: 3} | times the derived
            element: rc | element: rc, overrides: {shearDriftZ: 0.03} | changes nothing
            legs: 3} | legs: 3}, overrides: {crushingStrain: 2} | is implausible for a confined core's strain
            """)
    void aDoubtGetsOneWarning(String old, String replacement, String message) throws InvalidStudyException {
        assertEquals(List.of(), warnings(COLUMN));
        List<String> warnings = warnings(changed(COLUMN, old, replacement));
        assertEquals(1, warnings.size(), warnings.toString());
        Runs.assertMentions(warnings, message);
    }

    @Test
    void aBeamThatIsDrawnUpsideDownGetsAWarning() throws InvalidStudyException {
        String beam = changed(changed(COLUMN, "B: [0, 2]", "B: [2, 0]"), "B: 600", "B: 60");
        String reversed = changed(beam, "[A, B]", "[B, A]");

        assertEquals(List.of(), warnings(beam));
        Runs.assertMentions(warnings(reversed), "y points down in M, so the heavier 'top' bars lie at the bottom");
        assertEquals(List.of(), warnings(changed(reversed, "top: {count: 4", "top: {count: 3")));
    }

    /** By statics, each beam's end carries 40 or 30 kN/m over half of its clear 4.5 m. */
    @Test
    void oneWarningNamesAllBeamsThatGravityWouldShear() throws InvalidStudyException {
        List<String> warnings = warnings(
                changed(String.format(Locale.ROOT, FRAME, "", "100 mm"), "strengthFactor: 1.2", "shearStrength: 50"));
        assertEquals(1, warnings.size(), warnings.toString());
        Runs.assertMentions(warnings, "give B1_0, B2_0 a shear force of 1.35 to 1.8 times the shear strength");
    }

    /** The import stands in for OpenSees, with which its fibre members have been compared. */
    @ParameterizedTest
    @ValueSource(strings = {"", "baysY: [4 m], eccentricity: [0, 1 m],"})
    void theExportIsTheSameFrameBeforeAnyDamage(String keys, @TempDir Path folder) throws Exception {
        StudyPlan plan =
                Runs.compile(String.format(Locale.ROOT, FRAME, keys, "40 mm")).plan();
        OpenSeesExport export = OpenSeesScript.of(plan).orElseThrow();
        Runs.assertMentions(export.omissions(), "never fails");
        AnalysisResult ours =
                plan.analyses().get(0).procedure().run(plan.inputs().means(), Detail.OVERALL);
        AnalysisResult theirs = ExportAndImportTest.importAll(export.text(), plan.units(), folder)
                .get(0)
                .procedure()
                .run(new double[0], Detail.OVERALL);
        assertEquals(1, theirs.values("baseShear")[0] / ours.values("baseShear")[0], 0.005);
    }

    private static String shaken(String analysis) {
        return changed(
                String.format(Locale.ROOT, FRAME, "floorMasses: [20 t, 15 t],", "0.1"),
                "{type: pushover, pattern: triangular, control: {displacement: 0.1, steps: 20}}",
                analysis);
    }

    @Test
    void isDampedOnItsCommittedTangentUnlessTheStudySaysOtherwise() throws InvalidStudyException {
        String study = shaken("{type: time-history, motions: {x: m}, dt: 0.01, duration: 3, damping: {ratio: 0.05%s}}")
                + "motions: {m: {file: '" + Runs.CASES.resolve("quake_a.txt")
                + "', dt: 0.01, unit: m/s2, pga: 0.6 g}}\n";
        double usual = Runs.number(Runs.task(study.replace("%s", "")), "maxDrift");

        assertEquals(Runs.number(Runs.task(study.replace("%s", ", tangent: committed")), "maxDrift"), usual);
        assertTrue(Runs.number(Runs.task(study.replace("%s", ", tangent: initial")), "maxDrift") < 0.99 * usual);
    }

    @Test
    void warnsThatASpectrumSeesUncrackedColumns() throws InvalidStudyException {
        String study = shaken("{type: response-spectrum, spectrum: s}")
                + "spectra: {s: {type: table, periods: [0, 6], accelerations: [0.3, 0.3], unit: g}}\n";

        Runs.assertMentions(Runs.compile(study).warnings(), "compressed rc columns have not cracked");
        assertFalse(Runs.compile(study.replace("element: rc", "element: force")
                        .replace(", overrides: {strengthFactor: 1.2, hingeLength: 20 cm}", ""))
                .warnings()
                .toString()
                .contains("have not cracked"));
    }
}
