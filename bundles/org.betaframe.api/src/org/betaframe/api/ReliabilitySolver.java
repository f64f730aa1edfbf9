package org.betaframe.api;

/** A contribution to the extension point {@code org.betaframe.api.reliabilitySolvers}. A limit state fails at or below zero. */
public interface ReliabilitySolver extends Method {
    ReliabilityEstimate solve(TaskContext context) throws NoAnswerException;
}
