package org.betaframe.execution.internal.task;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.betaframe.api.MomentEstimate;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.Label;
import org.betaframe.api.result.Shares;
import org.betaframe.api.task.Answer;
import org.betaframe.api.task.ResultType;
import org.betaframe.study.plan.FittedVariable;
import org.betaframe.study.plan.ModelErrorPlan;
import org.betaframe.study.plan.TaskPlan;

/**
 * Says of one task how the model's own error enters its answer. A method gives the shares of all its variables and knows
 * nothing of the error. Here those of the error's variables are summed, and a fitted variable counts with the share that
 * the error has in its source's variance.
 */
final class ModelErrorAccount {
    private static final String KEY = "modelErrorShare";

    /** A task has one if it rests on a frame whose error is known. */
    private static final ResultType<Entry> ENTRY = new ResultType<>(Entry.class, "account of the model's error");

    /** A smaller unassigned share is not worth a sentence. */
    private static final double NOTICEABLE = 0.1;

    private final TaskPlan task;
    private final Optional<ModelErrorPlan> plan;
    private final SourceAnswers sources;
    private final SortedMap<Integer, Findings> responseEntries = new TreeMap<>();

    /** @param share empty if the task cannot tell it */
    private record Entry(Optional<ErrorShare> share) {}

    ModelErrorAccount(TaskPlan task, Optional<ModelErrorPlan> plan, SourceAnswers sources) {
        this.task = task;
        this.plan = plan;
        this.sources = sources;
    }

    /** Takes note of an estimate that a composite task has asked for, for one entry of a response. */
    void addEntry(int entry, MomentEstimate estimate) {
        responseEntries.put(entry, estimate.findings());
    }

    /** Adds the share and its sentence to the findings, and returns the answer with what later tasks need. */
    Answer addTo(Findings.Builder findings, Answer answer) {
        Set<String> read = task.functions().stream()
                .flatMap(function -> function.variableSlots().keySet().stream())
                .collect(Collectors.toSet());
        List<String> errors = plan.stream()
                .flatMap(error -> error.variables().stream())
                .filter(read::contains)
                .toList();
        List<String> idleSources = task.fits().stream()
                .filter(fit -> !read.contains(fit.name()))
                .map(fit -> fit.source().name())
                .toList();
        List<String> through = task.sources().stream()
                .filter(source -> entryOf(source).isPresent() && !idleSources.contains(source))
                .toList();
        if (plan.isEmpty() || task.analyses().isEmpty() && errors.isEmpty() && through.isEmpty()) {
            return answer;
        }
        Optional<ErrorShare> share = Optional.empty();
        if (!plan.get().isIncluded()) {
            findings.note("The model's own error is switched off, so this answer leaves it out.");
        } else if (errors.isEmpty() && through.isEmpty()) {
            findings.note(
                    "This answer leaves out the model's own error, since it holds the error's variables at their means.");
        } else if (!responseEntries.isEmpty()) {
            describeEntries(errors, findings);
        } else if (task.functions().isEmpty()) {
            share = inherit(through, findings);
        } else {
            share = sum(answer.findings().shares(), errors, through, findings);
        }
        share.ifPresent(known -> {
            findings.headline(KEY, Label.of("Model error's share"), known.value());
            known.interval().ifPresent(interval -> findings.interval(KEY, interval));
        });
        return answer.with(ENTRY, new Entry(share));
    }

    private Optional<Entry> entryOf(String source) {
        return sources.outcomes().get(source).answer().flatMap(answer -> answer.result(ENTRY));
    }

    private Optional<ErrorShare> shareOf(String source) {
        return entryOf(source).flatMap(Entry::share);
    }

    /** A method that only works on the moments of one margin has that margin's share. */
    private Optional<ErrorShare> inherit(List<String> through, Findings.Builder findings) {
        Optional<ErrorShare> share =
                task.composition().isEmpty() && task.sources().size() == 1 ? shareOf(through.get(0)) : Optional.empty();
        findings.note(share.map(known -> sentence(known, "the margin's variance in " + tasks(through), ""))
                .orElse("This task cannot tell the share of the model's own error. See " + tasks(through)
                        + ", on which it builds."));
        return share;
    }

    private Optional<ErrorShare> sum(
            Optional<Shares> shares, List<String> errors, List<String> through, Findings.Builder findings) {
        List<String> silent =
                through.stream().filter(source -> shareOf(source).isEmpty()).toList();
        if (!silent.isEmpty()) {
            findings.note(cannotTell(tasks(silent) + " cannot tell it"));
            return Optional.empty();
        }
        Map<String, ErrorShare> contents = contents(errors);
        StringBuilder fitted = new StringBuilder();
        for (FittedVariable fit : task.fits()) {
            shareOf(fit.source().name())
                    .filter(any -> through.contains(fit.source().name()))
                    .ifPresent(content -> {
                        contents.put(fit.name(), content);
                        fitted.append(", and from the error's " + percent(content.value()) + " of the variance of "
                                + fit.name());
                    });
        }
        Optional<ErrorShare> share = shares.flatMap(known -> ErrorShare.of(known, contents));
        findings.note(share.map(known -> sentence(known, shares.orElseThrow().measure(), fitted.toString()))
                .orElseGet(this::noMeasure));
        return share;
    }

    private void describeEntries(List<String> errors, Findings.Builder findings) {
        double[] shares = responseEntries.values().stream()
                .mapToDouble(entry -> entry.shares()
                        .flatMap(known -> ErrorShare.of(known, contents(errors)))
                        .map(ErrorShare::value)
                        .orElse(Double.NaN))
                .toArray();
        if (Arrays.stream(shares).allMatch(Double::isNaN)) {
            findings.note(noMeasure());
            return;
        }
        findings.value(KEY + "s", Datum.of(shares))
                .note("The model's own error causes these shares of the variance, level by level: "
                        + Arrays.stream(shares)
                                .mapToObj(share -> Double.isNaN(share) ? "unknown" : percent(share))
                                .collect(Collectors.joining(", "))
                        + ".");
    }

    private static Map<String, ErrorShare> contents(List<String> errors) {
        Map<String, ErrorShare> contents = new HashMap<>();
        errors.forEach(name -> contents.put(name, ErrorShare.WHOLE));
        return contents;
    }

    private String sentence(ErrorShare share, String measure, String fitted) {
        return "The model's own error causes " + percent(share.value())
                + share.interval()
                        .map(range -> " (" + percent(range.low()) + " to " + percent(range.high()) + ")")
                        .orElse("")
                + " of the " + (task.estimatesMoments() ? "variance" : "uncertainty in this index")
                + ". The share comes from " + measure + fitted + "."
                + (share.unassigned() < NOTICEABLE
                        ? ""
                        : " Another " + percent(share.unassigned())
                                + " cannot be given to any one variable, and the error may have a part in that too.");
    }

    private String noMeasure() {
        return cannotTell(
                "the method has no measure of the variables' importance, or too few samples or failures for one");
    }

    private static String cannotTell(String reason) {
        return "The model's own error is part of this answer, but its share is unknown, since " + reason + ".";
    }

    private static String tasks(List<String> names) {
        return (names.size() == 1 ? "the task " : "the tasks ") + String.join(", ", names);
    }

    private static String percent(double share) {
        return Math.round(100 * share) + "%";
    }
}
