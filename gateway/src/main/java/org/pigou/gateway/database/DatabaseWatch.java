package org.pigou.gateway.database;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.health.api.Wellness;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Default;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Arrays;
import javax.sql.DataSource;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.pigou.gateway.background.Loop;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;

/**
 * Asks PostgreSQL every second whether it is there, on the connection that also listens for {@link Notifications}. A
 * frozen server closes no connection, so requests would otherwise each wait out the driver's whole time limit.
 *
 * <p>It counts for wellness and not for readiness: a gateway that got no requests could not answer them with 503.
 */
@Singleton
@Default
@Wellness
public class DatabaseWatch implements HealthCheck {
    private static final int INTERVAL_MILLIS = 1000;
    private static final int PATIENCE_SECONDS = 5;

    private final DataSource direct;
    private final PooledConnections pooled;
    private final Notifications notifications;
    private final Loop loop = new Loop("The watch on the database", Duration.ZERO, this::watch);
    private volatile boolean away;

    DatabaseWatch(DirectConnections connections, PooledConnections pooled, Notifications notifications) {
        direct = connections.waitingUpTo(PATIENCE_SECONDS);
        this.pooled = pooled;
        this.notifications = notifications;
    }

    void start(@Observes StartupEvent event) {
        loop.start();
    }

    void stop(@Observes ShutdownEvent event) {
        loop.stop();
    }

    /** True once a connection has failed and a new one has too, and until one succeeds. */
    public boolean isAway() {
        return away;
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("database").status(!away).build();
    }

    private void watch() throws SQLException {
        boolean answered = false;
        try (Connection connection = direct.getConnection();
                Statement sql = connection.createStatement()) {
            // Behind a pooler, LISTEN would stay with a session that goes to other clients.
            if (!PooledConnections.isBehindPooler(connection)) {
                sql.execute("listen " + Notifications.CHANNEL);
            }
            answered = true;
            away = false;
            while (!Thread.currentThread().isInterrupted()) {
                PGNotification[] received =
                        connection.unwrap(PGConnection.class).getNotifications(INTERVAL_MILLIS);
                if (received.length == 0) {
                    sql.execute("select 1");
                }
                Arrays.stream(received).map(PGNotification::getParameter).forEach(notifications::receive);
            }
        } catch (SQLException e) {
            // A server that has no room for one more connection still serves those of the pool.
            if (!answered && !SqlFailures.isCrowded(e)) {
                away = true;
                pooled.cutAll();
            }
            throw e;
        }
    }
}
