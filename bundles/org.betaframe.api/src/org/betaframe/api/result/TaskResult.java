package org.betaframe.api.result;

import java.util.Optional;

/**
 * One task's outcome.
 *
 * @param subject the expression or analysis that it is about
 * @param failure why it has no answer; its findings then hold warnings alone
 */
public record TaskResult(
        String name, String method, String subject, Optional<String> failure, Effort effort, Findings findings) {
    /**
     * What a task cost.
     *
     * @param evaluations the points that its method asked for
     * @param analyses the structural analyses run for them; a point that was analysed before needs none
     * @param reused the analyses that the journal of an earlier run supplied
     * @param unresolved the points that got no value
     */
    public record Effort(long evaluations, long analyses, long reused, long unresolved, double seconds) {}

    public TaskResult withWarning(String warning) {
        return new TaskResult(
                name,
                method,
                subject,
                failure,
                effort,
                Findings.builder().add(findings).warning(warning).build());
    }

    public boolean isAnswered() {
        return failure.isEmpty();
    }
}
