package org.betaframe.edit;

import static org.betaframe.edit.Studies.assertHolds;
import static org.betaframe.edit.Studies.at;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.betaframe.api.result.StudyResult;
import org.betaframe.edit.frame.FrameEdits;
import org.betaframe.edit.frame.FrameExpansion;
import org.betaframe.edit.frame.FramePartKind;
import org.betaframe.model.Member;
import org.betaframe.study.InvalidStudyException;
import org.betaframe.study.preview.FrameSketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The short form stays where it can, and its expansion is the same frame. */
class FrameEditsTest {
    private static final String FRAME = """
            betaframe: 1
            units: {length: m, force: kN, stress: MPa, mass: t}
            variables:
              L: {distribution: normal, mean: 5 m, cov: 0.05}
              q: {distribution: normal, mean: 20, cov: 0.2}
              W: {distribution: normal, mean: 30 t, cov: 0.1}
            sections:
              a: {type: elastic, E: 30 GPa, A: 0.25, Iz: 0.005, Iy: 0.004, G: 12 GPa, J: 0.006}
              b: {type: elastic, E: 30 GPa, A: 0.2, Iz: 0.003, Iy: 0.002, G: 12 GPa, J: 0.003}
            structure:
              frame:
                bays: [L, 4000 mm]   # along the street
                storeys: [4, 3, 3]
                base: pinned
                columns: {sectionByStorey: [a, b, b]}
                beams: {sectionByPosition: [b, a], element: elastic}
                beamLoads: [q, 2 kN/m, 1]
                floorMasses: [W, 20, 10000 kg]
              supports: {N0_1: fixed}
              masses: {N1_0: {ux: 3}}
              gravity: {members: {B1_0: 7}}
            analyses:
              modes: {type: modal, count: 2}
              push: {type: pushover, pattern: triangular, control: {displacement: 0.1, steps: 2}}
            tasks:
              period: {method: pem, of: 'modes.periods[1]'}
              shear: {method: pem, of: push.baseShear}
            """;

    private static String building(String more) {
        return FRAME.replace("base: pinned", "baysY: [6, 3]\n    " + more)
                .replaceAll("([NB]\\d_\\d)", "$1_0")
                .replace("B1_", "BY1_");
    }

    static List<String> frames() {
        return List.of(
                FRAME,
                FRAME.replace("element: elastic", "releases: {end: [rz]}, offsets: [0.2, 0.05*L]"),
                building("eccentricity: [0.1*L, -0.3]"),
                building("rigidFloors: false"),
                building("beamsY: {sectionByPosition: [a, b]}"));
    }

    private static StudySnapshot unasked(StudySnapshot study, EditChoice proposal) {
        assertEquals("", proposal.question());
        return study.after(proposal.edits().get(0).change());
    }

    private static Set<String> nodes(String names) {
        return Set.of(names.split(" "));
    }

