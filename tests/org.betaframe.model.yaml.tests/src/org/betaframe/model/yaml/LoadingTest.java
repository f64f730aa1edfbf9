package org.betaframe.model.yaml;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.betaframe.model.Geometry;
import org.betaframe.model.ListSetting;
import org.betaframe.model.MapSetting;
import org.betaframe.model.ModelPackage;
import org.betaframe.model.Study;
import org.betaframe.model.Variable;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reading files, good and bad. */
class LoadingTest {
    @Test
    void fillsTheModelAndKeepsLines() throws IOException {
        StudyResource resource = Studies.load(Studies.SAMPLE);
        Study study = resource.study().orElseThrow();
        assertEquals(List.of(), resource.problems());
        Variable second = study.getVariables().get(1);
        assertEquals("30 MPa", second.getMean());
        assertEquals(9, resource.line(second));
        assertEquals(12, resource.line(second, ModelPackage.Literals.VARIABLE__COV));
        assertEquals(Geometry.PDELTA, study.getStructure().getMembers().get(0).getGeometry());
        MapSetting nested = assertInstanceOf(
                MapSetting.class, study.getTasks().get(0).getOptions().get(1).getValue());
        assertEquals(
                2,
                assertInstanceOf(ListSetting.class, nested.getEntries().get(0).getValue())
                        .getItems()
                        .size());
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void anyEncodingAndLineEndGivesTheSameModelAndIsSavedAsItWas(String charset, boolean marked) throws IOException {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            byte[] file = ((marked ? "\ufeff" : "") + Studies.SAMPLE.replace("\n", lineEnd))
                    .getBytes(Charset.forName(charset));
            StudyResource resource = Studies.load(file);
            assertTrue(EcoreUtil.equals(
                    Studies.load(Studies.SAMPLE).study().orElseThrow(),
                    resource.study().orElseThrow()));
            assertArrayEquals(file, Studies.bytes(resource));
        }
    }

    @Test
    void readsChineseInItsCodePageAndSaysThatItGuessed() throws IOException {
        StudyResource resource =
                Studies.load("betaframe: 1\ntitle: 六层框架\ntasks: {t: {method: m}}".getBytes(Charset.forName("GBK")));
        assertEquals("六层框架", resource.study().orElseThrow().getTitle());
        assertEquals(
                List.of(Problem.Severity.WARNING),
                resource.problems().stream().map(Problem::severity).toList());
    }

    @Test
    void readsNoBreakSpacesAsBlanks() throws IOException {
        StudyResource pasted = Studies.load(Studies.SAMPLE.replace(' ', '\u00a0'));
        assertTrue(EcoreUtil.equals(
                Studies.load(Studies.SAMPLE).study().orElseThrow(),
                pasted.study().orElseThrow()));
    }

    @Test
    void readsJsonIndentedWithTabs() throws IOException {
        StudyResource resource = Studies.load("{\n\t\"betaframe\":1,\n\t\"tasks\":\t{\"t\": {\"method\": \"m\"}}\n}");
        assertEquals(List.of(), resource.problems());
        assertEquals("m", resource.study().orElseThrow().getTasks().get(0).getMethod());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "cov: 0.2 | cvo: 0.2 | 12 | did you mean 'cov'",
                "mean: 30 MPa | cov: 30 | 12 | duplicate key 'cov'; it is already on line 11",
                "std: 2e-1 | std: 0,2 | 8 | decimals with a point",
                "std: 2e-1 | std:2 | 8 | blank after the colon",
                "Steel01 | steel1 | 22 | did you mean 'steel01'",
                "fy: b, | `` | 22 | needs 'fy'",
                "P-Delta | large | 27 | linear, p-delta",
                "[0, 3] | 3 | 24 | must be a list",
                "betaframe: 1 | betaframe: 2 | 3 | format version '2'",
                "`  b:` | `\tb:` | 9 | tab",
                "rho: 0.3 | rho: *x | 19 | no anchor",
                "# the end | --- {a: 1} | 36 | second one",
                "rho: 0.3 | `rho: \u0001` | 19 | U+0001"
            })
    void namesTheLineAndTheCause(String good, String bad, int line, String cause) throws IOException {
        Problem problem =
                Studies.load(Studies.SAMPLE.replace(good, bad)).problems().get(0);
        assertTrue(
                problem.toString().startsWith("study.yaml:" + line + ": error: ")
                        && problem.message().contains(cause),
                problem.toString());
    }

    @Test
    void refusesEmptyFilesAliasBombsAndEndlessNesting() throws IOException {
        StringBuilder bomb = new StringBuilder("a0: &a0 [x, x]\n");
        IntStream.range(1, 40)
                .forEach(level -> bomb.append(
                        "a" + level + ": &a" + level + " [*a" + (level - 1) + ", *a" + (level - 1) + "]\n"));
        Map<String, String> causes = Map.of(
                "# nothing",
                "empty",
                bomb.toString(),
                "aliases expand",
                "a: " + "[".repeat(5000),
                "levels",
                "just text",
                "must be a mapping");
        for (Map.Entry<String, String> cause : causes.entrySet()) {
            String message = Studies.load(cause.getKey()).problems().get(0).message();
            assertTrue(message.contains(cause.getValue()), message);
        }
    }
}
