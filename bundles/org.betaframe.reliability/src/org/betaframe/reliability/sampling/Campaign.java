package org.betaframe.reliability.sampling;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.betaframe.api.NoAnswerException;
import org.betaframe.api.Option;
import org.betaframe.api.RandomFunction;
import org.betaframe.api.TaskContext;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Digits;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Label;
import org.betaframe.api.result.Table;
import org.betaframe.reliability.FirstOrder;
import org.betaframe.reliability.LimitState;

/** One task's work towards a precision within a budget, with the record of its steps. */
final class Campaign {
    static final Option<Double> TARGET_COV = Option.number(
                    "targetCov",
                    "Stop when the coefficient of variation of pf, or of 1 - pf if that is smaller, is this small",
                    1e-6,
                    1)
            .withDefault(0.05);
    static final Option<Long> MAX_EVALUATIONS = Option.integer(
                    "maxEvaluations",
                    "Never exceeded; 2e7 for a formula and 20000 with an analysis unless given",
                    200,
                    1_000_000_000_000L)
            .optional();
    static final List<Option<?>> OPTIONS = List.of(LimitState.OPTION, TARGET_COV, MAX_EVALUATIONS);

    private static final int LARGEST_SEARCH = 1000;
    private static final int SMALLEST_SEARCH = 50;

    /** Numbers that a block may hold in memory. */
    static final int LARGEST_BLOCK = 2_000_000;

    /** A coefficient of variation above this is itself too uncertain to stop on. */
    private static final double LOOSEST_COV = 0.2;

    private final TaskContext context;
    private final Budget budget;
    private final List<List<Datum>> steps = new ArrayList<>();
    private long logged;

    Campaign(TaskContext context) {
        this.context = context;
        RandomFunction function = context.get(LimitState.OPTION);
        budget = new Budget(
                function, context.find(MAX_EVALUATIONS).orElse(function.needsAnalysis() ? 20_000L : 20_000_000L));
    }

    Budget budget() {
        return budget;
    }

    double targetCov() {
        return Math.min(context.get(TARGET_COV), LOOSEST_COV);
    }

    /** The plain samples that every search starts from, and takes its size from. */
    PlainSampler start() throws NoAnswerException {
        int size = (int) Math.max(SMALLEST_SEARCH, Math.min(Math.sqrt(2.0 * budget.total()), LARGEST_SEARCH));
        PlainSampler plain = new PlainSampler(budget, context.seed(), size);
        log(
                "Plain samples",
                plain.first().stream().filter(Particle::isInside).count() + " "
                        + plain.event().noun());
        return plain;
    }

    /** FORM, if it converges within a fifth of the budget. */
    Optional<FirstOrder> guide() {
        try {
            Optional<FirstOrder> found = budget.upTo(0.2, () -> FirstOrder.rough(budget));
            log("FORM", found.map(design -> "Index " + Digits.of(design.beta())).orElse("Given up as too costly"));
            return found;
        } catch (NoAnswerException noDesignPoint) {
            log("FORM", "No design point");
            return Optional.empty();
        }
    }

    /** A budget that the task gives stays. */
    void lowerDefaultBudget(long left) {
        if (context.find(MAX_EVALUATIONS).isEmpty()) {
            budget.lowerTo(left);
        }
    }

    /** Enters a step with the evaluations since the last one. */
    void log(String step, String outcome) {
        steps.add(List.of(Datum.of(step), Datum.of(budget.spent() - logged), Datum.of(outcome)));
        logged = budget.spent();
    }

    static String roughly(double value) {
        return Digits.of(new BigDecimal(value).round(new MathContext(2)).doubleValue());
    }

    /**
     * Samples until the target is met or the budget is spent, and describes that.
     *
     * @param least the evaluations to take whatever the first of them suggest
     */
    Findings.Builder finish(Sampler sampler, boolean ofSafety, double least) {
        long start = budget.spent();
        Progress history = new Progress();
        int largest = Math.max(LARGEST_BLOCK / Math.max(budget.inputs().dimension(), 20), LARGEST_SEARCH);
        double wanted = Math.max(least, SMALLEST_SEARCH);
        double leastBlock = Math.max(SMALLEST_SEARCH, Math.min(wanted, budget.left()) / 10);
        boolean precise = false;
        while (!precise && budget.left() > 0) {
            long taken = budget.spent() - start;
            double needed = taken == 0 ? wanted : Math.max(wanted, taken * Math.pow(sampler.cov() / targetCov(), 2));
            context.expect(start + (long) Math.min(needed, taken + budget.left()));
            double block = Math.min(Math.max(leastBlock, taken / 10.0), largest);
            if (!sampler.draw((int) Math.min(block, budget.left()))) {
                if (block >= Math.min(budget.left(), largest)) {
                    break;
                }
                leastBlock = 2 * block;
                continue;
            }
            history.add(budget.spent(), sampler);
            precise = sampler.cov() <= targetCov() && budget.spent() - start >= wanted;
        }
        return describe(sampler, ofSafety, sampler.cov() <= targetCov()).chart(history.chart(ofSafety));
    }

    private Findings.Builder describe(Sampler sampler, boolean ofSafety, boolean precise) {
        log("Estimate by " + sampler.id(), precise ? "Reached the target" : "Stopped short of the target");
        Findings.Builder findings = Findings.builder()
                .text("sampler", sampler.id())
                .text("stopped", precise ? TARGET_COV.name() : MAX_EVALUATIONS.name())
                .table(new Table(
                        "steps",
                        "What the method did",
                        Stream.of("Step", "Evaluations", "Outcome")
                                .map(Label::of)
                                .toList(),
                        steps));
        if (Double.isFinite(sampler.cov())) {
            findings.number(
                    "cov", sampler.cov() * (ofSafety ? sampler.probability() / (1 - sampler.probability()) : 1));
        }
        if (!precise) {
            findings.warning("The target coefficient of variation was not reached in " + budget.spent()
                    + " evaluations. Raise 'maxEvaluations' to go on.");
        }
        return findings;
    }
}
