package org.betaframe.moments;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.betaframe.api.MomentEstimate;
import org.betaframe.api.MomentEstimator;
import org.betaframe.api.NoAnswerException;
import org.betaframe.api.Option;
import org.betaframe.api.Options;
import org.betaframe.api.RandomFunction;
import org.betaframe.api.TaskContext;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Shares;

/**
 * Moments by one of the integration rules of Zhou and Nowak (1988), about the origin of standard normal space; see
 * {@link ZhouNowakRule}.
 */
public final class ZhouNowak implements MomentEstimator {
    private static final Option<String> RULE = Option.choice(
                    "rule",
                    "The number of points for n variables",
                    Arrays.stream(ZhouNowakRule.values())
                            .map(rule -> rule.keyword)
                            .toArray(String[]::new))
            .withDefault(ZhouNowakRule.PAIRS.keyword);

    /** With more variables, the points lie so far out that they stand for little of the distribution. */
    private static final int MANY_VARIABLES = 16;

    @Override
    public List<Option<?>> options() {
        return List.of(QuantityOfInterest.OF, RULE);
    }

    @Override
    public OptionalLong evaluations(Options options) {
        return OptionalLong.of(ZhouNowakRule.named(options.get(RULE))
                .size(options.get(QuantityOfInterest.OF).inputs().dimension()));
    }

    @Override
    public MomentEstimate estimate(TaskContext context) throws NoAnswerException {
        RandomFunction function = context.get(QuantityOfInterest.OF);
        ZhouNowakRule rule = ZhouNowakRule.named(context.get(RULE));
        int count = function.inputs().dimension();
        double[] values = rule.values(function);
        List<String> names = function.inputs().names();
        CentralMoments moments = rule.moments(count, values)
                .requireScatter("the quantity is the same at all points of the rule, which therefore sees no scatter");
        if (moments.second() < 0) {
            throw new NoAnswerException(
                    "the rule gives a negative variance, as its negative weights can with more than four variables; use pem, bivariate or sobol");
        }
        Findings.Builder findings = Findings.builder()
                .shares(() -> Optional.of(Shares.ofSlopes(
                        "the plane that fits the rule's points best", names, rule.slopes(count, values))))
                .note("The rule " + rule.keyword + " is exact for polynomials up to degree " + rule.degree
                        + " in normal space. It has no interval; sampling the same quantity checks it.");
        if (count > MANY_VARIABLES) {
            findings.warning("With " + count
                    + " variables the rule's points lie more than four deviations out, so it may be far off.");
        }
        // The k-th moment of a linear quantity is a polynomial of degree k.
        if (rule.degree < 4) {
            findings.warning("The rule " + rule.keyword + " misses the " + (rule.degree < 3 ? "skewness and " : "")
                    + "kurtosis even of a linear quantity. Use only its mean and deviation.");
        } else if (moments.fourth() < Math.pow(moments.second(), 2) + Math.pow(moments.third(), 2) / moments.second()) {
            findings.warning(
                    "The rule's negative weights give a skewness and a kurtosis that no variable can have. They are left out,"
                            + " and the deviation is doubtful.");
            return new MomentEstimate(
                    moments.mean(),
                    Math.sqrt(moments.second()),
                    OptionalDouble.empty(),
                    OptionalDouble.empty(),
                    findings.build());
        }
        return moments.estimate(findings);
    }
}
