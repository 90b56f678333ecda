package org.pigou.tabular.reading;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.FilenameUtils;
import org.pigou.tabular.TableException;

/**
 * An .xlsx file and where its parts lie, after ECMA-376.
 *
 * <p>The streaming libraries build a row before its size can be checked, and read neither merged cells nor Strict files.
 */
final class Workbook implements Closeable {
    /** For each part that is held in memory: all but the sheets. */
    private static final long LARGEST_HELD_PART = 64 << 20;

    private static final int MOST_SHEETS = 5000;

    record Sheet(String name, String part, boolean visible) {}

    private record Link(String kind, String part) {}

    private final ZipFile zip;
    private final Limits limits;
    private final Map<String, ZipEntry> parts = new HashMap<>();
    private final Map<String, Link> links = new HashMap<>();
    private final List<Sheet> sheets = new ArrayList<>();
    private boolean from1904;
    private long unpacked;

    private Workbook(ZipFile zip, Limits limits) {
        this.zip = zip;
        this.limits = limits;
        zip.stream().forEach(entry -> parts.put(key(entry.getName()), entry));
    }

    /** Whether this zip file is an office document rather than an archive. */
    static boolean is(Path file) throws IOException {
        try (ZipFile zip = ZipFiles.open(file)) {
            if (zip.getEntry("xl/workbook.bin") != null
                    || (zip.getEntry("mimetype") != null && zip.getEntry("content.xml") != null)) {
                throw TableException.invalid("This is an .xlsb or OpenDocument file. Save it as .xlsx, or as CSV.");
            }
            return zip.stream()
                    .map(entry -> key(entry.getName()))
                    .anyMatch(Set.of("xl/workbook.xml", "_rels/.rels")::contains);
        }
    }

    static Workbook open(Path file, Limits limits) throws IOException {
        Workbook workbook = new Workbook(ZipFiles.open(file), limits);
        try {
            workbook.readContents();
            return workbook;
        } catch (IOException | RuntimeException e) {
            workbook.close();
            throw e;
        }
    }

    /** Writers differ in letter case and in their slashes. */
    private static String key(String name) {
        return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    private void readContents() throws IOException {
        String main = links("").values().stream()
                .filter(link -> link.kind().equals("officeDocument"))
                .map(Link::part)
                .findFirst()
                .orElse("xl/workbook.xml");
        links.putAll(links(main));
        try (XmlPart xml = held(main).orElseThrow(() -> new IOException("No workbook part"))) {
            if (!xml.nextWithin(0) || !xml.is("workbook")) {
                throw TableException.invalid(
                        "This is an office document, but no workbook. Save its table as .xlsx, or as CSV.");
            }
            while (xml.nextWithin(0)) {
                if (xml.is("workbookPr") && xml.depth() == 2) {
                    from1904 = xml.attribute("date1904").matches("1|true");
                } else if (xml.is("sheet")) {
                    Link link = links.getOrDefault(
                            xml.attribute("id"),
                            new Link("worksheet", "xl/worksheets/sheet" + xml.attribute("sheetId") + ".xml"));
                    if (link.kind().equals("worksheet")) {
                        sheets.add(new Sheet(
                                xml.attribute("name"),
                                link.part(),
                                xml.attribute("state").matches("|visible")));
                    }
                    requireFew(sheets.size());
                }
            }
        }
    }

    /** The parts that one part refers to, by their ids. */
    private Map<String, Link> links(String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, Link> found = new HashMap<>();
        Optional<XmlPart> list = held(folder + "_rels/" + part.substring(folder.length()) + ".rels");
        if (list.isPresent()) {
            try (XmlPart xml = list.get()) {
                while (xml.nextWithin(0)) {
                    String target = xml.attribute("Target");
                    String kind = xml.attribute("Type");
                    String path =
                            FilenameUtils.normalize(key(target.matches("[/\\\\].*") ? target : folder + target), true);
                    found.put(
                            xml.attribute("Id"),
                            new Link(kind.substring(kind.lastIndexOf('/') + 1), String.valueOf(path)));
                    requireFew(found.size());
                }
            }
        }
        return found;
    }

    private static void requireFew(int count) {
        if (count > MOST_SHEETS) {
            throw TableException.tooLarge(
                    "The workbook has more than " + MOST_SHEETS + " sheets and other parts. Save the one sheet.");
        }
    }

    List<Sheet> sheets() {
        return sheets;
    }

    /** Whether days count from 1904, as on old Macs, and not from 1900. */
    boolean countsFrom1904() {
        return from1904;
    }

    /** The kind is "styles" or "sharedStrings". A workbook may have neither. */
    Optional<XmlPart> part(String kind) throws IOException {
        return held(links.values().stream()
                .filter(link -> link.kind().equals(kind))
                .map(Link::part)
                .findFirst()
                .orElse(key("xl/" + kind + ".xml")));
    }

    XmlPart cells(Sheet sheet) throws IOException {
        return read(sheet.part(), limits.unpackedBytes(), limits::tooMuchUnpacked)
                .orElseThrow(() -> new IOException("No sheet part"));
    }

    private Optional<XmlPart> held(String part) throws IOException {
        Optional.ofNullable(parts.get(part))
                .map(ZipEntry::getSize)
                .filter(size -> size <= LARGEST_HELD_PART)
                .ifPresent(size -> limits.heap().accept(Character.BYTES * size));
        return read(
                part,
                LARGEST_HELD_PART,
                () -> TableException.tooLarge("The workbook's texts take more than " + (LARGEST_HELD_PART >> 20)
                        + " MiB. Save the sheet as CSV."));
    }

    /** Refuses at once by the size that the part claims, and holds it to that claim. */
    private Optional<XmlPart> read(String part, long most, Supplier<TableException> refusal) throws IOException {
        ZipEntry entry = parts.get(part);
        if (entry == null) {
            return Optional.empty();
        }
        if (entry.getSize() > most) {
            throw refusal.get();
        }
        long before = unpacked;
        CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
        return Optional.of(new XmlPart(in, bytes -> {
            unpacked += bytes;
            if (unpacked > limits.unpackedBytes()) {
                throw limits.tooMuchUnpacked();
            }
            if (unpacked - before > entry.getSize()
                    || (unpacked - before == entry.getSize() && in.getChecksum().getValue() != entry.getCrc())) {
                throw new UncheckedIOException(new ZipException("A part differs from its size or checksum"));
            }
        }));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
