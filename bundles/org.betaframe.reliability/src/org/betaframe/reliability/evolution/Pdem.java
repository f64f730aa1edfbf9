package org.betaframe.reliability.evolution;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.betaframe.api.NoAnswerException;
import org.betaframe.api.Option;
import org.betaframe.api.Options;
import org.betaframe.api.Outcomes;
import org.betaframe.api.RandomFunction;
import org.betaframe.api.ReliabilityEstimate;
import org.betaframe.api.ReliabilitySolver;
import org.betaframe.api.TaskContext;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Digits;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Interval;
import org.betaframe.api.result.Label;
import org.betaframe.api.result.Records;
import org.betaframe.probability.GridDensity;
import org.betaframe.probability.RepresentativePoints;
import org.betaframe.probability.SobolNet;
import org.betaframe.probability.StandardNormal;

/** The probability density evolution method, with the equivalent extreme-value event of Li, Chen and Fan. */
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

    private static final int FEW = 10;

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
        GridDensity density = standing.length == 0
                ? new GridDensity(0, 1, new double[0])
                : ensemble.grid()
                        .ofValues(
                                Arrays.stream(standing)
                                        .mapToDouble(outcomes::value)
                                        .toArray(),
                                ensemble.probabilities(standing));
        List<Exceedance> exceedances = Arrays.stream(context.get(THRESHOLD))
                .mapToObj(threshold -> Exceedance.of(threshold, ensemble, density))
                .toList();
        Findings.Builder findings = describe(exceedances, ensemble);
        Label label = new Label(function.expression(), function.unit());
        if (standing.length > 0) {
            new DensityFindings(label, context.get(THRESHOLD)).addExtreme(density, findings);
        }
        if (standing.length > 0 && outcomes.course(standing[0]).isPresent()) {
            new TimeFindings(ensemble, label, context.get(THRESHOLD)).addTo(findings, context.find(INSTANTS));
        } else if (standing.length > 0 && context.find(INSTANTS).isPresent()) {
            findings.warning(
                    "'instants' has no effect: 'of' must be a time history's maxDrift, storeyDrift, peakRoofDisplacement or peakBaseShear, alone.");
        }
        return ReliabilityEstimate.ofProbability(exceedances.get(0).pf(), findings.build());
    }

    private static Findings.Builder describe(List<Exceedance> exceedances, Ensemble ensemble) {
        Exceedance first = exceedances.get(0);
        Interval interval = first.interval();
        int count = ensemble.outcomes().size();
        Findings.Builder findings = Findings.builder()
                .probabilityInterval(interval)
                .headline("countedPf", Label.of("Plain weighted count"), first.counted())
                .interval("countedPf", interval)
                .number("discrepancy", ensemble.points().discrepancy())
                .number("effectivePoints", ensemble.points().effectiveCount())
                .number("collapseProbability", ensemble.probability(ensemble.outcomes()::hasCollapsed));
        Records rows = new Records()
                .column("threshold", "Threshold")
                .column("pf", "pf")
                .column("beta", "β")
                .column("countedPf", "Weighted count")
                .column("low", "95% from")
                .column("high", "95% to")
                .column("failures", "Points above");
        for (Exceedance each : exceedances) {
            rows.add(DoubleStream.of(
                            each.threshold(),
                            each.pf(),
                            -StandardNormal.quantile(each.pf()),
                            each.counted(),
                            each.interval().low(),
                            each.interval().high(),
                            each.failures())
                    .mapToObj(Datum::of)
                    .toArray(Datum[]::new));
            doubt(each, count).ifPresent(findings::warning);
        }
        double unresolved = ensemble.probability(point -> !ensemble.outcomes().isResolved(point));
        findings.value("pfBounds", Datum.of(new double[] {Math.max(0, first.pf() - unresolved), first.pf()}));
        if (unresolved > 0) {
            findings.warning("pf counts the unresolved points as failed. They hold a probability of "
                    + Digits.of(unresolved) + ", and the interval covers both cases.");
        }
        return rows.addTo(findings, "thresholds", "Thresholds")
                .note(
                        "The " + count + " points have a GF-discrepancy of "
                                + Digits.of(ensemble.points().discrepancy()) + ". The interval is that of "
                                + Math.round(ensemble.points().effectiveCount())
                                + " random samples, which weigh as evenly; for a smooth response of few variables it is wider than need be.");
    }

    private static Optional<String> doubt(Exceedance exceedance, int count) {
        String threshold = Digits.of(exceedance.threshold());
        if (exceedance.failures() == 0) {
            return Optional.of("No point passed " + threshold + ". That does not make pf zero: " + count
                    + " points show only that it is below "
                    + Digits.of(exceedance.interval().high()) + ", and give no index.");
        }
        if (exceedance.failures() == count) {
            return Optional.of("Every point passed " + threshold + ". That shows only that pf is above "
                    + Digits.of(exceedance.interval().low()) + ", and gives no index.");
        }
        if (exceedance.isBlurred()) {
            return Optional.of(
                    "The density is too coarse at " + threshold
                            + ", as where many points share a value or a tail is long, so pf there is the plain count. Go by its interval.");
        }
        return Optional.of("Only " + exceedance.failures() + " of the points passed " + threshold
                        + ", so go by the interval and not by the estimate.")
                .filter(text -> exceedance.failures() < FEW);
    }
}
