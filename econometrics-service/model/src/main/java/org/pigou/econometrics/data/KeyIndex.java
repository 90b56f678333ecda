package org.pigou.econometrics.data;

import java.util.Arrays;

/**
 * Numbers distinct keys from 0, in the order in which they first come. It is a hash table without boxed keys, which a
 * million rows could not afford.
 */
public final class KeyIndex {
    /** 2⁶⁴ over the golden ratio, whose multiples spread neighbouring keys over the table. */
    private static final long SPREAD = 0x9E3779B97F4A7C15L;

    private long[] keys = new long[8];

    /** In each slot, 1 more than a key's number, or 0. At most half are in use. */
    private int[] slots = new int[2 * keys.length];

    private int size;

    /** The key's number. A new key gets the next. */
    public int indexOf(long key) {
        int slot = slotOf(key);
        if (slots[slot] == 0) {
            if (size == keys.length) {
                grow();
                slot = slotOf(key);
            }
            keys[size] = key;
            slots[slot] = ++size;
        }
        return slots[slot] - 1;
    }

    public long key(int index) {
        return keys[index];
    }

    public int size() {
        return size;
    }

    private int slotOf(long key) {
        int mask = slots.length - 1;
        int slot = (int) (((key ^ (key >>> 29)) * SPREAD) >>> Long.numberOfLeadingZeros(mask));
        while (slots[slot] != 0 && keys[slots[slot] - 1] != key) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        keys = Arrays.copyOf(keys, 2 * size);
        slots = new int[2 * keys.length];
        for (int index = 0; index < size; index++) {
            slots[slotOf(keys[index])] = index + 1;
        }
    }
}
