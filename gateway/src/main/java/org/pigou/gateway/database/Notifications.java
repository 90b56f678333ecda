package org.pigou.gateway.database;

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
import java.util.List;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;

/** Hears PostgreSQL's notifications, so that nothing on the fast path polls. */
@Singleton
public class Notifications {
    private static final int SILENCE_MILLIS = 1000;

    /** A reader of one channel. */
    public interface Listener {
        String channel();

        void heard(String payload);

        /** The connection is new, so anything may have happened unheard. */
        void catchUp();
    }

    private final AgroalDataSource database;
    private final List<Listener> listeners;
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
            while (!thread.isInterrupted()) {
                try (Connection connection = database.getConnection()) {
                    listen(connection);
                } catch (SQLException | RuntimeException e) {
                    Log.warnf("Not listening to the database: %s", e.getMessage());
                    Thread.sleep(500);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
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
