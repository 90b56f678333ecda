package org.pigou.gateway.database;

import dev.failsafe.Failsafe;
import dev.failsafe.FailsafeException;
import dev.failsafe.RetryPolicy;
import io.agroal.api.AgroalDataSource;
import io.quarkus.arc.All;
import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;

/** Passes on PostgreSQL's LISTEN/NOTIFY messages, so that nothing on a run's path has to poll. */
@Singleton
public class Notifications {
    private static final int IDLE_CHECK_MILLIS = 1000;

    private static final RetryPolicy<Void> RECONNECT = RetryPolicy.<Void>builder()
            .handle(List.of(SQLException.class, RuntimeException.class))
            .withDelay(Duration.ofMillis(500))
            .withMaxRetries(-1)
            .onFailedAttempt(attempt -> Log.warnf(
                    "Not listening to the database: %s",
                    attempt.getLastException().getMessage()))
            .build();

    /** A reader of one channel. */
    public interface Listener {
        String channel();

        void onNotification(String payload);

        /** Called on each new connection, since notifications may have been missed without one. */
        void catchUp();
    }

    private final AgroalDataSource database;
    private final List<Listener> listeners;

    /** A thread of its own, since it blocks on one connection for as long as the gateway runs. */
    private final Thread thread = new Thread(this::run, "notifications");

    Notifications(AgroalDataSource database, @All List<Listener> listeners) {
        this.database = database;
        this.listeners = listeners;
    }

    void start(@Observes @Priority(Integer.MAX_VALUE) StartupEvent event) {
        thread.setDaemon(true);
        thread.start();
    }

    void stop(@Observes ShutdownEvent event) {
        thread.interrupt();
    }

    private void run() {
        try {
            Failsafe.with(RECONNECT).run(() -> {
                try (Connection connection = database.getConnection()) {
                    listen(connection);
                }
            });
        } catch (FailsafeException e) {
            // Shutdown interrupts the pause between two connections.
            if (!(e.getCause() instanceof InterruptedException)) {
                throw e;
            }
        }
    }

    private void listen(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            for (Listener listener : listeners) {
                statement.execute("listen " + listener.channel());
            }
            listeners.forEach(Listener::catchUp);
            while (!thread.isInterrupted()) {
                PGNotification[] received =
                        connection.unwrap(PGConnection.class).getNotifications(IDLE_CHECK_MILLIS);
                if (received.length == 0) {
                    // A connection that was cut looks like an idle one, until a query fails on it.
                    statement.execute("select 1");
                }
                for (PGNotification notification : received) {
                    listeners.stream()
                            .filter(listener -> listener.channel().equals(notification.getName()))
                            .forEach(listener -> listener.onNotification(notification.getParameter()));
                }
            }
        }
    }
}
