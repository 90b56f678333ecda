package org.pigou.tabular.reading;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.schema.MessageType;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Column;
import org.pigou.tabular.TableException;

/** A flat Parquet file, a row group at a time. */
final class ParquetGrid implements Grid {
    /** A row group is held in memory, still packed. */
    private static final long LARGEST_ROW_GROUP = 192 << 20;

    private final Path file;
    private final Limits limits;
    private final MessageType schema;
    private final List<ParquetColumn> columns;
    private final Optional<PandasNotes.Range> range;
    private final FloatColumns floats;

    ParquetGrid(Path file, Limits limits, Set<String> warnings) throws IOException {
        this.file = file;
        this.limits = limits;
        ParquetFooter.check(file, limits);
        try (ParquetFileReader reader = open()) {
            schema = reader.getFileMetaData().getSchema();
            limits.check(reader.getRecordCount(), schema.getFieldCount());
            checkSizes(reader.getRowGroups());
            PandasNotes pandas = new PandasNotes(
                    reader.getFileMetaData().getKeyValueMetaData().get("pandas"));
            ColumnWarnings notes = new ColumnWarnings();
            columns = schema.getFields().stream()
                    .map(field -> new ParquetColumn(field, pandas, notes, warnings))
                    .toList();
            range = pandas.range(reader.getRecordCount()).filter(index -> !schema.containsField(index.name()));
            range.ifPresent(index -> notes.add(index.name(), "It is pandas' index.", "index"));
            warnings.addAll(notes.warnings());
        }
        floats = new FloatColumns(columns.stream().anyMatch(ParquetColumn::isSinglePrecision));
    }

    private void checkSizes(List<BlockMetaData> groups) throws IOException {
        if (groups.stream().mapToDouble(BlockMetaData::getTotalByteSize).sum() > limits.unpackedBytes()) {
            throw limits.tooMuchUnpacked();
        }
        long fileBytes = Files.size(file);
        for (BlockMetaData group : groups) {
            if (group.getRowCount() < 0
                    || group.getColumns().stream()
                            .anyMatch(chunk -> chunk.getTotalSize() < 0 || chunk.getTotalSize() > fileBytes)) {
                throw new IOException("A row group claims what the file cannot hold");
            }
            if (group.getCompressedSize() > LARGEST_ROW_GROUP) {
                throw TableException.tooLarge("A row group of the Parquet file passes " + (LARGEST_ROW_GROUP >> 20)
                        + " MiB. Save it with smaller row groups.");
            }
        }
    }

    @Override
    public Optional<List<Column>> declaredColumns() {
        return Optional.of(Stream.concat(
                        range.map(index -> new Column(index.name(), Column.Type.NUMBER)).stream(),
                        columns.stream().map(ParquetColumn::column))
                .toList());
    }

    @Override
    public void read(Consumer<Row> sink) throws IOException {
        floats.read(this::readAsStored, sink);
    }

    private void readAsStored(FloatColumns.Cells rows) throws IOException {
        long number = 0;
        ParquetPages pages = new ParquetPages(limits);
        try (ParquetFileReader reader = open()) {
            for (int group = 0; group < reader.getRowGroups().size(); group++) {
                if (reader.getRowGroups().get(group).getRowCount() > 0) {
                    pages.expect(reader.getRowGroups().get(group).getCompressedSize());
                    number = read(
                            pages.checked(reader.readRowGroup(group)),
                            reader.getFileMetaData().getCreatedBy(),
                            number,
                            rows);
                }
            }
        }
    }

    private long read(PageReadStore group, String writer, long before, FloatColumns.Cells rows) {
        ColumnReadStoreImpl store =
                new ColumnReadStoreImpl(group, new DummyRecordConverter(schema).getRootConverter(), schema, writer);
        List<ColumnReader> readers =
                schema.getColumns().stream().map(store::getColumnReader).toList();
        int first = range.isPresent() ? 1 : 0;
        for (long row = before + 1; row <= before + group.getRowCount(); row++) {
            @Nullable Object[] cells = new Object[first + readers.size()];
            if (range.isPresent()) {
                cells[0] =
                        (double) (range.get().start() + (row - 1) * range.get().step());
            }
            long characters = 0;
            for (int c = 0; c < readers.size(); c++) {
                ColumnReader values = readers.get(c);
                if (values.getCurrentDefinitionLevel() >= values.getDescriptor().getMaxDefinitionLevel()) {
                    cells[first + c] = columns.get(c).cell(values, row);
                    characters = Limits.rowLength(row, characters, cells[first + c]);
                }
                values.consume();
            }
            rows.accept(row, cells);
        }
        return before + group.getRowCount();
    }

    private ParquetFileReader open() throws IOException {
        return ParquetFileReader.open(
                new LocalInputFile(file),
                ParquetReadOptions.builder(new PlainParquetConfiguration())
                        .withCodecFactory(new ParquetCodecs())
                        .usePageChecksumVerification()
                        .build());
    }
}
