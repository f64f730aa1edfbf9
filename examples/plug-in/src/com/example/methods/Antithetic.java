package com.example.methods;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.betaframe.api.MomentEstimate;
import org.betaframe.api.MomentEstimator;
import org.betaframe.api.NoAnswerException;
import org.betaframe.api.Option;
import org.betaframe.api.Options;
import org.betaframe.api.RandomFunction;
import org.betaframe.api.TaskContext;
import org.betaframe.api.result.Findings;
import org.betaframe.probability.NormalSample;

/**
 * Sampling in pairs u and −u of standard normal space. A pair's mean is free of the function's odd part, so the mean of a
 * nearly linear function is far more precise than from as many independent points.
 */
public final class Antithetic implements MomentEstimator {
    private static final Option<RandomFunction> QUANTITY = Option.function("of", "The quantity");
    private static final Option<Long> PAIRS =
            Option.integer("pairs", "Pairs of points", 30, 1_000_000).withDefault(500L);

    @Override
    public List<Option<?>> options() {
        return List.of(QUANTITY, PAIRS);
    }

    @Override
    public OptionalLong evaluations(Options options) {
        return OptionalLong.of(2 * options.get(PAIRS));
    }

    @Override
    public boolean toleratesJumps() {
        return true;
    }

    @Override
    public MomentEstimate estimate(TaskContext context) throws NoAnswerException {
        RandomFunction quantity = context.get(QUANTITY);
        int pairs = context.get(PAIRS).intValue();
        NormalSample sample = new NormalSample(context.seed(), quantity.inputs().names());
        double[] values = quantity.evaluate(2 * pairs, (index, point) -> {
                    sample.fill(index / 2, point);
                    if (index % 2 == 1) {
                        Arrays.setAll(point, axis -> -point[axis]);
                    }
                })
                .requireAll("leaving a point out would bias the moments");
        // The two points of a pair depend on each other, so the interval is that of the pairs' means.
        Average mean = Average.of(IntStream.range(0, pairs)
                .mapToDouble(pair -> (values[2 * pair] + values[2 * pair + 1]) / 2)
                .toArray());
        IntToDoubleFunction central = order -> Arrays.stream(values)
                .map(value -> Math.pow(value - mean.mean(), order))
                .average()
                .orElseThrow();
        return MomentEstimate.ofCentralMoments(
                mean.mean(),
                central.applyAsDouble(2),
                central.applyAsDouble(3),
                central.applyAsDouble(4),
                Findings.builder()
                        .interval("mean", mean.interval())
                        .note(
                                "Only the mean gains from the pairs. The deviation is no more precise than from half as many points.")
                        .build());
    }
}
