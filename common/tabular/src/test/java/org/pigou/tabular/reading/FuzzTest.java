package org.pigou.tabular.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pigou.tabular.reading.Upload.gzip;
import static org.pigou.tabular.reading.Upload.read;
import static org.pigou.tabular.reading.Upload.sample;
import static org.pigou.tabular.reading.Upload.zip;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.function.IOFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pigou.tabular.TableException;

/** Any input gives a table or a refusal. The module's tests run in a small heap, so a wild allocation fails too. */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FuzzTest {
    private static final int TRIALS = Integer.getInteger("fuzz.trials", 200);
    private static final String TEXT =
            "# Note\nTitle\nid,\"a b\",day,2020\n,Gt/yr,,%\n007,1.5,2020-04-03,***\nNA,\"2e3\",,2 p\n\nSource: us\n";
    private static final String ROWS =
            "<row r='1'><c r='A1' t='s'><v>0</v></c><c t='inlineStr'><is><t>b</t></is></c></row><row><c><v>1</v></c><c s='1'><v>43922</v></c></row><row><c r='B3'><f>1</f><v>2</v></c></row>";
    private static final String[] PIECES = {
        "\"",
        ",",
        ";",
        "\t",
        " ",
        "\n",
        "\r",
        "#",
        "%",
        "-",
        ".",
        "0",
        "999999999",
        "e",
        "\\time",
        "<",
        ">",
        "'",
        "&",
        "Z",
        "\u0301",
        "\0",
        "\uFEFF"
    };

    @ParameterizedTest
    @ValueSource(
            strings = {
                "stata-114.dta",
                "stata-117.dta",
                "stata-118.dta",
                "stata-periods.dta",
                "snappy.parquet",
                "zstd.parquet",
                "lz4_raw.parquet",
                "pandas-periods.parquet",
                "pandas-deltas.parquet",
                "openpyxl.xlsx"
            })
    void damagedBytes(String name) throws IOException {
        byte[] whole = sample(name);
        tryMany(false, random -> damaged(whole, random));
    }

    @Test
    void damagedArchives() throws IOException {
        byte[] whole = zip("README", "x", "t.csv.gz", gzip(TEXT));
        tryMany(false, random -> damaged(whole, random));
    }

    @ParameterizedTest
    @ValueSource(strings = {",", ";", "  ", "\t"})
    void damagedText(String delimiter) throws IOException {
        tryMany(true, random -> damaged(TEXT.replace(",", delimiter), random).getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void damagedSheets() throws IOException {
        String merged = "<mergeCells><mergeCell ref='A2:A3'/></mergeCells>";
        String styles =
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='d mmm'/></numFmts><cellXfs><xf/><xf numFmtId='164'/></cellXfs></styleSheet>";
        tryMany(false, random -> {
            String[] parts = {ROWS, merged, styles, "<sst><si><t>a</t></si></sst>"};
            int part = random.nextInt(parts.length);
            parts[part] = damaged(parts[part], random);
            return ExcelGridTest.workbook(
                    parts[0], parts[1], "xl/styles.xml", parts[2], "xl/sharedStrings.xml", parts[3]);
        });
    }

    private static void tryMany(boolean isText, IOFunction<Random, byte[]> files) throws IOException {
        int refused = 0;
        for (int seed = 0; seed < TRIALS; seed++) {
            byte[] file = files.apply(new Random(new SplittableRandom(seed).nextLong()));
            try {
                read(file);
            } catch (TableException refusal) {
                // The reader calls a file damaged when its own code fails, which no text may cause.
                assertThat(isText && refusal.getMessage().contains("damaged"))
                        .as("Seed " + seed)
                        .isFalse();
                refused++;
            } catch (RuntimeException | IOException | OutOfMemoryError | StackOverflowError e) {
                throw new AssertionError("Seed " + seed, e);
            }
        }
        assertThat(refused).as("Both outcomes were tried").isBetween(1, TRIALS - 1);
    }

    /** Runs of 0xff make lengths and counts huge. */
    private static byte[] damaged(byte[] whole, Random random) {
        byte[] bytes = whole.clone();
        for (int faults = 1 + random.nextInt(2); faults > 0; faults--) {
            int at = random.nextInt(bytes.length);
            int end = Math.min(bytes.length, at + random.nextInt(5));
            Arrays.fill(bytes, at, end, (byte) 0xff);
            bytes[Math.min(end, bytes.length - 1)] = (byte) random.nextInt(random.nextBoolean() ? 8 : 256);
        }
        return random.nextInt(20) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
    }

    private static String damaged(String whole, Random random) {
        StringBuilder text = new StringBuilder(whole);
        for (int faults = 1 + random.nextInt(4); faults > 0; faults--) {
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(3), PIECES[random.nextInt(PIECES.length)]);
        }
        return text.toString();
    }
}
