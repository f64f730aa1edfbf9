package org.betaframe.model.yaml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.betaframe.model.Constant;
import org.betaframe.model.ModelFactory;
import org.betaframe.model.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Saving changes the edited text and nothing else. */
class SavingTest {
    private static final String SAMPLE = Studies.SAMPLE;

    @Test
    void changesValuesAndNamesInPlace() throws IOException {
        assertEquals(
                SAMPLE.replace("std: 2e-1", "std: \"max(1, 2)\"")
                        .replace("  b:\n", "  strength:\n")
                        .replace("[0, 3]", "[0, 3.5]"),
                Studies.edit(SAMPLE, study -> {
                    study.getVariables().get(0).setStd("max(1, 2)");
                    study.getVariables().get(1).setName("strength");
                    study.getStructure().getNodes().get(1).getCoordinates().set(1, "3.5");
                }));
    }

    @Test
    void addsAndRemovesEntriesInTheStyleAroundThem() throws IOException {
        String expected = SAMPLE.replace("    cov: 0.2\n", "    std: 6\n  d: {distribution: gamma}\n")
                .replace(", geometry: P-Delta", "")
                .replace("- among: [a, b]\n  rho: 0.3\n", "")
                .replace("constants:", "constants: {k: 2}");
        assertEquals(expected, Studies.edit(SAMPLE, study -> {
            study.getVariables().get(1).setCov(null);
            study.getVariables().get(1).setStd("6");
            Variable added = ModelFactory.eINSTANCE.createVariable();
            added.setName("d");
            added.setDistribution("gamma");
            study.getVariables().add(2, added);
            study.getStructure().getMembers().get(0).unsetGeometry();
            study.getCorrelations().remove(0);
            Constant constant = ModelFactory.eINSTANCE.createConstant();
            constant.setName("k");
            constant.setValue("2");
            study.getConstants().add(constant);
        }));
    }

    @Test
    void commentsMoveWithTheirEntry() throws IOException {
        String saved = Studies.edit(SAMPLE, study -> study.getVariables().move(1, 2));
        assertTrue(
                saved.contains(
                        "# on a\n  # above c\n  c: {distribution: uniform,   # inside c\n      min: 0, max: 1}\n  b:\n"),
                saved);
    }

    @Test
    void keepsTextThatItDoesNotUnderstand() throws IOException {
        String odd = SAMPLE.replace("cov: 0.2", "cov: 0.2\n    future: [1, 2]");
        assertEquals(
                odd.replace("30 MPa", "35"),
                Studies.edit(odd, study -> study.getVariables().get(1).setMean("35")));
    }

    @Test
    void anAnchoredValueChangesWithoutItsAliases() throws IOException {
        String text = "betaframe: 1\nvariables:\n  a: &v {distribution: normal, mean: 1}  # kept\n  b: *v\n";
        assertEquals(
                text.replace("*v", "{distribution: normal, mean: 1}").replace("1}  #", "2}  #"),
                Studies.edit(text, study -> study.getVariables().get(0).setMean("2")));
    }

    @Test
    void jsonStaysJson() throws IOException {
        assertEquals(
                "{\"betaframe\": 1, \"title\": \"New\", \"tasks\": {\"t\": {\"method\": \"m\"}}}",
                Studies.edit(
                        "{\"betaframe\": 1, \"tasks\": {\"t\": {\"method\": \"m\"}}}", study -> study.setTitle("New")));
    }

    @Test
    void aSaveThatFailsLeavesTheFileAloneAndOneThatWorksMovesTheLines(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a study.yaml"), SAMPLE);
        StudyResource resource = StudyResource.read(file);
        List<Variable> variables = resource.study().orElseThrow().getVariables();
        variables.get(0).setName("b");
        assertThrows(IOException.class, () -> resource.save(null));
        assertEquals(SAMPLE, Files.readString(file));
        variables.remove(1);
        resource.save(null);
        assertEquals(
                "  c: {distribution: uniform,   # inside c",
                Files.readAllLines(file).get(resource.line(variables.get(1)) - 1));
    }
}
