package org.betaframe.execution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.betaframe.api.result.TaskResult;
import org.betaframe.execution.control.Monitor;
import org.betaframe.execution.control.RunSettings;
import org.betaframe.model.yaml.Problem;
import org.betaframe.probability.Nataf;
import org.betaframe.study.CompiledStudy;
import org.betaframe.study.InvalidStudyException;
import org.betaframe.study.plan.StudyPlan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The variables of the model's own error, and its share of an answer's uncertainty. */
class ModelErrorTest {
    private static final String SHARE = "modelErrorShare";
    private static final String DISPERSIONS = "{strength: 0.3, shearStrength: 0, stiffness: 0.2, capacity: 0}";
    private static final String PORTAL = "bays: [5], storeys: [3], floorMasses: [20], beamLoads: [20]";

    /** A frame of rc members, with a normal variable u whose deviation is 0.4. To be followed by tasks. */
    private static String study(String frame, String modelError) {
        return """
                betaframe: 1
                units: {length: m, force: kN, stress: MPa, mass: t}
                constants: {scatter: 0.3}
                variables:
                  u: {distribution: normal, mean: 0, std: 0.4}
                materials:
                  C: {type: concrete, fc: 30}
                  S: {type: rebar, fy: 420}
                sections:
                  R: {type: rc-rectangle, width: 0.4, depth: 0.4, cover: 35 mm, concrete: C, steel: S,
                    top: {count: 3, diameter: 20 mm}, bottom: {count: 3, diameter: 20 mm},
                    hoops: {diameter: 10 mm, spacing: 100 mm, legs: 3, steel: S}}
                structure:
                  frame: {FRAME, columns: {section: R, element: rc}, beams: {section: R, element: rc}}
                  modelError: SETTINGS
                analyses:
                  modes: {type: modal}
                  carry: {type: capacity, pattern: triangular, levels: [40, 80], steps: 4}
                  push: {type: pushover, pattern: triangular, control: {displacement: 0.06, steps: 12}}
                tasks:
                """.replace("FRAME", frame).replace("SETTINGS", modelError);
    }

    private static List<TaskResult> run(String modelError, String tasks) throws InvalidStudyException {
        return Runs.tasks(study(PORTAL, modelError) + tasks.indent(2));
    }

    private static Nataf inputs(String frame, String modelError) throws InvalidStudyException {
        return Runs.compile(study(frame, modelError) + "  t: {method: pem, of: push.peakBaseShear + u}")
                .plan()
                .inputs();
    }

    /** The margin is normal, and the error has 0.3² of its variance 0.3² + 0.4². The tolerances are 3 standard errors. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mvfosm, of: 1 + G | 1e-9
            pem, of: 1 + G | 1e-9
            bivariate, of: 1 + G | 1e-9
            zhou-nowak, of: 1 + G | 1e-9
            zhou-nowak, rule: n+1, of: 1 + G | 1e-9
            monte-carlo, samples: 100, of: 1 + G | 1e-9
            latin-hypercube, samples: 9000, of: 1 + G | 1e-9
            sobol, samples: 200, of: 1 + G | 1e-9
            form, limitState: 1.5 + G | 1e-6
            sorm, limitState: 1.5 + G | 1e-6
            response-surface, limitState: 1.5 + G | 1e-6
            system, series: [1.5 + G, 9 + u] | 1e-4
            monte-carlo, samples: 100000, limitState: 0.5 + G | 0.02
            monte-carlo, samples: 100000, limitState: G - 0.5 | 0.02
            auto, targetCov: 0.02, limitState: 2 + G | 0.02
            importance-sampling, targetCov: 0.02, limitState: 2 + G | 0.02
            importance-sampling, around: design-point, targetCov: 0.02, limitState: 2 + G | 0.02
            subset, targetCov: 0.05, limitState: 1.5 + G | 0.03
            pdem, points: 1000, threshold: 0.4, of: G | 0.15
            """)
    void everyMethodFindsTheShareOfALinearMargin(String task, double tolerance) throws InvalidStudyException {
        TaskResult result = run(DISPERSIONS, "t: {method: " + task.replace("G", "modelError.strength - u") + "}")
                .get(0);
        assertEquals(0.36, Runs.number(result, SHARE), tolerance);
        Runs.assertMentions(result.findings().notes(), "The model's own error causes ");
    }

    /** The error has 0.36 of the variance 0.25 of V, and V has half of the margin's. */
    @Test
    void theShareIsCarriedThroughFitsAndMoments() throws InvalidStudyException {
        List<TaskResult> tasks = run(DISPERSIONS, """
                capacity: {method: pem, of: 3 + modelError.strength + u}
                load: {method: pem, of: 1.25*u}
                index: {method: form, limitState: V - F, fit: {V: {from: capacity, distribution: normal}, F: {from: load, distribution: normal}}}
                margin: {method: pem, of: V + 2.5*modelError.stiffness, fit: {V: {from: capacity, distribution: normal}}}
                moments: {method: second-moment, moments: margin}
                year: {method: annual, of: index, rate: 0.01}
                """);
        assertFalse(tasks.get(1).findings().values().containsKey(SHARE));
        assertFalse(tasks.get(1).findings().notes().toString().contains("own error"));
        assertEquals(0.18, Runs.number(tasks.get(2), SHARE), 1e-6);
        assertEquals(0.68, Runs.number(tasks.get(3), SHARE), 1e-9);
        assertEquals(0.68, Runs.number(tasks.get(4), SHARE), 1e-9);
        Runs.assertMentions(tasks.get(5).findings().notes(), "cannot tell the share");
    }

