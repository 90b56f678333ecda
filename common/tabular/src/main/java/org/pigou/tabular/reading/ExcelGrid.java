package org.pigou.tabular.reading;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Spelling;
import org.pigou.tabular.TableException;

/** One sheet of an .xlsx workbook, streamed. A formula counts as the value that Excel last saved for it. */
final class ExcelGrid implements Grid {
    /** Every part but the sheets is held in memory, the workbook's texts above all. */
    private static final long LARGEST_HELD_PART = 64 << 20;

    private static final Pattern NOT_FORMAT_CODES = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");

    private final Path file;
    private final String sheetName;
    private final Set<String> warnings;
    private final Map<Integer, Boolean> isDateByFormat = new HashMap<>();

    ExcelGrid(Path file, ReadOptions options, Limits limits, Set<String> warnings) throws IOException {
        this.file = file;
        this.warnings = warnings;
        checkParts(limits);
        try (ReadableWorkbook workbook = open()) {
            List<String> names = workbook.getSheets().map(Sheet::getName).toList();
            String wanted = options.sheet();
            if (wanted != null && !names.contains(wanted)) {
                throw TableException.invalid("The workbook has no sheet " + Allowed.quote(wanted) + ". Choose from "
                        + Spelling.list(names) + ".");
            }
            sheetName = wanted != null ? wanted : onlyFilledSheet(workbook);
            if (wanted == null && names.size() > 1) {
                warnings.add("The sheet " + Allowed.quote(sheetName)
                        + " was read, as the only visible one with anything in it. To read another, give sheet.");
            }
        }
    }

    @Override
    public void read(Consumer<Row> rows) throws IOException {
        try (ReadableWorkbook workbook = open();
                var stream = workbook.findSheet(sheetName).orElseThrow().openStream()) {
            stream.forEach(row -> {
                @Nullable Object[] cells = new Object[row.getCellCount()];
                for (int i = 0; i < cells.length; i++) {
                    cells[i] = row.getOptionalCell(i).map(this::value).orElse(null);
                }
                rows.accept(HeldRow.of(row.getRowNum(), cells));
            });
        }
    }

    private @Nullable Object value(Cell cell) {
        Object value = cell.getValue();
        String raw = cell.getRawValue();
        if (cell.getFormula() != null && (raw == null || (raw.isEmpty() && !(value instanceof String)))) {
            warnings.add(
                    "Some formulas have no saved value, and were read as missing. Open the workbook in Excel and save it again.");
            return null;
        }
        if (!(value instanceof BigDecimal number)) {
            return value == null ? (raw == null ? null : Grid.cell(raw)) : Grid.cell(value.toString());
        }
        if (isDate(cell)) {
            return Dates.print(cell.asDate());
        }
        // A format such as 00000 shows the leading zeros of an identifier.
        String format = String.valueOf(cell.getDataFormatString());
        return format.startsWith("00") && format.matches("0{2,20}") && number.scale() <= 0
                ? String.format(Locale.ROOT, "%0" + format.length() + "d", number.toBigInteger())
                : (Object) number.doubleValue();
    }

    /** Excel's built-in formats 14 to 17 and 22 are dates, and so is a custom format that shows a year or a day. */
    private boolean isDate(Cell cell) {
        return cell.getDataFormatId() != null
                && isDateByFormat.computeIfAbsent(
                        cell.getDataFormatId(),
                        id -> (id >= 14 && id <= 17)
                                || id == 22
                                || (cell.getDataFormatString() != null
                                        && NOT_FORMAT_CODES
                                                .matcher(cell.getDataFormatString())
                                                .replaceAll("")
                                                .matches("(?is).*[yd].*")));
    }

    private static String onlyFilledSheet(ReadableWorkbook workbook) throws IOException {
        List<String> filled = new ArrayList<>();
        for (Sheet sheet : workbook.getSheets()
                .filter(candidate -> candidate.getVisibility() == SheetVisibility.VISIBLE)
                .toList()) {
            try (var rows = sheet.openStream()) {
                if (rows.anyMatch(row -> row.getFirstNonEmptyCell().isPresent())) {
                    filled.add(sheet.getName());
                }
            }
        }
        if (filled.size() != 1) {
            throw TableException.invalid(
                    filled.isEmpty()
                            ? "The workbook is empty."
                            : "The workbook has several sheets. Give sheet, one of " + Spelling.list(filled) + ".");
        }
        return filled.get(0);
    }

    /** Guards against zip bombs by counting what each part really unpacks to, since its header can say anything. */
    private void checkParts(Limits limits) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.getEntry("xl/workbook.xml") == null) {
                throw TableException.invalid(
                        "This is a zip archive, but no .xlsx workbook. Upload the table that it holds, or save it as .xlsx.");
            }
            long left = limits.unpackedBytes();
            for (ZipEntry part : zip.stream().toList()) {
                boolean held = part.getName().matches("xl/[^/]*") && left > LARGEST_HELD_PART;
                try (InputStream in = zip.getInputStream(part)) {
                    left -= Formats.copyAtMost(
                            in,
                            OutputStream.nullOutputStream(),
                            held ? LARGEST_HELD_PART : left,
                            () -> held
                                    ? TableException.tooLarge("The workbook's texts take more than "
                                            + (LARGEST_HELD_PART >> 20) + " MiB. Save the sheet as CSV.")
                                    : limits.tooMuchUnpacked());
                }
            }
        }
    }

    private ReadableWorkbook open() throws IOException {
        return new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
    }
}
