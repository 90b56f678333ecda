package org.pigou.tabular.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pigou.tabular.TableException;

class JsonGridTest {
    private static final String TWO_COLUMNS =
            "{\"columns\": [{\"name\": \"x\", \"type\": \"number\"}, {\"name\": \"d\", \"type\": \"date\"}], ";

    @Test
    void nothingIsGuessed() throws IOException {
        Upload upload = Upload.read("""
                {"columns": [{"name": "code", "type": "text"}, {"name": "t", "type": "number", "unit": "K"},
                  {"type": "date", "name": "day"}, {"name": "never", "type": "date"}],
                 "rows": [["007", 1.234, "2020-02-29", null], ["NA", null, null, null], ["# 1,5 ", 2e3, "2021-03", null],
                  ["", -0.1, "1850-01-01", null], [null, null, null, null], ["code", 7, null, null]]}
                """);

        assertThat(upload.table())
                .containsExactly(
                        List.of("code text", "t number in K", "day date", "never date"),
                        Arrays.asList("007", 1.234, "2020-02-29", null),
                        Arrays.asList("NA", null, null, null),
                        Arrays.asList("# 1,5 ", 2000.0, "2021-03", null),
                        Arrays.asList("", -0.1, "1850-01-01", null),
                        Arrays.asList(null, null, null, null),
                        Arrays.asList("code", 7.0, null, null));
        assertThat(upload.warnings()).isEmpty();
    }

    @Test
    void everyDoubleKeepsItsBits() throws IOException {
        List<Double> numbers = new Random(1)
                .longs(2000)
                .mapToObj(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .toList();
        String rows = numbers.stream().map(x -> "[" + x + ", null]").collect(Collectors.joining(","));

        assertThat(
                        Upload.read(Upload.gzip(TWO_COLUMNS + "\"rows\": [" + rows + ", [\"-Infinity\", null]]}"))
                                .table()
                                .stream()
                                .skip(1)
                                .map(row -> row.get(0))
                                .toList())
                .startsWith(numbers.toArray())
                .endsWith(Double.NEGATIVE_INFINITY);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "rows": [["1.5", null]]}                | "x" has the type number, but holds "1.5" in row 1
            "rows": [[true, null]]}                 | holds "true"
            "rows": [[[1], null]]}                  | holds "["
            "rows": [[1, "03/04/2020"]]}            | "d" has the type date
            "rows": [[1, "2021-02-29"]]}            | "d" has the type date
            "rows": [[1, null], [2]]}               | Row 2 must be an array of 2 cells
            "rows": [[1, null, 3]]}                 | Row 1 must be an array of 2 cells
            "rows": [{"x": 1}]}                     | Row 1 must be an array of 2 cells
            "rows": []}                             | no rows
            "data": [[1, null]]}                    | rows must follow the columns
            "rows": [[1, null]], "more": 1}         | Nothing may follow the rows
            "rows": [[1, null], [2,                 | cut short
            """)
    void whatDoesNotFitIsRefusedWithItsPlace(String rest, String cause) {
        assertThatThrownBy(() -> Upload.read(TWO_COLUMNS + rest))
                .isInstanceOf(TableException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aColumnNeedsAKnownType() {
        assertThatThrownBy(() -> Upload.read("{\"columns\": [{\"name\": \"x\", \"type\": \"int\"}], \"rows\": [[1]]}"))
                .hasMessageContaining("Column 1 has no known type");
    }
}
