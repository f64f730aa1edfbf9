package org.betaframe.execution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.betaframe.api.result.TaskResult;
import org.betaframe.study.InvalidStudyException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The check of beam-column joints against the statics of a joint that is cut out of its frame. */
class JointShearTest {
    /** √fc Aj in kN, for 25 MPa and a column of 400 by 400 mm. */
    private static final double CONCRETE = Math.sqrt(25 * 0.00689476) * 160;

    /** The joint's shear under a storey shear of one, where the beams alone turn the joint: 3 m / 0.9 d − 1. */
    private static final double PER_STOREY_SHEAR = 3 / (0.9 * 0.45) - 1;

    private static final String HEAD = """
            betaframe: 1
            units: {length: m, force: kN, stress: MPa}
            variables: {H: {distribution: normal, mean: FORCE, cov: 0.01}}
            materials: {c: {type: concrete, fc: 25}, s: {type: rebar, fy: 450}}
            sections:
              column: {type: rc-rectangle, width: 0.4, depth: 0.4, cover: 0.04, concrete: c, steel: s, hoops: {diameter: 0.01, spacing: 0.1},
                top: {count: 4, diameter: 0.025}, bottom: {count: 4, diameter: 0.025}}
              beam: {type: rc-rectangle, width: 0.3, depth: 0.5, cover: 0.04, concrete: c, steel: s, hoops: {diameter: 0.01, spacing: 0.1},
                top: {count: 6, diameter: 0.02}, bottom: {count: 6, diameter: 0.02}}
            analyses: {a: {type: static, loads: {T: H}}}
            tasks: {t: {method: analysis, of: a}}
            structure:
              modelError: false
            """;

    /** A column of 3 m with a pinned foot, and beams on rollers at its middle. */
    private static String cruciform(double force, boolean isInterior, String belowNodes) {
        return HEAD.replace("FORCE", Double.toString(force))
                + """
              nodes: {F: [0, 0], J: [0, 1.5], T: [0, 3], R: [2, 1.5]LEFT_NODE}
              supports: {F: pinned, R: roller LEFT_SUPPORT}
              members:
                below: {nodes: BELOW, section: column, element: rc}
                above: {nodes: [J, T], section: column, element: rc}
                right: {nodes: [J, R], section: beam, element: rc}
            """.replace("BELOW", belowNodes)
                        .replace("LEFT_NODE", isInterior ? ", L: [-2, 1.5]" : "")
                        .replace("LEFT_SUPPORT", isInterior ? ", L: roller" : "")
                + (isInterior ? "    left: {nodes: [L, J], section: beam, element: rc}\n" : "");
    }

    @ParameterizedTest
    @CsvSource({
        "true, false, '[F, J]', 10",
        "true, true, '[J, F]', 15",
        "false, false, '[J, F]', 6",
        "false, true, '[F, J]', 12"
    })
    void theRatioFollowsFromStaticsAndTheJointsKind(boolean isInterior, boolean hasHoops, String below, double factor)
            throws InvalidStudyException {
        TaskResult task = Runs.task(cruciform(40, isInterior, below) + "  jointHoops: " + hasHoops);
        Members.assertClose(40 * PER_STOREY_SHEAR / (factor * CONCRETE), task, "jointShearRatio.J", 1e-4);
        assertEquals(List.of(), task.findings().warnings());
    }

    @Test
    void hoopsThatLieFarApartDoNotCount() throws InvalidStudyException {
        TaskResult task = Runs.task(
                cruciform(40, true, "[F, J]").replace("spacing: 0.1", "spacing: 0.25") + "  jointHoops: true");
        Members.assertClose(40 * PER_STOREY_SHEAR / (10 * CONCRETE), task, "jointShearRatio.J", 1e-4);
    }

    @ParameterizedTest
    @CsvSource({"x, 0.3, 12", "y, 0.3, 12", "y, 0.25, 10"})
    void inSpaceTransverseBeamsConfineIt(String direction, double beamWidth, double factor)
            throws InvalidStudyException {
        String text = HEAD.replace("FORCE", "40")
                        .replace("{T: H}", "{T: H}, direction: " + direction)
                        .replace("width: 0.3", "width: " + beamWidth + " + 1e-9")
                + """
              nodes: {F: [0, 0, 0], J: [0, 0, 1.5], T: [0, 0, 3], E: [2, 0, 1.5], W: [-2, 0, 1.5], N: [0, 2, 1.5], S: [0, -2, 1.5]}
              supports: {F: [ux, uy, uz, rz], E: roller, W: roller, N: roller, S: roller}
              members:
                below: {nodes: [F, J], section: column, element: rc}
                above: {nodes: [T, J], section: column, element: rc}
                east: {nodes: [J, E], section: beam, element: rc}
                west: {nodes: [J, W], section: beam, element: rc}
                north: {nodes: [N, J], section: beam, element: rc}
                south: {nodes: [S, J], section: beam, element: rc}
            """;
        Members.assertClose(40 * PER_STOREY_SHEAR / (factor * CONCRETE), Runs.task(text), "jointShearRatio.J", 1e-4);
    }

    @Test
    void aSamplingTaskGetsOneWarningThatNamesTheJoint() throws InvalidStudyException {
        TaskResult task = Runs.task(cruciform(70, false, "[F, J]")
                .replace("analysis, of: a", "monte-carlo, of: a.displacement.T.ux, samples: 20"));
        List<String> warnings = task.findings().warnings().stream()
                .filter(warning -> warning.contains("joints"))
                .toList();
        assertEquals(1, warnings.size());
        Runs.assertMentions(warnings, "In 20 of 20 runs");
        assertTrue(warnings.get(0).matches(".*ratios were 1\\.1[3-7] at J\\. .*jointHoops.*"), warnings.get(0));
    }
}
