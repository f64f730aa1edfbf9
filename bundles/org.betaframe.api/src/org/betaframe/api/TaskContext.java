package org.betaframe.api;

/** A running task, as its method sees it. Implemented by the product, and used from the calling thread alone. */
public interface TaskContext extends Options {
    /** The run's seed. With {@link org.betaframe.probability.NormalSample} it makes a method repeatable. */
    long seed();

    /** Tells the progress display how many evaluations the whole task is now expected to take. */
    void expect(long evaluations);
}
