package org.pigou.econometrics.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.pigou.model.Monitor;

class WorkspaceTest {
    private static final long HEAP = 100 << 20;

    @Test
    void aRunTooLargeIsToldAHeapInWhichItFits() {
        assertThatThrownBy(() -> new Workspace(Monitor.NONE, HEAP).claim(2.0 * HEAP, HEAP))
                .hasMessageContainingAll("420 MB", "has 100 MB", "PIGOU_WORKER_HEAP");
        try (Workspace enough = new Workspace(Monitor.NONE, 420 << 20)) {
            enough.claim(3.0 * HEAP);
        }
    }

    @Test
    void aLargeRunWaitsForAnotherAndASmallOneDoesNot() {
        AtomicInteger checks = new AtomicInteger();
        Workspace first = new Workspace(Monitor.NONE, HEAP);
        first.claim(HEAP / 2.0);
        try (Workspace second = new Workspace(
                share -> {
                    if (checks.incrementAndGet() == 3) {
                        first.close();
                    }
                },
                HEAP)) {
            second.claim(1000);
            assertThat(checks).hasValue(0);
            second.claim(HEAP / 2.0);
            assertThat(checks).hasValue(3);
        }
    }
}
