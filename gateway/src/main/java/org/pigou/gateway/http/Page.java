package org.pigou.gateway.http;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.QueryParam;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.pigou.gateway.database.Sql;
import org.pigou.messages.Ids;
import org.pigou.messages.Problem;
import org.pigou.parameter.Allowed;

/** The limit and cursor of a listing that runs from the newest id to the oldest. */
public class Page {
    private static final int LARGEST = 1000;

    /** The next page begins after the cursor in {@code next}, which is null on the last. */
    public record Selection(
            List<UUID> ids, long bytes, @Nullable UUID next) {}

    @QueryParam("limit")
    @DefaultValue("50")
    String limit = "";

    @QueryParam("cursor")
    @Nullable
    String cursor;

    private int limit() {
        if (!limit.matches("[1-9]\\d{0,3}") || Integer.parseInt(limit) > LARGEST) {
            throw new Refusal(
                    Problem.Type.INVALID_INPUT,
                    "limit must be a whole number from 1 to " + LARGEST + ", not " + Allowed.quote(limit) + ".");
        }
        return Integer.parseInt(limit);
    }

    /**
     * The ids on this page, which ends early if its rows would pass so many bytes. It has one at least, if there is any.
     * The filters' keys go into the query, so they must be column names and never a user's text.
     *
     * @param size an SQL expression for the bytes of a row
     */
    public Selection select(
            Sql sql, String table, String idColumn, Map<String, String> filters, String size, long mostBytes) {
        StringJoiner conditions = new StringJoiner(" and ");
        List<Object> values = new ArrayList<>();
        filters.forEach((column, value) -> {
            conditions.add(column + " = ?");
            values.add(value);
        });
        if (cursor != null && !cursor.isEmpty()) {
            conditions.add(idColumn + " < ?");
            values.add(Ids.parse(cursor)
                    .orElseThrow(() -> new Refusal(
                            Problem.Type.INVALID_INPUT, "cursor must be the \"next\" of an earlier page.")));
        }
        int most = limit();
        List<Map.Entry<UUID, Long>> rows = sql.rows(
                row -> Map.entry(row.getObject(1, UUID.class), row.getLong(2)),
                "select %1$s, %2$s from %3$s where %4$s order by %1$s desc limit %5$s"
                        .formatted(idColumn, size, table, conditions, most + 1),
                values.toArray());
        List<UUID> ids = new ArrayList<>();
        long bytes = 0;
        for (Map.Entry<UUID, Long> row : rows) {
            if (ids.size() == most || (!ids.isEmpty() && bytes + row.getValue() > mostBytes)) {
                return new Selection(ids, bytes, ids.get(ids.size() - 1));
            }
            ids.add(row.getKey());
            bytes += row.getValue();
        }
        return new Selection(ids, bytes, null);
    }
}
