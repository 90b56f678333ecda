package org.pigou.messages;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;

/** Reads parts of a large JSON object. A tree of all of it would take ten times the memory of its text. */
public final class JsonParts {
    private static final ObjectReader MEMBER =
            Json.MAPPER.reader().without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private JsonParts() {}

    /** The object with only the members at these pointers, such as /tables/path. */
    public static ObjectNode only(String json, String... pointers) {
        try (JsonParser parser = Json.MAPPER.createParser(json)) {
            parser.nextToken();
            return only(parser, "", List.of(pointers));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The objects of the first so many levels as nodes, and all arrays and deeper objects as text that is written back as it is. */
    public static ObjectNode outline(String json, int levels) {
        try (JsonParser parser = Json.MAPPER.createParser(json)) {
            parser.nextToken();
            return outline(parser, levels);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ObjectNode only(JsonParser parser, String at, List<String> pointers) throws IOException {
        ObjectNode kept = Json.MAPPER.createObjectNode();
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            String pointer = at + "/" + name;
            parser.nextToken();
            if (pointers.contains(pointer)) {
                kept.set(name, MEMBER.readTree(parser));
            } else if (parser.isExpectedStartObjectToken()
                    && pointers.stream().anyMatch(wanted -> wanted.startsWith(pointer + "/"))) {
                kept.set(name, only(parser, pointer, pointers));
            } else {
                parser.skipChildren();
            }
        }
        return kept;
    }

    private static ObjectNode outline(JsonParser parser, int levels) throws IOException {
        ObjectNode outline = Json.MAPPER.createObjectNode();
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            if (!parser.nextToken().isStructStart()) {
                outline.set(name, MEMBER.readTree(parser));
            } else if (parser.isExpectedStartObjectToken() && levels > 1) {
                outline.set(name, outline(parser, levels - 1));
            } else {
                StringWriter text = new StringWriter();
                try (JsonGenerator copy = Json.MAPPER.createGenerator(text)) {
                    copy.copyCurrentStructure(parser);
                }
                outline.putRawValue(name, new RawValue(text.toString()));
            }
        }
        return outline;
    }
}
