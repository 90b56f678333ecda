package org.pigou.tabular.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.file.PathUtils;
import org.pigou.messages.Block;

/** A file as the reader understood it. The table's first row has each column's name and type. */
record Upload(List<List<Object>> table, String warnings) {
    static final Limits LIMITS = new Limits(1 << 30, 20 << 20, 100, 10_000_000);

    /** Each option is written name=value. */
    static Upload read(byte[] bytes, String... options) throws IOException {
        Path folder = Files.createTempDirectory("pigou");
        try {
            Map<String, List<String>> query = Arrays.stream(options)
                    .map(option -> option.split("=", 2))
                    .collect(Collectors.groupingBy(
                            option -> option[0], Collectors.mapping(option -> option[1], Collectors.toList())));
            TableFile file =
                    TableFile.open(Files.write(folder.resolve("original"), bytes), ReadOptions.of(query), LIMITS);
            List<List<Object>> table = new ArrayList<>();
            table.add(file.columns().stream()
                    .<Object>map(column -> column.name() + " " + column.type().id()
                            + (file.units().containsKey(column.name())
                                    ? " in " + file.units().get(column.name())
                                    : ""))
                    .toList());
            file.convert(block -> Block.forEachRow(block, file.columns(), row -> table.add(Arrays.asList(row))));
            assertThat(table).hasSize(file.rows() + 1);
            return new Upload(table, String.join("\n", file.warnings()));
        } finally {
            PathUtils.deleteDirectory(folder);
        }
    }

    static Upload read(String text, String... options) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8), options);
    }

    static byte[] sample(String name) throws IOException {
        try (InputStream in = Upload.class.getResourceAsStream("/samples/" + name)) {
            return in.readAllBytes();
        }
    }

    static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    static byte[] gzip(String text) throws IOException {
        return gzip(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Takes each file's name and then its content, as text or bytes. */
    static byte[] zip(Object... namesAndContents) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (int i = 0; i < namesAndContents.length; i += 2) {
                ZipEntry entry = new ZipEntry((String) namesAndContents[i]);
                entry.setTimeLocal(LocalDateTime.of(2020, 1, 1, 0, 0));
                out.putNextEntry(entry);
                out.write(
                        namesAndContents[i + 1] instanceof byte[] content
                                ? content
                                : namesAndContents[i + 1].toString().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    /** The table on one line: rows parted by ~ and cells by commas, with nothing for a missing cell. */
    String brief() {
        return table.stream()
                .map(row -> row.stream()
                        .map(cell -> cell instanceof Double number ? Numbers.print(number) : Objects.toString(cell, ""))
                        .collect(Collectors.joining(",")))
                .collect(Collectors.joining("~"));
    }
}
