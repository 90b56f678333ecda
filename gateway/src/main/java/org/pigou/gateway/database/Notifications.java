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

/** Hears PostgreSQL's notifications, so that nothing on the fast path polls. */
@Singleton
public class Notifications {
    private static final int SILENCE_MILLIS = 1000;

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

        void heard(String payload);

        /** The connection is new, so anything may have happened unheard. */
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
                PGNotification[] heard = connection.unwrap(PGConnection.class).getNotifications(SILENCE_MILLIS);
                if (heard.length == 0) {
                    // A connection that was cut without notice is silent too.
                    statement.execute("select 1");
                }
                for (PGNotification notification : heard) {
                    listeners.stream()
                            .filter(listener -> listener.channel().equals(notification.getName()))
                            .forEach(listener -> listener.heard(notification.getParameter()));
                }
            }
        }
    }
}
