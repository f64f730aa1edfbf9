package org.betaframe.seismic.performance;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.api.NoAnswerException;
import org.betaframe.api.Option;
import org.betaframe.api.Options;
import org.betaframe.api.RandomVector;
import org.betaframe.api.ReliabilityEstimate;
import org.betaframe.api.ReliabilitySolver;
import org.betaframe.api.ShakenFrame;
import org.betaframe.api.TaskContext;
import org.betaframe.api.result.Findings;
import org.betaframe.probability.Occurrence;
import org.betaframe.reliability.surface.BlockDesign;
import org.betaframe.reliability.surface.ExperimentalDesign;
import org.betaframe.reliability.surface.NoisySurfaceSearch;
import org.betaframe.reliability.surface.SurfaceResult;
import org.betaframe.reliability.system.SystemLevels;

/**
 * The seismic performance of a frame after Shahraki and Shabakhty (2015). Each performance level has a limit state on
 * every member's plastic rotation and one on the drift, and one set of analyses feeds the response surfaces of all of
 * them. The task's own answer is system level 1 of the first performance level.
 */
public final class PerformanceSolver implements ReliabilitySolver {
    static final Option<ShakenFrame> OF = Option.shakenFrame("of", "The time history");
    static final Option<Double> RATE = Option.number(
                    "rate", "Earthquakes in a year, for annual probabilities", 1e-12, 1e6)
            .optional();
    static final Option<Double> TARGET = Option.number(
                    "target", "The largest annual probability that is accepted", 1e-15, 1)
            .withDefault(1e-4);

    private static final Option<Long> LEVELS = Option.integer(
                    "levels", SystemLevels.LEVELS.description(), 1, (long) SystemLevels.LEVELS.max())
            .withDefault(4L);

    @Override
    public List<Option<?>> options() {
        return Stream.<List<Option<?>>>of(
                        List.of(OF),
                        AcceptanceCriteria.OPTIONS,
                        List.of(
                                LEVELS,
                                SystemLevels.DELTA_BETA,
                                RATE,
                                TARGET,
                                BlockDesign.OPTION,
                                NoisySurfaceSearch.MAX_EVALUATIONS,
                                NoisySurfaceSearch.TARGET_ERROR))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<String> check(Options options) {
        if (options.get(OF).demands().inputs().dimension() == 0) {
            return List.of("the analysis depends on no random variable");
        }
        return Stream.concat(
                        AcceptanceCriteria.of(options).problems().stream(),
                        SystemLevels.check(options, options.get(LEVELS)).stream())
                .toList();
    }

    @Override
    public boolean toleratesJumps() {
        return true;
    }

    @Override
    public ReliabilityEstimate solve(TaskContext context) throws NoAnswerException {
        ShakenFrame frame = context.get(OF);
        RandomVector demands = frame.demands();
        AcceptanceCriteria criteria = AcceptanceCriteria.of(context);
        long budget = NoisySurfaceSearch.budget(context, demands.component(0));
        context.expect(budget);
        NoisySurfaceSearch search = new NoisySurfaceSearch(
                new ExperimentalDesign(demands.component(0), demands::evaluate, budget, context.seed()), context);
        int count = criteria.names().size();
        List<SurfaceResult> results = search.run(IntStream.range(0, count)
                .mapToObj(level -> criteria.limitStates(frame, level))
                .flatMap(List::stream)
                .toList());
        int each = demands.names().size();
        List<PerformanceAssessment> assessments = IntStream.range(0, count)
                .mapToObj(level -> PerformanceAssessment.of(
                        criteria.names().get(level),
                        results.subList(level * each, (level + 1) * each),
                        demands.names(),
                        criteria,
                        context.get(LEVELS),
                        context))
                .toList();
        PerformanceAssessment first = assessments.get(0);
        if (first.levels().size() < 2) {
            throw new NoAnswerException("at " + first.name() + ", " + first.reason());
        }
        Findings.Builder findings =
                new PerformanceFindings(frame, assessments).describe().number("iterations", search.rounds());
        List<String> variables = demands.inputs().names();
        findings.shares(() -> first.shares(variables, criteria));
        context.find(RATE)
                .ifPresent(rate ->
                        new AnnualFindings(assessments, new Occurrence(rate), context.get(TARGET)).addTo(findings));
        return ReliabilityEstimate.ofProbability(first.levels().get(1).pf(), findings.build());
    }
}
