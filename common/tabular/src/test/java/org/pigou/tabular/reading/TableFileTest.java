package org.pigou.tabular.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pigou.tabular.reading.Upload.gzip;
import static org.pigou.tabular.reading.Upload.read;
import static org.pigou.tabular.reading.Upload.sample;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pigou.tabular.TableException;

class TableFileTest {

    private static final String CLEAN =
            "id,city,year,share,output,day\n007,Malmö,1999,0.1,1234.5,2020-04-03\n012,Åre,2000,,1e-7,\n113,,2001,-2.5,,1959-12-31\n";
    private static final List<List<Object>> TABLE = List.of(
            List.of("id text", "city text", "year number", "share number", "output number", "day date"),
            List.of("007", "Malmö", 1999.0, 0.1, 1234.5, "2020-04-03"),
            Arrays.asList("012", "Åre", 2000.0, null, 1e-7, null),
            Arrays.asList("113", null, 2001.0, -2.5, null, "1959-12-31"));

    static Stream<String> spellings() {
        String continental = CLEAN.replace(',', ';').replace('.', ',');
        return Stream.of(
                CLEAN,
                "\uFEFF" + CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace('\n', '\r'),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', '|'),
                continental,
                CLEAN.replace(",,", ",NA,").replace(",\n", ",NA\n").replace(",", "   "),
                CLEAN.replace(",,", ",NA,")
                        .replace(",\n", ",NA\n")
                        .replace(",", " ")
                        .replace(".", ","),
                "# From \"Cities\" (2024),\"unclosed\n" + CLEAN,
                "sep=;\r\n" + continental.replace("1234,5", "1.234,5"),
                continental.replace("1234,5", "1\u202f234,5"),
                CLEAN.replace("1234.5", "\"1,234.5\""),
                CLEAN.replace("1234.5", "1'234.5").replace("-2.5", "−2.5"),
                CLEAN.replaceAll("[^,\n]+", "\"$0\""),
                CLEAN.replaceAll("[^,\n]+", " \"$0\" "),
                CLEAN.replace(",", " ,\u00a0"),
                "Table 1: Cities\nSource,Statistics Sweden\n\n" + CLEAN,
                "Table 1,,,,,\n,,,,,\n" + CLEAN + ",,,,,\nSource: our own,,,,,\n",
                "# exported, by hand, on a Monday, in May, at noon\n" + CLEAN,
                CLEAN.replace("\n", "\n\n"),
                CLEAN.replace("\n", ",,\n"),
                CLEAN.replace(",,", ",NA,"),
                CLEAN.replace(",,", ",.,"),
                CLEAN.replace("2000,,", "2000,#N/A,"),
                "\"\","
                        + CLEAN.replace("\n007", "\n\"1\",007")
                                .replace("\n012", "\n\"2\",012")
                                .replace("\n113", "\n\"3\",113"),
                CLEAN.replace("\n007", "\n1,007").replace("\n012", "\n2,012").replace("\n113", "\n3,113"),
                CLEAN.replace("2020-04-03", "03/04/2020").replace("1959-12-31", "31/12/1959"),
                CLEAN.replace("2020-04-03", "4/3/2020").replace("1959-12-31", "12/31/1959 0:00"),
                CLEAN.replace("2020-04-03", "03apr2020").replace("1959-12-31", "\"December 31st, 1959\""),
                CLEAN.replace("2020-04-03", "3-Apr-2020").replace("1959-12-31", "1959/12/31"),
                CLEAN.replace("2020-04-03", "2020-04-03T00:00:00Z").replace("1959-12-31", "31.12.1959"));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void everySpellingGivesTheCleanTable(String text) throws IOException {
        assertThat(read(text).table()).isEqualTo(TABLE);
        assertThat(read(gzip(text)).table()).isEqualTo(TABLE);
    }

    @ParameterizedTest
    @CsvSource({"UTF-16, ''", "x-UTF-16LE-BOM, ''", "UTF-16LE, UTF-16", "UTF-16BE, UTF-16", "windows-1252, Windows-1252"
    })
    void everyEncodingGivesTheCleanTable(String encoding, String guess) throws IOException {
        Upload read = read(CLEAN.getBytes(Charset.forName(encoding)));

        assertThat(read.table()).isEqualTo(TABLE);
        assertThat(read.warnings()).contains(guess);
    }

    /** The same three rows, as pandas, openpyxl and DuckDB wrote them. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "stata-114.dta",
                "stata-117.dta",
                "stata-118.dta",
                "stata-119.dta",
                "snappy.parquet",
                "zstd.parquet",
                "gzip.parquet",
                "lz4_raw.parquet",
                "openpyxl.xlsx"
            })
    void everyFormatGivesTheCleanTableAndIsRefusedIfCutShort(String name) throws IOException {
        byte[] whole = sample(name);

        assertThat(read(whole).table()).isEqualTo(TABLE);
        assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length * 2 / 3)))
                .hasMessageContaining("cut short");
    }

    @Test
    void iamcHeadersAreSpeltOneWay() throws IOException {
        assertThat(read("SCENARIO,variable,Unit,X2020,X2030\nlow,CO2,Gt,1,2\n").table())
                .isEqualTo(read("Scenario,Variable,Unit,2020,2030\nlow,CO2,Gt,1,2\n")
                        .table())
                .first()
                .isEqualTo(List.of("Scenario text", "Variable text", "Unit text", "2020 number", "2030 number"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a,b~x,\"1,234\" | decimal=point | 1234.0",
                "a,b~x,\"1,234\" | decimal=comma | 1.234",
                "a;b~x;1.234 | decimal=comma | 1234.0",
                "a,b~x,03/04/2020 | dates=day-first | 2020-04-03",
                "a,b~x,03/04/2020 | dates=month-first | 2020-03-04",
                "b~1,5~2,5 | delimiter=semicolon | 1.5"
            })
    void whatIsAmbiguousIsRefusedWithTheOptionThatSettlesIt(String lines, String option, String value)
            throws IOException {
        String text = lines.replace('~', '\n');

        assertThatThrownBy(() -> read(text)).hasMessageContaining(option);
        assertThat(read(text, option).table().get(1)).last().hasToString(value);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a,b~0.5,\"1,234\" | was read as 1234",
                "a;b~0,5;1 | decimal mark",
                "Title~a,b~1,2 | Row 2 was taken for the header",
                "2020,1.5~2021,2.5 | no header",
                "a,b~1,2~3 | fewer cells",
                "zone,b~NA,1~south,2 | read as missing",
                "a,b~01,2 | identifiers",
                "a,b~1/2/20,2 | century",
                "a,b~5%,2 | percent",
                "a,b~12345678901234567890,2 | identifiers"
            })
    void eachGuessIsWarnedOf(String lines, String warning) throws IOException {
        assertThat(read(lines.replace('~', '\n')).warnings()).contains(warning);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'' | no rows",
                "a,b | no rows of data",
                "Scenario,Variable,Unit,2020,2020~a,b,c,1,2 | Two columns",
                "x 1 2~y 3~z 4 5~w 6 7 | delimiter=space",
                "a,b~1,2~\"Note, 3~4,5 | Row 3 has a quote",
                "a,b~1,2~3,4~5,6,7 | Row 4 has 3 cells",
                "a,b~1,2~\"3,4 | Row 3 has a quote",
                "a;b~1.5;1~1,5;2 | mixes two conventions",
                "$FL2@(#) IBM SPSS STATISTICS | SPSS",
                "version https://git-lfs.github.com/spec/v1~oid sha256:4d7a~size 12 | git lfs pull",
                "<!DOCTYPE html><p>404 | HTML"
            })
    void whatCannotBeReadIsRefusedWithItsCause(String lines, String cause) {
        assertThatThrownBy(() -> read(lines.replace('~', '\n')))
                .isInstanceOf(TableException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aCleanFileNeedsNoGuess() throws IOException {
        assertThat(read("year,value,name\n2020,1.234,a\n2021,NA,b\n").warnings())
                .isEmpty();
    }

    @Test
    void oneOddValueFarDownIsNamed() throws IOException {
        String text = "a,b\n" + "1,2\n".repeat(899_998) + "3,tbc\n4,5\n";

        Upload read = read(text);

        assertThat(read.table().get(0)).containsExactly("a number", "b text");
        assertThat(read.warnings()).contains("\"tbc\" in row 900000");
        assertThat(read(text, "missing=tbc").table().get(0)).containsExactly("a number", "b number");
    }

    @Test
    void limitsAreNamed() {
        assertThatThrownBy(() -> read(gzip("a\n".repeat(11 << 20)))).hasMessageContaining("PIGOU_LARGEST_UNPACKED");
        assertThatThrownBy(() -> read("a,".repeat(101) + "\n" + "1,".repeat(101)))
                .hasMessageContaining("PIGOU_MOST_COLUMNS");
        assertThatThrownBy(() -> read("a,b,c\n" + "1,1,1\n".repeat(3_400_000)))
                .hasMessageContaining("PIGOU_MOST_CELLS");
    }

    @Test
    void everyNumberSurvivesEveryLocale() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            double value = Math.rint(random.nextGaussian() * Math.pow(10, random.nextInt(12))) / 100;
            assertThat(Numbers.parse(String.format(Locale.US, "%,.2f", value), ReadOptions.Decimal.POINT))
                    .isCloseTo(value, within(0.0));
            assertThat(Numbers.parse(
                            String.format(random.nextBoolean() ? Locale.GERMANY : Locale.FRANCE, "%,.2f", value),
                            ReadOptions.Decimal.COMMA))
                    .isCloseTo(value, within(0.0));
        }
    }

    @Test
    void aRowOfTotalsIsPointedOut() throws IOException {
        assertThat(read("country,output\nChad,1\nPeru,2\nTotal,3\n").warnings())
                .contains("Row 4", "sums the rows above");
    }
}
