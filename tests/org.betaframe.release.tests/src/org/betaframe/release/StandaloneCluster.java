package org.betaframe.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A real Spark master with two workers of one core each, on loopback. Maven has Spark's jars, but not its scripts. */
final class StandaloneCluster implements AutoCloseable {
    private static final Pattern MASTER = Pattern.compile("Starting Spark master at (spark://\\S+)\\R");

    private final Release release;
    private final List<Process> processes = new ArrayList<>();
    private String url = "";

    StandaloneCluster(Release release) {
        this.release = release;
    }

    private Path home() {
        return release.folder().resolve("spark");
    }

    Path submit() {
        return home().resolve("bin/spark-submit");
    }

    String url() {
        return url;
    }

    Map<String, String> environment() {
        return Map.of(
                "SPARK_HOME", home().toString(),
                "SPARK_SCALA_VERSION", "2.12",
                "SPARK_LOCAL_IP", "127.0.0.1",
                "SPARK_LOCAL_DIRS", home().toString(),
                "LC_ALL", "C.UTF-8");
    }

    void install() throws IOException {
        Files.createDirectories(submit().getParent());
        Files.createSymbolicLink(home().resolve("jars"), Release.ROOT.resolve("spark/target/jars"));
        script(
                "class",
                "exec java --add-opens=java.base/sun.nio.ch=ALL-UNNAMED --add-opens=java.base/java.nio=ALL-UNNAMED"
                        + " --add-opens=java.base/java.lang.invoke=ALL-UNNAMED --add-opens=java.base/java.util=ALL-UNNAMED"
                        + " -cp \"$SPARK_HOME/jars/*\" \"$@\"");
        script("spark-submit", "exec \"$SPARK_HOME/bin/class\" org.apache.spark.deploy.SparkSubmit \"$@\"");
    }

    void start() throws IOException, InterruptedException {
        install();
        Process master = daemon("master", "master.Master");
        release.await(
                "master", master, () -> MASTER.matcher(release.err("master")).find());
        Matcher found = MASTER.matcher(release.err("master"));
        url = found.find() ? found.group(1) : "";
        for (String worker : List.of("worker1", "worker2")) {
            daemon(worker, "worker.Worker", "--cores", 1, "--memory", "1g", "--work-dir", home().resolve(worker), url);
        }
        release.await("master", master, () -> release.err("master").split("Registering worker").length == 3);
    }

    private void script(String name, String line) throws IOException {
        Files.setPosixFilePermissions(
                Files.writeString(home().resolve("bin").resolve(name), "#!/bin/sh\n" + line + "\n"),
                PosixFilePermissions.fromString("rwx------"));
    }

    private Process daemon(String name, String type, Object... options) throws IOException {
        Stream<Object> command = Stream.of(
                home().resolve("bin/class"),
                "org.apache.spark.deploy." + type,
                "--host",
                "127.0.0.1",
                "--port",
                0,
                "--webui-port",
                0);
        Process process = release.start(
                name, environment(), Stream.concat(command, Stream.of(options)).toArray());
        processes.add(process);
        return process;
    }

    /** Whether the second worker has finished this many tasks of the cluster's applications. */
    boolean secondWorkerHasFinished(int tasks) throws IOException {
        try (Stream<Path> logs = Files.find(
                home().resolve("worker2"), 3, (file, kind) -> file.endsWith("stdout") || file.endsWith("stderr"))) {
            int finished = 0;
            for (Path log : logs.toList()) {
                finished += Files.readString(log).split("Finished task", -1).length - 1;
            }
            return finished >= tasks;
        }
    }

    /** With its executor, as when a machine fails. */
    void killSecondWorker() {
        Release.kill(processes.get(2));
    }

    @Override
    public void close() {
        processes.forEach(Release::kill);
        processes.forEach(process -> process.onExit().join());
    }
}
