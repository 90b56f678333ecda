package org.pigou.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MessageAccumulatorTest {
    @Test
    void messagesThatDifferOnlyInTheirNumbersAreOfOneKind() {
        MessageAccumulator messages = new MessageAccumulator();
        Stream.of("1 is x-y, not 2.", "-0.5 is x-y, not 1.5E-7", "3 is x-z, not 4")
                .forEach(text -> messages.add(new Shard.Note(false, 0, 1, text)));

        assertThat(messages.notes()).map(Shard.Note::count).containsExactly(2, 1);
    }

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
