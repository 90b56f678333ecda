package org.pigou.draw;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.pigou.parameter.Choice;

/**
 * Schemes that place draws in the unit cube. Each is counter-based: any coordinate of any draw is computed on its own,
 * with no generator state, so draws may be made in any order and on any machine.
 */
public enum Sampling implements Choice {
    /** Independent pseudo-random numbers: plain Monte Carlo. */
    RANDOM,

    /** One draw in each of n equal strata of every dimension (McKay, Beckman and Conover 1979). */
    LATIN_HYPERCUBE,

    /** Sobol's (1967) low-discrepancy sequence, randomised by a digital shift: quasi-Monte Carlo. */
    SOBOL;

    private static final int MANTISSA_BITS = 52;

    /** The increment of SplitMix64 (Steele, Lea and Flood 2014): 2^64 divided by the golden ratio. */
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    /** The draw's coordinate in one dimension, strictly between 0 and 1. */
    public interface Cube {
        double at(int draw, int dimension);
    }

    /**
     * The points of one sample. A dimension's random numbers are seeded by its name, so that with random or Latin
     * hypercube sampling, adding a parameter leaves the others' draws unchanged.
     */
    public Cube cube(long seed, int draws, List<String> names) {
        long[] keys = names.stream()
                .mapToLong(name -> name.chars()
                        .asLongStream()
                        .reduce(mix(seed + GOLDEN_GAMMA), (key, character) -> mix(key + GOLDEN_GAMMA * character)))
                .toArray();
        return switch (this) {
            case RANDOM -> (draw, d) -> toUnitInterval(hash(keys[d], draw));
            case LATIN_HYPERCUBE ->
                (draw, d) -> Math.min(
                        Math.nextDown(1.0),
                        (permuted(draw, draws, ~keys[d]) + toUnitInterval(hash(keys[d], draw))) / draws);
            case SOBOL -> sobol(keys);
        };
    }

    /**
     * Each point is the XOR of the dimension's key (the digital shift) and the direction numbers of the set bits of its
     * index. Commons Math's generator runs in Gray-code order, so its point 2^(b+1) − 1 is the direction number of bit
     * b.
     */
    private static Cube sobol(long[] keys) {
        SobolSequenceGenerator generator = new SobolSequenceGenerator(keys.length);
        long[][] directions = IntStream.range(0, 30)
                .mapToObj(bit -> Arrays.stream(generator.skipTo((2 << bit) - 1))
                        .mapToLong(x -> (long) Math.scalb(x, MANTISSA_BITS) << (Long.SIZE - MANTISSA_BITS))
                        .toArray())
                .toArray(long[][]::new);
        return (draw, d) -> {
            long point = keys[d];
            for (int rest = draw; rest != 0; rest &= rest - 1) {
                point ^= directions[Integer.numberOfTrailingZeros(rest)][d];
            }
            return toUnitInterval(point);
        };
    }

    /**
     * The image of an index under a random permutation of 0 … size − 1, computed without a table: a Feistel network
     * with cycle walking, which repeats it until the value is in range (Black and Rogaway 2002).
     */
    private static int permuted(int index, int size, long key) {
        int halfBits = Math.max(2, (Integer.SIZE - Integer.numberOfLeadingZeros(size) + 1) / 2);
        int mask = (1 << halfBits) - 1;
        int value = index;
        do {
            for (int round = 0; round < 6; round++) {
                int low = value & mask;
                value = (low << halfBits) | ((value >>> halfBits) ^ ((int) hash(key, 8 * low + round) & mask));
            }
        } while (value >= size);
        return value;
    }

    /** The number at this position of the SplitMix64 sequence that the key seeds. */
    private static long hash(long key, int position) {
        return mix(key + GOLDEN_GAMMA * (position + 1L));
    }

    private static long mix(long bits) {
        return new SplittableRandom(bits).nextLong();
    }

    /** Maps random bits to the midpoint of one of 2^52 equal intervals, so never to 0 or 1. */
    private static double toUnitInterval(long bits) {
        return Math.scalb((bits >>> (Long.SIZE - MANTISSA_BITS)) + 0.5, -MANTISSA_BITS);
    }
}
