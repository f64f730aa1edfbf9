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

/** Times four analyses on one core, by turns with OpenSees. */
public final class Workloads {
    static final int ROUNDS = 3;

    private static final String PLANE_SETTINGS =
            "constraints Plain; numberer RCM; system ProfileSPD; test NormUnbalance 1e-3 10; algorithm Newton";
    private static final String HINGE_SETTINGS =
            "constraints Plain; numberer RCM; system ProfileSPD; test NormDispIncr 1e-6 30; algorithm KrylovNewton";
    private static final String SPACE_SETTINGS =
            "constraints Auto; numberer RCM; system ProfileSPD; test NormDispIncr 1e-6 30; algorithm KrylovNewton";

    /**
     * @param peerRuns how often OpenSees runs in a round
     * @param peerSettings the quickest that were found for OpenSees; docs/speed.md lists what was tried
     */
    record Workload(String name, String response, int warmUp, int samples, int peerRuns, String peerSettings) {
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

    static final Workload PUSHOVER =
            new Workload("frame6-monte-carlo", "push.peakBaseShear", 320, 1000, 20, PLANE_SETTINGS);
    private static final Workload HINGES = new Workload("steel-hinges", "quake.maxDrift", 120, 150, 6, HINGE_SETTINGS);
    private static final List<Workload> ALL = List.of(
            PUSHOVER,
            new Workload("frame4", "quake.maxDrift", 40, 60, 4, PLANE_SETTINGS),
            new Workload("building5", "quake.maxDrift", 3, 12, 1, SPACE_SETTINGS),
            HINGES);

    private Workloads() {}

    /** The checkout, and then nothing, an OpenSees binary, scale, robustness or concrete. */
    public static void main(String... arguments) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("betaframe-benchmark");
        try {
            Product product = new Product(Path.of(arguments[0]), folder);
            Optional<String> more = Stream.of(arguments).skip(1).findFirst();
            switch (more.orElse("")) {
                case "scale" -> new Scale(product).print();
                case "concrete" -> new ConcreteFrame(product).print();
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

    private static void compare(Workload workload, Product product, Optional<Path> binary)
            throws IOException, InterruptedException {
        // A weaker motion than the example's, so that the hinges yield and no collapse cuts a sample short.
        String study = workload.study(
                workload.equals(HINGES)
                        ? product.hingedFrame()
                                .replace("value: Sa", "value: 0.7 g")
                                .replace("pick: record", "pick: 0.5")
                        : product.model(workload.name));
        Optional<OpenSeesPeer> peer =
                binary.isPresent() ? Optional.of(new OpenSeesPeer(binary.get(), product, study)) : Optional.empty();
        double[] whole = new double[ROUNDS];
        double[] ours = new double[ROUNDS];
        double[] theirs = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            Map<String, Product.Effort> efforts = product.run(study, 1);
            Product.Effort first = efforts.get("first");
            Product.Effort timed = efforts.get("timed");
            whole[round] = (first.seconds() + timed.seconds()) / (first.evaluations() + timed.evaluations());
            ours[round] = timed.each();
            theirs[round] =
                    peer.isPresent() ? peer.get().secondsEach(workload.peerSettings, workload.peerRuns) : Double.NaN;
        }
        System.out.printf(Locale.ROOT, "%-20s %12.1f %12.1f", workload.name, 1000 * median(whole), 1000 * median(ours));
        System.out.println(
                peer.isPresent()
                        ? String.format(
                                Locale.ROOT, " %12.1f %8.1f", 1000 * median(theirs), median(theirs) / median(ours))
                        : "");
    }

    static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
