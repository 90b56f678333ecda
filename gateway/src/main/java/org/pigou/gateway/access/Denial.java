package org.pigou.gateway.access;

import io.quarkus.logging.Log;
import org.pigou.gateway.http.Refusal;
import org.pigou.messages.Problem;

/** Why credentials were not accepted. The reason is for the log: a stranger learns only that they were not. */
final class Denial extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_REASON = 500;

    /** The reason must hold no secret. */
    Denial(String reason) {
        super(printable(reason), null, false, false);
    }

    /** Logs the reason, and gives the answer to send. */
    Refusal logged(String answer) {
        Log.warnf("Access is refused: %s", getMessage());
        return new Refusal(Problem.Type.UNAUTHORIZED, answer);
    }

    /** A reason may quote a stranger's token, which must not forge a line of the log. */
    static String printable(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST_REASON)).replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", "?");
    }
}
