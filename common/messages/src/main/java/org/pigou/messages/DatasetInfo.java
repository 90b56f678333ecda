package org.pigou.messages;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Column;

/** A stored dataset, as the gateway describes it. One that a run derived came from no file, and has 0 bytes. */
public record DatasetInfo(
        UUID id,
        String name,
        int rows,
        List<ColumnInfo> columns,
        List<String> warnings,
        long bytes,
        String sha256,
        Instant uploadedAt) {

    /** The type is number, text or date. The unit is known from a run, or from a file's row of units. */
    public record ColumnInfo(
            String name,
            String type,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String unit) {
        public static ColumnInfo of(Column column) {
            return of(column, Map.of());
        }

        public static ColumnInfo of(Column column, Map<String, String> units) {
            return new ColumnInfo(column.name(), column.type().id(), units.get(column.name()));
        }

        public Column column() {
            return new Column(name, Column.Type.valueOf(type.toUpperCase(Locale.ROOT)));
        }
    }
}
