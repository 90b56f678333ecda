package org.pigou.messages;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonPartsTest {
    private static final String RESULT =
            "{\"summary\":{\"x\":0.1,\"y\":null},\"tables\":{\"a\":{\"t\":[1,2.5E-7]},\"b\":{\"t\":[\"é\\n\"]}},\"n\":3}";

    @Test
    void onlyTheNamedMembersAreKept() {
        assertThat(JsonParts.only(RESULT, "/summary", "/tables/b", "/n/deeper", "/absent"))
                .hasToString("{\"summary\":{\"x\":0.1,\"y\":null},\"tables\":{\"b\":{\"t\":[\"é\\n\"]}}}");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void anOutlineIsWrittenBackAsItWas(int levels) {
        assertThat(Json.write(JsonParts.outline(RESULT, levels))).isEqualTo(RESULT);
        assertThat(JsonParts.outline(RESULT, levels).at("/tables/a").isObject()).isEqualTo(levels > 2);
    }
}
