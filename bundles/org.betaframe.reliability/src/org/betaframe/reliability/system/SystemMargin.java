package org.betaframe.reliability.system;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.betaframe.api.LimitStates;
import org.betaframe.api.Outcomes;
import org.betaframe.api.RandomFunction;
import org.betaframe.api.RandomVector;
import org.betaframe.probability.Nataf;

/** A system as one margin: the least of a series, and the largest of parallel parts. */
record SystemMargin(RandomVector margins, LimitStates.Part system) implements RandomFunction {
    @Override
    public String expression() {
        return "the system";
    }

    @Override
    public String unit() {
        return "";
    }

    @Override
    public Nataf inputs() {
        return margins.inputs();
    }

    @Override
    public boolean needsAnalysis() {
        return IntStream.range(0, margins.names().size())
                .anyMatch(index -> margins.component(index).needsAnalysis());
    }

    @Override
    public Outcomes evaluate(int count, Points points) {
        List<Outcomes> all = margins.evaluate(count, points);
        return new Outcomes(
                values(system, all),
                index -> all.stream()
                        .filter(margin -> !margin.isResolved(index))
                        .findFirst()
                        .orElseThrow()
                        .reason(index));
    }

    private static double[] values(LimitStates.Part part, List<Outcomes> all) {
        if (part instanceof LimitStates.Single single) {
            Outcomes own = all.get(single.margin());
            return IntStream.range(0, own.size())
                    .mapToDouble(index -> own.isResolved(index) ? own.value(index) : Double.NaN)
                    .toArray();
        }
        DoubleBinaryOperator governing = part instanceof LimitStates.Series ? Math::min : Math::max;
        return CutSets.children(part).stream()
                .map(child -> values(child, all))
                .reduce((sofar, next) -> {
                    Arrays.setAll(sofar, index -> governing.applyAsDouble(sofar[index], next[index]));
                    return sofar;
                })
                .orElseThrow();
    }
}
