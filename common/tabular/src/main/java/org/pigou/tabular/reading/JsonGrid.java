package org.pigou.tabular.reading;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Column;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Choice;
import org.pigou.tabular.TableException;
import org.pigou.tabular.reading.ReadOptions.DateOrder;

/**
 * A typed table, {"columns": [{"name", "type", "unit"}], "rows": [[…]]}, in which programs send a data frame. Nothing is
 * guessed: a cell of another type than its column's is refused, and a text is kept as it is.
 */
final class JsonGrid implements Grid {
    private static final String FORM =
            " Write {\"columns\": [{\"name\": …, \"type\": \"number\", \"text\" or \"date\"}], \"rows\": [[…]]}.";
    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Limits.LONGEST_ROW)
                    .build())
            .build();

    private final Path file;
    private final Limits limits;
    private final List<Column> columns = new ArrayList<>();
    private final Map<Integer, String> units = new HashMap<>();

    JsonGrid(Path file, Limits limits) throws IOException {
        this.file = file;
        this.limits = limits;
        try (JsonParser json = openAtColumns()) {
            while (json.nextToken() == JsonToken.START_OBJECT) {
                addColumn(json);
            }
            require(json.currentToken() == JsonToken.END_ARRAY, "Each of the columns must be an object.");
        }
    }

    private JsonParser openAtColumns() throws IOException {
        JsonParser json = JSON.createParser(file.toFile());
        // Formats has seen that the file begins so.
        while (json.nextToken() != JsonToken.START_ARRAY) {}
        return json;
    }

    private void addColumn(JsonParser json) throws IOException {
        String which = "Column " + (columns.size() + 1);
        Map<String, String> members = new HashMap<>();
        for (String member = json.nextFieldName(); member != null; member = json.nextFieldName()) {
            String text = json.nextTextValue();
            require(
                    List.of("name", "type", "unit").contains(member) && text != null,
                    which + " may have a name, a type and a unit, each a text.");
            require(
                    json.getTextLength() <= ColumnNames.LONGEST,
                    which + " has a " + member + " of more than " + ColumnNames.LONGEST + " characters.");
            members.put(member, json.getText());
        }
        Column.Type type = Choice.byId(Column.Type.class, members.getOrDefault("type", ""))
                .orElseThrow(() -> TableException.invalid(which + " has no known type." + FORM));
        Optional.ofNullable(members.get("unit")).ifPresent(unit -> units.put(columns.size(), unit));
        columns.add(new Column(members.getOrDefault("name", ""), type));
        limits.check(0, columns.size());
    }

    @Override
    public Optional<List<Column>> declaredColumns() {
        return Optional.of(columns);
    }

    @Override
    public Map<Integer, String> declaredUnits() {
        return units;
    }

    @Override
    public void read(Consumer<Row> rows) throws IOException {
        try (JsonParser json = openAtColumns()) {
            json.skipChildren();
            require(
                    "rows".equals(json.nextFieldName()) && json.nextToken() == JsonToken.START_ARRAY,
                    "The array rows must follow the columns.");
            for (long row = 1; json.nextToken() != JsonToken.END_ARRAY; row++) {
                rows.accept(row(json, row));
            }
            require(
                    json.nextToken() == JsonToken.END_OBJECT && json.nextToken() == null,
                    "Nothing may follow the rows.");
        }
    }

    private Row row(JsonParser json, long number) throws IOException {
        @Nullable Object[] cells = new Object[columns.size()];
        long characters = 0;
        int filled = 0;
        boolean isArray = json.currentToken() == JsonToken.START_ARRAY;
        while (isArray && json.nextToken() != JsonToken.END_ARRAY && filled < cells.length) {
            cells[filled] = cell(json, columns.get(filled), number);
            characters = Limits.rowLength(number, characters, cells[filled++]);
        }
        if (filled < cells.length || json.currentToken() != JsonToken.END_ARRAY) {
            throw TableException.invalid("Row " + number + " must be an array of " + cells.length
                    + " cells, one for each column. Write null for a missing one.");
        }
        return HeldRow.of(number, cells);
    }

    private static @Nullable Object cell(JsonParser json, Column column, long row) throws IOException {
        JsonToken token = json.currentToken();
        if (token == JsonToken.VALUE_NULL) {
            return null;
        }
        if (token.isNumeric() && column.type() == Column.Type.NUMBER) {
            return json.getDoubleValue();
        }
        String text = json.getText();
        boolean fits = token == JsonToken.VALUE_STRING
                && switch (column.type()) {
                    case NUMBER -> text.equals("Infinity") || text.equals("-Infinity");
                    case DATE -> text.equals(Dates.parse(text, DateOrder.DAY_FIRST));
                    case TEXT -> true;
                };
        if (!fits) {
            throw TableException.invalid(
                    "The column " + Allowed.quote(column.name()) + " has the type "
                            + column.type().id() + ", but holds " + new Cell(row, text)
                            + ". Write a number bare, a text in quotes, a date as \"2020-01-31\", and a missing value as null.");
        }
        return column.type() == Column.Type.NUMBER ? (Object) Double.valueOf(text) : text;
    }

    private static void require(boolean holds, String rule) {
        if (!holds) {
            throw TableException.invalid(rule + FORM);
        }
    }
}
