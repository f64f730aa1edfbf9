package org.betaframe.reliability.evolution;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.betaframe.api.NoAnswerException;
import org.betaframe.api.Option;
import org.betaframe.api.Options;
import org.betaframe.api.Outcomes;
import org.betaframe.api.RandomFunction;
import org.betaframe.api.ReliabilityEstimate;
import org.betaframe.api.ReliabilitySolver;
import org.betaframe.api.TaskContext;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Label;
import org.betaframe.probability.GridDensity;
import org.betaframe.probability.RepresentativePoints;
import org.betaframe.probability.SobolNet;

/**
 * The probability density evolution method (Li and Chen, 2004), with the equivalent extreme-value event of Li, Chen and
 * Fan (2007): pf = ∫ p(x) dx above the threshold, for the density p of the response's extreme value at the
 * {@link RepresentativePoints}.
 */
public final class Pdem implements ReliabilitySolver {
    private static final Option<RandomFunction> OF =
            Option.demand("of", "The response, which fails above the threshold");
    private static final Option<double[]> THRESHOLD =
            Option.numbers("threshold", "One or more; the first gives the task's pf");
    private static final Option<Long> POINTS = Option.integer(
                    "points", "Representative points", 10, RepresentativePoints.MOST_POINTS)
            .withDefault(200L);
    private static final Option<double[]> INSTANTS = Option.numbers(
                    "instants", "Times at which to draw the density of a time history's response")
            .optional();

    @Override
    public List<Option<?>> options() {
        return List.of(OF, THRESHOLD, POINTS, INSTANTS);
    }

    @Override
    public List<String> check(Options options) {
        if (options.get(OF).inputs().dimension() > SobolNet.MOST_DIMENSIONS) {
            return List.of("pdem takes at most " + SobolNet.MOST_DIMENSIONS + " variables");
        }
        return options.find(INSTANTS).stream().flatMapToDouble(Arrays::stream).allMatch(time -> time >= 0)
                ? List.of()
                : List.of("'instants' cannot lie before time zero");
    }

    @Override
    public boolean toleratesJumps() {
        return true;
    }

    @Override
    public OptionalLong evaluations(Options options) {
        return OptionalLong.of(options.get(POINTS));
    }

    @Override
    public ReliabilityEstimate solve(TaskContext context) throws NoAnswerException {
        RandomFunction function = context.get(OF);
        int count = context.get(POINTS).intValue();
        RepresentativePoints points = RepresentativePoints.of(function.inputs().dimension(), count, context.seed());
        Outcomes outcomes = function.follow(
                count, (index, point) -> System.arraycopy(points.points().get(index), 0, point, 0, point.length));
        if (IntStream.range(0, count).noneMatch(outcomes::isResolved)) {
            throw new NoAnswerException("no point has a value: " + outcomes.reason(0));
        }
        Ensemble ensemble = new Ensemble(points, outcomes);
        int[] standing = ensemble.standing();
        GridDensity density = ensemble.density();
        List<Exceedance> exceedances = Arrays.stream(context.get(THRESHOLD))
                .mapToObj(threshold -> Exceedance.of(threshold, ensemble, density))
                .toList();
        Findings.Builder findings = new ExceedanceFindings(exceedances, ensemble).describe();
        ensemble.shares(function.inputs().names(), exceedances.get(0).threshold())
                .ifPresent(findings::shares);
        Label label = new Label(function.expression(), function.unit());
        if (standing.length > 0) {
            new DensityFindings(label, context.get(THRESHOLD)).addExtreme(density, findings);
        }
        if (standing.length > 0 && outcomes.course(standing[0]).isPresent()) {
            EvolutionFindings overTime = new EvolutionFindings(label, context.get(THRESHOLD));
            ResponseEvolution evolution = ResponseEvolution.ofLargestPart(ensemble);
            overTime.addEvolution(evolution, context.find(INSTANTS).orElseGet(evolution::typicalInstants), findings);
            overTime.addReliability(FirstPassageReliability.of(ensemble, context.get(THRESHOLD)), findings);
        } else if (standing.length > 0 && context.find(INSTANTS).isPresent()) {
            findings.warning(
                    "'instants' has no effect: 'of' must be a time history's maxDrift, storeyDrift, peakRoofDisplacement or peakBaseShear, alone.");
        }
        return ReliabilityEstimate.ofProbability(exceedances.get(0).pf(), findings.build());
    }
}
