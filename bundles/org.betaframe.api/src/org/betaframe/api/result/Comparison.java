package org.betaframe.api.result;

import java.util.List;

/** Tasks that estimate the same quantity, side by side. Its warnings name those that disagree. */
public record Comparison(String subject, List<String> tasks, Findings findings) {
    public Comparison {
        tasks = List.copyOf(tasks);
    }
}
