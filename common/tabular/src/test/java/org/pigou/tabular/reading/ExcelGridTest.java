package org.pigou.tabular.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pigou.tabular.reading.Upload.read;
import static org.pigou.tabular.reading.Upload.zip;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExcelGridTest {
    private static final String HEADER = "<row><c t='str'><v>a</v></c><c t='inlineStr'><is><t>b</t></is></c></row>";

    /** A Strict workbook with no part that it can do without, and these others. */
    static byte[] workbook(String rows, String afterRows, String... parts) throws IOException {
        Stream<String> own = Stream.of(
                "xl/workbook.xml",
                "<workbook xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main'><sheets><sheet name='One' sheetId='1'/></sheets></workbook>",
                "xl/worksheets/sheet1.xml",
                "<worksheet><sheetData>" + rows + "</sheetData>" + afterRows + "</worksheet>");
        return zip(Stream.concat(own, Arrays.stream(parts)).toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            14  |                      | 43922   | b date~1,2020-04-01
            31  |                      | 43922   | b date~1,2020-04-01
            57  |                      | 43922   | b date~1,2020-04-01
            14  |                      | 59      | b date~1,1900-02-28
            164 | [$-407]mmmm          | 43922   | b date~1,2020-04-01
            164 | yyyy-mm-dd h:mm      | 43922.5 | b text~1,2020-04-01T12:00
            164 | [h]:mm               | 0.25    | b number~1,0.25
            164 | 0.0 \\d;[Red]-0.0    | 2.5     | b number~1,2.5
            164 | Standard             | 2.5     | b number~1,2.5
            164 | 00000                | 42      | b text~1,00042
            """)
    void aFormatSaysWhatANumberIs(int id, String code, String stored, String read) throws IOException {
        String formats = code == null ? "" : "<numFmts><numFmt numFmtId='164' formatCode='" + code + "'/></numFmts>";
        String styles = "<styleSheet>" + formats + "<cellXfs><xf/><xf numFmtId='" + id + "'/></cellXfs></styleSheet>";

        assertThat(read(workbook(
                                HEADER + "<row><c><v>1</v></c><c s='1'><v>" + stored + "</v></c></row>",
                                "",
                                "xl/styles.xml",
                                styles))
                        .brief())
                .isEqualTo("a number," + read);
    }

    @Test
    void textsDatesAndErrorsAreRead() throws IOException {
        String texts = "<sst>" + "<si><t>unused text</t></si>".repeat(9000)
                + "<si><r><t>To</t></r><r><t>_x006B_yo</t></r><rPh><t>guide</t></rPh></si></sst>";
        String rows = "<row><c t='s'><v>9000</v></c><c t='d'><v>2020-02-01T00:00:00</v></c></row>"
                + "<row r='5'><c r='B5' t='e'><f>1/0</f><v>#DIV/0!</v></c></row>";

        assertThat(read(workbook(HEADER + rows, "", "xl/sharedStrings.xml", texts))
                        .brief())
                .isEqualTo("a text,b date~Tokyo,2020-02-01~,");
    }

    @Test
    void aCellMergedOverRowsStandsInEach() throws IOException {
        String rows =
                "<row><c t='str'><v>Chad</v></c><c><v>1</v></c></row><row><c/><c><v>2</v></c></row><row><c/><c><v>3</v></c></row>";

        Upload upload = read(workbook(HEADER + rows, "<mergeCells><mergeCell ref='A2:A3'/></mergeCells>"));

        assertThat(upload.brief()).isEqualTo("a text,b number~Chad,1~Chad,2~,3");
        assertThat(upload.warnings()).contains("merged");
    }

    @Test
    void aSmallWorkbookCannotClaimMuchMemory() {
        String longText = "<sst><si><t>" + "x".repeat(100_000) + "</t></si></sst>";

        assertThatThrownBy(() -> read(workbook(HEADER + "<row><c r='ZZZZZZ2'><v>1</v></c></row>", "")))
                .hasMessageContaining("PIGOU_MOST_COLUMNS");
        assertThatThrownBy(() -> read(workbook("<row><c><is><t>" + "x".repeat(9 << 20) + "</t></is></c></row>", "")))
                .hasMessageContaining("2000000 characters");
        assertThatThrownBy(() -> read(workbook(
                        "<row>" + "<c t='s'><v>0</v></c>".repeat(21) + "</row>", "", "xl/sharedStrings.xml", longText)))
                .hasMessageContaining("2000000 characters");
        assertThatThrownBy(() -> read(workbook(
                        HEADER + "<row><c t='s'><v>0</v></c><c><v>1</v></c></row>".repeat(300),
                        "",
                        "xl/sharedStrings.xml",
                        longText)))
                .hasMessageContaining("PIGOU_LARGEST_UNPACKED");
        assertThatThrownBy(() -> read(workbook("<a>".repeat(200), ""))).hasMessageContaining("nested");
        assertThatThrownBy(() -> read(workbook(
                        IntStream.range(0, 600_000)
                                .mapToObj(i -> " a" + i + "=''")
                                .collect(Collectors.joining("", "<row", "/>")),
                        "")))
                .hasMessageContaining("tags");
    }

    @Test
    void aSheetIsChosenOnlyIfTheOthersAreNotes() throws IOException {
        assertThatThrownBy(() -> read(sheets("Output", "Rain")))
                .hasMessageContaining("Give sheet, one of \"Output\", \"Rain\"");
        assertThat(read(sheets("Output", "Rain"), "sheet=rain").brief()).isEqualTo("Rain number~1");
        assertThat(read(sheets("Read me", "Rain")).brief()).isEqualTo("Rain number~1");
        assertThat(read(sheets("meta", "data", "other")).warnings()).contains("The sheet \"data\" was read");
    }

    private static byte[] sheets(String... names) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var workbook = new org.dhatim.fastexcel.Workbook(bytes, "Pigou", "1.0")) {
            for (String name : names) {
                Worksheet sheet = workbook.newWorksheet(name);
                sheet.value(0, 0, name);
                sheet.value(1, 0, 1);
            }
        }
        return bytes.toByteArray();
    }
}