    @ParameterizedTest
    @MethodSource("frames")
    void anExpandedFrameHasTheSameMomentsAndKeepsItsComments(String text) throws InvalidStudyException {
        StudySnapshot study = Studies.of(text);
        StudySnapshot expanded =
                study.after(FrameExpansion.proposal(study).edits().get(0).change());
        assertNull(expanded.study().getStructure().getFrame());
        assertHolds(expanded, "# along the street");
        StudyResult before = Studies.run(study);
        StudyResult after = Studies.run(expanded);
        for (String task : List.of("period", "shear")) {
            for (String key : List.of("mean", "std")) {
                assertEquals(
                        1,
                        Studies.number(after, task, key) / Studies.number(before, task, key),
                        1e-8,
                        task + " " + key);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("org.betaframe.edit.Studies#examples")
    void everyExampleIsValidWithoutItsShortForm(String example) throws IOException {
        StudySnapshot study = Studies.example(example);
        boolean isRegular = study.frame().joints().stream().anyMatch(FrameSketch.Joint::isGenerated);
        assertEquals(
                List.of(),
                Studies.errors(
                        isRegular
                                ? study.after(FrameExpansion.proposal(study)
                                        .edits()
                                        .get(0)
                                        .change())
                                : study));
    }

    @ParameterizedTest
    @ValueSource(strings = {"[L, 4000 mm]|[L, nothing]", "[q, 2 kN/m, 1]|[q]", "[a, b, b]|[a]"})
    void aFrameWithErrorsIsNotExpanded(String change) {
        StudySnapshot study = Studies.of(FRAME.replace(change.split("\\|")[0], change.split("\\|")[1]));
        assertThrows(
                RefusedEditException.class,
                () -> study.after(FrameExpansion.proposal(study).edits().get(0).change()));
    }

    @Test
    void aWholeLineMovesInTheShortFormAndKeepsItsNamesAndUnits() {
        StudySnapshot study = Studies.of(FRAME);
        Set<String> line = nodes("N0_1 N1_1 N2_1 N3_1");
        StudySnapshot moved = unasked(study, new FrameEdits(study).move(line, new double[] {0.5, 0}));
        assertHolds(moved, "bays: [L + 0.5, 3500 mm]   # along the street");
        assertEquals(
                List.of(5.5, 7.0), moved.frame().joint("N2_1").orElseThrow().place());
        assertEquals(
                FRAME,
                unasked(moved, new FrameEdits(moved).move(line, new double[] {-0.5, 0}))
                        .text());
    }

    @Test
    void oneNodeOffersItsLineOrTheExpansion() {
        StudySnapshot study = Studies.of(FRAME);
        EditChoice proposal = new FrameEdits(study).move(nodes("N2_2"), new double[] {0, 1});
        assertFalse(proposal.question().isEmpty());
        assertHolds(study.after(proposal.edits().get(0).change()), "storeys: [4, 4, 2]");
        FrameSketch expanded = study.after(proposal.edits().get(1).change()).frame();
        assertEquals(List.of(9.0, 8.0), expanded.joint("N2_2").orElseThrow().place());
        assertEquals(List.of(5.0, 7.0), expanded.joint("N2_1").orElseThrow().place());
    }

    @ParameterizedTest
    @CsvSource({"N0_0 N1_0 N2_0 N3_0, 1", "N0_1 N1_1 N2_1 N3_1, 4"})
    void theOriginCannotMoveAndALineCannotReachItsNeighbour(String line, double shift) {
        assertEquals(
                List.of("Expand and Move"),
                new FrameEdits(Studies.of(FRAME))
                        .move(nodes(line), new double[] {shift, 0}).edits().stream()
                                .map(Edit::label)
                                .toList());
    }

    @Test
    void theLastStoreyAndTheLastBayGoInTheShortForm() {
        StudySnapshot study = Studies.of(FRAME);
        for (String line : List.of("N3_0 N3_1 N3_2", "N0_2 N1_2 N2_2")) {
            study = unasked(
                    study,
                    new FrameEdits(study)
                            .delete(nodes(line).stream()
                                    .map(FramePartKind.NODE::named)
                                    .toList()));
        }
        assertEquals(List.of(), Studies.errors(study));
        assertEquals(List.of("N0_0", "N0_1", "N1_0", "N1_1", "N2_0", "N2_1"), StudyParts.names(study, "nodes"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"members.C2_1", "nodes.N1_1", "supports.N0_1", "gravity.members.B2_0", "masses.N2_0"})
    void whatTheShortFormMakesGoesOnlyWithConsent(String part) {
        StudySnapshot study = Studies.of(FRAME);
        PartAddress address = at("structure." + part);
        EditChoice proposal = new FrameEdits(study).delete(List.of(address));
        assertFalse(proposal.question().isEmpty());
        FramePartKind kind = FramePartKind.of(address).orElseThrow();
        List<PartAddress> left = new ArrayList<>(kind.in(study.frame()));
        assertTrue(left.remove(address));
        assertEquals(left, kind.in(study.after(proposal.edits().get(0).change()).frame()));
    }

    @Test
    void aFloorStaysRigidWhenTheColumnAtItsCentreIsDeleted() {
        StudySnapshot study = Studies.of("""
                betaframe: 1
                units: {length: m, force: kN, stress: MPa}
                structure:
                  nodes: {a: [0, 0, 0], A: [0, 0, 3], B: [5, 0, 3], C: [5, 4, 3]}
                  members: {aA: {nodes: [a, A], section: s}}
                  diaphragms: [{centre: A, nodes: [B, C]}]
                tasks: {}
                """);
        assertEquals(Set.of(), study.frame().centres());
        StudySnapshot deleted = unasked(study, new FrameEdits(study).delete(List.of(FramePartKind.NODE.named("A"))));
        assertEquals(Optional.of("B"), deleted.frame().joint("C").orElseThrow().centre());
    }

    @Test
    void aDeletedNodeLeavesItsLateralLoadToBeNoticed() throws IOException {
        StudySnapshot study = Studies.example("steel-portal.yaml");
        StudySnapshot deleted = unasked(study, new FrameEdits(study).delete(List.of(FramePartKind.NODE.named("B"))));
        assertEquals(List.of("right"), StudyParts.names(deleted, "members"));
        assertTrue(Studies.errors(deleted).stream().anyMatch(error -> error.startsWith("analyses.push.loads.B")));
    }

    @Test
    void severalMembersTakeOneValue() throws IOException {
        StudySnapshot study = Studies.example("steel-portal.yaml");
        StudySnapshot changed =
                study.after(Studies.fields(study, at("structure.members.left"), at("structure.members.girder")).stream()
                        .filter(field -> field.caption().label().equals("Integration points"))
                        .findFirst()
                        .orElseThrow()
                        .setter()
                        .apply("7")
                        .change());
        assertEquals(
                Arrays.asList("7", null, "7"),
                changed.study().getStructure().getMembers().stream()
                        .map(Member::getPoints)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "RC, ''",
        "RC, 5",
        "CONCRETE_FIBRES, ''",
        "CONCRETE_FIBRES, 5",
        "STEEL_HINGES, ''",
        "STEEL_HINGES, 5",
        "STEEL_FIBRES, ''",
        "STEEL_FIBRES, 5"
    })
    void aNewStudyRunsAsItStands(NewStudy.Members members, String baysY) throws InvalidStudyException {
        StudySnapshot study = Studies.of(new NewStudy(
                        "BAYS: #1",
                        members,
                        List.of(6.0),
                        NewStudy.positiveNumbers(baysY).orElse(List.of()),
                        List.of(4.0, 3.5),
                        25,
                        0.25)
                .text());
        assertEquals(List.of(), study.problems(Studies.METHODS));
        StudyResult result = Studies.run(study);
        assertEquals("BAYS: #1", result.title());
        assertTrue(Studies.number(result, "reliability", "beta") > 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "3,5", "6, 0", "6, -1", "six"})
    void theWizardRefusesWhatIsNoListOfSpans(String text) {
        assertEquals(Optional.empty(), NewStudy.positiveNumbers(text));
    }
}
