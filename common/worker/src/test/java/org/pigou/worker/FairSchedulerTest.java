package org.pigou.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.pigou.messages.Job;

class FairSchedulerTest {
    private final FairScheduler scheduler = new FairScheduler(TestConfig.with(Map.of("pigou.jobs-at-once", "1")));
    private final List<String> served = Collections.synchronizedList(new ArrayList<>());

    private FairScheduler.Permit acquire(String owner) {
        return scheduler.acquire(new Attempt(
                new Job(UUID.randomUUID(), owner, "", Map.of(), null, null, List.of()), null, Duration.ofHours(1)));
    }

    @Test
    void aUsersManyBatchesGetNoMoreTurnsThanAnothersOne() throws InterruptedException {
        List<Thread> shards = new ArrayList<>();
        FairScheduler.Permit first = acquire("many");
        for (String owner : List.of("many", "many", "many", "one")) {
            Thread shard = new Thread(() -> {
                FairScheduler.Permit permit = acquire(owner);
                served.add(owner);
                permit.close();
            });
            shards.add(shard);
            shard.start();
            while (shard.getState() != Thread.State.WAITING) {
                Thread.sleep(1);
            }
        }

        first.close();
        for (Thread shard : shards) {
            shard.join();
        }

        assertThat(served).containsExactly("one", "many", "many", "many");
    }
}
