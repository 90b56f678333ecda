package org.pigou.gateway.database;

import io.agroal.api.AgroalDataSource;
import io.agroal.api.configuration.AgroalConnectionFactoryConfiguration;
import io.quarkus.flyway.FlywayConfigurationCustomizer;
import jakarta.inject.Singleton;
import java.util.Optional;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.postgresql.PGProperty;
import org.postgresql.ds.PGSimpleDataSource;

/** Connections outside the pool, for what needs a time limit of its own: the watch on the database, and migrations. */
@Singleton
class DirectConnections implements FlywayConfigurationCustomizer {
    private static final int NO_LIMIT = 0;

    private final AgroalDataSource pool;
    private final String user;
    private final Optional<String> password;

    DirectConnections(
            AgroalDataSource pool,
            @ConfigProperty(name = "quarkus.datasource.username") String user,
            @ConfigProperty(name = "quarkus.datasource.password") Optional<String> password) {
        this.pool = pool;
        this.user = user;
        this.password = password;
    }

    /** A migration may rewrite a large table, and so say nothing for hours. */
    @Override
    public void customize(FluentConfiguration migrations) {
        migrations.dataSource(waitingUpTo(NO_LIMIT));
    }

    /** Its connections fail if the server says nothing for so many seconds. */
    DataSource waitingUpTo(int seconds) {
        AgroalConnectionFactoryConfiguration settings =
                pool.getConfiguration().connectionPoolConfiguration().connectionFactoryConfiguration();
        PGSimpleDataSource source = new PGSimpleDataSource();
        for (PGProperty property : PGProperty.values()) {
            Optional.ofNullable(property.getSetString(settings.jdbcProperties()))
                    .ifPresent(value -> source.setProperty(property, value));
        }
        source.setUser(user);
        password.ifPresent(source::setPassword);
        source.setUrl(settings.jdbcUrl());
        source.setSocketTimeout(seconds);
        // A pooler would mix up statements that the server has prepared.
        source.setPrepareThreshold(0);
        return source;
    }
}
