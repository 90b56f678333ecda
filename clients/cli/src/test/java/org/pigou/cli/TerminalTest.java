package org.pigou.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pigou.messages.Json;

class TerminalTest {
    @Test
    void jsonKeepsItsMeaningAndCommandsNoTerminal() {
        String json = Json.write(Map.of("label", "é\u009b31m\u202e\u007f\n\\"));

        assertThat(Terminal.escaped(json)).isEqualTo("{\"label\":\"é\\u009b31m\\u202e\\u007f\\n\\\\\"}");
        assertThat(Json.tree(Terminal.escaped(json))).isEqualTo(Json.tree(json));
    }
}
