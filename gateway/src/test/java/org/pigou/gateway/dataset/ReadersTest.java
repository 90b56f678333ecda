package org.pigou.gateway.dataset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ReadersTest {
    private final Readers readers = new Readers();

    @Test
    @Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aSmallFilePassesLargeOnesButOnlyOneReaderHoldsMuchHeap() {
        Readers.Turn first = readers.await("one", 1 << 30);
        Readers.Turn second = readers.await("other", 1 << 30);
        first.hold(100 << 20);
        CompletableFuture<Void> held =
                CompletableFuture.runAsync(() -> second.hold(100 << 20), work -> new Thread(work).start());

        try (Readers.Turn small = readers.await("one", 8)) {
            small.hold(8);
            assertThatThrownBy(() -> small.hold(Runtime.getRuntime().maxMemory()))
                    .hasMessageContaining("half of the gateway's heap");
        }

        assertThat(held).isNotDone();
        first.close();
        held.join();
    }
}
