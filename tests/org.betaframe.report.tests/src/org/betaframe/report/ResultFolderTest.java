package org.betaframe.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Only the product's own files are replaced, and only inside the folder. */
class ResultFolderTest {
    private static Set<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).collect(Collectors.toSet());
        }
    }

    @Test
    void aSecondRunReplacesTheFirstAndLeavesOtherFiles(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("summary.csv"), "mine");
        ResultFolder.prepare(folder).write(Results.withText("one"));
        Files.writeString(folder.resolve("one-one.csv"), "edited");
        ResultFolder.prepare(folder).write(Results.withText("two"));
        assertEquals(
                Set.of(
                        ".betaframe-files",
                        "results.json",
                        "report.html",
                        "summary.csv",
                        "summary-2.csv",
                        "one-one.csv",
                        "model-two.csv",
                        "comparison1-two.csv",
                        "two-two.csv"),
                names(folder));
        assertEquals("mine", Files.readString(folder.resolve("summary.csv")));
        assertEquals("edited", Files.readString(folder.resolve("one-one.csv")));
        assertEquals(ResultsJson.of(Results.withText("two")), Files.readString(folder.resolve("results.json")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"results.json", "report.html"})
    void refusesBeforeTheRunIfAMainFileIsForeign(String name, @TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve(name), "mine");
        assertTrue(assertThrows(IOException.class, () -> ResultFolder.prepare(folder))
                .getMessage()
                .contains(name));
        assertEquals("mine", Files.readString(folder.resolve(name)));
    }

    @Test
    void aFileThatAppearsDuringTheRunSurvivesAndSoDoTheResults(@TempDir Path folder) throws IOException {
        ResultFolder prepared = ResultFolder.prepare(folder);
        Files.writeString(folder.resolve("report.html"), "mine");
        assertEquals(folder.resolve("report-2.html"), prepared.write(Results.withText("one")));
        assertEquals("mine", Files.readString(folder.resolve("report.html")));
    }

    @Test
    void noNameOrLinkLeadsOutOfTheFolder(@TempDir Path parent) throws IOException {
        Path folder = Files.createDirectory(parent.resolve("out"));
        Path outside = Files.writeString(parent.resolve("outside"), "mine");
        Files.createSymbolicLink(folder.resolve("summary.csv"), outside);
        ResultFolder.prepare(folder).write(Results.withText("../" + "框".repeat(300)));
        assertEquals(Set.of("out", "outside"), names(parent));
        assertEquals("mine", Files.readString(outside));
    }

    @Test
    void aWriteThatFailsLeavesTheEarlierResultsWhole(@TempDir Path folder) throws IOException {
        ResultFolder.prepare(folder).write(Results.withText("one"));
        Files.createDirectories(folder.resolve(".betaframe-draft-results.json/blocked"));
        assertThrows(IOException.class, () -> ResultFolder.prepare(folder).write(Results.withText("two")));
        assertEquals(HtmlReport.of(Results.withText("one")), Files.readString(folder.resolve("report.html")));
        assertTrue(Files.exists(folder.resolve("one-one.csv")));
    }
}
