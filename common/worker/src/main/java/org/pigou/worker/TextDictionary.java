package org.pigou.worker;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Numbers distinct texts from 0 by their UTF-8, so that a label which repeats a million times is decoded once. Codes and
 * dates are short, so a text's first and last eight bytes mostly settle which it is.
 */
final class TextDictionary {
    /** The heap that a distinct text takes besides its characters: the String, and its entries in hash tables. */
    private static final int OVERHEAD_BYTES_PER_TEXT = 120;

    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    /** The head and the tail hold all of a text of up to 16 bytes. */
    private record Entry(long head, long tail, int length, int code) {}

    /** Drawn afresh, so that no file can be written to make its texts collide. The numbering does not depend on it. */
    private final long multiplier = ThreadLocalRandom.current().nextLong() | 1;

    private final DoubleConsumer bytesTaken;
    private final List<String> labels = new ArrayList<>();
    private final List<byte[]> encoded = new ArrayList<>();

    /** At most half are in use. */
    private @Nullable Entry[] slots = new Entry[1024];

    TextDictionary(DoubleConsumer bytesTaken) {
        this.bytesTaken = bytesTaken;
    }

    /** The number of the text of this length, at this place among the bytes. A new one gets the next. */
    int codeOf(byte[] bytes, int from, int length) {
        long head = 0;
        long tail = 0;
        if (length >= Long.BYTES) {
            head = (long) WORD.get(bytes, from);
            tail = (long) WORD.get(bytes, from + length - Long.BYTES);
        } else if (from + Long.BYTES <= bytes.length) {
            head = (long) WORD.get(bytes, from) & ((1L << (Byte.SIZE * length)) - 1);
        } else {
            head = (long) WORD.get(Arrays.copyOf(Arrays.copyOfRange(bytes, from, from + length), Long.BYTES), 0);
        }
        int slot = firstSlot(head, tail, bytes, from, length);
        for (Entry entry = slots[slot]; entry != null; slot = (slot + 1) & (slots.length - 1), entry = slots[slot]) {
            if (entry.head == head
                    && entry.tail == tail
                    && entry.length == length
                    && (length <= 2 * Long.BYTES
                            || Arrays.equals(encoded.get(entry.code), 0, length, bytes, from, from + length))) {
                return entry.code;
            }
        }
        slots[slot] = new Entry(head, tail, length, labels.size());
        return add(Arrays.copyOfRange(bytes, from, from + length));
    }

    List<String> labels() {
        return labels;
    }

    private int add(byte[] text) {
        bytesTaken.accept(OVERHEAD_BYTES_PER_TEXT + 2.0 * text.length);
        encoded.add(text);
        labels.add(new String(text, StandardCharsets.UTF_8));
        if (2 * labels.size() > slots.length) {
            grow();
        }
        return labels.size() - 1;
    }

    private void grow() {
        @Nullable Entry[] old = slots;
        slots = new Entry[2 * old.length];
        for (Entry entry : old) {
            if (entry != null) {
                int slot = firstSlot(entry.head, entry.tail, encoded.get(entry.code), 0, entry.length);
                while (slots[slot] != null) {
                    slot = (slot + 1) & (slots.length - 1);
                }
                slots[slot] = entry;
            }
        }
    }

    private int firstSlot(long head, long tail, byte[] bytes, int from, int length) {
        long hash = mix(head + length);
        for (int at = Long.BYTES; at < length - Long.BYTES; at += Long.BYTES) {
            hash = mix(hash + (long) WORD.get(bytes, from + at));
        }
        return (int) mix(mix(hash + tail)) & (slots.length - 1);
    }

    private long mix(long value) {
        long product = value * multiplier;
        return product ^ (product >>> Integer.SIZE);
    }
}
