package org.pigou.tabular.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pigou.tabular.reading.Upload.read;
import static org.pigou.tabular.reading.Upload.sample;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class StataGridTest {
    @Test
    void quartersHalvesAndWeeksAreDates() throws IOException {
        Upload upload = read(sample("stata-periods.dta"));

        assertThat(upload.brief())
                .isEqualTo(
                        "q date,h date,w date,name text~2020-07,2020-07,2020-07-01,Skåne~1959-01,1959-01,1959-01-08,b");
        assertThat(upload.warnings()).contains("Each quarter", "Each half-year", "Each week", "Windows-1252");
    }

    @Test
    void textThatIsNotUtf8IsReadInTheEncodingGiven() throws IOException {
        byte[] file = new String(sample("stata-118.dta"), StandardCharsets.ISO_8859_1)
                .replace("Malm\u00c3\u00b6", "Malm\u00f8\0")
                .getBytes(StandardCharsets.ISO_8859_1);

        assertThat(read(file).brief()).contains("Malmø");
        assertThat(read(file, "encoding=windows-1250").brief()).contains("Malmř");
    }

    @Test
    void beforeFormat113OnlyTheTopValueIsMissing() throws IOException {
        assertThat(read(bytesInFormat(111)).brief()).isEqualTo("x number~100~101~126~");
        assertThat(read(bytesInFormat(113)).brief()).isEqualTo("x number~100~~~");
        assertThatThrownBy(() -> read(bytesInFormat(105))).hasMessageContainingAll("format 105", "saveold");
    }

    /** One variable x of the type byte, laid out as in formats 111 to 113. */
    private static byte[] bytesInFormat(int format) {
        ByteBuffer file =
                ByteBuffer.allocate(109 + 1 + 33 + 4 + 12 + 33 + 81 + 5 + 4).order(ByteOrder.LITTLE_ENDIAN);
        file.put(new byte[] {(byte) format, 2, 1, 0}).putShort((short) 1).putInt(4);
        file.position(109).put((byte) 251).put((byte) 'x');
        return file.position(file.capacity() - 4)
                .put(new byte[] {100, 101, 126, 127})
                .array();
    }
}
