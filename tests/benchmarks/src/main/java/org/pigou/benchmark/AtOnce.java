package org.pigou.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

/** Many clients at the same time, each on a thread of its own. */
final class AtOnce {
    interface Client<T> {
        T act(int number) throws Exception;
    }

    private AtOnce() {}

    static <T> List<T> call(int clients, Client<T> client) throws InterruptedException, ExecutionException {
        ExecutorService threads = Executors.newFixedThreadPool(clients);
        try {
            List<T> outcomes = new ArrayList<>();
            for (Future<T> outcome : IntStream.range(0, clients)
                    .mapToObj(i -> threads.submit(() -> client.act(i)))
                    .toList()) {
                outcomes.add(outcome.get());
            }
            return outcomes;
        } finally {
            threads.shutdownNow();
        }
    }
}
