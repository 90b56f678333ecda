package org.pigou.gateway.http;

import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.OutputStreamWriter;
import java.io.StringReader;
import java.io.Writer;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.pigou.tabular.writing.CsvWriter;

/** An answer that a browser saves. */
public final class Download {
    private Download() {}

    /** The name comes in ASCII, and in full as well if that differs (RFC 6266). */
    public static Response of(String fileName, String mediaType, StreamingOutput body) {
        String ascii = fileName.replaceAll("[^\\w.-]", "_");
        String full = URLEncoder.encode(fileName.replaceAll("[\\p{C}/\\\\:*?\"<>|]", "_"), StandardCharsets.UTF_8)
                .replace("+", "%20");
        return Response.ok(body, mediaType)
                .header(
                        "Content-Disposition",
                        "attachment; filename=\"" + ascii + "\""
                                + (full.equals(ascii) ? "" : "; filename*=UTF-8''" + full))
                .build();
    }

    /** A long text as a body. Written in one piece, it would lie in the gateway's buffers until a slow client has read it. */
    public static StreamingOutput text(String text) {
        return out -> {
            Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            new StringReader(text).transferTo(writer);
            writer.flush();
        };
    }

    public static Response csv(String name, CsvWriter.Rows rows) {
        return of(name + ".csv", "text/csv;charset=UTF-8", out -> CsvWriter.write(rows, out));
    }
}
