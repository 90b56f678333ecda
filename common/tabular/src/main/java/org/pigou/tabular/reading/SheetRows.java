package org.pigou.tabular.reading;

import com.fasterxml.jackson.core.io.NumberInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a sheet that are not blank. A formula counts as the value that was last saved for it. */
final class SheetRows {
    private final XmlPart xml;
    private final SharedTexts texts;
    private final NumberFormats formats;
    private final Limits limits;
    private final Set<String> warnings;
    private final List<@Nullable Object> cells = new ArrayList<>();
    private long number;

    SheetRows(XmlPart xml, SharedTexts texts, NumberFormats formats, Limits limits, Set<String> warnings) {
        this.xml = xml;
        this.texts = texts;
        this.formats = formats;
        this.limits = limits;
        this.warnings = warnings;
    }

    /** Moves to the next row; false at the end of the sheet. */
    boolean next() throws IOException {
        cells.clear();
        while (cells.isEmpty() && xml.nextWithin(0)) {
            if (xml.is("row")) {
                number = xml.attribute("r").isEmpty() ? number + 1 : Long.parseLong(xml.attribute("r"));
                readCells();
            }
        }
        return !cells.isEmpty();
    }

    long number() {
        return number;
    }

    List<@Nullable Object> cells() {
        return cells;
    }

    static void put(List<@Nullable Object> cells, int column, Object value) {
        while (cells.size() <= column) {
            cells.add(null);
        }
        cells.set(column, value);
    }

    private void readCells() throws IOException {
        int column = -1;
        long characters = 0;
        for (int row = xml.depth(); xml.nextWithin(row); ) {
            if (!xml.is("c")) {
                continue;
            }
            String address = xml.attribute("r");
            column = address.isEmpty() ? column + 1 : CellAddress.of(address).column();
            Object value = readValue();
            if (value != null) {
                limits.check(0, column + 1);
                characters = Limits.rowLength(number, characters, value);
                put(cells, column, value);
            }
        }
    }

    private @Nullable Object readValue() throws IOException {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        String stored = null;
        boolean formula = false;
        for (int cell = xml.depth(); xml.nextWithin(cell); ) {
            if (xml.is("v")) {
                stored = xml.text();
            } else if (xml.is("is")) {
                type = "inlineStr";
                stored = xml.richText();
            } else {
                formula |= xml.is("f");
            }
        }
        String text = stored == null ? null : Grid.cell(stored);
        if (text == null) {
            if (formula && (stored == null || !(type.equals("str") || type.equals("inlineStr")))) {
                warnings.add(
                        "Some formulas have no saved value, and were read as missing. Open the workbook in Excel and save it again.");
            }
            return null;
        }
        return switch (type) {
            case "s" -> Grid.cell(texts.get(Integer.parseInt(text)));
            case "b" -> String.valueOf(text.equals("1") || text.equalsIgnoreCase("true"));
            case "", "n" -> number(text, style.isEmpty() ? 0 : Integer.parseInt(style));
            // Text, an error such as #DIV/0!, or a date as ISO 8601 spells it.
            default -> text;
        };
    }

    /** Some writers put text where a number belongs. */
    private Object number(String text, int style) {
        try {
            double value = NumberInput.parseDouble(text, true);
            return Double.isFinite(value) && Character.isDigit(text.charAt(text.length() - 1))
                    ? formats.cell(value, style)
                    : text;
        } catch (NumberFormatException e) {
            return text;
        }
    }
}
