package org.pigou.tabular.reading;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Spelling;
import org.pigou.tabular.TableException;

/** Takes a table out of gzip and zip, into the folder of the file. */
final class Unpacking {
    /** Such as a gzip file in a zip archive. A workbook is a zip file too, but does not count. */
    private static final int DEEPEST = 2;

    private static final String GZIP = "\u001f\u008b";

    private final Limits limits;
    private final Set<String> warnings;
    private @Nullable String member;
    private long left;

    private Unpacking(@Nullable String member, Limits limits, Set<String> warnings) {
        this.member = member;
        this.limits = limits;
        this.warnings = warnings;
        left = limits.unpackedBytes();
    }

    /** The file itself, if it is not packed. */
    static Path innermost(Path file, @Nullable String member, Limits limits, Set<String> warnings) throws IOException {
        Unpacking unpacking = new Unpacking(member, limits, warnings);
        Path inner = file;
        for (int depth = 0; isPacked(inner); depth++) {
            if (depth == DEEPEST) {
                throw TableException.invalid(
                        "The file is packed more than " + DEEPEST + " times over. Upload the table that it holds.");
            }
            inner = unpacking.unpack(inner, file.resolveSibling("unpacked-" + depth));
        }
        if (unpacking.member != null) {
            throw TableException.invalid("member applies only to a zip archive: leave it out.");
        }
        return inner;
    }

    private static boolean isPacked(Path file) throws IOException {
        String start = Formats.start(file);
        return start.startsWith(GZIP) || (Formats.isZip(start) && !Workbook.is(file));
    }

    private Path unpack(Path packed, Path target) throws IOException {
        if (Formats.start(packed).startsWith(GZIP)) {
            try (InputStream bytes = Files.newInputStream(packed);
                    InputStream in = new GZIPInputStream(bytes, 1 << 16)) {
                return write(in, target);
            }
        }
        try (ZipFile zip = ZipFiles.open(packed)) {
            ZipEntry entry = zip.getEntry(choose(zip));
            if (entry.getSize() > left) {
                throw limits.tooMuchUnpacked();
            }
            try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                write(in, target);
                if (in.getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("The checksum differs");
                }
                return target;
            }
        }
    }

    /** Counts what is really unpacked, since a header can claim any size. */
    private Path write(InputStream in, Path target) throws IOException {
        try (OutputStream out = Files.newOutputStream(target)) {
            left -= Formats.copyAtMost(in, out, left, limits::tooMuchUnpacked);
        }
        return target;
    }

    private String choose(ZipFile zip) {
        List<String> names = zip.stream()
                .filter(entry -> !entry.isDirectory())
                .map(ZipEntry::getName)
                // macOS and Office leave hidden files of their own.
                .filter(name -> !name.matches("(?s)(.*/)?(__MACOSX/.*|\\.[^/]*|~\\$[^/]*|Thumbs\\.db)"))
                .toList();
        if (names.isEmpty()) {
            throw TableException.invalid("The zip archive is empty.");
        }
        String wanted = member;
        if (wanted != null) {
            List<String> exact = names.stream()
                    .filter(name -> Texts.composed(name).equals(Texts.composed(wanted)))
                    .toList();
            List<String> found = exact.isEmpty()
                    ? names.stream().filter(name -> name.endsWith("/" + wanted)).toList()
                    : exact;
            if (found.size() == 1) {
                member = null;
                return found.get(0);
            }
            if (names.size() > 1 || !names.get(0).endsWith(".zip")) {
                throw TableException.invalid(
                        "member names no one file of the zip archive. Choose from " + Spelling.list(names) + ".");
            }
        }
        String table = Companions.table(names)
                .orElseThrow(() -> TableException.invalid(
                        "The zip archive has several files. Give member, one of " + Spelling.list(names) + "."));
        if (names.size() > 1) {
            warnings.add("The file " + Allowed.quote(table)
                    + " of the zip archive was read. To read another, give member, one of " + Spelling.list(names)
                    + ".");
        }
        return table;
    }
}
