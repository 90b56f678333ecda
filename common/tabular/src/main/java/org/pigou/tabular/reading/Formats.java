package org.pigou.tabular.reading;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.pigou.tabular.TableException;

/** Tells a file's format by its content, never by its name. */
final class Formats {
    // The first bytes of each format, as ISO 8859-1.
    private static final String GZIP = "\u001f\u008b";
    private static final String ZIP = "PK\3\4";
    private static final String PARQUET = "PAR1";
    private static final String OLD_EXCEL = "\u00d0\u00cf\u0011\u00e0";
    private static final String TAGGED_STATA = "<stata_dta>";

    /** Before format 117, a Stata file starts with three bytes: its format, its byte order, and 1. */
    private static final Pattern PLAIN_STATA = Pattern.compile("(?s)[\\x68-\\x73][\\x01\\x02]\\x01.*");

    private Formats() {}

    /** Opens the file with the reader of its format. A gzip file is first unpacked into the same folder. */
    static Grid open(Path file, ReadOptions options, Limits limits, Set<String> warnings) throws IOException {
        String start = start(file);
        if (start.startsWith(GZIP)) {
            Path unpacked = file.resolveSibling("unpacked");
            try (InputStream in = new GZIPInputStream(Files.newInputStream(file), 1 << 16);
                    OutputStream out = Files.newOutputStream(unpacked)) {
                copyAtMost(in, out, limits.unpackedBytes(), limits::tooMuchUnpacked);
            }
            return openUnpacked(unpacked, options, limits, warnings);
        }
        return openUnpacked(file, options, limits, warnings);
    }

    /** Returns the bytes copied. */
    static long copyAtMost(InputStream in, OutputStream out, long most, Supplier<TableException> refusal)
            throws IOException {
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            total += read;
            if (total > most) {
                throw refusal.get();
            }
            out.write(buffer, 0, read);
        }
        return total;
    }

    private static Grid openUnpacked(Path file, ReadOptions options, Limits limits, Set<String> warnings)
            throws IOException {
        String start = start(file);
        if (start.startsWith(ZIP)) {
            return new ExcelGrid(file, options.sheet(), limits, warnings);
        }
        if (options.sheet() != null) {
            throw TableException.invalid("sheet applies only to an Excel workbook: leave it out.");
        }
        if (start.startsWith(PARQUET)) {
            return new ParquetGrid(file, limits, warnings);
        }
        if (start.startsWith(TAGGED_STATA) || PLAIN_STATA.matcher(start).matches()) {
            return new StataGrid(file, limits, warnings);
        }
        if (start.startsWith(OLD_EXCEL)) {
            throw TableException.invalid(
                    "This is an old .xls workbook, or one with a password. Save it as .xlsx without one, or as CSV.");
        }
        if (start.matches("(?is)(\u00ef\u00bb\u00bf)?\\s*(<!doctype|<html|<\\?xml|<table|\\{\\s*\"|\\[\\s*[{\\[]).*")) {
            throw TableException.invalid(
                    "This is HTML, XML or JSON, not a table. If it was downloaded, the download may have failed. Upload CSV, .xlsx, Parquet or .dta.");
        }
        return new TextGrid(file, options, warnings);
    }

    private static String start(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(64), StandardCharsets.ISO_8859_1);
        }
    }
}
