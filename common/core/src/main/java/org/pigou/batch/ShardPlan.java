package org.pigou.batch;

import java.util.Locale;

/**
 * How a batch's points are split into shards. It depends on the request alone, so no result depends on the workers.
 *
 * @param shardSize points in each shard but the last
 * @param stride the thinning interval: each shard sorts a cell's values and keeps one in this many; 1 keeps them all
 */
record ShardPlan(int points, int shardSize, int stride) {
    /** Draws × cells up to which every value is kept, so that percentiles are exact. */
    static final long MAX_EXACT_VALUES = 40_000_000;

    /** Draws × cells above which an ensemble is refused. */
    static final long MAX_VALUES = 2_500_000_000L;

    /** The number of shards aims at a multiple of this, which 1, 2, 3, 4 or 6 workers can share evenly. */
    private static final int SHARDS_PER_ROUND = 12;

    private static final int MIN_SHARD_POINTS = 4;
    private static final int MAX_SHARD_POINTS = 2000;
    /** Keeps a shard near 8 MB. */
    private static final int MAX_SHARD_VALUES = 1_000_000;

    static ShardPlan of(int points, int cells, int otherColumns, BatchRequest request) {
        long values = (long) points * cells;
        if (values > MAX_VALUES) {
            throw request.refuse(
                    "draws",
                    String.format(
                            Locale.ROOT,
                            "%,d draws of %,d cells pass the limit of %,d values. Lower draws, or name fewer cells in outputs or years.",
                            points,
                            cells,
                            MAX_VALUES));
        }
        int maxShardSize = Math.min(MAX_SHARD_POINTS, MAX_SHARD_VALUES / (cells + otherColumns + 1));
        int rounds = ceilDiv(points, (long) SHARDS_PER_ROUND * maxShardSize);
        return new ShardPlan(
                points,
                Math.max(MIN_SHARD_POINTS, ceilDiv(points, (long) SHARDS_PER_ROUND * rounds)),
                Math.max(1, ceilDiv(values, MAX_EXACT_VALUES)));
    }

    static int ceilDiv(long dividend, long divisor) {
        return (int) ((dividend + divisor - 1) / divisor);
    }

    int shards() {
        return ceilDiv(points, shardSize);
    }

    int firstPoint(int shard) {
        return shard * shardSize;
    }

    int pointsIn(int shard) {
        return Math.min(shardSize, points - firstPoint(shard));
    }

    /**
     * The error that thinning adds to a value's rank among all draws, as a bound on its standard deviation. Each shard
     * miscounts independently, without bias, within a span of one stride.
     */
    double rankError() {
        return stride == 1 ? 0 : stride * Math.sqrt(shards()) / 2;
    }
}
