package org.betaframe.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The release archive, unpacked away from the checkout and run as a user runs it. */
class ReleaseTest {
    private static final Set<String> LONG_EXAMPLES = Set.of("performance", "progressive-collapse-rc", "seismic-check");

    @TempDir
    private Path folder;

    private Release release;
    private Path home;
    private Path scratch;
    private Path launcher;

    @BeforeEach
    void unpackReadOnlyBehindALink() throws IOException, InterruptedException {
        release = Release.unpack(folder);
        home = release.home();
        scratch = release.scratch();
        release.succeed("chmod", release.start("chmod", Map.of(), "chmod", "-R", "a-w", home));
        launcher = Files.createSymbolicLink(folder.resolve("link"), folder.relativize(release.launcher()));
    }

    private Process start(String log, String... arguments) throws IOException {
        return startWith("", log, arguments);
    }

    private Process startWith(String javaOptions, String log, String... arguments) throws IOException {
        return release.start(
                log,
                Map.of("BETAFRAME_JAVA_OPTIONS", javaOptions),
                Stream.concat(Stream.of(launcher), Stream.of(arguments)).toArray());
    }

    private static Map<Path, FileTime> snapshot(Path root) throws IOException {
        Map<Path, FileTime> times = new HashMap<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.toList()) {
                times.put(file, Files.getLastModifiedTime(file));
            }
        }
        return times;
    }

    @Test
    void vectorsAreOnByDefaultAndChangeNoDigit() throws IOException, InterruptedException {
        String study = home.resolve("examples/building.yaml").toString();
        Map<String, Process> runs = Map.of(
                "default",
                        startWith(
                                "-Xlog:class+load:file=default.classes",
                                "default",
                                "run",
                                study,
                                "--json",
                                "--out",
                                "default"),
                "scalar",
                        startWith(
                                "-Xlog:class+load:file=scalar.classes -Dbetaframe.vectors=false",
                                "scalar",
                                "run",
                                study,
                                "--json",
                                "--out",
                                "scalar"));
        Set<String> results = new HashSet<>();
        for (Map.Entry<String, Process> run : runs.entrySet()) {
            assertEquals(0, run.getValue().waitFor());
            results.add(release.digits(run.getKey()));
            assertFalse(release.err(run.getKey()).contains("incubator"), release.err(run.getKey()));
        }
        assertEquals(1, results.size());
        assertTrue(Files.readString(folder.resolve("default.classes")).contains("jdk.incubator.vector.DoubleVector"));
        assertFalse(Files.readString(folder.resolve("scalar.classes")).contains("jdk.incubator.vector.DoubleVector"));
    }

    @Test
    void runsEveryQuickExampleAtOnceAndLeavesNothingBehind() throws IOException, InterruptedException {
        Map<Path, FileTime> before = snapshot(home);
        Map<String, Process> runs = new HashMap<>();
        for (Path example : snapshot(home.resolve("examples")).keySet()) {
            // The plug-in's study needs its jar, and has a test of its own.
            if (example.toString().endsWith(".yaml") && example.getParent().endsWith("examples")) {
                String name = example.getFileName().toString().replace(".yaml", "");
                if (LONG_EXAMPLES.contains(name)) {
                    assertEquals(0, start(name, "check", example.toString()).waitFor(), name);
                } else {
                    runs.put(name, start(name, "run", example.toString(), "--json"));
                }
            }
        }
        for (Map.Entry<String, Process> run : runs.entrySet()) {
            assertEquals(0, run.getValue().waitFor(), Files.readString(folder.resolve(run.getKey() + ".err")));
            assertEquals(
                    Files.readString(folder.resolve(run.getKey() + ".results/results.json")),
                    Files.readString(folder.resolve(run.getKey() + ".out")));
        }
        JsonObject tasks = tasksOf("global-reliability");
        assertEquals(51, tasks.getAsJsonObject("capacity").get("evaluations").getAsInt());
        assertTrue(tasks.getAsJsonObject("reliability").has("beta"));
        String report = Files.readString(folder.resolve("global-reliability.results/report.html"));
        for (String part : List.of(
                "class=\"hinge\"",
                "Random variables",
                "Pushover curves of push",
                "Capacity and action",
                "Importance of the variables",
                "Warnings")) {
            assertTrue(report.contains(part), part);
        }
        assertTheFirstExampleFailsWithoutAWarning();
        assertEquals(before, snapshot(home));
        assertEquals(Set.of(scratch), snapshot(scratch).keySet());
    }

    private void assertTheFirstExampleFailsWithoutAWarning() throws IOException {
        assertFalse(release.err("rc-frame").contains("warning"), release.err("rc-frame"));
        JsonObject push = tasksOf("rc-frame").getAsJsonObject("atMeans");
        assertEquals("drop", push.get("ending").getAsString());
        assertEquals("beam", push.get("mechanism").getAsString());
    }

    private JsonObject tasksOf(String example) throws IOException {
        return JsonParser.parseString(Files.readString(folder.resolve(example + ".out")))
                .getAsJsonObject()
                .getAsJsonObject("tasks");
    }

    @Test
    void itRunsFromAndInPathsThatAreNoUrls() throws IOException, InterruptedException {
        Path odd = Files.move(home.getParent(), folder.resolve("50% of #1? a:b %41 😀!"));
        Path temporary = Files.createDirectory(odd.resolve("tmp"));
        Path moved = odd.resolve(home.getFileName());
        release.succeed(
                "odd",
                release.start(
                        "odd",
                        Map.of("TMPDIR", temporary.toString()),
                        moved.resolve("betaframe"),
                        "run",
                        moved.resolve("examples/formulas.yaml"),
                        "--out",
                        odd.resolve("out")));
        assertTrue(Files.exists(odd.resolve("out/tables.xlsx")));
        assertEquals(Set.of(temporary), snapshot(temporary).keySet());
    }

    @Test
    void anInvalidStudyGivesTwoAndOnlyItsError() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("étude.yaml"), "betaframe: 1\n");
        assertEquals(2, start("bad", "check", "étude.yaml").waitFor());
        assertEquals("", Files.readString(folder.resolve("bad.out")));
        assertEquals("étude.yaml:1: error: the study needs 'tasks'\n", Files.readString(folder.resolve("bad.err")));
    }

    @Test
    void anOptionOfEquinoxIsRefusedLikeAnyUnknownOne() throws IOException, InterruptedException {
        assertEquals(2, start("debug", "methods", "-debug").waitFor());
        assertEquals("", Files.readString(folder.resolve("debug.out")));
    }

    @Test
    void aSignalEndsARunWithoutResults() throws IOException, InterruptedException {
        Files.writeString(
                folder.resolve("long.yaml"),
                "betaframe: 1\nvariables: {u: {distribution: normal, mean: 0, std: 1}}\ntasks: {m: {method: monte-carlo, of: u, samples: 1e12}}");
        Process run = start("long", "run", "long.yaml");
        try {
            while (!Files.exists(folder.resolve("long.results")) && run.isAlive()) {
                Thread.sleep(50);
            }
            // SIGTERM and not SIGINT, which a build started in the background passes on as ignored.
            run.destroy();
            assertEquals(128 + 15, run.waitFor());
        } finally {
            run.destroyForcibly();
        }
        assertFalse(Files.exists(folder.resolve("long.results/results.json")));
        assertEquals(Set.of(scratch), snapshot(scratch).keySet());
    }

    @Test
    void itHoldsNoPartOfTheWorkbenchAndSaysWhereThatIs() throws IOException, InterruptedException {
        assertEquals(
                List.of(),
                snapshot(home.resolve("plugins")).keySet().stream()
                        .filter(file -> file.getFileName().toString().matches(".*\\.(swt|ui|jface|resources)[._].*"))
                        .toList());
        assertEquals(2, start("ide", "ide").waitFor());
        assertTrue(Files.readString(folder.resolve("ide.err")).contains("betaframe-workbench"));
    }
}
