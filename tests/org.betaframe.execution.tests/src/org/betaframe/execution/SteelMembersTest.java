package org.betaframe.execution;

import static org.betaframe.execution.Members.assertClose;
import static org.betaframe.execution.Members.assertExact;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betaframe.api.result.TaskResult;
import org.betaframe.opensees.OpenSeesExport;
import org.betaframe.opensees.OpenSeesScript;
import org.betaframe.study.InvalidStudyException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Steel members against the published equations, worked by hand, and against the closed forms of beams. */
class SteelMembersTest {
    /** E I of the shallow section, and its Z fy. */
    private static final double EI = 2e8 * (0.2 * Math.pow(0.4, 3) - 0.19 * Math.pow(0.368, 3)) / 12;

    private static final double PLASTIC = 355e3 * (0.2 * 0.016 * 0.384 + 0.01 * 0.368 * 0.368 / 4);
    private static final String STATIC = "type: static";
    private static final String HEAD = """
            betaframe: 1
            units: {length: m, force: kN, stress: MPa, mass: t}
            materials:
              s: {type: steel01, fy: 355 MPa, E: 200 GPa, b: 0.01}
            sections:
              shallow: {type: steel-i, depth: 400 mm, flangeWidth: 200 mm, flangeThickness: 16 mm, webThickness: 10 mm, material: s}
              deep: {type: steel-i, depth: 750 mm, flangeWidth: 270 mm, flangeThickness: 20 mm, webThickness: 14 mm, material: s}
              plain: {type: elastic, E: 200 GPa, A: 100 cm2, Iz: 1e4 cm4, Iy: 1e4 cm4, G: 80 GPa, J: 1e4 cm4}
            """;

    private static String study(String structure, String analysis) {
        return HEAD + "structure:\n" + structure.indent(2) + "analyses:\n  a: {" + analysis
                + "}\ntasks:\n  t: {method: analysis, of: a}\n";
    }

    private static String cantilever(String origin, String tip, String keys) {
        return "nodes: {A: " + origin + ", B: " + tip
                + "}\nsupports: {A: fixed}\nmembers: {M: {nodes: [A, B], element: steel, " + keys + "}}\n";
    }

    private static String column(String keys, double load) {
        return cantilever("[0, 0]", "[0, 2 m]", "section: shallow" + keys) + "gravity: {nodes: {B: " + load + " kN}}";
    }

    private static String beam(String supports, String keys, double load) {
        return "nodes: {A: [0, 0], B: [5, 0]}\nsupports: {" + supports
                + "}\nmembers: {M: {nodes: [A, B], element: steel, section: shallow" + keys
                + "}}\ngravity: {members: {M: " + load + "}}";
    }

    private static String push(double displacement, int steps) {
        return "type: pushover, loads: {B: 1}, control: {node: B, displacement: " + displacement + ", steps: " + steps
                + "}";
    }

