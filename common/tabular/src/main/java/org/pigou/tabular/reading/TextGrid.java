package org.pigou.tabular.reading;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.pigou.tabular.TableException;

/** CSV and its relatives. */
final class TextGrid implements Grid {
    /** In order of preference, where a file fits several equally. */
    private static final String DELIMITERS = "\t;,|";

    /** A first line such as sep=; by which Excel is told the delimiter. */
    private static final Pattern EXCEL_HINT =
            Pattern.compile("\"?sep=([^\"\r\n])\"?[ ,;\t]*(?:\r|\n|$)", Pattern.CASE_INSENSITIVE);

    private static final int SAMPLE_CHARACTERS = 1 << 18;
    private static final int SAMPLE_ROWS = 200;
    /** Bounds the memory that a quote left open can take. */
    private static final int LONGEST_ROW = 1 << 21;

    private final Path file;
    private final Charset charset;
    private final char delimiter;
    private final boolean hinted;

    TextGrid(Path file, ReadOptions options, Set<String> warnings) throws IOException {
        this.file = file;
        charset = TextEncoding.of(file, options.encoding(), warnings);
        char[] buffer = new char[SAMPLE_CHARACTERS];
        String sample;
        try (Reader reader = TextEncoding.open(file, charset)) {
            sample = new String(buffer, 0, org.apache.commons.io.IOUtils.read(reader, buffer));
        } catch (CharacterCodingException e) {
            throw wrongEncoding();
        }
        Matcher hint = EXCEL_HINT.matcher(sample);
        hinted = hint.lookingAt();
        delimiter = options.delimiter() != null
                ? options.delimiter()
                : hinted ? hint.group(1).charAt(0) : detect(sample, warnings);
    }

    @Override
    public boolean suggestsDecimalComma() {
        return delimiter == ';';
    }

    @Override
    public void read(Rows rows) throws IOException {
        long number = 0;
        try (RowBoundedReader reader = new RowBoundedReader(TextEncoding.open(file, charset));
                CSVParser parser = format(delimiter).parse(reader)) {
            for (CSVRecord record : parser) {
                reader.sinceLastRow = 0;
                number++;
                if (!hinted || number > 1) {
                    rows.accept(number, cells(record));
                }
            }
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof CharacterCodingException) {
                throw wrongEncoding();
            }
            throw TableException.invalid("Row " + (number + 1)
                    + " has a quote that is never closed, or text after a closing quote, or is longer than "
                    + LONGEST_ROW + " characters. Inside quotes, a quote must be doubled.");
        }
    }

    private @Nullable Object[] cells(CSVRecord record) {
        @Nullable Object[] cells = new Object[record.size()];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = Grid.cell(record.get(i));
        }
        // Columns that are lined up with spaces have no empty cells.
        return delimiter == ' ' ? Arrays.stream(cells).filter(Objects::nonNull).toArray() : cells;
    }

    private TableException wrongEncoding() {
        return TableException.invalid(
                "The file is not valid " + charset.name() + " throughout. Give its encoding, or save it as UTF-8.");
    }

    private static CSVFormat format(char delimiter) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(delimiter != ' ')
                .get();
    }

    /** The delimiter that gives the most rows the same number of cells, at least two. */
    private static char detect(String sample, Set<String> warnings) throws IOException {
        char best = ',';
        long bestScore = 0;
        for (int i = 0; i < DELIMITERS.length(); i++) {
            long score = agreeingRows(sample, DELIMITERS.charAt(i));
            if (score > bestScore) {
                best = DELIMITERS.charAt(i);
                bestScore = score;
            }
        }
        if (bestScore == 0) {
            warnings.add("No delimiter was found, so the file has one column. If it has more, give delimiter.");
        }
        return best;
    }

    private static long agreeingRows(String sample, char delimiter) throws IOException {
        Map<Integer, Long> rowsByWidth = new HashMap<>();
        try (CSVParser parser = CSVParser.parse(sample, format(delimiter))) {
            parser.stream()
                    .limit(SAMPLE_ROWS)
                    .filter(record -> record.size() > 1)
                    .forEach(record -> rowsByWidth.merge(record.size(), 1L, Long::sum));
        } catch (UncheckedIOException cutOrWrongDelimiter) {
            // The rows before it still count.
        }
        return rowsByWidth.values().stream().max(Long::compare).orElse(0L);
    }

    private static final class RowBoundedReader extends FilterReader {
        int sinceLastRow;

        RowBoundedReader(Reader in) {
            super(in);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            sinceLastRow += read;
            if (sinceLastRow > LONGEST_ROW) {
                throw new IOException("A row is too long");
            }
            return read;
        }
    }
}
