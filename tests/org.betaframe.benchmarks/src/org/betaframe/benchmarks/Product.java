package org.betaframe.benchmarks;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs the checkout's launcher and other programs in a temporary folder. */
record Product(Path root, Path folder) {
    /** What one task of a run took. */
    record Effort(double seconds, long evaluations) {
        double each() {
            return seconds / evaluations;
        }
    }

    /** A reference case without its tasks. Its records are copied beside it. */
    String model(String name) throws IOException {
        Path cases = root.resolve("tests/cases");
        for (String record : List.of("quake_a.txt", "quake_b.txt")) {
            Files.copy(cases.resolve(record), folder.resolve(record), StandardCopyOption.REPLACE_EXISTING);
        }
        return Files.readString(cases.resolve(name + ".yaml")).replaceFirst("(?s)\ntasks:.*", "\n");
    }

    /** An example without its tasks. The examples' records are copied beside it. */
    String example(String name) throws IOException {
        Path records = Files.createDirectories(folder.resolve("records"));
        Files.copy(
                root.resolve("examples/records/synthetic.csv"),
                records.resolve("synthetic.csv"),
                StandardCopyOption.REPLACE_EXISTING);
        return Files.readString(root.resolve("examples/" + name + ".yaml")).replaceFirst("(?s)\ntasks:.*", "");
    }

    /** The example with deteriorating hinges, with its time history alone. */
    String hingedFrame() throws IOException {
        return example("steel-hinges").replaceAll("\n  (modes|push):.*", "");
    }

    JsonObject tasks(String study, int threads) throws IOException, InterruptedException {
        // Or nothing would be analysed a second time.
        Files.deleteIfExists(folder.resolve("study.results/journal.log"));
        return JsonParser.parseString(betaframe("run", study, "--json", "--threads", Integer.toString(threads)))
                .getAsJsonObject()
                .getAsJsonObject("tasks");
    }

    Map<String, Effort> run(String study, int threads) throws IOException, InterruptedException {
        JsonObject tasks = tasks(study, threads);
        Map<String, Effort> efforts = new HashMap<>();
        for (String name : tasks.keySet()) {
            JsonObject task = tasks.getAsJsonObject(name);
            if (task.get("unresolved").getAsLong() > 0) {
                throw new IOException("some analyses of the task " + name + " had no result");
            }
            efforts.put(
                    name,
                    new Effort(
                            task.get("seconds").getAsDouble(),
                            task.get("evaluations").getAsLong()));
        }
        return efforts;
    }

    String betaframe(String command, String study, String... options) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("study.yaml"), study);
        return execute(
                Stream.concat(
                                Stream.of(root.resolve("betaframe").toString(), command, "study.yaml"),
                                Stream.of(options))
                        .toList(),
                Map.of());
    }

    /** Returns the standard output. */
    String execute(List<String> command, Map<String, String> environment) throws IOException, InterruptedException {
        Path log = folder.resolve("log");
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectError(log.toFile());
        builder.environment().putAll(environment);
        Process process = builder.start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(command.get(0) + " failed: " + Files.readString(log));
        }
        return output;
    }
}
