package org.pigou.gateway.upload;

import org.pigou.gateway.http.Refusal;
import org.pigou.messages.Problem;

/** The refusal of a file. */
final class Unreadable {
    private Unreadable() {}

    static Refusal because(String detail) {
        return new Refusal(Problem.Type.INVALID_INPUT, detail);
    }
}
