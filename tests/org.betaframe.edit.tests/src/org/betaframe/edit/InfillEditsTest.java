package org.betaframe.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.betaframe.edit.frame.FrameEdits;
import org.betaframe.edit.frame.FrameExpansion;
import org.betaframe.edit.frame.FramePartKind;
import org.betaframe.model.InfillGroup;
import org.betaframe.model.ModelPackage;
import org.betaframe.model.Named;
import org.betaframe.study.InvalidStudyException;
import org.junit.jupiter.api.Test;

/** Infill panels follow the edits of their frame. */
class InfillEditsTest {
    private static final String STUDY = """
        betaframe: 1
        units: {length: m, force: kN, stress: MPa}
        materials: {brick: {type: masonry, fm: 4}}
        sections: {s: {type: elastic, E: 30000, A: 0.09, Iz: 0.0007}}
        structure:
          frame:
            bays: [4, 5]
            storeys: [3, 3]
            columns: {section: s}
            beams: {section: s}
            infills:
              - {storeys: [2], thickness: 0.12, masonry: brick}
              - {bays: [2], thickness: 0.2, masonry: brick, opening: {width: 1, height: 1}, overrides: {columnShare: 0.3}}
        analyses:
          a: {type: static, loads: {N1_0: 100, N2_0: 200}}
        tasks:
          a: {method: analysis, of: a}
          b: {method: pem, of: a.infillColumnShear.W2_1}
        """;

    private static StudySnapshot after(StudySnapshot study, EditChoice choice) {
        return study.after(choice.edits().get(0).change());
    }

    @Test
    void expandingKeepsThePanelsAndRenamingFollowsThem() throws InvalidStudyException {
        StudySnapshot study = Studies.of(STUDY);
        StudySnapshot expanded = after(study, FrameExpansion.proposal(study));
        expanded = Studies.set(
                Studies.set(expanded, "structure.infills.W2_1", "Name", "wall"), "materials.brick", "Name", "clay");
        expanded = Studies.set(expanded, "structure.nodes.N1_1", "Name", "middle");
        assertEquals(List.of("W2_0", "wall", "W1_1"), StudyParts.names(expanded, "infills"));
        assertEquals(List.of(), Studies.errors(expanded));
        assertEquals(
                Studies.number(Studies.run(study, "a"), "a", "maxDrift"),
                Studies.number(Studies.run(expanded, "a"), "a", "maxDrift"),
                1e-12);
    }

    @Test
    void aPanelGoesWithItsCornerAndAnEntryWithItsLastBay() {
        StudySnapshot study = Studies.of(STUDY);
        StudySnapshot narrower = after(
                study,
                new FrameEdits(study)
                        .delete(Stream.of("N0_2", "N1_2", "N2_2")
                                .map(FramePartKind.NODE::named)
                                .toList()));
        assertEquals(1, narrower.study().getStructure().getFrame().getInfills().size());
        assertEquals(List.of("W2_0"), StudyParts.names(narrower, "infills"));
        StudySnapshot cut = after(
                study,
                new FrameEdits(study)
                        .delete(List.of(FramePartKind.NODE.named("N2_0"), FramePartKind.INFILL.named("W1_1"))));
        assertEquals(
                List.of("W2_1"),
                cut.study().getStructure().getInfills().stream()
                        .map(Named::getName)
                        .toList());
    }

    @Test
    void theFormAddsValidPanelsAndEditsThoseOfTheShortForm() {
        StudySnapshot study = Studies.set(Studies.of(STUDY), "structure.infills.W1_1", "Thickness", "0.25");
        Studies.assertHolds(study, "{bays: [2], thickness: 0.25,");
        study = study.after(StudyParts.add(
                        study,
                        FramePartKind.FRAME,
                        ModelPackage.Literals.REGULAR_FRAME__INFILLS,
                        ModelPackage.Literals.INFILL_GROUP)
                .change());
        assertEquals(List.of(), Studies.errors(study));
        assertEquals(4, study.frame().infills().size());
        InfillGroup added = study.study().getStructure().getFrame().getInfills().get(2);
        Studies.assertHolds(study.after(new OverrideEdits(study, added).add().change()), "clearLength: 3.69");
    }
}
