package org.pigou.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.junit.jupiter.api.Test;
import org.pigou.messages.DatasetInfo;
import org.pigou.messages.Json;

@QuarkusTest
class MigrationTest {
    @Inject
    Flyway gateways;

    @Test
    void whatWasStoredBeforeThereWereUsersBelongsToTheLocalOne() throws SQLException {
        FluentConfiguration other = Flyway.configure()
                .configuration(gateways.getConfiguration())
                .schemas("earlier")
                .defaultSchema("earlier");
        other.target("3").load().migrate();
        Instant uploaded = Instant.parse("2026-01-02T03:04:05.678Z");
        DatasetInfo dataset = new DatasetInfo(
                UUID.randomUUID(), "\"bytes\":1,\"sha256\"", 2, List.of(), List.of(), 345, "ab", uploaded);
        try (Connection database = other.getDataSource().getConnection();
                Statement sql = database.createStatement()) {
            sql.execute("""
                    insert into earlier.run (id, model, state, request, parameters, progress, attempts, submitted_at)
                    values (gen_random_uuid(), 'dice', 'QUEUED', '{}', '{}', 0, '{}', now());
                    insert into earlier.dataset values (gen_random_uuid(), gen_random_uuid(), '%s');
                    insert into earlier.dataset_part select id, 'TABLE', 0, 'seven b' from earlier.dataset
                    """.formatted(Json.write(dataset)));

            other.target("latest").load().migrate();

            try (ResultSet row = sql.executeQuery(
                    "select r.owner, d.owner, d.uploaded_bytes, d.stored_at, d.table_bytes from earlier.run r, earlier.dataset d")) {
                assertThat(row.next()).isTrue();
                assertThat(List.of(
                                row.getString(1),
                                row.getString(2),
                                row.getLong(3),
                                row.getTimestamp(4).toInstant(),
                                row.getLong(5)))
                        .isEqualTo(List.of("local", "local", 345L, uploaded, 7L));
            }
            // An earlier gateway still writes and deletes.
            sql.execute("insert into earlier.dataset_part select id, 'TABLE', 1, 'more' from earlier.dataset");
            assertThat(parts(sql)).isEqualTo(2);
            sql.execute("delete from earlier.dataset");
            assertThat(parts(sql)).isZero();
        }
    }

    private static int parts(Statement sql) throws SQLException {
        try (ResultSet count = sql.executeQuery("select count(*) from earlier.stored_part")) {
            count.next();
            return count.getInt(1);
        }
    }
}
