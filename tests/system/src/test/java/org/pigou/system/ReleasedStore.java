package org.pigou.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pigou.messages.Json;
import org.pigou.stack.DataFolder;
import org.pigou.stack.Ports;
import org.pigou.stack.Postgres;

/** The rows of a database as lines of JSON, and a data folder made from such lines. */
final class ReleasedStore {
    private static final String HISTORY = "flyway_schema_history";

    /** The tables to dump, each after those that it refers to. Workers announce themselves anew, so their table is left out. */
    private static final List<String> TABLES = List.of(
            HISTORY,
            "model",
            "run",
            "run_result",
            "dataset",
            "stored_part",
            "run_input",
            "split_run",
            "shard",
            "attempt",
            "outbox");

    private static final String HISTORY_TABLE = """
            create table flyway_schema_history (
                installed_rank integer primary key, version varchar(50), description varchar(200) not null,
                type varchar(20) not null, script varchar(1000) not null, checksum integer, installed_by varchar(100) not null,
                installed_on timestamp not null default now(), execution_time integer not null, success boolean not null)
            """;

    private ReleasedStore() {}

    /** Dumps the rows as of one instant, while the stack works on. The first line is PostgreSQL's major version. */
    static List<String> dump(Connection database) throws SQLException {
        database.setAutoCommit(false);
        database.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
        List<String> lines = new ArrayList<>(List.of(version(database)));
        try (Statement sql = database.createStatement()) {
            for (String table : TABLES) {
                // Only the models of unfinished runs, to keep the file small.
                String which =
                        table.equals("model") ? " where id in (select model from run where finished_at is null)" : "";
                try (ResultSet rows = sql.executeQuery(
                        "select json_build_object('table', '" + table + "', 'row', t) from " + table + " t" + which)) {
                    while (rows.next()) {
                        lines.add(rows.getString(1));
                    }
                }
            }
        }
        return lines;
    }

    /**
     * The schema comes from the migrations that the release had run. The gateway then checks them against the
     * release's checksums, so it does not start if one has been edited.
     */
    static void restore(List<String> lines, Path folder) throws IOException, InterruptedException, SQLException {
        DataFolder data = new DataFolder(folder);
        data.create();
        Postgres postgres = new Postgres(data, Ports.free());
        postgres.server()
                .redirectErrorStream(true)
                .redirectOutput(data.log("postgres").toFile())
                .start();
        Map<String, String> settings = postgres.settings();
        try (Connection database = await().atMost(Duration.ofMinutes(1))
                        .ignoreExceptions()
                        .until(
                                () -> DriverManager.getConnection(
                                        settings.get("quarkus.datasource.jdbc.url"),
                                        settings.get("quarkus.datasource.username"),
                                        settings.get("quarkus.datasource.password")),
                                Objects::nonNull);
                Statement sql = database.createStatement()) {
            assertThat(version(database))
                    .as("A data folder opens only under its own major version")
                    .isEqualTo(lines.get(0));
            sql.execute(HISTORY_TABLE);
            for (String line : lines.subList(1, lines.size())) {
                JsonNode entry = Json.tree(line);
                String table = entry.path("table").asText();
                if (table.equals(HISTORY)) {
                    sql.execute(Files.readString(Stacks.ROOT
                            .resolve("gateway/src/main/resources")
                            .resolve(entry.at("/row/script").asText())));
                }
                try (PreparedStatement insert = database.prepareStatement(
                        "insert into " + table + " overriding system value select * from json_populate_record(null::"
                                + table + ", ?::json)")) {
                    insert.setString(1, entry.path("row").toString());
                    insert.execute();
                }
            }
            for (String table : List.of("outbox", "run_input")) {
                sql.execute("select setval(pg_get_serial_sequence('" + table + "', 'id'), max(id)) from " + table);
            }
        } finally {
            Postgres.stop(data);
        }
    }

    private static String version(Connection database) throws SQLException {
        return "{\"postgres\": " + database.getMetaData().getDatabaseMajorVersion() + "}";
    }
}
