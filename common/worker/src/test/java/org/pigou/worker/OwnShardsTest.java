package org.pigou.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OwnShardsTest {
    private final OwnShards own = new OwnShards();
    private final UUID run = UUID.randomUUID();

    @Test
    void aShardComesBackWholeOnceAndOnlyToItsRun() {
        byte[] bytes = new byte[700_001];
        new Random(1).nextBytes(bytes);
        own.keep(run, 3, bytes);

        assertThat(own.take(UUID.randomUUID(), 3)).isEmpty();
        assertThat(own.take(run, 2)).isEmpty();
        assertThat(own.take(run, 3)).contains(ByteBuffer.wrap(bytes));
        assertThat(own.take(run, 3)).isEmpty();
    }

    @Test
    void ofManyShardsOnlyTheLatestAreKept() {
        IntStream.range(0, 500).forEach(shard -> own.keep(run, shard, new byte[1]));

        assertThat(own.take(run, 0)).isEmpty();
        assertThat(own.take(run, 499)).isPresent();
    }
}
