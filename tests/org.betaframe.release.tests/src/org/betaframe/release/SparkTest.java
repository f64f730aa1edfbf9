package org.betaframe.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The release with its optional jar, on a real cluster. */
class SparkTest {
    private static final String JAR = "betaframe-spark.jar";

    private Release release;

    @BeforeEach
    void unpack(@TempDir Path folder) throws IOException, InterruptedException {
        release = Release.unpack(folder);
        release.writeStudy("");
    }

    private Path addJar() throws IOException {
        return Files.copy(
                Release.ROOT.resolve("spark/target").resolve(JAR),
                release.home().resolve(JAR));
    }

    @Test
    void aClusterThatLosesAWorkerGivesTheDigitsOfTheLocalRun() throws IOException, InterruptedException {
        Path jar = addJar();
        try (Stream<Path> files = Files.list(Release.ROOT.resolve("tests/org.betaframe.thirdparty/target"))) {
            Files.copy(
                    files.filter(file -> file.toString().endsWith(".jar"))
                            .findFirst()
                            .orElseThrow(),
                    release.home().resolve("dropins/thirdparty.jar"));
        }
        release.writeStudy("  theirs: {method: test.along-axis, margin: push.peakBaseShear - 600, at: [0, -1]}\n");
        release.succeed("local", release.run("local", Map.of(), "--set", "count=800"));
        try (StandaloneCluster cluster = new StandaloneCluster(release)) {
            cluster.start();
            Process run = release.run("cluster", cluster.environment(), "--set", "count=800", "--spark", cluster.url());
            release.await("cluster", run, () -> cluster.secondWorkerHasFinished(3));
            cluster.killSecondWorker();
            assertTrue(release.entries("cluster") < 600, "the worker was killed too late to matter");
            release.succeed("cluster", run);
            assertTrue(release.err("cluster").contains("Lost executor"), release.err("cluster"));
            assertEquals(release.digits("local"), release.digits("cluster"));
            assertEquals(release.entries("local"), release.entries("cluster"));

            // The other way to start, with a record that the executors have no path to.
            Path study = Release.ROOT.resolve("tests/formats/1/study.yaml");
            release.succeed(
                    "here",
                    release.start("here", Map.of(), release.launcher(), "run", study, "--json", "--out", "here"));
            release.succeed(
                    "there",
                    release.start(
                            "there",
                            cluster.environment(),
                            cluster.submit(),
                            "--master",
                            cluster.url(),
                            jar,
                            "run",
                            study,
                            "--json",
                            "--out",
                            "there"));
            assertEquals(release.digits("here"), release.digits("there"));
            assertEquals(3, release.err("master").split("Registered app").length);
        }
    }

    @Test
    void whatIsMissingIsNamedBeforeAnythingRuns() throws IOException, InterruptedException {
        assertEquals(2, release.status(release.run("jar", Map.of(), "--spark", "local")));
        assertTrue(release.err("jar").contains(JAR), release.err("jar"));
    }

    @Test
    void aMasterThatSparkRefusesEndsTheRun() throws IOException, InterruptedException {
        addJar();
        try (StandaloneCluster cluster = new StandaloneCluster(release)) {
            cluster.install();
            assertEquals(1, release.status(release.run("bad", cluster.environment(), "--spark", "nonsense")));
            assertTrue(release.err("bad").contains("betaframe: the cluster failed"), release.err("bad"));
        }
    }
}
