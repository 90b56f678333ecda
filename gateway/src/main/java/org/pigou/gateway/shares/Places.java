package org.pigou.gateway.shares;

import java.util.HashMap;
import java.util.Map;
import org.pigou.gateway.http.Refusal;
import org.pigou.messages.Problem;

/**
 * Places for open requests. A user may take more only while holding fewer than are free. So one user gets at most half,
 * the next half of the rest, and so on.
 */
final class Places {
    private final int all;
    private final String refusal;
    private final Map<String, Integer> held = new HashMap<>();
    private int taken;

    Places(int all, String refusal) {
        this.all = all;
        this.refusal = refusal;
    }

    /** Refuses at once if there is no room. Run what it returns in order to give the places back. */
    synchronized Runnable take(String user, long wanted) {
        int places = (int) Math.min(wanted, Math.max(1, all / 4));
        if (held.getOrDefault(user, 0) + places > all - taken) {
            throw new Refusal(Problem.Type.TOO_MANY, refusal);
        }
        add(user, places);
        return () -> add(user, -places);
    }

    synchronized double shareInUse() {
        return (double) taken / all;
    }

    private synchronized void add(String user, int places) {
        taken += places;
        held.merge(user, places, (before, more) -> before + more == 0 ? null : before + more);
    }
}
