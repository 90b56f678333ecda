package org.pigou.tabular.reading;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.pigou.tabular.TableException;

/** Tells a file's format by its content, never by its name. */
final class Formats {
    // The first bytes of each format, as ISO 8859-1.
    private static final String PARQUET = "PAR1";

    /** Before format 117, a Stata file starts with three bytes: its format, its byte order, and 1. */
    private static final Pattern STATA = Pattern.compile("<stata_dta>|[\\x66-\\x73][\\x00-\\x02]\\x01");

    private static final Pattern TYPED_JSON =
            Pattern.compile("(\\xef\\xbb\\xbf)?\\s*\\{\\s*\"columns\"\\s*:\\s*\\[\\s*\\{");

    private static final String UNPACK = " Unpack it, and upload the table that it holds.";
    private static final String CONVERT = " Save its table as CSV or Parquet.";

    /** Formats that users have, but that Pigou does not read. */
    private static final Map<String, String> OTHERS = Map.of(
            "\\xd0\\xcf\\x11\\xe0",
            "This is an old .xls workbook, or one with a password. Save it as .xlsx without one, or as CSV.",
            "(?i)(\\xef\\xbb\\xbf)?\\s*(<!doctype|<html|<\\?xml|<table|\\{\\s*\"|\\[\\s*[{\\[])",
            "This is HTML, XML or JSON, not a table. If it was downloaded, the download may have failed. Upload CSV, .xlsx, Parquet, .dta, or typed JSON that begins with its \"columns\".",
            "BZh\\d1AY|\\xfd7zXZ|7z\\xbc\\xaf|\\x28\\xb5\\x2f\\xfd|Rar!\\x1a|.{257}ustar[\\x00 ]",
            "This is packed with bzip2, xz, 7-Zip, zstd, RAR or tar, and Pigou opens only gzip and zip." + UNPACK,
            "CDF[\\x01\\x02\\x05]|\\x89HDF",
            "This is a NetCDF or HDF5 file." + CONVERT,
            "RD[XA]\\d\\n|X\\n\\x00",
            "This is an R data file." + CONVERT,
            "\\$FL[23]@\\(#\\)|\\x00{12}\\xc2\\xea\\x81\\x60|HEADER RECORD\\*{7}LIB",
            "This is an SPSS or SAS file." + CONVERT,
            "version https://git-lfs\\.",
            "This is a Git LFS pointer, not the file that it stands for. Run git lfs pull, or download the file itself.",
            "ARROW1\\x00|FEA1",
            "This is an Arrow or Feather file." + CONVERT,
            "PARE.{0,200}\\x00",
            "This Parquet file is encrypted. Save it without a key.",
            "%PDF-",
            "This is a PDF document." + CONVERT);

    private Formats() {}

    /** Opens the file with the reader of its format, after unpacking it if need be. */
    static Grid open(Path packed, ReadOptions options, Limits limits, Set<String> warnings) throws IOException {
        Path file = Unpacking.innermost(packed, options.member(), limits, warnings);
        String start = start(file);
        if (isZip(start)) {
            options.warnOfUnused("a workbook", warnings, "encoding", "delimiter");
            return new ExcelGrid(file, options.sheet(), limits, warnings);
        }
        if (options.sheet() != null) {
            throw TableException.invalid("sheet applies only to an Excel workbook: leave it out.");
        }
        if (start.startsWith(PARQUET)) {
            options.warnOfUnused(
                    "Parquet", warnings, "encoding", "delimiter", "decimal", "dates", "headerRow", "dataRow");
            return new ParquetGrid(file, limits, warnings);
        }
        if (STATA.matcher(start).lookingAt()) {
            options.warnOfUnused("a Stata file", warnings, "delimiter", "decimal", "dates", "headerRow", "dataRow");
            return new StataGrid(file, options.encoding(), limits, warnings);
        }
        if (TYPED_JSON.matcher(start).lookingAt()) {
            options.warnOfUnused("JSON", warnings, "encoding", "delimiter", "decimal", "dates", "headerRow", "dataRow");
            return new JsonGrid(file, limits);
        }
        OTHERS.forEach((signature, refusal) -> {
            if (Pattern.compile(signature, Pattern.DOTALL).matcher(start).lookingAt()) {
                throw TableException.invalid(refusal);
            }
        });
        return new TextGrid(file, options, warnings);
    }

    /** The second signature is that of an empty archive. */
    static boolean isZip(String start) {
        return start.startsWith("PK\3\4") || start.startsWith("PK\5\6");
    }

    static String start(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(512), StandardCharsets.ISO_8859_1);
        }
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
}
