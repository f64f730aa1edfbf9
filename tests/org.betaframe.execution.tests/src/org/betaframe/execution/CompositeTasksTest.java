package org.betaframe.execution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.betaframe.api.result.Comparison;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Label;
import org.betaframe.api.result.LineChart;
import org.betaframe.api.result.StudyResult;
import org.betaframe.api.result.Table;
import org.betaframe.api.result.TaskResult;
import org.betaframe.study.InvalidStudyException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sweeps, comparisons and total probabilities. */
class CompositeTasksTest {
    private static final String PLANE = Runs.NORMALS + """
            constants: {a: 2, b: 1}
            tasks:
              g: {method: form, limitState: a - b*u1}
            """;

    private static String errors(String study) {
        return assertThrows(InvalidStudyException.class, () -> Runs.compile(study))
                .getMessage();
    }

    @Test
    void aSweepCoversItsGridWithTheFirstConstantFastest() throws InvalidStudyException {
        TaskResult sweep = Runs.tasks(
                        PLANE + "  s: {method: sweep, of: g, over: {a: {from: 0.1, to: 0.4, step: 0.1}, b: [1, 2*a]}}")
                .get(1);
        assertEquals(0.3, Runs.number(sweep, "points.6.constants.a"));
        assertEquals(0.3 / 4, Runs.number(sweep, "points.6.tasks.g.beta"), 1e-7);
        assertEquals(8, sweep.findings().tables().get(0).rows().size());
        assertEquals(4, ((LineChart) sweep.findings().charts().get(0)).curves().size());
    }

    @Test
    void aPointWithoutAnAnswerIsNamedAndLeftEmpty() throws InvalidStudyException {
        TaskResult sweep = Runs.tasks(PLANE + "  s: {method: sweep, of: g, over: {b: [1, 0, 2]}}")
                .get(1);
        assertEquals(1, Runs.number(sweep, "unanswered"));
        assertEquals(1, Runs.number(sweep, "points.2.tasks.g.beta"), 1e-7);
        assertEquals(
                Datum.of(Double.NaN),
                sweep.findings().tables().get(0).rows().get(1).get(1));
        Runs.assertMentions(sweep.findings().warnings(), "g gave no answer, first with b = 0");
        Runs.assertMentions(
                Runs.tasks(PLANE + "  s: {method: sweep, of: g, over: {b: [0]}}")
                        .get(1)
                        .failure(),
                "no point has an answer");
    }

    @Test
    void aSweepSetsTheMechanismsOfAnOldAndAModernFrameSideBySide() throws InvalidStudyException, IOException {
        TaskResult sweep = Runs.tasks(Files.readString(Runs.CASES.resolve("../../examples/soft-storey.yaml"))
                        .replaceFirst("(?s)  capacity:.*", "  s: {method: sweep, of: atMeans, over: {modern: [0, 1]}}"))
                .get(1);
        Table table = sweep.findings().tables().get(0);
        int column = table.columns().indexOf(Label.of("mechanism"));
        assertEquals(
                List.of(Datum.of("storey"), Datum.of("beam")),
                table.rows().stream().map(row -> row.get(column)).toList());
        assertTrue(Runs.number(sweep, "points.1.tasks.atMeans.ductility")
                > 2 * Runs.number(sweep, "points.0.tasks.atMeans.ductility"));
    }

