package org.pigou.stack;

/** Why the local stack cannot do what was asked, in one line for its user. */
public final class StackException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public StackException(String message) {
        super(message);
    }
}
