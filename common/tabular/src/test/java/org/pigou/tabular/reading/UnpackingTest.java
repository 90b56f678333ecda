package org.pigou.tabular.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pigou.tabular.reading.Upload.gzip;
import static org.pigou.tabular.reading.Upload.read;
import static org.pigou.tabular.reading.Upload.sample;
import static org.pigou.tabular.reading.Upload.zip;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UnpackingTest {
    private static final String TABLE = "a,b\n1,2\n";
    private static final String READ = "a number,b number~1,2";

    @Test
    void theTableIsFoundAmongItsCompanions() throws IOException {
        Upload upload =
                read(zip("Metadata_Country_API.csv", "x", "README", "x", "in/API.csv", TABLE, "guide.pdf", "x"));

        assertThat(upload.brief()).isEqualTo(READ);
        assertThat(upload.warnings()).contains("\"in/API.csv\"", "member");
        assertThat(read(zip("__MACOSX/._t.csv", "x", ".DS_Store", "x", "t.csv", TABLE))
                        .warnings())
                .isEmpty();
    }

    @Test
    void oneOfSeveralTablesMustBeNamed() throws IOException {
        byte[] two = zip("gdp.csv", "c\n3", "in/rain.csv", TABLE);

        assertThatThrownBy(() -> read(two)).hasMessageContaining("Give member, one of \"gdp.csv\", \"in/rain.csv\"");
        assertThatThrownBy(() -> read(two, "member=sun.csv")).hasMessageContaining("Choose from \"gdp.csv\"");
        assertThatThrownBy(() -> read(TABLE, "member=gdp.csv")).hasMessageContaining("only to a zip archive");
        assertThat(read(two, "member=rain.csv").brief()).isEqualTo(READ);
        assertThat(read(zip("inner.zip", two), "member=in/rain.csv").brief()).isEqualTo(READ);
    }

    @Test
    void aTableMayBePackedTwice() throws IOException {
        assertThat(read(zip("t.csv.gz", gzip(TABLE))).brief()).isEqualTo(READ);
        assertThat(read(gzip(zip("t.xlsx", sample("openpyxl.xlsx")))).table()).hasSize(4);
        assertThatThrownBy(() -> read(zip("z", zip("y", zip("t.csv", TABLE)))))
                .hasMessageContaining("packed more than 2 times");
    }

    @Test
    void anArchiveIsHeldToTheLimits() {
        Object[] many =
                IntStream.range(0, 200).mapToObj(i -> i + "x".repeat(60_000)).toArray();

        assertThatThrownBy(() -> read(zip("t.csv", "a\n".repeat(11 << 20))))
                .hasMessageContaining("PIGOU_LARGEST_UNPACKED");
        // A Zip64 end record that claims 700 million files, its locator, and the usual end record.
        ByteBuffer claim = ByteBuffer.allocate(4 + 56 + 20 + 22).order(ByteOrder.LITTLE_ENDIAN);
        claim.putInt(0, 0x04034b50).putInt(4, 0x06064b50).putLong(36, 700_000_000);
        claim.putInt(60, 0x07064b50).putLong(68, 4).putInt(80, 0x06054b50).putShort(90, (short) -1);
        assertThatThrownBy(() -> read(claim.array())).hasMessageContaining("too many files");
        assertThatThrownBy(() -> read(zip(many))).hasMessageContaining("too many files");
    }

    @Test
    void otherFormatsAndIdleOptionsAreNamed() throws IOException {
        assertThatThrownBy(() -> read("BZh91AY&SY")).hasMessageContaining("bzip2");
        assertThatThrownBy(() -> read(zip("mimetype", "x", "content.xml", "x"))).hasMessageContaining("OpenDocument");
        assertThat(read(sample("zstd.parquet"), "headerRow=2").warnings())
                .contains("headerRow does not apply to Parquet");
    }
}