    @Test
    void aSweepAnalysesAgainOnlyWhatItsConstantChanges() throws InvalidStudyException {
        String study = Runs.PORTAL
                        .replace("fy: fy,", "fy: grade*fy,")
                        .replace("variables:", "constants: {scale: 1, grade: 2*scale, load: 50}\nvariables:")
                + """
                  m: {method: pem, of: push.peakBaseShear - load}
                  once: {method: analysis, of: push}
                  byLoad: {method: sweep, of: m, over: {load: [60, 70]}}
                  byScale: {method: sweep, of: [m, once], over: {scale: [0.5, 0.75]}}
                """;
        List<TaskResult> tasks = Runs.tasks(study);
        assertEquals(0, tasks.get(2).effort().analyses());
        assertEquals(130, Runs.number(tasks.get(2), "points.1.tasks.m.mean"), 0.01);
        assertEquals(100, Runs.number(tasks.get(3), "points.1.tasks.m.mean"), 0.01);
        assertEquals(150, Runs.number(tasks.get(3), "points.1.tasks.once.peakBaseShear"), 0.01);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "method: sweep, of: g, over: {u1: [1]} | only constants can be swept",
                "method: sweep, of: g, over: {a: {from: 0, to: 1, step: 0.3}} | whole number of steps",
                "method: sweep, of: g, over: {a: {from: 0, to: 1}} | needs 'step'",
                "method: sweep, of: g, over: [a] | must be a mapping",
                "method: sweep, of: t, over: {a: [1]} | is a sweep",
                "method: sweep, of: g | needs 'over'",
                "method: third-moment, moments: g | gives no moments",
                "method: total-probability, hazards: {h: {probability: 2, damages: {g: 1}}} | lies from 0 to 1",
                "method: total-probability, hazards: {h: {probability: 0.1, damages: {g: 0.7}, certain: 0.4}} | cannot add up to 1.1",
                "method: total-probability, hazards: {h: {probability: 0.1, damages: {t: 0.7}}} | builds on this one",
                "method: fragility, of: g | unknown analysis"
            })
    void aBadTaskIsRefusedWithItsCause(String keys, String cause) {
        Runs.assertMentions(errors(PLANE + "  t: {" + keys + "}"), cause);
    }

    @Test
    void anImpossiblePointIsFoundBeforeTheRun() {
        Runs.assertMentions(
                errors(PLANE.replace("tasks:", "correlations: [{among: [u1, u2], rho: b/2}]\ntasks:")
                        + "  s: {method: sweep, of: g, over: {b: [1, 2]}}"),
                "with b = 2, correlations");
    }

    @Test
    void theTotalWeighsEachDamageByItsHazards() throws InvalidStudyException {
        TaskResult total = Runs.tasks(PLANE + """
                  other: {method: form, limitState: 1 - u2}
                  total:
                    method: total-probability
                    hazards:
                      fire: {probability: 1e-3, damages: {g: 0.5}}
                      blast: {probability: 1e-4, damages: {g: 0.2, other: 0.3}, certain: 0.01}
                """).get(2);
        assertEquals(5.2e-4 * 0.02275013 + 3e-5 * 0.15865525 + 1e-6, Runs.number(total, "pf"), 1e-11);
        assertEquals(0.5 * 0.02275013, Runs.number(total, "hazards.0.conditional"), 1e-8);
    }

    @Test
    void aTaskThatSawNoFailureIsNoZeroInATotal() throws InvalidStudyException {
        TaskResult total = Runs.tasks(PLANE + """
     none: {method: monte-carlo, limitState: 6 - u2, samples: 100}
     total: {method: total-probability, hazards: {h: {probability: 0.1, damages: {g: 0.01, none: 0.5}}}}
   """).get(2);
        Runs.assertMentions(total.failure(), "saw no failure");
    }

    @Test
    void tasksOnOneQuantityAreComparedThroughFitsAndMoments() throws InvalidStudyException {
        StudyResult result = Runs.run(Runs.NORMALS + """
                tasks:
                  sampled: {method: monte-carlo, limitState: exp(u1/2) - (0.3 + 0.01*u2), samples: 100000}
                  capacity: {method: pem, of: exp(u1 / 2), points: 9}
                  right: {method: form, limitState: R - (0.3 + 0.01*u2), fit: {R: {from: capacity, distribution: lognormal}}}
                  margin: {method: pem, of: exp(u1/2) - (0.3 + 0.01*u2)}
                  wrong: {method: second-moment, moments: margin}
                  unrelated: {method: form, limitState: 3 - u1}
                """, 1, 2);
        assertEquals(
                List.of(List.of("sampled", "right", "wrong")),
                result.comparisons().stream().map(Comparison::tasks).toList());
        Runs.assertMentions(result.comparisons().get(0).findings().warnings(), "wrong (1.38) disagrees with sampled");
        assertEquals(List.of(), result.tasks().get(0).findings().warnings());
        Runs.assertMentions(result.tasks().get(4).findings().warnings(), "disagrees with sampled");
        assertFalse(result.tasks().get(2).findings().warnings().toString().contains("sampled"));
    }

    @Test
    void aDifferenceThatOnlyAHugeSampleShowsIsNoWarning() throws InvalidStudyException {
        // The tangent's mean is 1 and the true one 1.005, with a deviation of 0.1.
        StudyResult result = Runs.run(
                Runs.NORMALS
                        + "tasks:\n  a: {method: mvfosm, of: exp(u1/10)}\n  b: {method: monte-carlo, of: exp(u1/10), samples: 100000}",
                1,
                2);
        assertTrue(result.tasks().get(1).findings().intervals().get("mean").low()
                > Runs.number(result.tasks().get(0), "mean"));
        assertEquals(List.of(), result.comparisons().get(0).findings().warnings());
        assertEquals(List.of(), result.tasks().get(0).findings().warnings());
    }

    @Test
    void eachTaskKeepsAWarningButOnlyTheFirstTellsItsCause() throws InvalidStudyException {
        List<TaskResult> tasks = Runs.tasks(
                Runs.PORTAL.replace("b: 0}", "b: 0.05}").replace("variables:", "constants: {load: 50}\nvariables:")
                        + """
          once: {method: analysis, of: push}
          m: {method: pem, of: push.peakBaseShear - load}
          g: {method: second-moment, moments: m}
          s: {method: sweep, of: m, over: {load: [60, 70]}}
        """);
        Runs.assertMentions(tasks.get(0).findings().newWarnings(), "still rising");
        for (TaskResult later : List.of(tasks.get(1), tasks.get(3))) {
            Runs.assertMentions(later.findings().warnings(), "still rising");
            assertEquals(List.of(), later.findings().newWarnings());
        }
        Runs.assertMentions(tasks.get(2).findings().warnings(), "rests on the task m");
        assertFalse(tasks.get(2).findings().newWarnings().toString().contains("rests on"));
    }
}
