package org.betaframe.engine;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.betaframe.api.Option;

/** The kinds of task that are the engine's own. They run analyses or other tasks, which no extension can. */
public enum BuiltInTask {
    ANALYSIS(
            "Runs one analysis with every variable at its mean.",
            Map.of(),
            Option.text("of", "The name of an analysis")),
    FRAGILITY(
            "Lognormal curves of the drifts at the levels of a capacity analysis. It also takes its estimator's options.",
            Map.of(),
            Option.text("of", "The name of a capacity analysis"),
            Option.text("estimator", "The method for each drift's moments").withDefault("pem"),
            Option.numbers("at", "Drift ratios at which to give the damage states' probabilities")
                    .optional()),
    TOTAL_PROBABILITY(
            "The probability of collapse over hazards and the damages that they cause.",
            Map.of("hazards", "{NAME: {probability, damages: {TASK: probability}, certain}}")),
    SWEEP(
            "Runs tasks again over a grid of one or two constants.",
            Map.of("of", "A task, or a list of tasks", "over", "{CONSTANT: [values]} or {CONSTANT: {from, to, step}}"));

    private final String description;
    private final Map<String, String> nestedKeys;
    private final List<Option<?>> options;

    BuiltInTask(String description, Map<String, String> nestedKeys, Option<?>... options) {
        this.description = description;
        this.nestedKeys = Collections.unmodifiableMap(new TreeMap<>(nestedKeys));
        this.options = List.of(options);
    }

    public static Optional<BuiltInTask> named(String id) {
        return Arrays.stream(values())
                .filter(task -> task.id().equalsIgnoreCase(id))
                .findFirst();
    }

    /** The task's {@code method}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String description() {
        return description;
    }

    /** The required keys whose values are more than an option can describe, each with its form. */
    public Map<String, String> nestedKeys() {
        return nestedKeys;
    }

    public List<Option<?>> options() {
        return options;
    }
}
