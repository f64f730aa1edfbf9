package org.betaframe.fe.internal.element;

import org.betaframe.fe.failure.Failure;

/** One way in which one place in an element can fail. Its values hold in a state that has just been committed. */
public interface FailurePoint {
    /** The element's number in its frame. */
    int element();

    /** Its place, from 0 at the element's start to 1 at its end. */
    double position();

    /** Read it once the point has failed, since a failure in shear is named by whether the bars had yielded. */
    Failure failure();

    /** The largest demand so far as a multiple of the capacity, so that the point has failed from 1 on. */
    double failureRatio();
}
