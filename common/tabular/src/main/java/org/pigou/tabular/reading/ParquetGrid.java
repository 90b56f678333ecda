package org.pigou.tabular.reading;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Column;
import org.pigou.parameter.Allowed;
import org.pigou.tabular.TableException;

/** A flat Parquet file, a row group at a time. */
final class ParquetGrid implements Grid {
    /** A row group is held in memory, still packed. */
    private static final long LARGEST_ROW_GROUP = 192 << 20;

    private static final long JULIAN_DAY_OF_1970 = 2_440_588;
    private static final LocalDateTime EPOCH = LocalDateTime.ofEpochSecond(0, 0, ZoneOffset.UTC);

    private final Path file;
    private final MessageType schema;
    private final FloatColumns floats = new FloatColumns();

    ParquetGrid(Path file, Limits limits, Set<String> warnings) throws IOException {
        this.file = file;
        try (ParquetFileReader reader = open()) {
            schema = reader.getFileMetaData().getSchema();
            limits.check(reader.getRecordCount(), schema.getFieldCount());
            if (reader.getRowGroups().stream()
                            .mapToLong(BlockMetaData::getTotalByteSize)
                            .sum()
                    > limits.unpackedBytes()) {
                throw limits.tooMuchUnpacked();
            }
            if (reader.getRowGroups().stream().anyMatch(group -> group.getCompressedSize() > LARGEST_ROW_GROUP)) {
                throw TableException.tooLarge("A row group of the Parquet file passes " + (LARGEST_ROW_GROUP >> 20)
                        + " MiB. Save it with smaller row groups.");
            }
        }
        for (Type field : schema.getFields()) {
            if (!field.isPrimitive() || field.isRepetition(Type.Repetition.REPEATED)) {
                throw TableException.invalid("The column " + Allowed.quote(field.getName())
                        + " holds lists or records. Flatten it, or leave it out.");
            }
            if (field.getLogicalTypeAnnotation() instanceof LogicalTypeAnnotation.TimestampLogicalTypeAnnotation time
                    && time.isAdjustedToUTC()) {
                warnings.add("The times in " + Allowed.quote(field.getName()) + " were read in UTC.");
            }
        }
    }

    @Override
    public Optional<List<Column>> declaredColumns() {
        return Optional.of(schema.getFields().stream()
                .map(field -> new Column(field.getName(), type(field.asPrimitiveType())))
                .toList());
    }

    @Override
    public void read(Consumer<Row> sink) throws IOException {
        FloatColumns.Cells rows = (number, cells) -> sink.accept(HeldRow.of(number, cells));
        if (schema.getColumns().stream()
                .anyMatch(column ->
                        column.getPrimitiveType().getPrimitiveTypeName() == PrimitiveType.PrimitiveTypeName.FLOAT)) {
            floats.read(this::readAsStored, rows);
        } else {
            readAsStored(rows);
        }
    }

    private void readAsStored(FloatColumns.Cells rows) throws IOException {
        long number = 0;
        try (ParquetFileReader reader = open()) {
            for (int group = 0; group < reader.getRowGroups().size(); group++) {
                if (reader.getRowGroups().get(group).getRowCount() > 0) {
                    number = read(
                            reader.readRowGroup(group), reader.getFileMetaData().getCreatedBy(), number, rows);
                }
            }
        }
    }

    private long read(PageReadStore group, String writer, long before, FloatColumns.Cells rows) {
        ColumnReadStoreImpl store =
                new ColumnReadStoreImpl(group, new DummyRecordConverter(schema).getRootConverter(), schema, writer);
        List<ColumnReader> columns =
                schema.getColumns().stream().map(store::getColumnReader).toList();
        for (long row = 1; row <= group.getRowCount(); row++) {
            @Nullable Object[] cells = new Object[columns.size()];
            for (int c = 0; c < cells.length; c++) {
                ColumnReader column = columns.get(c);
                ColumnDescriptor descriptor = column.getDescriptor();
                cells[c] = column.getCurrentDefinitionLevel() < descriptor.getMaxDefinitionLevel()
                        ? null
                        : value(column, descriptor.getPrimitiveType());
                column.consume();
            }
            rows.accept(before + row, cells);
        }
        return before + group.getRowCount();
    }

    private static Column.Type type(PrimitiveType type) {
        LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
        if (meaning instanceof LogicalTypeAnnotation.DateLogicalTypeAnnotation
                || meaning instanceof LogicalTypeAnnotation.TimestampLogicalTypeAnnotation) {
            return Column.Type.DATE;
        }
        return switch (type.getPrimitiveTypeName()) {
            case INT96 -> Column.Type.DATE;
            case BINARY, FIXED_LEN_BYTE_ARRAY ->
                meaning instanceof LogicalTypeAnnotation.DecimalLogicalTypeAnnotation
                        ? Column.Type.NUMBER
                        : Column.Type.TEXT;
            default -> Column.Type.NUMBER;
        };
    }

    private static @Nullable Object value(ColumnReader column, PrimitiveType type) {
        LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
        boolean unsigned = meaning instanceof LogicalTypeAnnotation.IntLogicalTypeAnnotation whole && !whole.isSigned();
        return switch (type.getPrimitiveTypeName()) {
            case BOOLEAN -> column.getBoolean() ? 1.0 : 0.0;
            case DOUBLE -> Numbers.cell(column.getDouble());
            case FLOAT -> Numbers.cell(column.getFloat());
            case INT32 -> whole(unsigned ? Integer.toUnsignedLong(column.getInteger()) : column.getInteger(), meaning);
            case INT64 ->
                unsigned && column.getLong() < 0
                        ? Long.toUnsignedString(column.getLong())
                        : whole(column.getLong(), meaning);
            case INT96 -> {
                ByteBuffer time = column.getBinary().toByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
                yield Dates.print(EPOCH.plusNanos(time.getLong()).plusDays(time.getInt() - JULIAN_DAY_OF_1970));
            }
            default -> {
                if (meaning instanceof LogicalTypeAnnotation.DecimalLogicalTypeAnnotation decimal) {
                    yield new BigDecimal(new BigInteger(column.getBinary().getBytes()), decimal.getScale())
                            .doubleValue();
                }
                boolean text = type.getPrimitiveTypeName() == PrimitiveType.PrimitiveTypeName.BINARY;
                yield Grid.cell(
                        text
                                ? column.getBinary().toStringUsingUTF8()
                                : type.stringifier().stringify(column.getBinary()));
            }
        };
    }

    private static Object whole(long value, @Nullable LogicalTypeAnnotation meaning) {
        if (meaning instanceof LogicalTypeAnnotation.DecimalLogicalTypeAnnotation decimal) {
            return BigDecimal.valueOf(value, decimal.getScale()).doubleValue();
        }
        if (meaning instanceof LogicalTypeAnnotation.DateLogicalTypeAnnotation) {
            return Dates.print(EPOCH.plusDays(value));
        }
        if (meaning instanceof LogicalTypeAnnotation.TimestampLogicalTypeAnnotation time) {
            return Dates.print(
                    EPOCH.plus(value, ChronoUnit.valueOf(time.getUnit().name())));
        }
        // Beyond 2⁵³ a double would lose an identifier's last digits.
        return value > -(1L << 53) && value < 1L << 53 ? (Object) (double) value : Long.toString(value);
    }

    private ParquetFileReader open() throws IOException {
        return ParquetFileReader.open(
                new LocalInputFile(file),
                ParquetReadOptions.builder(new PlainParquetConfiguration())
                        .withCodecFactory(new ParquetCodecs())
                        .build());
    }
}
