package org.pigou.tabular.writing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.pigou.messages.Json;

/** A Parquet file, whose metadata hold the units, the provenance and the request as JSON. */
public final class ParquetExport {
    public static final String MEDIA_TYPE = "application/vnd.apache.parquet";

    private ParquetExport() {}

    /** The request is one that would give this table again. */
    public static void write(ResultTable table, ObjectNode request, OutputStream out) throws IOException {
        MessageType schema = new MessageType(
                table.name(),
                table.columns().entrySet().stream()
                        .<Type>map(column -> type(column.getKey(), column.getValue()))
                        .toList());
        Path file = Files.createTempFile("pigou", ".parquet");
        try {
            try (ParquetWriter<Group> writer = ExampleParquetWriter.builder(new LocalOutputFile(file))
                    .withConf(new PlainParquetConfiguration())
                    .withWriteMode(ParquetFileWriter.Mode.OVERWRITE)
                    .withType(schema)
                    .withExtraMetaData(Map.of(
                            "pigou.units",
                            Json.write(table.columnUnits()),
                            "pigou.provenance",
                            Json.write(table.provenance()),
                            "pigou.request",
                            request.toString()))
                    .build()) {
                for (int row = 0; row < table.size(); row++) {
                    writer.write(record(table, row, schema));
                }
            }
            Files.copy(file, out);
        } finally {
            Files.delete(file);
        }
    }

    private static PrimitiveType type(String name, List<?> cells) {
        Object first = cells.stream().filter(Objects::nonNull).findFirst().orElse(null);
        if (first instanceof String) {
            return Types.optional(PrimitiveTypeName.BINARY)
                    .as(LogicalTypeAnnotation.stringType())
                    .named(name);
        }
        boolean whole = first != null && cells.stream().allMatch(cell -> cell == null || cell instanceof Integer);
        return Types.optional(
                        first instanceof Boolean
                                ? PrimitiveTypeName.BOOLEAN
                                : whole ? PrimitiveTypeName.INT32 : PrimitiveTypeName.DOUBLE)
                .named(name);
    }

    private static Group record(ResultTable table, int row, MessageType schema) {
        Group record = new SimpleGroup(schema);
        for (int field = 0; field < schema.getFieldCount(); field++) {
            Object cell = table.cell(schema.getFieldName(field), row);
            if (cell != null) {
                switch (schema.getType(field).asPrimitiveType().getPrimitiveTypeName()) {
                    case BINARY -> record.add(field, cell.toString());
                    case BOOLEAN -> record.add(field, (Boolean) cell);
                    case INT32 -> record.add(field, (Integer) cell);
                    default -> record.add(field, ((Number) cell).doubleValue());
                }
            }
        }
        return record;
    }
}
