package org.betaframe.model.yaml.internal;

/** Takes the errors of reading a file. */
public interface Complaints {
    void add(int line, String message);

    /** For what is read all the same. Only a reader of the user's own text needs to hear of it. */
    default void warn(int line, String message) {}
}
