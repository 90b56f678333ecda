package org.pigou.batch;

import java.util.Locale;

/**
 * How a batch's points are cut into shards. It depends on the request alone, so no result depends on the workers.
 *
 * @param size points in each shard but the last
 * @param stride 1 if every value of every cell is kept; else each shard sorts a cell's values and keeps one in so many
 */
record ShardPlan(int points, int size, int stride) {
    /** Draws × cells up to which percentiles are exact. */
    static final long MOST_EXACT = 40_000_000;

    static final long MOST_VALUES = 2_000_000_000;

    private static final int USUAL_SHARDS = 12;
    private static final int MOST_POINTS = 2000;
    /** Keeps a shard near 8 MB. */
    private static final int MOST_SHARD_VALUES = 1_000_000;

    static ShardPlan of(int points, int cells, int otherColumns, BatchRequest request) {
        long values = (long) points * cells;
        if (values > MOST_VALUES) {
            throw request.refuse(
                    "draws",
                    String.format(
                            Locale.ROOT,
                            "%,d draws of %,d cells pass the limit of %,d values. Lower draws, or name fewer cells in outputs or years.",
                            points,
                            cells,
                            MOST_VALUES));
        }
        int largest = Math.min(MOST_POINTS, MOST_SHARD_VALUES / (cells + otherColumns + 1));
        // Whole rounds of shards, so that few workers finish together.
        int rounds = divideUp(points, (long) USUAL_SHARDS * largest);
        return new ShardPlan(
                points,
                Math.max(4, divideUp(points, (long) USUAL_SHARDS * rounds)),
                Math.max(1, divideUp(values, MOST_EXACT)));
    }

    static int divideUp(long dividend, long divisor) {
        return (int) ((dividend + divisor - 1) / divisor);
    }

    int shards() {
        return divideUp(points, size);
    }

    int first(int shard) {
        return shard * size;
    }

    int count(int shard) {
        return Math.min(size, points - first(shard));
    }

    /** A bound on the standard deviation of a rank: each shard miscounts by an unbiased amount within a span of one stride. */
    double rankError() {
        return stride == 1 ? 0 : stride * Math.sqrt(shards()) / 2;
    }
}
