package org.pigou.batch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Counts messages that are alike but for their numbers, and keeps the first of each kind. */
final class MessageAccumulator {
    private static final int MOST_KINDS = 50;
    private static final String OTHERS = "There are too many kinds of message to list. One of the rest: ";
    private static final Pattern NUMBER = Pattern.compile("-?\\d[\\d.E-]*");

    private final Map<String, Shard.Note> kinds = new LinkedHashMap<>();

    void add(Shard.Note note) {
        String kind = NUMBER.matcher(note.text()).replaceAll("#");
        boolean listed = !note.text().startsWith(OTHERS) && (kinds.size() < MOST_KINDS || kinds.containsKey(kind));
        kinds.merge(
                listed ? kind : OTHERS,
                listed || note.text().startsWith(OTHERS)
                        ? note
                        : new Shard.Note(note.failure(), note.point(), note.count(), OTHERS + note.text()),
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
