package org.pigou.worker;

import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.Map;

/** A worker's settings without Quarkus. */
final class TestConfig {
    private TestConfig() {}

    /** The defaults, with these properties over them. */
    static WorkerConfig with(Map<String, String> properties) {
        return new SmallRyeConfigBuilder()
                .withMapping(WorkerConfig.class)
                .withSources(new PropertiesConfigSource(properties, "test"))
                .build()
                .getConfigMapping(WorkerConfig.class);
    }
}
