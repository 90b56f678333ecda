package org.pigou.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pigou.messages.Json;

class RequestDraftTest {

    @Test
    void onlyARequestThatNamesNoOtherRunNeedsJustItsOwnModel(@TempDir Path folder) throws IOException {
        Path chained = Files.writeString(
                folder.resolve("chained.json"),
                "{\"model\": \"dice\", \"parameters\": {\"carbonPrice\": {\"run\": \"first.json\"}}}");

        assertThat(new RequestDraft("dice", List.of("vintage=2007"), null).onlyModel())
                .contains("dice");
        assertThat(new RequestDraft(chained.toString(), List.of(), null).onlyModel())
                .isEmpty();
        assertThat(new RequestDraft("dice", List.of("carbonPrice.run=first.json"), null).onlyModel())
                .isEmpty();
        assertThat(new RequestDraft("dice", List.of("carbonPrice={\"run\": \"first.json\"}"), null).onlyModel())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2007 | string | \"2007\"", "2007 | number | 2007", ".5 | number | 0.5", "+1e-3 | number | 0.001",
                "[1, 2.5] | number | [1,2.5]", "12,5 | number | \"12,5\"", "NaN | number | \"NaN\"",
                        "1 2 | number | \"1 2\""
            })
    void valuesTakeTheTypeOfTheirSchemaOrStayText(String text, String type, String json) {
        assertThat(Assignments.parseValue(text, Json.MAPPER.valueToTree(Map.of("type", type))))
                .hasToString(json);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true"})
    void requestFilesReadAlikeInEveryUnicodeEncoding(String encoding, boolean hasByteOrderMark, @TempDir Path folder)
            throws Exception {
        String request = "{\"model\":\"dice\",\r\n\"label\":\"2 °C\"}";
        Path file = Files.writeString(
                folder.resolve("request.json"),
                (hasByteOrderMark ? "\uFEFF" : "") + request,
                Charset.forName(encoding));

        JsonNode read =
                new RequestDraft(file.toString(), List.of(), null).complete(new GatewayClient("http://localhost"));

        assertThat(read).isEqualTo(Json.tree(request));
    }

    @Test
    void brokenFilesAreRefusedWithThePlaceOrTheCause(@TempDir Path folder) throws IOException {
        Path comma = Files.writeString(folder.resolve("comma.json"), "{\n\"model\": \"dice\",\n}");
        Path legacy = Files.writeString(
                folder.resolve("legacy.json"), "{\"label\": \"2 °C\"}", Charset.forName("windows-1252"));

        assertThatThrownBy(() -> new RequestDraft(comma.toString(), List.of(), null))
                .hasMessageContaining("line 3");
        assertThatThrownBy(() -> new RequestDraft(legacy.toString(), List.of(), null))
                .hasMessageContaining("UTF-8");
    }
}
