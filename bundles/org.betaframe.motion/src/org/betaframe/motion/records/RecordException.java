package org.betaframe.motion.records;

/** A file that gives no acceleration record. The message names the cause, and the way out if there is one. */
public final class RecordException extends Exception {
    private static final long serialVersionUID = 1;

    RecordException(String message) {
        super(message);
    }
}
