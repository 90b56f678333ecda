package org.pigou.gateway.http;

import org.pigou.messages.Problem;

/** Ends a request with problem details. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Problem problem;

    public Refusal(Problem.Type type, String detail) {
        super(detail, null, false, false);
        problem = type.because(detail);
    }

    Problem problem() {
        return problem;
    }
}
