package org.betaframe.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Times three analyses on one core, by turns with OpenSees. */
public final class Workloads {
    static final int ROUNDS = 3;

    /** @param peerRuns how often OpenSees runs in a round */
    record Workload(String name, String response, int warmUp, int samples, int peerRuns) {
        /** A shaken frame gets a factor near one on its records, since equal samples would be analysed once. */
        String study(String model) {
            String random = model.contains("\nvariables:")
                    ? model
                    : model.replace("unit: m/s2}", "unit: m/s2, scale: k}")
                            + "variables: {k: {distribution: uniform, min: 0.999, max: 1.001}}\n";
            return random + "tasks:\n  first: {method: "
                    + (warmUp > 3 ? "sobol, samples: " + warmUp : "pem, points: " + warmUp) + ", of: " + response
                    + "}\n  timed: {method: monte-carlo, samples: " + samples + ", of: " + response + "}\n";
        }
    }

    static final Workload PUSHOVER = new Workload("frame6-monte-carlo", "push.peakBaseShear", 320, 1000, 20);
    private static final List<Workload> ALL = List.of(
            PUSHOVER,
            new Workload("frame4", "quake.maxDrift", 40, 60, 4),
            new Workload("building5", "quake.maxDrift", 3, 12, 1));

    private Workloads() {}

    /** The checkout, and then nothing, an OpenSees binary, scale or robustness. */
    public static void main(String... arguments) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("betaframe-benchmark");
        try {
            Product product = new Product(Path.of(arguments[0]), folder);
            Optional<String> more = Stream.of(arguments).skip(1).findFirst();
            switch (more.orElse("")) {
                case "scale" -> new Scale(product).print();
                case "robustness" -> new Robustness(product).print();
                default ->
                    compareAll(product, more.map(binary -> Path.of(binary).toAbsolutePath()));
            }
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private static void compareAll(Product product, Optional<Path> peer) throws IOException, InterruptedException {
        System.out.printf(
                Locale.ROOT,
                "%-20s %12s %12s %12s %8s%n",
                "Milliseconds each",
                "With warm-up",
                "Betaframe",
                "OpenSees",
                "Ratio");
        for (Workload workload : ALL) {
            compare(workload, product, peer);
        }
    }

    private static void compare(Workload workload, Product product, Optional<Path> peer)
            throws IOException, InterruptedException {
        String study = workload.study(product.model(workload.name));
        double[] whole = new double[ROUNDS];
        double[] ours = new double[ROUNDS];
        double[] theirs = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            Map<String, Product.Effort> efforts = product.run(study, 1);
            Product.Effort first = efforts.get("first");
            Product.Effort timed = efforts.get("timed");
            whole[round] = (first.seconds() + timed.seconds()) / (first.evaluations() + timed.evaluations());
            ours[round] = timed.each();
            theirs[round] = peer.isPresent() ? timePeer(peer.get(), product, study, workload.peerRuns) : Double.NaN;
        }
        System.out.printf(Locale.ROOT, "%-20s %12.1f %12.1f", workload.name, 1000 * median(whole), 1000 * median(ours));
        System.out.println(
                peer.isPresent()
                        ? String.format(
                                Locale.ROOT, " %12.1f %8.1f", 1000 * median(theirs), median(theirs) / median(ours))
                        : "");
    }

    /** At the means, with the reference cases' tolerance, without its start and without looking at any response. */
    private static double timePeer(Path binary, Product product, String study, int runs)
            throws IOException, InterruptedException {
        Files.writeString(
                product.folder().resolve("model.tcl"),
                product.betaframe("export", study, "--opensees")
                        .replace("proc observe {} {", "proc observe {} {\n    return"));
        Files.writeString(
                product.folder().resolve("timed.tcl"),
                "set tolerance 1e-6\nset result [time {source model.tcl} " + runs
                        + "]\nset file [open result w]\nputs $file $result\nclose $file\n");
        Path result = product.folder().resolve("result");
        Files.deleteIfExists(result);
        String output = product.execute(List.of(binary.toString(), "timed.tcl"))
                + Files.readString(product.folder().resolve("log"));
        if (!Files.exists(result) || output.contains(" stopped ")) {
            throw new IOException("OpenSees did not finish: " + output);
        }
        return Double.parseDouble(Files.readString(result).split(" ")[0]) / 1e6;
    }

    static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