    private static double derived(TaskResult task, String key) {
        return Runs.number(task, "steelMembers.M." + key);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[2000 mm, 0] | section: shallow | 0 | 651.003 | 1.11 | 0.0381587 | 0.183657 | 1.32685",
                "[4000 mm, 0] | section: deep, unbracedLength: 3 m | 0 | 2370.13 | 1.11 | 0.0179997 | 0.107728 | 0.833433",
                "[2500 mm, 0] | section: deep, reducedFlangeWidth: 160 mm | 0 | 1542.96 | 1.09 | 0.0200451 | 0.162295 | 0.915137",
                "[0, 3000 mm] | section: shallow | 500 | 595.171 | 1.07644 | 0.0270406 | 0.122165 | 0.580778",
                "[0, 3000 mm] | section: shallow | 1500 | 418.107 | 1 | 0.0144233 | 0.0457569 | 0.154056"
            })
    void theHingesAreThePublishedOnesInAnyUnits(
            String tip,
            String keys,
            double load,
            double moment,
            double capRatio,
            double thetaP,
            double thetaPc,
            double lambda)
            throws InvalidStudyException {
        String text = study(
                cantilever("[0, 0]", tip, keys) + "gravity: {nodes: {B: " + load + " kN}}",
                STATIC + ", loads: {B: 0.001}");
        TaskResult task =
                Runs.task(text.replace("length: m, force: kN, stress: MPa", "length: in, force: kip, stress: ksi"));
        assertClose(moment / (4.4482216 * 0.0254), task, "steelMembers.M.My", 1e-4);
        assertClose(capRatio, task, "steelMembers.M.capRatio", 1e-4);
        assertClose(thetaP, task, "steelMembers.M.thetaP", 1e-4);
        assertClose(thetaPc, task, "steelMembers.M.thetaPc", 1e-4);
        assertClose(lambda, task, "steelMembers.M.lambda", 1e-4);
    }

    @Test
    void aCantileverFollowsItsBackboneToFracture() throws InvalidStudyException {
        TaskResult task = Runs.task(study(column("", 1000), push(0.32, 64)));
        double moment = derived(task, "My");
        double atYield = moment * 2 / (3 * EI);
        double atCap = atYield + derived(task, "thetaP");
        double cap = derived(task, "capRatio") * moment;
        for (int step = 1; step <= 64; step++) {
            double rotation = 0.0025 * step;
            double rising = Math.min(
                    moment * rotation / atYield, moment + (cap - moment) * (rotation - atYield) / (atCap - atYield));
            double falling = Math.max(
                    derived(task, "residualRatio") * moment, cap * (1 - (rotation - atCap) / derived(task, "thetaPc")));
            if (step != 60) {
                assertEquals(
                        rotation > 0.15 ? 0 : Math.min(rising, falling) / 2,
                        Runs.number(task, "curve.baseShear." + step),
                        1e-4);
            }
        }
        assertTrue(task.findings().values().get("failures").toString().matches(".*local-buckling.*hinge-fracture.*"));
        assertClose(2 * atCap, task, "failures.0.roofDisplacement", 0.02);
        assertClose(0.3, task, "failures.1.roofDisplacement", 0.02);
    }

    @Test
    void itsLoopsAreThoseOfASpringWithThePublishedLaw() throws InvalidStudyException {
        String cycles =
                "type: cyclic, control: {node: B, displacements: [0.05, -0.05, 0.1, -0.1, 0.14, -0.14, 0.1], step: 0.01}";
        TaskResult member = Runs.task(study(column("", 0), cycles));
        String law = "  hinge: {type: imk-bilinear, Ke: " + 3 * EI / 2
                + Stream.of("My", "capRatio", "thetaP", "thetaPc", "residualRatio", "thetaU", "lambda")
                        .map(key -> ", " + key + ": " + derived(member, key))
                        .collect(Collectors.joining())
                + ", lambdaC: L, lambdaK: L}\n".replace("L", Double.toString(0.9 * derived(member, "lambda")));
        TaskResult spring = Runs.task(study("""
                nodes: {G: [0, 0], A: [0, 0], B: [0, 2]}
                supports: {G: fixed, A: pinned}
                springs: {H: {nodes: [G, A], rz: hinge}}
                rigidLinks: [{nodes: [A, B]}]""", cycles).replace("sections:", law + "sections:"));
        // Only the hardening slope deteriorates a little differently within a hinge than over the whole member.
        assertClose(Runs.number(spring, "dissipatedEnergy"), member, "dissipatedEnergy", 2e-3);
        assertClose(Runs.number(spring, "baseShear"), member, "baseShear", 5e-3);
    }

    @Test
    void itIsExactWhileElasticWithALoadAndOffsets() throws InvalidStudyException {
        assertExact(
                20 * 125 / (24 * EI),
                Runs.task(study(beam("A: pinned, B: roller", "", 20), STATIC)),
                "displacement.B.rz");
        assertExact(
                20 * 16 / 12.0,
                Runs.task(study(beam("A: fixed, B: fixed", ", offsets: [0.5, 0.5]", 20), STATIC)),
                "moment.M");
    }

    @Test
    void aLoadedBeamFormsAHingeInItsMiddle() throws InvalidStudyException {
        double load = 8 * 1.17 * PLASTIC / 25;
        assertExact(0.5, Runs.task(study(beam("A: pinned, B: roller", "", 1.05 * load), STATIC)), "yields.0.position");
        TaskResult overloaded = Runs.task(study(beam("A: pinned, B: roller", "", 1.12 * load), STATIC));
        Runs.assertMentions(overloaded.findings().warnings(), "collapsed");
    }

    @Test
    void overridesAndRandomInputsReachTheHinges() throws InvalidStudyException {
        TaskResult task = Runs.task(study(column(", overrides: {My: M, capRatio: 1}", 0), push(0.04, 4))
                .replace("materials:", "variables: {M: {distribution: normal, mean: 300, std: 20}}\nmaterials:")
                .replace("analysis, of: a", "mvfosm, of: a.peakBaseShear"));
        assertClose(150, task, "mean", 1e-6);
        assertClose(10, task, "std", 1e-4);
    }

    @Test
    void aColumnsHingesFollowEachSamplesGravityLoad() throws InvalidStudyException {
        TaskResult task = Runs.task(study(
                        column(", overrides: {capRatio: 1}", 0).replace("0.0 kN", "P"), push(0.02, 2))
                .replace("materials:", "variables: {P: {distribution: normal, mean: 1200, std: 100}}\nmaterials:")
                .replace("analysis, of: a", "mvfosm, of: a.peakBaseShear"));
        assertClose(1.15 * 9 / 8 * PLASTIC / 2 * 100 / (355e3 * 0.01008), task, "std", 1e-4);
    }

    @Test
    void dampingDoesNotResistItsHinges() throws InvalidStudyException {
        String structure = column(", overrides: {My: 20}", 0) + "\nmasses: {B: {ux: 10}}\nfloors: [A, B]";
        String text =
                study(structure, "type: time-history, motions: {x: r}, damping: {stiffness: 0.01, tangent: TANGENT}")
                        + "motions: {r: {file: ../../examples/records/synthetic.csv, channel: 1, pga: 0.4 g}}";
        TaskResult initial = Runs.task(text.replace("TANGENT", "initial"));
        assertTrue(Runs.number(initial, "maxPlasticRotation") > 0.001);
        assertExact(Runs.number(Runs.task(text.replace("TANGENT", "committed")), "maxDrift"), initial, "maxDrift");
    }

    @Test
    void inSpaceItsWeakAxisYieldsAndIsWarnedOf() throws InvalidStudyException {
        String structure = cantilever("[0, 0, 0]", "[0, 0, 2]", "section: shallow");
        TaskResult weak = Runs.task(study(structure, push(0.1, 10) + ", direction: y"));
        assertExact(355e3 * (2 * 0.016 * 0.04 + 0.368 * 1e-4) / 4 / 2, weak, "peakBaseShear");
        Runs.assertMentions(weak.findings().warnings(), "weak plastic moment were 1.00 at M");
        TaskResult strong = Runs.task(study(structure, push(0.1, 10)));
        assertExact(
                Runs.number(Runs.task(study(column("", 0), push(0.1, 10))), "peakBaseShear"), strong, "peakBaseShear");
        assertFalse(strong.findings().warnings().toString().contains("weak"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2 | ux: 290, uy: -1400 | too strong, by a factor of up to 1.32 at M",
                "6 | uy: -1500 | would have buckled",
                "0.5 | ux: 900 | shear or torsion"
            })
    void whatItsHingesDoNotFollowIsWarnedOf(double height, String forces, String warning) throws InvalidStudyException {
        TaskResult task = Runs.task(study(
                cantilever("[0, 0]", "[0, " + height + "]", "section: shallow"),
                STATIC + ", forces: {B: {" + forces + "}}"));
        Runs.assertMentions(task.findings().warnings(), warning);
    }

    @Test
    void aLawOfShearEndsThatWarning() throws InvalidStudyException {
        String text = study(cantilever("[0, 0]", "[0, 0.5]", "section: shallow"), STATIC + ", forces: {B: {ux: 900}}")
                .replace("10 mm, material: s", "10 mm, material: s, Vy: web")
                .replace("sections:", "  web: {type: steel01, fy: 850, E: 3e5, b: 0.02}\nsections:");
        TaskResult task = Runs.task(text);
        assertExact(900 * 0.125 / (3 * EI) + 0.5 * (850 / 3e5 + 50 / 6e3), task, "displacement.B.ux");
        assertFalse(task.findings().warnings().toString().contains("shear or torsion"));
    }

    @Test
    void aPushdownOfTheShortFormEndsWhereAHingeTears() throws InvalidStudyException {
        TaskResult task =
                Runs.task(study("""
        frame:
          bays: [5, 5]
          storeys: [3]
          columns: {section: deep, element: steel}
          beams: {section: shallow, element: steel, overrides: {thetaU: 0.06}}
          beamLoads: [30]""", "type: pushdown, remove: [C1_1], control: {displacement: 1, steps: 200}"));
        Runs.assertMentions(task.findings().notes(), "a hinge tore in B1_");
        // A hinge has turned by thetaU at the latest when the beams' chords have.
        assertTrue(Runs.number(task, "displacement.N1_1.uy") > -0.06 * 5);
    }

    @Test
    void itsExportSaysWhichLawItTakes() throws InvalidStudyException {
        OpenSeesExport export = OpenSeesScript.of(
                        Runs.compile(study(column("", 0), push(0.1, 10))).plan())
                .orElseThrow();
        Runs.assertMentions(export, "uniaxialMaterial IMKBilin");
        Runs.assertMentions(export.omissions(), "deteriorates more slowly than the published one");
    }

    @Test
    void aHingeThatItLacksIsWarnedOf() throws InvalidStudyException {
        // The end moment moves the largest one to a quarter of the span.
        TaskResult task = Runs.task(study(
                beam("A: pinned, B: roller", ", overrides: {My: 400, capRatio: 1.01}", 63),
                STATIC + ", forces: {B: {rz: 395}}"));
        Runs.assertMentions(task.findings().warnings(), "capping moment were 1.10 at M");
    }

    @Test
    void aMemberOutsideTheTestsIsWarnedOf() throws InvalidStudyException {
        Runs.assertMentions(
                Runs.compile(study(beam("A: fixed, B: fixed", ", shearSpan: 4", 1), STATIC))
                        .warnings(),
                "the shear span over the depth is 10 in M");
        assertEquals(
                List.of(),
                Runs.compile(study(beam("A: fixed, B: fixed", "", 1), STATIC)).warnings());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "section: shallow} | section: plain} | it needs the type steel-i",
                "steel01, fy: 355 MPa, E: 200 GPa, b: 0.01 | elastic, E: 200 GPa | whose material yields",
                "element: steel | element: steel, geometry: second-order | does not bow",
                "element: steel | element: force, unbracedLength: 1 | for the element steel",
                "element: steel | element: steel, reducedFlangeWidth: 0.3 | reducedFlangeWidth must lie",
                "element: steel | element: steel, overrides: {Mp: 1} | thetaPc",
                "100.0 kN | 4000 kN | 1.12 times that at which the section yields"
            })
    void badInputIsRefused(String sound, String bad, String message) {
        String text = study(column("", 100), STATIC).replace(sound, bad);
        Runs.assertMentions(
                assertThrows(InvalidStudyException.class, () -> Runs.compile(text))
                        .problems(),
                message);
    }
}
