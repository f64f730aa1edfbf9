package org.betaframe.api;

/** A contribution to the extension point {@code org.betaframe.api.momentEstimators}. */
public interface MomentEstimator extends Method {
    MomentEstimate estimate(TaskContext context) throws NoAnswerException;
}