    /** The sine has the variance 0.5 and no slope, like the choice of a record. */
    @Test
    void scatterWithoutASlopeIsNotGivenToTheError() throws InvalidStudyException {
        for (TaskResult task : run(DISPERSIONS, """
                moments: {method: monte-carlo, samples: 5000, of: modelError.strength + 0.4*sin(1000*u)}
                probability: {method: monte-carlo, samples: 20000, limitState: 0.4 + modelError.strength + 0.4*sin(1000*u)}
                """)) {
            assertEquals(0.09 / (0.09 + 0.16 * 0.5), Runs.number(task, SHARE), 0.06);
            Runs.assertMentions(task.findings().notes(), "cannot be given to any one variable");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"monte-carlo, samples: 2000, limitState: 0.7", "subset, targetCov: 0.2, limitState: 1.5"})
    void aSampledIntervalHoldsTheShare(String task) throws InvalidStudyException {
        CompiledStudy study =
                Runs.compile(study(PORTAL, DISPERSIONS) + "  t: {method: " + task + " + modelError.strength - u}");
        long held = LongStream.range(0, 40)
                .mapToObj(seed -> StudyRun.run(study, new RunSettings(seed, 1, Set.of()), Monitor.SILENT))
                .map(result -> result.tasks().get(0).findings().intervals().get(SHARE))
                .filter(interval -> interval != null
                        && interval.low() < 0.36
                        && interval.high() > 0.36
                        && interval.high() - interval.low() < 0.4)
                .count();
        assertTrue(held >= 35, held + " of 40");
    }

    @Test
    void tooFewSamplesGiveNoShare() throws InvalidStudyException {
        for (TaskResult task : run(DISPERSIONS, """
                few: {method: monte-carlo, samples: 10, of: modelError.strength + u}
                rare: {method: monte-carlo, samples: 1000, limitState: 1.4 + modelError.strength + u}
                fitted: {method: form, limitState: 2 + V, fit: {V: {from: few, distribution: normal}}}
                """)) {
            assertFalse(task.findings().values().containsKey(SHARE));
            Runs.assertMentions(task.findings().notes(), "its share is unknown");
        }
    }

    @Test
    void theFrameAtTheMeansIsTheCalculatedOne() throws InvalidStudyException {
        String task = "t: {method: analysis, of: push}";
        TaskResult with = run("{correlation: 0.6}", task).get(0);
        TaskResult without = run("false", task).get(0);
        assertEquals(without.findings().values(), with.findings().values());
        Runs.assertMentions(with.findings().notes(), "holds the error's variables at their means");
        Runs.assertMentions(without.findings().notes(), "switched off, so this answer leaves it out");
    }

    /** A period goes with the root of the flexibility, and a drift below yield with the flexibility itself. */
    @Test
    void aFrameWithoutVariablesOfItsOwnScattersByTheErrorAlone() throws InvalidStudyException {
        List<TaskResult> tasks = run(DISPERSIONS.replace("0.3", "0"), """
                period: {method: mvfosm, of: 'log(modes.periods[0])'}
                drifts: {method: fragility, of: carry, estimator: latin-hypercube, samples: 40}
                """);
        assertEquals(0.1, Runs.number(tasks.get(0), "std"), 0.01);
        assertEquals(0.2, Runs.number(tasks.get(1), "dispersion1"), 0.04);
        assertEquals(1, Runs.number(tasks.get(1), "modelErrorShares.1"));
    }

