package org.betaframe.api;

import java.util.Optional;
import org.betaframe.api.result.Findings;
import org.betaframe.probability.NormalSample;

/**
 * Plain random sampling in blocks, with the options and stopping rules that sampling methods share. The blocks
 * depend on the samples alone, so the number of threads changes no digit.
 */
public final class Sampling {
    /** The number of samples, or with a target their limit. */
    public static final Option<Long> SAMPLES = Option.integer(
                    "samples", "Number of samples; with targetCov, the most to take", 2, 1_000_000_000_000L)
            .optional();

    /** The precision at which to stop. */
    public static final Option<Double> TARGET_COV = Option.number(
                    "targetCov", "Stop when the estimate's coefficient of variation is this small", 1e-6, 1)
            .optional();

    private static final int FIRST_BLOCK = 200;

    /** A running estimate. */
    public interface Tally {
        void add(Outcomes block) throws NoAnswerException;

        /** The estimate's coefficient of variation so far; infinite or NaN while it cannot be told. */
        double cov();
    }

    private Sampling() {}

    /** Feeds the tally until a stopping rule holds, and starts the findings with how many were taken and why. */
    public static Findings.Builder run(TaskContext context, RandomFunction function, Tally tally)
            throws NoAnswerException {
        NormalSample sample = new NormalSample(context.seed(), function.inputs().names());
        Optional<Double> target = context.find(TARGET_COV);
        long limit = context.find(SAMPLES).orElse(function.needsAnalysis() ? 100_000L : 100_000_000L);
        long largestBlock = function.needsAnalysis() ? 1 << 10 : 1 << 18;
        long taken = 0;
        boolean precise = false;
        while (taken < limit && !precise) {
            long first = taken;
            long block = target.isPresent() ? Math.min(Math.max(FIRST_BLOCK, taken / 10), largestBlock) : largestBlock;
            double needed =
                    target.map(cov -> first * Math.pow(tally.cov() / cov, 2)).orElse(Double.NaN);
            context.expect(needed < limit ? (long) Math.max(needed, taken + block) : limit);
            int count = (int) Math.min(block, limit - taken);
            tally.add(function.evaluate(count, (index, point) -> sample.fill(first + index, point)));
            taken += count;
            precise = target.isPresent() && tally.cov() <= target.get();
        }
        Findings.Builder findings =
                Findings.builder().number("samples", taken).text("stopped", precise ? "targetCov" : "samples");
        if (Double.isFinite(tally.cov())) {
            findings.number("cov", tally.cov());
        }
        if (target.isPresent() && !precise) {
            findings.warning("The target coefficient of variation was not reached in " + taken
                    + " samples. Raise 'samples' to go on.");
        }
        return findings;
    }
}
