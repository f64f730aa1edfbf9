package org.betaframe.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The headless archive, unpacked in a folder in which programs then run. Each run has a name, which its files go by. */
record Release(Path folder) {
    static final Path ROOT = Path.of(System.getProperty("betaframe.root"));

    /** Only so that a hang ends. */
    private static final long PATIENCE_SECONDS = 180;

    interface Condition {
        boolean holds() throws IOException;
    }

    static Release unpack(Path folder) throws IOException, InterruptedException {
        Release release = new Release(folder);
        Files.createDirectory(release.scratch());
        Path place = Files.createDirectory(release.home().getParent());
        try (Stream<Path> files = Files.list(ROOT.resolve("releng/org.betaframe.product/target"))) {
            Path archive = files.filter(file -> file.toString().endsWith(".tar.gz"))
                    .findFirst()
                    .orElseThrow();
            release.succeed("tar", release.start("tar", Map.of(), "tar", "-xzf", archive, "-C", place));
        }
        return release;
    }

    Path home() {
        return folder.resolve("my programs é/betaframe");
    }

    Path launcher() {
        return home().resolve("betaframe");
    }

    Path scratch() {
        return folder.resolve("temporary files");
    }

    /** Sampled pushovers of a six-storey frame, as {@code study.yaml} with the constant {@code count}. */
    void writeStudy(String furtherTasks) throws IOException {
        Files.writeString(
                folder.resolve("study.yaml"),
                Files.readString(ROOT.resolve("tests/cases/frame6-monte-carlo.yaml"))
                                .replace("samples: 1000}", "samples: count}")
                                .replace("\ntasks:", "\nconstants: {count: 400}\ntasks:")
                        + furtherTasks);
    }

    Process start(String name, Map<String, String> environment, Object... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.of(command).map(Object::toString).toList())
                .directory(folder.toFile())
                .redirectOutput(folder.resolve(name + ".out").toFile())
                .redirectError(folder.resolve(name + ".err").toFile());
        builder.environment().remove("DISPLAY");
        builder.environment().putAll(Map.of("LC_ALL", "C", "TMPDIR", scratch().toString()));
        builder.environment().putAll(environment);
        return builder.start();
    }

    /** Runs {@code study.yaml} into the folder of the run's name. */
    Process run(String name, Map<String, String> environment, Object... options) throws IOException {
        return start(
                name,
                environment,
                Stream.concat(Stream.of(launcher(), "run", "study.yaml", "--json", "--out", name), Stream.of(options))
                        .toArray());
    }

    int status(Process process) throws InterruptedException {
        try {
            assertTrue(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS), "it hangs");
            return process.exitValue();
        } finally {
            kill(process);
        }
    }

    void succeed(String name, Process process) throws IOException, InterruptedException {
        assertEquals(0, status(process), err(name));
    }

    static void kill(Process process) {
        Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList()
                .forEach(ProcessHandle::destroyForcibly);
    }

    void await(String name, Process process, Condition condition) throws IOException, InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!condition.holds()) {
            assertTrue(process.isAlive() && System.nanoTime() < deadline, err(name));
            Thread.sleep(20);
        }
    }

    /** The whole entries of a run's journal. */
    long entries(String name) throws IOException {
        Path journal = folder.resolve(name).resolve("journal.log");
        return Files.exists(journal)
                ? Files.readString(journal)
                        .chars()
                        .filter(next -> next == '\n')
                        .skip(1)
                        .count()
                : 0;
    }

    String out(String name) throws IOException {
        return Files.readString(folder.resolve(name + ".out"));
    }

    String err(String name) throws IOException {
        return new String(Files.readAllBytes(folder.resolve(name + ".err")), StandardCharsets.UTF_8);
    }

    JsonObject task(String name, String task) throws IOException {
        return JsonParser.parseString(out(name))
                .getAsJsonObject()
                .getAsJsonObject("tasks")
                .getAsJsonObject(task);
    }

    /** A run's results without what they cost. */
    String digits(String name) throws IOException {
        return out(name).replaceAll("\"(seconds|analyses|reused)\": ?[-+.\\dEe]+", "");
    }
}
