package org.pigou.draw;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.pigou.parameter.Choice;

/** Ways to spread draws over the unit cube. Any number of any draw can be had alone, so no draw depends on another's being made. */
public enum Sampling implements Choice {
    RANDOM,
    LATIN_HYPERCUBE,
    SOBOL;

    private static final int BITS = 52;
    private static final long ODD = 0x9e3779b97f4a7c15L;

    /** The draw's coordinate in one dimension, strictly between 0 and 1. */
    public interface Cube {
        double at(int draw, int dimension);
    }

    /** Each dimension is known by a name, from which and the seed its randomness comes. */
    public Cube cube(long seed, int draws, List<String> names) {
        long[] keys = names.stream()
                .mapToLong(name ->
                        name.chars().asLongStream().reduce(mix(seed + ODD), (key, letter) -> mix(key + ODD * letter)))
                .toArray();
        return switch (this) {
            case RANDOM -> (draw, d) -> unit(hash(keys[d], draw));
            case LATIN_HYPERCUBE ->
                (draw, d) -> Math.min(
                        Math.nextDown(1.0), (shuffled(draw, draws, ~keys[d]) + unit(hash(keys[d], draw))) / draws);
            case SOBOL -> sobol(keys);
        };
    }

    /** Sobol's sequence under a random digital shift. The generator's point 2^(b+1) − 1 is the direction of bit b. */
    private static Cube sobol(long[] keys) {
        SobolSequenceGenerator generator = new SobolSequenceGenerator(keys.length);
        long[][] directions = IntStream.range(0, 30)
                .mapToObj(bit -> Arrays.stream(generator.skipTo((2 << bit) - 1))
                        .mapToLong(x -> (long) Math.scalb(x, BITS) << (Long.SIZE - BITS))
                        .toArray())
                .toArray(long[][]::new);
        return (draw, d) -> {
            long point = keys[d];
            for (int rest = draw; rest != 0; rest &= rest - 1) {
                point ^= directions[Integer.numberOfTrailingZeros(rest)][d];
            }
            return unit(point);
        };
    }

    /** A random permutation of 0 … size − 1 that needs no table: a Feistel network, repeated until it lands in range. */
    private static int shuffled(int index, int size, long key) {
        int half = Math.max(2, (Integer.SIZE - Integer.numberOfLeadingZeros(size) + 1) / 2);
        int mask = (1 << half) - 1;
        int value = index;
        do {
            for (int round = 0; round < 6; round++) {
                int low = value & mask;
                value = (low << half) | ((value >>> half) ^ ((int) hash(key, 8 * low + round) & mask));
            }
        } while (value >= size);
        return value;
    }

    /** The number at this place of the SplitMix64 sequence that the key seeds. */
    private static long hash(long key, int place) {
        return mix(key + ODD * (place + 1L));
    }

    private static long mix(long bits) {
        return new SplittableRandom(bits).nextLong();
    }

    private static double unit(long bits) {
        return Math.scalb((bits >>> (Long.SIZE - BITS)) + 0.5, -BITS);
    }
}
