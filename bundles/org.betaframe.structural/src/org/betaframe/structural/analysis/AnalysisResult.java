package org.betaframe.structural.analysis;

import java.util.List;
import java.util.Optional;
import org.betaframe.api.Course;
import org.betaframe.api.result.Datum;
import org.betaframe.api.result.Findings;
import org.betaframe.api.result.FrameDrawing;
import org.betaframe.structural.Remark;
import org.betaframe.structural.Trace;

/** A finished analysis, as a run reads and describes it. */
public interface AnalysisResult {
    /**
     * The entries of a response, or its one value, in the study's units.
     *
     * @param key of one of its procedure's responses
     */
    double[] values(String key);

    /** Whether a response means something in this very result, so that its description lists it. */
    default boolean shows(String key) {
        return true;
    }

    default List<Remark> remarks(String key, int index) {
        return List.of();
    }

    /** How a response that is a peak over time came about. */
    default Optional<Course> course(String key, int index) {
        return Optional.empty();
    }

    /** Its charts and tables, and values beyond the responses. */
    Findings.Builder describe();

    /** Its curve, on the axes of {@link Procedure#traceAxes}. */
    default Optional<Trace> trace() {
        return Optional.empty();
    }

    /** The frame as the analysis left it. */
    default List<FrameDrawing> pictures() {
        return List.of();
    }

    /** The states on the way, for drawing its picture step by step. */
    default Optional<Datum> stages() {
        return Optional.empty();
    }
}
