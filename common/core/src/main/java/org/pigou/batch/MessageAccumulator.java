package org.pigou.batch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Counts warnings or failures by kind, and keeps the first of each kind as its example. Messages are of one kind if
 * they differ only in their numbers.
 */
final class MessageAccumulator {
    private static final int MAX_KINDS = 50;
    private static final String OVERFLOW_PREFIX = "There are too many kinds of message to list. One of the rest: ";

    private final Map<String, Shard.Note> kinds = new LinkedHashMap<>();

    void add(Shard.Note note) {
        String kind = withoutNumbers(note.text());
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

    /** Puts # for each number. A regular expression would take a tenth as long as a draw of RICE. */
    private static String withoutNumbers(String text) {
        char[] kind = text.toCharArray();
        int length = 0;
        boolean inNumber = false;
        for (int i = 0; i < kind.length; i++) {
            char character = kind[i];
            boolean continues =
                    inNumber && (isDigit(character) || character == '.' || character == 'E' || character == '-');
            inNumber = continues
                    || isDigit(character)
                    || (character == '-' && i + 1 < kind.length && isDigit(kind[i + 1]));
            if (!continues) {
                kind[length++] = inNumber ? '#' : character;
            }
        }
        return new String(kind, 0, length);
    }

    private static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }

    List<Shard.Note> notes() {
        return List.copyOf(kinds.values());
    }

    int total() {
        return kinds.values().stream().mapToInt(Shard.Note::count).sum();
    }
}
