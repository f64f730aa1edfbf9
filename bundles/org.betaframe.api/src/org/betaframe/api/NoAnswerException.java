package org.betaframe.api;

/** A method has no answer that it can stand behind. The task fails with this reason, and gives no number. */
public final class NoAnswerException extends Exception {
    private static final long serialVersionUID = 1;

    public NoAnswerException(String reason) {
        super(reason);
    }
}
