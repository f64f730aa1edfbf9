package org.betaframe.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.NoSuchElementException;
import org.betaframe.edit.form.FormBuilder;
import org.betaframe.edit.form.FormField;
import org.betaframe.edit.form.FormRow;
import org.betaframe.edit.frame.FrameExpansion;
import org.betaframe.study.InvalidStudyException;
import org.betaframe.study.preview.SectionSketch;
import org.junit.jupiter.api.Test;

/** The forms of members that are modelled from their drawing. */
class RcFormsTest {
    private static final String COLUMN = """
            betaframe: 1
            units: {length: mm, force: kN, stress: MPa}
            materials:
              C: {type: concrete, fc: 30}
              S: {type: rebar, fy: 420}
              H: {type: rebar, fy: 300}
            sections:
              R: {type: rc-circle, diameter: 500, cover: 40, concrete: C, steel: S, bars: {count: 10, diameter: 20},
                hoops: {diameter: 8, spacing: 100, steel: H}}
            structure:
              frame: {bays: [5000], storeys: [3000], columns: {section: R, element: rc, shearSpan: 1400}, beams: {section: R}}
            analyses: {a: {type: static, floorLoads: [10]}}
            tasks: {t: {method: analysis, of: a}}
            """;

    private static StudySnapshot overriding(StudySnapshot study, String part) {
        return study.after(new FormBuilder(study, Studies.METHODS)
                .of(Studies.at(part)).stream()
                        .filter(FormRow.Offer.class::isInstance)
                        .map(FormRow.Offer.class::cast)
                        .filter(offer -> offer.text().equals("Add: Overridden value"))
                        .findFirst()
                        .orElseThrow()
                        .proposal()
                        .edits()
                        .get(0)
                        .change());
    }

    @Test
    void anOverrideStartsAtTheDerivedValueAndHasItsUnit() throws InvalidStudyException {
        StudySnapshot study = Studies.of(COLUMN);
        String column = "structure.members.C1_0";
        StudySnapshot changed =
                Studies.set(overriding(study, column), column, "Quantity of all columns", "shearStrength");
        FormField field = Studies.field(changed, column, "Value of shearStrength of all columns");
        assertEquals("kN", field.caption().unit());
        assertEquals(
                study.preview()
                        .derived(study.study().getStructure().getFrame().getColumns(), "shearStrength")
                        .orElseThrow(),
                Double.parseDouble(field.value()),
                0.1);
        assertEquals(List.of(), Studies.errors(changed));
        assertThrows(NoSuchElementException.class, () -> overriding(study, "structure.members.B1_0"));

        StudySnapshot expanded =
                changed.after(FrameExpansion.proposal(changed).edits().get(0).change());
        assertEquals(2, expanded.text().split("shearStrength: " + field.value(), -1).length - 1);
    }

    @Test
    void aSectionShowsItsCoreAndFollowsItsMaterials() {
        StudySnapshot study = overriding(Studies.of(COLUMN), "sections.R");
        assertEquals(
                "MPa",
                Studies.field(study, "sections.R", "Value of coreStrength")
                        .caption()
                        .unit());
        study = Studies.set(study, "sections.R", "Value of coreStrength", "41");
        assertEquals(
                41,
                study.preview()
                        .describe(study.study().getSections().get(0))
                        .number("coreStrength")
                        .orElseThrow(),
                1e-9);
        assertEquals(
                List.of("confined core", "C"),
                study.preview().section("R").orElseThrow().rings().stream()
                        .map(SectionSketch.Ring::material)
                        .distinct()
                        .toList());
        Studies.assertHolds(Studies.set(study, "materials.H", "Name", "mild"), "steel: mild");
    }
}
