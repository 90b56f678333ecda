package org.pigou.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MessageAccumulatorTest {
    @Test
    void messagesBeyondTheLimitOnKindsShareOneEntryAfterMerging() {
        MessageAccumulator shard = new MessageAccumulator();
        IntStream.range(0, 60).forEach(i -> shard.add(new Shard.Note(false, i, 1, "x".repeat(i + 1) + " is " + i)));
        MessageAccumulator merged = new MessageAccumulator();
        shard.notes().forEach(merged::add);

        assertThat(merged.total()).isEqualTo(60);
        assertThat(merged.notes())
                .filteredOn(note -> note.count() > 1)
                .singleElement()
                .satisfies(rest -> assertThat(rest.text()).containsOnlyOnce("too many kinds"));
    }
}
