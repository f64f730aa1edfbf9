package org.betaframe.cli;

import java.util.List;

/** Something that the user must mend. Its lines are printed as they are, with no stack trace. */
final class BadInputException extends Exception {
    private static final long serialVersionUID = 1;

    private final transient List<String> lines;

    BadInputException(List<String> lines) {
        super(String.join("\n", lines));
        this.lines = lines;
    }

    BadInputException(String message) {
        this(List.of("betaframe: " + message));
    }

    List<String> lines() {
        return lines;
    }
}
