package org.pigou.cli;

import java.util.List;

/** Ends a command with a message and an exit status. */
final class CommandException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;
    private final transient List<String> lines;

    CommandException(int status, List<String> lines) {
        super(String.join(" ", lines));
        this.status = status;
        this.lines = lines;
    }

    static CommandException usage(String message) {
        return new CommandException(Pigou.BAD_USAGE, List.of(message));
    }

    static CommandException failure(String message) {
        return new CommandException(Pigou.FAILED, List.of(message));
    }

    int status() {
        return status;
    }

    List<String> lines() {
        return lines;
    }
}
