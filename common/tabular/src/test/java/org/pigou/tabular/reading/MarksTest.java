package org.pigou.tabular.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pigou.tabular.reading.Upload.read;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarksTest {
    private static Upload lines(String lines, String... options) throws IOException {
        return read(lines.replace('~', '\n'), options);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "***",
                "****",
                ":",
                ": c",
                ".a",
                ".z",
                "#DIV/0!",
                "#WERT!",
                "#¡VALOR!",
                "#NAME?",
                "#NV",
                "####",
                "Err:502",
                "n.a.",
                "N.D.",
                "NAN",
                "--",
                "…",
                "(D)",
                "[x]",
                "\\N",
                "UNDF"
            })
    void aMarkAmongNumbersIsMissingAndNamed(String mark) throws IOException {
        Upload upload = lines("a,b~" + mark + ",1~2.5," + mark + "~3,4");

        assertThat(upload.brief()).isEqualTo("a number,b number~,1~2.5,~3,4");
        assertThat(upload.warnings()).contains("\"a\"", "in row 2 were read as missing", "\"b\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a,b~1,-Inf~2,inf~3,0.5                   | a number,b number~1,-Inf~2,Inf~3,0.5         | infinite
            a,b~1,Eps~2,5                            | a number,b number~1,0~2,5                    | GAMS
            a,b~1,2.5*~2,3.5~3,4                     | a number,b number~1,2.5~2,3.5~3,4            | flags
            a,b~1,2.5*~2,3.5**~3,4                   | a number,b text~1,2.5*~2,3.5**~3,4           | because of "2.5*"
            a,b~1,5 m~2,3~3,4                        | a number,b text~1,5 m~2,3~3,4                | because of "5 m"
            a,b~1,***~2,*                            | a number,b text~1,***~2,*                    | ``
            a,b~***,***~2,***                        | a number,b number~,~2,                       | missing
            a,b~1,1.5D+03~2,1.234e2                  | a number,b number~1,1500~2,123.4             | ``
            a,b~1,0.5~2,21000000000000001            | a number,b number~1,0.5~2,2.1E16             | ``
            a,b~MZ,1~NA,NA~ZA,3                      | a text,b number~MZ,1~NA,~ZA,3                | Namibia
            a,b~"MZ",1~"NA",2~NA,3                   | a text,b number~MZ,1~NA,2~,3                 | Namibia
            a,b~"Ann",1~"NA",2                       | a text,b number~Ann,1~NA,2                   | Namibia
            a,b~"Ann","1"~"NA","2"                   | a text,b number~Ann,1~,2                     | read as missing
            a,b~TX,1~NY,2~NA,3                       | a text,b number~TX,1~NY,2~,3                 | read as missing
            a,b~Curac\u0327ao,1~Curaçao,2            | a text,b number~Curaçao,1~Curaçao,2          | Accents
            """)
    void oddCellsAreReadAsMeant(String lines, String table, String warning) throws IOException {
        Upload upload = lines(lines);

        assertThat(upload.brief()).isEqualTo(table);
        assertThat(upload.warnings()).contains(warning);
        assertThat(upload.warnings().isEmpty()).isEqualTo(warning.isEmpty());
    }

    @ParameterizedTest
    @CsvSource({
        "315.7 -99.99 317.4, -99.99",
        "0.2 -9.99 35, -9.99",
        "-3.5 -999 12, -999",
        "12.5 9999.9 14 13, 9999.9",
        "280 1e20 290, 1.0E20",
        "12.5 -9.99 -4.25,",
        "-60 -99 40,",
        "97 98 99,",
        "1997 1998 1999,"
    })
    void aNumberThatMayMarkAGapIsPointedOut(String values, String mark) throws IOException {
        String warnings = read("a,b\nx1," + values.replace(" ", "\nx1,")).warnings();

        assertThat(warnings)
                .isEqualTo(
                        mark == null
                                ? ""
                                : "Column \"b\": " + mark
                                        + " lies far from the other values, and was kept as a number. If it marks a gap, give missing="
                                        + mark + ".");
    }

    @Test
    void soIsOneThatFillsItsColumn() throws IOException {
        assertThat(lines("a,b,c,d~1,-999,99,-5~2,-999,99,-5").warnings())
                .isEqualTo(
                        "Column \"b\": -999 is its only value, and was kept as a number. If it marks a gap, give missing=-999.");
    }

    @Test
    void aNumberGivenAsMissingMatchesByValue() throws IOException {
        Upload upload = lines("a;b~1;-999,0~2;7,5~3;-9,99e2~4;-999", "missing=-999", "missing=-88");

        assertThat(upload.brief()).isEqualTo("a number,b number~1,~2,7.5~3,~4,");
        assertThat(upload.warnings()).contains("missing names \"-88\", which no cell holds");
    }
}
