package org.betaframe.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Real processes that are killed, run out of room, or meet in one folder. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ResumeTest {
    private Release release;

    @BeforeAll
    void runUnbroken(@TempDir Path folder) throws IOException, InterruptedException {
        release = Release.unpack(folder);
        release.writeStudy("");
        release.succeed("unbroken", release.run("unbroken", Map.of(), "--threads", 2));
    }

    private void assertResumes(String name) throws IOException, InterruptedException {
        long kept = release.entries(name);
        assertTrue(kept > 0 && kept < 400, kept + " entries");
        assertFalse(Files.exists(release.folder().resolve(name).resolve("results.json")));
        release.succeed(name, release.run(name, Map.of(), "--threads", 3));
        assertEquals(release.digits("unbroken"), release.digits(name));
        assertEquals(kept, release.task(name, "capacity").get("reused").getAsLong());
        assertEquals(400 - kept, release.task(name, "capacity").get("analyses").getAsLong());
    }

    @Test
    void aRunKilledTwiceGivesEveryDigit() throws IOException, InterruptedException {
        for (int enough : new int[] {20, 100}) {
            Process run = release.run("killed", Map.of(), "--threads", 1);
            release.await("killed", run, () -> release.entries("killed") >= enough);
            run.destroyForcibly().waitFor();
        }
        assertResumes("killed");
    }

    @Test
    void aFullDiskStopsTheRunAndLosesNothing() throws IOException, InterruptedException {
        // A limit on a file's size fails a write half-way, as a full disk does.
        long blocks = Files.size(release.folder().resolve("unbroken/journal.log")) * 9 / 10 / 512;
        Process run = release.start(
                "full",
                Map.of(),
                "sh",
                "-c",
                "ulimit -f " + blocks + " && exec \"$0\" run study.yaml --out full",
                release.launcher());
        assertEquals(1, release.status(run));
        assertTrue(release.err("full").contains("the journal cannot be written"), release.err("full"));
        assertResumes("full");
    }

    @Test
    void aSecondRunIntoOneFolderIsRefused() throws IOException, InterruptedException {
        Process first = release.run("busy", Map.of(), "--threads", 1, "--set", "count=1000000");
        try {
            release.await("busy", first, () -> release.entries("busy") > 0);
            Process second =
                    release.start("second", Map.of(), release.launcher(), "run", "study.yaml", "--out", "busy");
            assertEquals(2, release.status(second));
            assertTrue(release.err("second").contains("another run is writing there"), release.err("second"));
            assertTrue(first.isAlive());
        } finally {
            Release.kill(first);
        }
    }
}
