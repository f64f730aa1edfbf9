package org.betaframe.reliability;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.betaframe.api.NoAnswerException;
import org.betaframe.api.Option;
import org.betaframe.api.ReliabilityEstimate;
import org.betaframe.api.ReliabilitySolver;
import org.betaframe.api.TaskContext;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Digits;
import org.betaframe.api.result.Findings;
import org.betaframe.probability.StandardNormal;

/** The second-order reliability method. Where the origin fails, the formulas give the probability of being safe. */
public final class Sorm implements ReliabilitySolver {
    private static final Option<String> FORMULA = Option.choice(
                    "formula",
                    "The probability beyond the paraboloid",
                    Arrays.stream(SormFormula.values())
                            .map(SormFormula::keyword)
                            .toArray(String[]::new))
            .withDefault(SormFormula.HOHENBICHLER.keyword());

    /** Two estimates of the correction that differ by more than this factor earn a warning. */
    private static final double AGREEMENT = 1.25;

    @Override
    public List<Option<?>> options() {
        return List.of(LimitState.OPTION, FORMULA, FirstOrder.MAX_ITERATIONS, FirstOrder.TOLERANCE);
    }

    @Override
    public ReliabilityEstimate solve(TaskContext context) throws NoAnswerException {
        FirstOrder first = FirstOrder.of(context);
        Paraboloid paraboloid = Paraboloid.at(first.margin, first.design);
        SormFormula formula = SormFormula.valueOf(context.get(FORMULA).toUpperCase(Locale.ROOT));
        double distance = Math.abs(first.beta());
        double[] curvatures = paraboloid.curvatures();
        double least = Arrays.stream(curvatures).min().orElse(0);
        if (1 + formula.reach(distance) * least <= 0) {
            throw new NoAnswerException("the surface bends towards the origin with a curvature of " + Digits.of(-least)
                    + ", and the formula " + formula.keyword() + " holds only below "
                    + Digits.of(1 / formula.reach(distance)) + "; use auto");
        }
        double factor = formula.factor(distance, curvatures);
        double beyond = factor * StandardNormal.cdf(-distance);
        if (!(beyond > 0 && beyond < 1)) {
            throw new NoAnswerException("with these curvatures the formula " + formula.keyword() + " gives "
                    + Digits.of(beyond) + ", which is no probability between 0 and 1; use auto");
        }
        Findings.Builder findings = first.describe()
                .number("formBeta", first.beta())
                .value("curvatures", Datum.of(curvatures))
                .note(
                        "SORM replaces the limit state by a paraboloid at the most likely failure. Its curvatures move the index from FORM's "
                                + Digits.of(first.beta())
                                + ". It has no interval; sampling the same limit state checks it.");
        if (!agree(factor, formula.factor(distance, paraboloid.secantCurvatures(first.margin, first.design)))) {
            findings.warning(
                    "One deviation from the design point the surface is no longer that paraboloid, so pf may be far off: check it with auto.");
        } else if (!Arrays.stream(SormFormula.values())
                .allMatch(other -> agree(factor, other.factor(distance, curvatures)))) {
            findings.warning(
                    "The curvatures are so large that the three formulas disagree, so pf may be far off: check it with auto.");
        }
        double index = -StandardNormal.quantile(beyond);
        return ReliabilityEstimate.ofIndex(Math.copySign(1, first.beta()) * index, findings.build());
    }

    private static boolean agree(double one, double other) {
        return Math.abs(Math.log(one / other)) <= Math.log(AGREEMENT);
    }
}
