package org.betaframe.api.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A run's outcome.
 *
 * @param file the study's file name, without its folder
 * @param studyText the text of that file
 * @param units the symbols of the study's units, by their keys
 * @param model the inputs as they were used, the frame, and warnings about the study as a whole
 * @param tasks in the study's order
 */
public record StudyResult(
        String title,
        String file,
        String studyText,
        String productVersion,
        long seed,
        Map<String, String> units,
        Findings model,
        List<TaskResult> tasks,
        List<Comparison> comparisons) {
    public StudyResult {
        units = Collections.unmodifiableMap(new LinkedHashMap<>(units));
        tasks = List.copyOf(tasks);
        comparisons = List.copyOf(comparisons);
    }
}
