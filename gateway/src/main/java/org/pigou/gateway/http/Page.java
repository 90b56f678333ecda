package org.pigou.gateway.http;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.QueryParam;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pigou.messages.Ids;
import org.pigou.messages.Problem;
import org.pigou.parameter.Allowed;

/** The limit and cursor of a listing that runs from the newest id to the oldest. */
public class Page {
    private static final int LARGEST = 1000;

    @QueryParam("limit")
    @DefaultValue("50")
    String limit = "";

    @QueryParam("cursor")
    @Nullable
    String cursor;

    public int limit() {
        if (!limit.matches("[1-9]\\d{0,3}") || Integer.parseInt(limit) > LARGEST) {
            throw new Refusal(
                    Problem.Type.INVALID_INPUT,
                    "limit must be a whole number from 1 to " + LARGEST + ", not " + Allowed.quote(limit) + ".");
        }
        return Integer.parseInt(limit);
    }

    /**
     * The page's entities, and one more if another page follows. The filters' keys go into the query, so they must be
     * field names and never a user's text.
     */
    public <E> List<E> fetch(
            String idField,
            Map<String, Object> filters,
            BiFunction<String, Map<String, Object>, PanacheQuery<E>> find) {
        Map<String, Object> values = new HashMap<>(filters);
        StringJoiner conditions = new StringJoiner(" and ").add("1 = 1");
        filters.keySet().forEach(field -> conditions.add(field + " = :" + field));
        if (cursor != null && !cursor.isEmpty()) {
            conditions.add(idField + " < :cursor");
            values.put(
                    "cursor",
                    Ids.parse(cursor)
                            .orElseThrow(() -> new Refusal(
                                    Problem.Type.INVALID_INPUT, "cursor must be the \"next\" of an earlier page.")));
        }
        return find.apply(conditions.toString(), values).range(0, limit()).list();
    }

    /** The cursor of the page after the one fetched, if there is one. */
    public <E> @Nullable UUID next(List<E> fetched, Function<E, UUID> id) {
        return fetched.size() > limit() ? id.apply(fetched.get(limit() - 1)) : null;
    }
}
