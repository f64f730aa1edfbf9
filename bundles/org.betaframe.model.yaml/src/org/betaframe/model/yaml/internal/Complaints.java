package org.betaframe.model.yaml.internal;

/** Takes the errors of reading a file. */
public interface Complaints {
    void add(int line, String message);
}
