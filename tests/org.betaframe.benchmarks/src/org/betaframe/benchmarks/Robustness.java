package org.betaframe.benchmarks;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.Locale;

/** Counts the random analyses that have no result, and those whose answer moves when the step is quartered. */
record Robustness(Product product) {
    private static final String SHAKING = """
            variables:
              concrete: {distribution: lognormal, mean: 1, cov: 0.2}
              steel: {distribution: lognormal, mean: 1, cov: 0.15}
              intensity: {distribution: lognormal, median: 2.5, logStd: 0.7}
              record: {distribution: uniform, min: 0, max: 1}
            """;

    void print() throws IOException, InterruptedException {
        String pushed = product.model(Workloads.PUSHOVER.name());
        String finer = pushed.substring(pushed.indexOf("  push:"))
                .replace("push:", "fine:")
                .replace("steps: 100", "steps: 400");
        count("1,000 pushovers", pushed + finer, "fine.peakBaseShear / push.peakBaseShear", 1000);

        String shaken = product.model("frame4")
                .replaceAll("(fc|fcu|ft): ([\\d.]+)", "$1: $2*concrete")
                .replace("fy: 303", "fy: 303*steel")
                .replace("file: quake_a.txt", "files: [quake_a.txt, quake_b.txt], pick: record, scale: intensity");
        finer = shaken.substring(shaken.indexOf("  quake:"))
                .replace("quake:", "fine:")
                .replace("dt: 0.01", "dt: 0.0025");
        count("200 time histories", shaken + finer + SHAKING, "fine.maxDrift / quake.maxDrift", 200);

        // About two in five of these motions bring the frame down.
        String hinged = product.hingedFrame().replace("median: 1.2 g", "median: 2.3 g");
        finer = hinged.substring(hinged.indexOf("  quake:"))
                .replace("quake:", "fine:")
                .replace("dt: 0.005", "dt: 0.00125");
        count("200 time histories of steel-hinges", hinged + finer, "fine.maxDrift / quake.maxDrift", 200);
    }

    void count(String what, String model, String ratio, int samples) throws IOException, InterruptedException {
        JsonObject task = product.tasks(
                        model + "tasks:\n  moved: {method: monte-carlo, of: 'abs(" + ratio + " - 1) > 0.005', samples: "
                                + samples + "}\n",
                        2)
                .getAsJsonObject("moved");
        long unresolved = task.get("unresolved").getAsLong();
        System.out.printf(
                Locale.ROOT,
                "%s, each also with a quarter of the step: %d without a result, %d moved by over 0.5%%, %d collapses in both together%n",
                what,
                unresolved,
                Math.round(task.get("mean").getAsDouble() * (samples - unresolved)),
                task.has("collapsed") ? task.get("collapsed").getAsLong() : 0);
    }
}
