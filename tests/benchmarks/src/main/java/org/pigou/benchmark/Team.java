package org.pigou.benchmark;

import org.pigou.harness.Api;
import org.pigou.harness.TrialStack;

/** A stack with two users. Its own client is the one who asks for too much. */
final class Team {
    private Team() {}

    static TrialStack stack() {
        return new TrialStack(TrialStack.built())
                .with("PIGOU_API_KEYS", "greedy:greedy-key,modest:modest-key")
                .with("PIGOU_API_KEY", "greedy-key");
    }

    static Api modestUser(TrialStack stack) {
        return stack.api().as("modest-key");
    }
}
