package org.pigou.gateway.http;

import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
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

    public static Response csv(String name, CsvWriter.Rows rows) {
        return of(name + ".csv", "text/csv;charset=UTF-8", out -> CsvWriter.write(rows, out));
    }
}