    @Test
    void theStudySaysWhichVariablesThereAre() throws InvalidStudyException {
        assertEquals(
                List.of(
                        "u",
                        "modelError.strength",
                        "modelError.shearStrength",
                        "modelError.stiffness",
                        "modelError.capacity"),
                inputs(PORTAL, "{correlation: 1}").names());
        assertEquals(
                List.of("u", "modelError.strength", "modelError.stiffness"),
                inputs(PORTAL, DISPERSIONS).names());
        assertEquals(List.of("u"), inputs(PORTAL, "false").names());
        assertEquals(
                List.of("u"), inputs(PORTAL, "{enabled: false, strength: 0.2}").names());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bays: [5, 5], storeys: [3, 3], floorMasses: [20, 20]",
                "bays: [5, 5], baysY: [4], storeys: [3], floorMasses: [20]"
            })
    void eachMemberHasItsOwnPart(String frame) throws InvalidStudyException {
        StudyPlan plan = Runs.compile(
                        study(frame, "{strength: 0.5, shearStrength: 0, stiffness: 0, capacity: 0, correlation: 0.36}")
                                + "  t: {method: pem, of: push.peakBaseShear + u}")
                .plan();
        Map<String, Double> expected = new HashMap<>(Map.of("u", 0.4, "modelError.strength", 0.3));
        plan.structure()
                .orElseThrow()
                .memberNames()
                .forEach(member -> expected.put("modelError.strength." + member, 0.4));
        assertEquals(
                expected.keySet(),
                plan.tasks().get(0).functions().get(0).variableSlots().keySet());
        plan.inputs()
                .variables()
                .forEach(variable -> assertEquals(
                        expected.get(variable.name()), variable.distribution().std(), 1e-12));
    }

    /** A sweep's points share the analyses that were compiled for the constant as it stands. */
    @Test
    void aSweepFollowsADispersionFromZero() throws InvalidStudyException {
        String tasks = """
                t: {method: mvfosm, of: log(push.peakBaseShear) + 0.1*u}
                s: {method: sweep, of: t, over: {scatter: [0.3, 0.4]}}
                """;
        List<TaskResult> results = run("{strength: scatter - 0.3, shearStrength: 0, stiffness: 0, capacity: 0}", tasks);
        assertEquals(0.04, Runs.number(results.get(1), "points.0.tasks.t.std"), 1e-9);
        // The frame's strength is nearly proportional to that of its members.
        assertEquals(0.01 / (0.01 + 0.0016), Runs.number(results.get(1), "points.1.tasks.t." + SHARE), 0.06);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {strength: -0.1} | a dispersion is 0 or more
            {strength: u} | only constants can stand here
            {correlation: 1.2} | lies from 0 to 1
            0.2 | is not a choice
            """)
    void badSettingsAreRefused(String modelError, String cause) {
        InvalidStudyException refusal = assertThrows(InvalidStudyException.class, () -> inputs(PORTAL, modelError));
        assertEquals(1, refusal.problems().stream().filter(Problem::isError).count());
        Runs.assertMentions(refusal.problems(), cause);
    }

    @Test
    void tooManyVariablesAreRefusedWithTheWayOut() {
        String tall = "bays: [5, 5, 5], baysY: [5, 5, 5], storeys: [3, 3, 3, 3, 3, 3, 3]";
        Runs.assertMentions(
                assertThrows(InvalidStudyException.class, () -> inputs(tall, "{correlation: 0.5}"))
                        .problems(),
                "the model's error adds 1124 variables");
    }

    @Test
    void settingsThatCannotBeMeantGetAWarning() throws InvalidStudyException {
        Runs.assertMentions(
                Runs.compile(study(PORTAL, "{strength: 10}") + "  t: {method: pem, of: u}")
                        .plan()
                        .warnings(),
                "write 10%");
        StudyPlan fibres = Runs.compile(Runs.PORTAL.replace("structure:", "structure:\n  modelError: {strength: 0.1}")
                        + "  t: {method: pem, of: push.peakBaseShear - H}")
                .plan();
        Runs.assertMentions(fibres.warnings(), "this has no effect");
        assertEquals(List.of("fy", "H"), fibres.inputs().names());
    }
}
