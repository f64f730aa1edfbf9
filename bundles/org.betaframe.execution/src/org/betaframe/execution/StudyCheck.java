package org.betaframe.execution;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Digits;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Label;
import org.betaframe.api.result.Table;
import org.betaframe.execution.internal.analysis.AnalysisJob;
import org.betaframe.execution.internal.analysis.AnalysisOutcome;
import org.betaframe.execution.internal.findings.ModelErrorFindings;
import org.betaframe.expression.Dimension;
import org.betaframe.expression.UnitSystem;
import org.betaframe.fe.Frame;
import org.betaframe.fe.Freedom;
import org.betaframe.fe.NoEquilibriumException;
import org.betaframe.fe.analysis.Modes;
import org.betaframe.structural.FramePlan;
import org.betaframe.structural.analysis.AnalysisPlan;
import org.betaframe.structural.findings.ActionFindings;
import org.betaframe.study.plan.StudyPlan;
import org.betaframe.study.plan.TaskPlan;

/** What can be said of a valid study before it runs. */
public final class StudyCheck {
    private static final int PERIODS_SHOWN = 3;
    /** An analysis is repeated for about this long, since its first runs are slowed by the JIT compiler. */
    private static final double TIMING_SECONDS = 1;

    private static final int MOST_TIMED_RUNS = 20;

    private StudyCheck() {}

    public static Findings of(StudyPlan plan) {
        Findings.Builder findings = Findings.builder()
                .headline(
                        "variables", Label.of("Random variables"), plan.inputs().dimension());
        double[] means = plan.inputs().means();
        plan.structure().ifPresent(structure -> describe(structure, means, plan.units(), findings));
        plan.modelError().ifPresent(error -> findings.note(new ModelErrorFindings(error).sentence()));
        plan.actions()
                .forEach((name, action) -> findings.table(new ActionFindings(name, action, plan.units()).table()));
        Map<AnalysisPlan, Double> seconds = new HashMap<>();
        List<List<Datum>> rows = new ArrayList<>();
        for (TaskPlan task : plan.tasks()) {
            OptionalLong count = task.evaluations(plan.inputs());
            // A sweep costs what its tasks do at the constants as they stand.
            List<TaskPlan> parts = Stream.concat(
                            Stream.of(task),
                            task.variants().stream()
                                    .limit(1)
                                    .flatMap(variant -> plan.tasksFor(Set.copyOf(variant.varied())).stream()))
                    .toList();
            List<AnalysisPlan> analyses = parts.stream()
                    .flatMap(part -> part.analyses().stream())
                    .distinct()
                    .toList();
            double each = analyses.stream()
                    .mapToDouble(analysis -> seconds.computeIfAbsent(analysis, key -> time(key, means, findings)))
                    .sum();
            String time = count.isPresent()
                    ? "about " + roughly(each * count.getAsLong()) + " s"
                    : "about " + roughly(each) + " s for each";
            rows.add(List.of(
                    Datum.of(task.name()),
                    Datum.of(task.methodId()),
                    count.isPresent() ? Datum.of(count.getAsLong()) : Datum.of("until it converges"),
                    Datum.of(analyses.isEmpty() ? "formula only" : time)));
        }
        return findings.table(new Table(
                        "cost",
                        "Cost",
                        Stream.of("Task", "Method", "Evaluations", "Time on one core")
                                .map(Label::of)
                                .toList(),
                        rows))
                .build();
    }

    private static void describe(FramePlan structure, double[] means, UnitSystem units, Findings.Builder findings) {
        Frame frame = structure.frame().build(means);
        double[][] masses = structure.masses().build(means);
        double mass = Arrays.stream(masses)
                .mapToDouble(node -> node[Freedom.UX.ordinal()])
                .sum();
        findings.headline("nodes", Label.of("Nodes"), frame.topology().nodeCount())
                .headline("members", Label.of("Members"), frame.topology().memberCount())
                .headline("weight", new Label("Total weight", units.symbol(Dimension.FORCE)), frame.weight())
                .headline(
                        "mass",
                        new Label("Total mass along x", units.symbol(Dimension.MASS)),
                        mass / units.toConsistent(Dimension.MASS));
        try {
            double[] periods = Modes.of(frame, masses, PERIODS_SHOWN).periods();
            for (int mode = 1; mode <= periods.length; mode++) {
                findings.headline("period" + mode, new Label("Period " + mode, "s"), periods[mode - 1]);
            }
            if (periods.length == 0) {
                findings.note("There are no periods, since the structure has no masses. A pushover needs none.");
            } else if (frame.weight() == 0) {
                findings.note(
                        "The structure has masses but no gravity loads, so its columns carry no axial force and P-Delta does nothing.");
            }
        } catch (NoEquilibriumException stopped) {
            findings.warning("With the variables at their means, " + structure.explain(stopped) + ".");
        }
    }

    private static double time(AnalysisPlan analysis, double[] means, Findings.Builder findings) {
        double fastest = Double.POSITIVE_INFINITY;
        double total = 0;
        for (int run = 0; run < MOST_TIMED_RUNS && total < TIMING_SECONDS; run++) {
            long started = System.nanoTime();
            AnalysisOutcome outcome = new AnalysisJob(
                            analysis,
                            means,
                            List.of(),
                            AnalysisOutcome.Kept.NOTHING,
                            Optional.empty(),
                            Optional.empty())
                    .run();
            double seconds = (System.nanoTime() - started) / 1e9;
            if (outcome.hasFailed()) {
                findings.warning("With the variables at their means, " + outcome.failure() + ".");
                return seconds;
            }
            fastest = Math.min(fastest, seconds);
            total += seconds;
        }
        return fastest;
    }

    private static String roughly(double seconds) {
        return Digits.of(new BigDecimal(seconds).round(new MathContext(1)).doubleValue());
    }
}
