package org.pigou.gateway.database;

import io.agroal.api.AgroalDataSource;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.pigou.gateway.background.Loop;

/**
 * How gateways tell each other that a run has changed: by PostgreSQL's NOTIFY, in batches, after the change is
 * committed. It only saves time. A notification may be lost, and behind a pooler none is heard.
 */
@Singleton
public class Notifications {
    static final String CHANNEL = "run_changed";

    /** The least time between two batches. */
    private static final Duration GATHERING = Duration.ofMillis(20);

    /** A CDI event: some gateway, perhaps this one, has sent this. */
    public record Received(String payload) {}

    private final AgroalDataSource database;
    private final Event<Received> received;
    private final Set<String> unsent = ConcurrentHashMap.newKeySet();
    private final Loop loop = new Loop("Notifying other gateways", Duration.ofMinutes(1), this::sendBatch);

    Notifications(AgroalDataSource database, Event<Received> received) {
        this.database = database;
        this.received = received;
    }

    void start(@Observes StartupEvent event) {
        loop.start();
    }

    void stop(@Observes ShutdownEvent event) {
        loop.stop();
    }

    /** Returns at once. */
    public void send(String payload) {
        unsent.add(payload);
        loop.wake();
    }

    void receive(String payload) {
        received.fire(new Received(payload));
    }

    private void sendBatch() throws SQLException, InterruptedException {
        List<String> batch = List.copyOf(unsent);
        if (batch.isEmpty()) {
            return;
        }
        batch.forEach(unsent::remove);
        // It writes nothing, so its commit does not wait for the disk.
        try (Connection connection = database.getConnection();
                PreparedStatement notify = connection.prepareStatement("select pg_notify(?, unnest(?))")) {
            notify.setString(1, CHANNEL);
            notify.setArray(2, connection.createArrayOf("text", batch.toArray()));
            notify.execute();
        }
        Thread.sleep(GATHERING.toMillis());
    }
}
