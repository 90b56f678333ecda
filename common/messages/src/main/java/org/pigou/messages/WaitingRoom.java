package org.pigou.messages;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Lets users begin their work in turn. Next is the oldest work of the user who has the least under way, and of those,
 * of the one who was served longest ago.
 */
public final class WaitingRoom {
    /** With this much waiting for one user, what is no longer wanted is cleared out. Otherwise its turn does that. */
    private static final int CROWDED = 128;

    /** Whether one more may begin, given what is under way for its user and for all. */
    public interface Rule {
        boolean admits(int own, int all);
    }

    /** Work that has not begun. */
    public interface Waiting {
        String owner();

        /** It must return at once, and call {@code leave} once, when the work is done. */
        void begin(Runnable leave);

        /** True if the work has been given up, and so will not begin. */
        boolean dropIfUnwanted();
    }

    private final Rule rule;

    /** The user who was served longest ago comes first. */
    private final Map<String, Deque<Waiting>> waiting = new LinkedHashMap<>();

    private final List<String> ownersUnderWay = new ArrayList<>();

    public WaitingRoom(Rule rule) {
        this.rule = rule;
    }

    public synchronized void add(Waiting work) {
        Deque<Waiting> own = waiting.computeIfAbsent(work.owner(), owner -> new ArrayDeque<>());
        if (own.size() >= CROWDED) {
            own.removeIf(Waiting::dropIfUnwanted);
        }
        own.add(work);
        beginWhatMay();
    }

    private synchronized void leave(String owner) {
        ownersUnderWay.remove(owner);
        beginWhatMay();
    }

    private void beginWhatMay() {
        while (!waiting.isEmpty()) {
            String owner = Collections.min(waiting.keySet(), Comparator.comparingInt(this::underWay));
            if (!rule.admits(underWay(owner), ownersUnderWay.size())) {
                return;
            }
            Deque<Waiting> own = requireNonNull(waiting.remove(owner));
            Waiting work = own.remove();
            if (!own.isEmpty()) {
                waiting.put(owner, own);
            }
            ownersUnderWay.add(owner);
            work.begin(() -> leave(owner));
        }
    }

    private int underWay(String owner) {
        return Collections.frequency(ownersUnderWay, owner);
    }
}
