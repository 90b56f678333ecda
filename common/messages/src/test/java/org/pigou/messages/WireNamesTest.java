package org.pigou.messages;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Names in Java may change. Those in JSON may not, since messages of an earlier release can be waiting in Kafka. */
class WireNamesTest {
    private static final String ID = "\"01a2a799-6d3a-7255-91f4-001128b41ed5\"";
    private static final String SHARD = """
            {"run": ID, "owner": "local", "model": "dice", "parameters": {}, "origins": [],
             "batch": {"kind": "SWEEP", "settings": {}},
             "part": {"attempt": ID, "lane": 3, "shard": 7, "builds": []}}""";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'type': 'excuse', 'run': ID, 'step': -1, 'attempt': ID}",
                "{'type': 'presence', 'worker': ID, 'models': ['dice'], 'at': '2026-01-02T03:04:05Z'}",
                "{'type': 'split', 'job': SHARD, 'attempt': ID, 'shards': 2, 'runs': 20, 'lanes': ['a', 'b']}"
            })
    void anUpdateIsWrittenAsItWasRead(String template) {
        String json = template.replace('\'', '"').replace("SHARD", SHARD).replace("ID", ID);

        assertThat(Json.tree(Json.write(Json.read(json, Update.class)))).isEqualTo(Json.tree(json));
    }
}
