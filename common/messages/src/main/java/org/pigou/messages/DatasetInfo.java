package org.pigou.messages;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.pigou.dataset.Column;

/** A stored dataset, as the gateway describes it. */
public record DatasetInfo(
        UUID id,
        String name,
        int rows,
        List<ColumnInfo> columns,
        List<String> warnings,
        long bytes,
        String sha256,
        Instant uploadedAt) {

    /** The type is number, text or date. */
    public record ColumnInfo(String name, String type) {
        public static ColumnInfo of(Column column) {
            return new ColumnInfo(column.name(), column.type().id());
        }

        public Column column() {
            return new Column(name, Column.Type.valueOf(type.toUpperCase(Locale.ROOT)));
        }
    }
}
