package org.pigou.gateway.http;

import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.OutputStreamWriter;
import java.io.StringReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.pigou.tabular.writing.CsvWriter;

/** An answer that a browser saves. */
public final class Download {
    private Download() {}

    /** Characters that could break the header are replaced in the file's name. */
    public static Response of(String fileName, String mediaType, StreamingOutput body) {
        return Response.ok(body, mediaType)
                .header("Content-Disposition", "attachment; filename=\"" + fileName.replaceAll("[^\\w.-]", "_") + "\"")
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
