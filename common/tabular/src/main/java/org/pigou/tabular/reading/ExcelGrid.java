package org.pigou.tabular.reading;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Spelling;
import org.pigou.tabular.TableException;

/** One sheet of an .xlsx workbook, streamed. */
final class ExcelGrid implements Grid {
    private final Path file;
    private final Limits limits;
    private final Set<String> warnings;
    private final SharedTexts texts;
    private final NumberFormats formats;
    private final Workbook.Sheet sheet;
    private final MergedCells merged;

    ExcelGrid(Path file, @Nullable String wanted, Limits limits, Set<String> warnings) throws IOException {
        this.file = file;
        this.limits = limits;
        this.warnings = warnings;
        try (Workbook workbook = Workbook.open(file, limits)) {
            texts = new SharedTexts(workbook);
            formats = new NumberFormats(workbook, warnings);
            sheet = named(workbook, wanted != null ? wanted : likeliestSheet(workbook));
            try (XmlPart xml = workbook.cells(sheet)) {
                merged = new MergedCells(xml, warnings);
            }
        }
    }

    @Override
    public void read(Consumer<Row> rows) throws IOException {
        merged.rewind();
        try (Workbook workbook = Workbook.open(file, limits);
                XmlPart xml = workbook.cells(sheet)) {
            for (SheetRows row = new SheetRows(xml, texts, formats, limits, warnings); row.next(); ) {
                merged.fill(row.number(), row.cells());
                rows.accept(HeldRow.of(row.number(), row.cells().toArray()));
            }
        }
    }

    /** Excel tells sheets apart regardless of letter case, and a space at the end of a name cannot be seen. */
    private static Workbook.Sheet named(Workbook workbook, String wanted) {
        List<Workbook.Sheet> sheets = workbook.sheets();
        return Stream.concat(
                        sheets.stream().filter(sheet -> sheet.name().equals(wanted)),
                        sheets.stream().filter(sheet -> sheet.name().strip().equalsIgnoreCase(wanted.strip())))
                .findFirst()
                .orElseThrow(() -> TableException.invalid("The workbook has no sheet " + Allowed.quote(wanted)
                        + ". Choose from "
                        + Spelling.list(
                                sheets.stream().map(Workbook.Sheet::name).toList()) + "."));
    }

    private String likeliestSheet(Workbook workbook) throws IOException {
        List<String> filled = new ArrayList<>();
        for (Workbook.Sheet candidate :
                workbook.sheets().stream().filter(Workbook.Sheet::visible).toList()) {
            try (XmlPart xml = workbook.cells(candidate)) {
                if (new SheetRows(xml, texts, formats, limits, new HashSet<>()).next()) {
                    filled.add(candidate.name());
                }
            }
        }
        String chosen = Companions.table(filled)
                .orElseThrow(() -> TableException.invalid(
                        filled.isEmpty()
                                ? "The workbook has no visible sheet with a value in it."
                                : "The workbook has several sheets. Give sheet, one of " + Spelling.list(filled)
                                        + "."));
        if (filled.size() > 1) {
            warnings.add("The sheet " + Allowed.quote(chosen) + " was read. To read another, give sheet, one of "
                    + Spelling.list(filled) + ".");
        } else if (workbook.sheets().size() > 1) {
            warnings.add("The sheet " + Allowed.quote(chosen)
                    + " was read, as the only visible one with anything in it. To read another, give sheet.");
        }
        return chosen;
    }
}
