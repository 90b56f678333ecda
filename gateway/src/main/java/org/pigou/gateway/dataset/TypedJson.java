package org.pigou.gateway.dataset;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.pigou.messages.DatasetInfo;
import org.pigou.messages.Json;
import org.pigou.tabular.reading.TableFile;

/** Streams a dataset as {"columns", "rows"}, which an upload reads back unchanged. */
final class TypedJson {
    private TypedJson() {}

    /** A failure leaves the JSON unclosed, so that no client takes a part of the table for the whole. */
    static void write(DatasetInfo info, DatasetParts parts, OutputStream out) throws IOException {
        JsonGenerator json = Json.MAPPER.createGenerator(out).disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM);
        json.writeStartObject();
        json.writeObjectField("columns", info.columns());
        json.writeArrayFieldStart("rows");
        parts.readRows(info, info.rows(), row -> Uncheck.run(() -> writeRow(row, json)));
        json.writeEndArray();
        json.writeEndObject();
        json.flush();
    }

    private static void writeRow(@Nullable Object[] row, JsonGenerator json) throws IOException {
        json.writeStartArray();
        for (Object cell : row) {
            if (cell instanceof Double number && Double.isFinite(number)) {
                json.writeNumber(TableFile.print(number));
            } else {
                json.writeString(cell == null ? null : cell.toString());
            }
        }
        json.writeEndArray();
    }
}
