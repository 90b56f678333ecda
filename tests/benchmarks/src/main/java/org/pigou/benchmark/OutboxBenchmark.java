package org.pigou.benchmark;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.apache.kafka.clients.admin.NewTopic;
import org.pigou.harness.TrialStack;

/** Commits to the gateway's outbox, which its relay empties meanwhile, on a disk that is slow to flush. */
final class OutboxBenchmark {
    private static final int CLIENTS = 16;
    private static final Duration SPAN = Duration.ofSeconds(10);

    /** PostgreSQL then waits 3 ms before each flush, holding the lock that a slow disk would hold. */
    private static final String SLOW_FLUSH = "set commit_delay = 3000; set commit_siblings = 0";

    private static final String NOTIFYING_TRIGGER = """
            create function notify() returns trigger language plpgsql as $$ begin notify filled; return null; end $$;
            create trigger notifying after insert on outbox execute function notify()
            """;

    private OutboxBenchmark() {}

    static void measure(Sheet sheet) throws Exception {
        try (TrialStack stack = new TrialStack(TrialStack.built());
                Connection database = stack.up().database();
                Statement sql = database.createStatement()) {
            stack.kafka().create(List.of(new NewTopic("sink", 1, (short) 1)));
            double own = commitsPerSecond(stack);
            sql.execute(NOTIFYING_TRIGGER);
            sheet.rowOfAtLeast(
                    "Commits to the outbox by " + CLIENTS + " clients, with a flush of 3 ms",
                    own,
                    "a second",
                    new Sheet.Baseline("With `NOTIFY` in a trigger", commitsPerSecond(stack)),
                    1000);
        }
    }

    private static double commitsPerSecond(TrialStack stack) throws Exception {
        Instant end = Instant.now().plus(SPAN);
        List<Integer> commits = AtOnce.call(CLIENTS, client -> {
            try (Connection database = stack.database();
                    Statement sql = database.createStatement();
                    PreparedStatement insert = database.prepareStatement(
                            "insert into outbox (topic, message_key, payload, created_at) values ('sink', 'key', repeat('x', 300), now())")) {
                sql.execute(SLOW_FLUSH);
                int count = 0;
                while (Instant.now().isBefore(end)) {
                    count += insert.executeUpdate();
                }
                return count;
            }
        });
        return commits.stream().mapToDouble(count -> count).sum() / SPAN.toSeconds();
    }
}
