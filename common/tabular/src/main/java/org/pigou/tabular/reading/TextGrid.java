package org.pigou.tabular.reading;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;

/** CSV and its relatives. */
final class TextGrid implements Grid {
    /** A first line such as sep=; by which Excel is told the delimiter. */
    private static final Pattern EXCEL_HINT =
            Pattern.compile("\"?sep=([\\p{ASCII}&&[^\"\r\n]])\"?[ ,;\t]*(?:\r|\n|$)", Pattern.CASE_INSENSITIVE);

    private static final int SAMPLE_CHARACTERS = 1 << 18;

    private final Path file;
    private final Charset charset;
    private final char delimiter;
    private final boolean wideBlanks;
    private final boolean hinted;
    private final boolean blanksGuessed;

    TextGrid(Path file, ReadOptions options, Set<String> warnings) throws IOException {
        this.file = file;
        charset = TextEncoding.of(file, options.encoding(), warnings);
        String sample = sample();
        Matcher hint = EXCEL_HINT.matcher(sample);
        hinted = hint.lookingAt();
        Character given = options.delimiter() == null && hinted
                ? (Character) hint.group(1).charAt(0)
                : options.delimiter();
        Optional<Delimiter> found = given == null || given == ' ' ? DelimiterSearch.in(sample) : Optional.empty();
        delimiter = given != null ? given : found.orElse(Delimiter.COMMA).character;
        wideBlanks = found.equals(Optional.of(Delimiter.WIDE_BLANKS));
        blanksGuessed = given == null && delimiter == ' ';
        if (given == null && found.isEmpty()) {
            warnings.add("No delimiter was found, so the file has one column. If it has more, give delimiter.");
        } else if (blanksGuessed) {
            warnings.add("The columns were taken to be parted by spaces. If that is wrong, give delimiter.");
        }
    }

    private String sample() throws IOException {
        char[] buffer = new char[SAMPLE_CHARACTERS];
        try (Reader reader = TextEncoding.open(file, charset)) {
            return new String(buffer, 0, IOUtils.read(reader, buffer));
        } catch (CharacterCodingException e) {
            throw TextEncoding.misfit(charset);
        }
    }

    @Override
    public boolean suggestsDecimalComma() {
        return delimiter == ';';
    }

    @Override
    public ShortRows shortRows() {
        return blanksGuessed ? ShortRows.AMBIGUOUS : ShortRows.SUSPECT;
    }

    @Override
    public void read(Consumer<Row> rows) throws IOException {
        try (InputStream utf8 = TextEncoding.asUtf8(file, charset)) {
            TextRows row = new TextRows(utf8, delimiter, wideBlanks);
            while (row.next()) {
                if (!hinted || row.number() > 1) {
                    rows.accept(row);
                }
            }
        } catch (CharacterCodingException e) {
            throw TextEncoding.misfit(charset);
        }
    }
}
