package org.pigou.batch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Counts warnings or failures by kind, and keeps the first of each kind as its example. Messages are of one kind if
 * they differ only in their numbers.
 */
final class MessageAccumulator {
    private static final int MAX_KINDS = 50;
    private static final String OVERFLOW_PREFIX = "There are too many kinds of message to list. One of the rest: ";
    private static final Pattern NUMBER = Pattern.compile("-?\\d[\\d.E-]*");

    private final Map<String, Shard.Note> kinds = new LinkedHashMap<>();

    void add(Shard.Note note) {
        String kind = NUMBER.matcher(note.text()).replaceAll("#");
        boolean listed =
                !note.text().startsWith(OVERFLOW_PREFIX) && (kinds.size() < MAX_KINDS || kinds.containsKey(kind));
        kinds.merge(
                listed ? kind : OVERFLOW_PREFIX,
                listed || note.text().startsWith(OVERFLOW_PREFIX)
                        ? note
                        : new Shard.Note(note.failure(), note.point(), note.count(), OVERFLOW_PREFIX + note.text()),
                (first, next) ->
                        new Shard.Note(first.failure(), first.point(), first.count() + next.count(), first.text()));
    }

    List<Shard.Note> notes() {
        return List.copyOf(kinds.values());
    }

    int total() {
        return kinds.values().stream().mapToInt(Shard.Note::count).sum();
    }
}
