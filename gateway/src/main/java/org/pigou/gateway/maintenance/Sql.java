package org.pigou.gateway.maintenance;

import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.persistence.Query;
import java.util.List;
import java.util.stream.IntStream;

/** Plain SQL, each statement in a transaction of its own. Values are numbered from ?1. */
final class Sql {
    private Sql() {}

    static <T> List<T> select(Class<T> row, String sql, Object... values) {
        List<?> rows =
                QuarkusTransaction.requiringNew().call(() -> query(sql, values).getResultList());
        return rows.stream().map(row::cast).toList();
    }

    static int change(String sql, Object... values) {
        return QuarkusTransaction.requiringNew().call(() -> query(sql, values).executeUpdate());
    }

    private static Query query(String sql, Object... values) {
        Query query = Panache.getEntityManager().createNativeQuery(sql);
        IntStream.range(0, values.length).forEach(i -> query.setParameter(i + 1, values[i]));
        return query;
    }
}
