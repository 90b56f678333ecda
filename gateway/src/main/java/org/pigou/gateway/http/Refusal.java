package org.pigou.gateway.http;

import java.util.Arrays;
import org.pigou.messages.Problem;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Choice;
import org.pigou.parameter.Spelling;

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

    /** The choice that a query parameter's value names. Any other value is refused, with the list of choices. */
    public static <C extends Choice> C unlessChoice(String name, Class<C> type, String value) {
        return Choice.byId(type, value)
                .orElseThrow(() -> new Refusal(
                        Problem.Type.INVALID_INPUT,
                        name + " must be one of "
                                + Spelling.list(Arrays.stream(type.getEnumConstants())
                                        .map(Choice::id)
                                        .toList()) + ", not " + Allowed.quote(value) + "."));
    }
}
