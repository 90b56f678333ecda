package org.pigou.tabular;

/**
 * A file cannot be read, or a table does not fit the format asked for. The message tells a user the cause and the cure.
 */
public final class TableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean tooLarge;

    private TableException(String detail, boolean tooLarge) {
        // No stack trace: the fault is in the input, not in the code.
        super(detail, null, false, false);
        this.tooLarge = tooLarge;
    }

    public static TableException invalid(String detail) {
        return new TableException(detail, false);
    }

    public static TableException tooLarge(String detail) {
        return new TableException(detail, true);
    }

    /** Whether the file passed a limit on its bytes, whatever its content. */
    public boolean isTooLarge() {
        return tooLarge;
    }
}
