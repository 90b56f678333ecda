package org.pigou.tabular.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pigou.tabular.reading.Upload.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;

class TextRowsTest {
    @Test
    void whatCommonsCsvWritesIsReadBack() throws IOException {
        Random random = new Random(1);
        List<List<String>> rows = Stream.generate(() -> Stream.generate(() -> word(random))
                        .limit(2 + random.nextInt(5))
                        .toList())
                .limit(20_000)
                .toList();
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            text.append(CSVFormat.RFC4180.format(row.toArray()))
                    .append(List.of("\n", "\r\n", "\r").get(random.nextInt(3)));
        }

        List<List<String>> read = new ArrayList<>();
        for (TextRows row = new TextRows(
                        new ByteArrayInputStream(text.toString().getBytes(StandardCharsets.UTF_8)), ',', false);
                row.next(); ) {
            read.add(row.texts());
        }

        assertThat(read).isEqualTo(rows);
    }

    private static String word(Random random) {
        return random.ints(random.nextInt(8), 0, 8)
                .mapToObj(i -> "ab,\"\n\r é".substring(i, i + 1))
                .collect(Collectors.joining())
                .strip();
    }

    @Test
    void theShortCutGivesTheNearestDouble() {
        Random random = new Random(1);
        PlainNumber scanner = new PlainNumber();
        for (int i = 0; i < 20_000; i++) {
            String text = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), 1 + random.nextInt(20))
                    .toPlainString();

            assertThat(scanner.scan(text.getBytes(StandardCharsets.UTF_8), 0, text.length()))
                    .isTrue();
            assertThat(scanner.value()).as(text).isEqualTo(Double.parseDouble(text));
            assertThat(scanner.roughly).as(text).isCloseTo(scanner.value(), within(2 * Math.ulp(scanner.value())));
        }
    }

    @Test
    void aRowMayHaveTwoMillionCharacters() throws IOException {
        assertThat(read("a,b\n1," + "é".repeat(1_999_998) + "\n").table()).hasSize(2);
        assertThatThrownBy(() -> read("a,b\n1," + "x".repeat(1_999_999) + "\n"))
                .hasMessageContaining("Row 2 is longer than 2000000 characters");
    }

    @Test
    void aLongCellIsNotKeptForAWarning() {
        assertThat(new Cell(1, "x".repeat(1_000_000)).text()).hasSize(201);
    }

    @Test
    void oneByteFarDownSettlesTheEncoding() throws IOException {
        String text = "a,b\n" + "1,plain\n".repeat(20_000) + "2,Åre\n" + "1,plain\n".repeat(20_000);
        byte[] western = text.getBytes(TextEncoding.WESTERN);

        assertThat(read(western).table()).isEqualTo(read(text).table());
        assertThat(read(text.replace("plain", "€€")).warnings()).isEmpty();
        assertThatThrownBy(() -> read(western, "encoding=utf-8")).hasMessageContaining("not valid UTF-8");
    }
}
