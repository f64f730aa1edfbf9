package org.betaframe.benchmarks;

import java.io.IOException;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The frame of {@code rc-frame.yaml}: whether random ones can be followed to failure, and what a step costs beside a fibre frame's. */
record ConcreteFrame(Product product) {
    private static final String PUSHES = """
              push: {type: pushover, pattern: triangular, control: {step: 0.0068}}
              fine: {type: pushover, pattern: triangular, control: {step: 0.0017}}
              short: {type: pushover, pattern: triangular, control: {displacement: 0.4, steps: 100}}
            """;

    void print() throws IOException, InterruptedException {
        String frame = product.example("rc-frame").replaceFirst("(?s)\nanalyses:.*", "\n");
        String pushed = frame + "analyses:\n" + PUSHES;
        Robustness robustness = new Robustness(product);
        robustness.count("1,000 pushes to failure", pushed, "fine.peakBaseShear / push.peakBaseShear", 1000);
        robustness.count("200 time histories", shaken(frame, "3 g", 0.6), "fine.maxDrift / quake.maxDrift", 200);
        compare("A push of 100 steps", pushed, "short.peakBaseShear", 400);
        compare("A time history", shaken(frame, "0.7 g", 0.01), "quake.maxDrift", 60);
    }

    /** Under one of ten records, with a lognormal spectral acceleration at 1 s. */
    private static String shaken(String frame, String median, double dispersion) {
        String quake =
                "{type: time-history, motions: {x: any}, damping: {ratio: 0.05, tangent: committed}, collapseDrift: 10%, dt: ";
        return frame.replace(
                        "variables:\n",
                        "variables:\n  record: {distribution: uniform, min: 0, max: 1}\n  Sa: {distribution: lognormal, median: "
                                + median + ", logStd: " + dispersion + "}\n")
                + IntStream.rangeClosed(1, 10)
                        .mapToObj(channel ->
                                "  r" + channel + ": {file: records/synthetic.csv, channel: " + channel + "}\n")
                        .collect(Collectors.joining("", "motions:\n", ""))
                + "  any: {suite: [r1, r2, r3, r4, r5, r6, r7, r8, r9, r10], pick: record, sa: {period: 1, value: Sa}}\n"
                + "analyses:\n  quake: " + quake + "0.01}\n  fine: " + quake + "0.0025}\n";
    }

    /** The fibre frame has the same sections and laws, in force-based members of five points. */
    private void compare(String what, String model, String response, int samples)
            throws IOException, InterruptedException {
        String study = model + "tasks:\n  first: {method: latin-hypercube, of: " + response + ", samples: " + samples
                + "}\n  timed: {method: monte-carlo, of: " + response + ", samples: " + samples + "}\n";
        String ofFibres = study.replace("element: rc", "element: force").replace("  jointHoops: true\n", "");
        double[] concrete = new double[Workloads.ROUNDS];
        double[] fibres = new double[Workloads.ROUNDS];
        for (int round = 0; round < Workloads.ROUNDS; round++) {
            concrete[round] = product.run(study, 1).get("timed").each();
            fibres[round] = product.run(ofFibres, 1).get("timed").each();
        }
        System.out.printf(
                Locale.ROOT,
                "%s: %.1f ms with rc members, %.1f ms with fibre members, ratio %.2f%n",
                what,
                1000 * Workloads.median(concrete),
                1000 * Workloads.median(fibres),
                Workloads.median(concrete) / Workloads.median(fibres));
    }
}
