package org.betaframe.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;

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

    /** Java gives only the path as the message of the commonest failures. */
    static String cause(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        }
        return failure instanceof FileSystemException withPath && withPath.getReason() != null
                ? withPath.getReason()
                : Objects.toString(failure.getMessage(), failure.toString());
    }
}
