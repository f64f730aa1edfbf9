package org.betaframe.edit;

import static org.betaframe.edit.Studies.assertHolds;
import static org.betaframe.edit.Studies.at;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.api.result.StudyResult;
import org.betaframe.edit.form.FormField;
import org.betaframe.edit.frame.FramePartKind;
import org.betaframe.model.Member;
import org.betaframe.model.ModelPackage;
import org.betaframe.model.Motion;
import org.betaframe.model.Named;
import org.betaframe.model.Node;
import org.betaframe.model.Study;
import org.betaframe.model.yaml.Problem;
import org.betaframe.probability.Family;
import org.betaframe.study.InvalidStudyException;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Forms show what the text says, and write what the user enters. */
class FormsTest {
    private static List<PartAddress> parts(StudySnapshot study) {
        return Stream.concat(
                        Stream.concat(
                                Stream.of(PartAddress.STUDY),
                                study.study().eContents().stream().map(PartAddress::of)),
                        Stream.of(FramePartKind.NODE, FramePartKind.MEMBER)
                                .flatMap(kind -> kind.in(study.frame()).stream().limit(2)))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("org.betaframe.edit.Studies#examples")
    void enteringWhatAFieldShowsChangesNoByte(String example) throws IOException {
        StudySnapshot study = Studies.example(example);
        List<FormField> fields = parts(study).stream()
                .flatMap(part -> Studies.fields(study, part).stream())
                .filter(field ->
                        !field.place().name().equals("name") && !field.value().isEmpty())
                .toList();
        assertTrue(fields.size() > 5);
        StudySnapshot entered = study.after(fields.stream()
                .map(field -> field.setter().apply(field.value()))
                .reduce(Edit::then)
                .orElseThrow()
                .change());
        assertEquals(study.text(), entered.text());
    }

    @Test
    void aMaterialsUnitsFollowItsRoleAndItsNameItsUsers() {
        StudySnapshot study = Studies.of("""
                betaframe: 1
                units: {length: m, force: kN, stress: MPa}
                materials:
                  stop: {type: gap, E: 1000, fy: 10, gap: 0.02}
                  both: {type: parallel, materials: [stop, stop]}
                  idle: {type: steel01, fy: 400, E: 200000, b: 0}
                structure:
                  nodes: {A: [0, 0], B: [0, 0]}
                  springs: {S: {nodes: [A, B], ux: both}}
                """);
        assertEquals(
                "kN/m",
                Studies.field(study, "materials.stop", "Modulus when closed E")
                        .caption()
                        .unit());
        assertEquals(
                "m", Studies.field(study, "materials.stop", "Gap").caption().unit());
        assertEquals(
                "MPa",
                Studies.field(study, "materials.idle", "Yield strength fy")
                        .caption()
                        .unit());
        Studies.assertHolds(Studies.set(study, "materials.stop", "Name", "end"), "materials: [end, end]");
    }

    @ParameterizedTest
    @MethodSource("org.betaframe.edit.Studies#examples")
    void everyPartCanBeRenamedAndItsUsesFollow(String example) throws IOException {
        StudySnapshot original = Studies.example(example);
        List<PartAddress> named = StudyParts.within(original.study()).stream()
                .filter(part -> part instanceof Named
                        && (part.eContainer() instanceof Study || part instanceof Node || part instanceof Member))
                .map(PartAddress::of)
                .toList();
        StudySnapshot renamed = original.after(IntStream.range(0, named.size())
                .mapToObj(index -> Renaming.of(original, named.get(index), "renamed" + index, Studies.METHODS))
                .reduce(Edit::then)
                .orElseThrow()
                .change());
        assertEquals(List.of(), Studies.errors(renamed));
        assertEquals(List.of(), LostComments.restorations(original.text(), renamed.text()));
        assertTrue(named.stream().noneMatch(part -> part.find(renamed.study()).isPresent()));
    }

    @Test
    void renamingTellsANameFromAUnitAFunctionAndAChoice() {
        StudySnapshot study = Studies.of("""
                betaframe: 1
                units: {length: m}
                constants: {m: 2, sum: 3, min: 1, mm2: 'min(m, min)*3 m + 2 mm'}
                variables: {x: {distribution: normal, mean: m, std: sum}}
                tasks: {t: {method: pem, of: x*sum, rule: sum}}
                """);
        for (String name : List.of("m", "sum", "min")) {
            study = Studies.set(study, "constants." + name, "Name", name + "_");
        }
        assertHolds(study, "min(m_, min_)*3 m + 2 mm");
        assertHolds(study, "{method: pem, of: x*sum_, rule: sum}");
        assertHolds(study, "mean: m_, std: sum_");
    }

    @ParameterizedTest
    @CsvSource({"fy, taken", "forceCov, taken", "2x, cannot use", "' ', empty"})
    void aNameThatCannotStandIsRefused(String name, String reason) throws IOException {
        StudySnapshot study = Studies.example("global-reliability.yaml");
        assertTrue(assertThrows(RefusedEditException.class, () -> Studies.set(study, "variables.fc", "Name", name))
                .getMessage()
                .contains(reason));
    }

    @Test
    void everyKindOfMaterialSectionAndSpectrumIsValidAsItIsAdded() throws IOException {
        StudySnapshot study = Studies.example("steel-portal.yaml");
        int added = 0;
        for (String list : List.of("constants", "cautions", "spectra", "variables", "materials", "sections")) {
            EReference feature = (EReference) ModelPackage.Literals.STUDY.getEStructuralFeature(list);
            for (EClass kind : StudyParts.kinds(feature)) {
                Edit edit = StudyParts.add(study, PartAddress.STUDY, feature, kind);
                study = study.after(edit.change());
                assertSame(
                        kind,
                        edit.selects()
                                .orElseThrow()
                                .find(study.study())
                                .orElseThrow()
                                .eClass());
                assertEquals(List.of(), Studies.errors(study), kind.getName());
                if (list.equals("materials")) {
                    Named material = (Named)
                            edit.selects().orElseThrow().find(study.study()).orElseThrow();
                    assertFalse(study.preview().describe(material).charts().isEmpty(), kind.getName());
                }
                added++;
            }
        }
        assertTrue(added >= 14);
    }

    @Test
    void anotherTypeKeepsTheSharedValues() throws IOException {
        StudySnapshot study = Studies.set(
                Studies.example("global-reliability.yaml"),
                "materials.plain",
                "Type",
                "Concrete with tension softening");
        assertHolds(
                study,
                "plain: {type: concrete02, fc: fc, epsc0: 0.002, fcu: 0.4*fc, epscu: 0.012, lambda: 0.1, ft: 3 MPa");
    }

    @Test
    void aThirdPartysOptionsMakeItsForm() throws InvalidStudyException {
        StudySnapshot study = Studies.set(
                Studies.of(
                        "betaframe: 1\nvariables: {u: {distribution: normal, mean: 0, std: 1}}\ntasks: {t: {method: pem, of: u}}\n"),
                "tasks.t",
                "Method",
                "test.along-axis");
        assertEquals(
                List.of("Name", "Method", "Margin", "at", "Shift", "Mood", "Table", "Remark"),
                Studies.fields(study, at("tasks.t")).stream()
                        .map(field -> field.caption().label())
                        .toList());
        assertEquals(
                List.of("calm", "crash", "claim-status"),
                Studies.field(study, "tasks.t", "Mood").input().choices());
        for (String[] entry :
                new String[][] {{"Margin", "max(6 - 2*u, -9)"}, {"at", "0, 2"}, {"Shift", "0.25"}, {"Remark", "[a: b"}
                }) {
            study = Studies.set(study, "tasks.t", entry[0], entry[1]);
        }
        StudyResult result = Studies.run(study);
        assertEquals(3.25, Studies.number(result, "t", "beta"), 1e-14);
        assertEquals(List.of("[a: b"), result.tasks().get(0).findings().notes());
    }

    @Test
    void aNestedOptionIsYamlOnOneLine() throws IOException {
        StudySnapshot study = Studies.example("incremental.yaml");
        assertHolds(
                Studies.set(study, "tasks.curves", "Limits", "{repair: 1%, loss: 4%}"),
                "limits: {repair: 1%, loss: 4%}");
        assertThrows(RefusedEditException.class, () -> Studies.set(study, "tasks.curves", "Limits", "{repair: 1%"));
    }

    @ParameterizedTest
    @CsvSource({
        "sections.column, Cover, 0",
        "materials.plain, Crushing strength fcu, 0",
        "structure, Beam loads, 0",
        "structure, Storey heights, 1",
        "structure.nodes.N1_1, Bay 1, 0"
    })
    void makingAValueRandomKeepsTheFrameAtItsMeans(String part, String label, int which)
            throws IOException, InvalidStudyException {
        StudySnapshot study = Studies.example("global-reliability.yaml");
        RandomisableValue value =
                Studies.field(study, part, label).randomisings().get(which);
        String name = value.freeName(study.study());
        StudySnapshot random =
                study.after(value.edit(name, value.usualFamily(), "0.05").change());
        assertEquals(
                study.study().getVariables().size() + 1,
                random.study().getVariables().size());
        // A variable that reached no task would get a warning.
        assertEquals(List.of(), random.problems(Studies.METHODS));
        assertEquals(
                Studies.number(Studies.run(study, "atMeans"), "atMeans", "peakBaseShear"),
                Studies.number(Studies.run(random, "atMeans"), "atMeans", "peakBaseShear"),
                1e-5);
    }

    @Test
    void aVariableTakesOverAConstantWhichKeepsItsComment() throws InvalidStudyException {
        StudySnapshot study =
                Studies.of("betaframe: 1\nconstants:\n  c: 5 # from the survey\ntasks:\n  t: {method: pem, of: 2*c}\n");
        StudySnapshot random = study.after(Studies.field(study, "constants.c", "Value")
                .randomisings()
                .get(0)
                .edit("c", Family.NORMAL, "0.2")
                .change());
        assertEquals(2, Studies.number(Studies.run(random), "t", "std"), 1e-12);
        assertHolds(random, "# from the survey");
    }

    private static final String TAKEN_OVER = """
            betaframe: 1
            constants: {c: 5, d: -2*c, e: 3}
            cautions: {c: take care}
            variables: {c: {distribution: normal, cov: 0.2}}
            tasks:
              t: {method: pem, of: d*e}
              s: {method: sweep, of: t, over: {c: [4, 6]}}
            """;

    @Test
    void aConstantThatIsRandomAlreadyGetsAFactor() throws InvalidStudyException {
        StudySnapshot study = Studies.of(TAKEN_OVER);
        assertEquals(List.of(), Studies.field(study, "constants.c", "Value").randomisings());
        RandomisableValue value =
                Studies.field(study, "constants.d", "Value").randomisings().get(0);
        StudySnapshot random = study.after(
                value.edit(value.freeName(study.study()), Family.NORMAL, "0.1").change());
        assertHolds(random, "d: dFactor*(-2*c)");
        assertEquals(-30, Studies.number(Studies.run(random), "t", "mean"), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"constants.c", "variables.c"})
    void aConstantAndItsVariableAreRenamedTogether(String part) {
        assertEquals(
                TAKEN_OVER.replaceAll("\\bc\\b", "Fy"),
                Studies.set(Studies.of(TAKEN_OVER), part, "Name", "Fy").text());
    }

    @Test
    void theModelsErrorIsOneWordUntilItHasFurtherKeys() throws IOException {
        StudySnapshot study = Studies.example("steel-portal.yaml");
        EReference feature = ModelPackage.Literals.STRUCTURE__MODEL_ERROR;
        study = study.after(StudyParts.add(study, at("structure"), feature, feature.getEReferenceType())
                .change());
        study = Studies.set(study, "structure", "Include the error", "false");
        assertHolds(study, "modelError: false");
        study = Studies.set(study, "structure", "Correlation between members", "0.6");
        assertHolds(study, "modelError: {enabled: false, correlation: 0.6}");
        assertHolds(Studies.set(study, "structure", "Correlation between members", ""), "modelError: false");
    }

    @Test
    void countsAndParametersCannotBeRandom() throws IOException {
        StudySnapshot study = Studies.example("global-reliability.yaml");
        assertEquals(List.of(), Studies.field(study, "analyses.push", "Steps").randomisings());
        assertEquals(List.of(), Studies.field(study, "variables.fc", "Mean").randomisings());
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.1", ""})
    void onePairOfAGroupChangesAlone(String rho) throws IOException {
        StudySnapshot study = Studies.example("global-reliability.yaml");
        StudySnapshot changed =
                study.after(CorrelationEdits.set("F2", "F5", rho).change());
        List<String> names = StudyParts.names(study, "variables");
        for (String first : names) {
            for (String second : names.subList(0, names.indexOf(first))) {
                assertEquals(
                        second.equals("F2") && first.equals("F5")
                                ? rho
                                : CorrelationEdits.of(study.study(), first, second),
                        CorrelationEdits.of(changed.study(), first, second));
            }
        }
    }

    @Test
    void aListRefusesADecimalCommaButNotAFunctionsComma() throws IOException {
        StudySnapshot study = Studies.example("global-reliability.yaml");
        PartAddress frame = at("structure.frame");
        EAttribute bays = ModelPackage.Literals.REGULAR_FRAME__BAYS;
        assertThrows(
                RefusedEditException.class,
                () -> study.after(AttributeText.edit(frame, bays, "6,5").change()));
        assertEquals(
                List.of("max(6,5)", "4"),
                study.after(AttributeText.edit(frame, bays, "max(6,5), 4").change())
                        .study()
                        .getStructure()
                        .getFrame()
                        .getBays());
    }

    @Test
    void aProblemNamesItsFieldAndNoOther() throws IOException {
        StudySnapshot study = Studies.set(
                Studies.example("global-reliability.yaml"), "materials.plain", "Crushing strength fcu", "3 mm");
        Problem problem = study.problems(Studies.METHODS).get(0);
        assertEquals(
                List.of(at("materials.plain.fcu")),
                parts(study).stream()
                        .flatMap(part -> Studies.fields(study, part).stream())
                        .map(FormField::place)
                        .filter(place -> place.isNamedBy(problem))
                        .toList());
    }

    @Test
    void anEditKeepsWindowsLineEndsAndWhatTheModelCannotRead() {
        String text = "betaframe: 1\r\ntitle: old # mine\r\ncolour: blue\r\ntasks: {t: {method: pem, of: 1}}\r\n";
        assertEquals(
                text.replace("old", "\"a: b\""),
                Studies.of(text)
                        .after(AttributeText.edit(PartAddress.STUDY, ModelPackage.Literals.STUDY__TITLE, "a: b")
                                .change())
                        .text());
    }

    /** A study that is being typed lacks one thing after another. */
    @ParameterizedTest
    @ValueSource(strings = {"steel-portal.yaml", "building.yaml", "seismic-action.yaml"})
    void aStudyThatLacksAnyOneValueStillHasItsFormsAndPictures(String example) throws IOException {
        String text = Studies.example(example).text();
        int readable = 0;
        for (MatchResult entry : Pattern.compile("\\w+: (\\[[^]]*]|\\{[^{}]*}|[^,{}\\n]+),? ?")
                .matcher(text)
                .results()
                .toList()) {
            StudySnapshot study = Studies.of(text.substring(0, entry.start()) + text.substring(entry.end()));
            if (study.isReadable()) {
                readable++;
                assertFalse(parts(study).stream()
                        .flatMap(part -> Studies.fields(study, part).stream())
                        .toList()
                        .isEmpty());
                study.study().eContents().stream()
                        .filter(part -> part instanceof Named && !(part instanceof Motion))
                        .map(Named.class::cast)
                        .forEach(part -> {
                            study.preview().describe(part);
                            study.preview().section(part.getName());
                        });
            }
        }
        assertTrue(readable > 20);
    }
}
