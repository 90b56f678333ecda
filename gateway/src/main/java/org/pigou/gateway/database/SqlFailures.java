package org.pigou.gateway.database;

import jakarta.transaction.RollbackException;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pigou.messages.Causes;

/** Tells the kinds of database failure apart, by their SQLSTATE. */
public final class SqlFailures {
    /**
     * The states of transient failures: of connections (08), conflicts between transactions (40), resources (53),
     * shutdowns (57), the system (58), and a standby that cannot write (25006). The driver gives 99999 when the pool
     * stops waiting for a new connection.
     */
    private static final Pattern TRANSIENT = Pattern.compile("(08|40|53|57|58)...|25006|99999");

    private static final String TOO_MANY_CONNECTIONS = "53300";
    private static final String UNIQUE_VIOLATION = "23505";
    private static final String CHARACTER_NOT_IN_REPERTOIRE = "22021";

    private SqlFailures() {}

    /** Whether the same work may succeed later. The pool's own failures carry no state, nor does a commit cut short. */
    public static boolean isOutage(Throwable failure) {
        List<String> states = states(failure);
        return states.isEmpty()
                ? causes(failure).anyMatch(cause -> cause instanceof SQLException || cause instanceof RollbackException)
                : states.stream().anyMatch(TRANSIENT.asMatchPredicate());
    }

    static boolean isCrowded(Throwable failure) {
        return states(failure).contains(TOO_MANY_CONNECTIONS);
    }

    public static boolean isDuplicate(Throwable failure) {
        return states(failure).contains(UNIQUE_VIOLATION);
    }

    public static boolean isUnstorableText(Throwable failure) {
        return states(failure).contains(CHARACTER_NOT_IN_REPERTOIRE);
    }

    private static List<String> states(Throwable failure) {
        return causes(failure)
                .flatMap(cause ->
                        cause instanceof SQLException sql ? Stream.ofNullable(sql.getSQLState()) : Stream.empty())
                .toList();
    }

    /** With the failures that they suppressed, such as that of a rollback or of closing a connection. */
    private static Stream<Throwable> causes(Throwable failure) {
        return Causes.of(failure)
                .flatMap(cause -> Stream.concat(
                        Stream.of(cause), Arrays.stream(cause.getSuppressed()).flatMap(SqlFailures::causes)));
    }
}
