package org.pigou.messages;

import io.smallrye.config.WithDefault;
import java.util.Optional;

/** The settings that the gateway and every worker must agree on. Each service's {@code @ConfigMapping} extends this. */
public interface SharedConfig {
    /**
     * The partitions of a service's job and shard topics when they are created: the most workers that it can keep busy.
     */
    @WithDefault("12")
    int partitions();

    /**
     * The secret that workers send to the gateway. Only a gateway that has no credentials for users can do without it.
     */
    Optional<String> workerKey();
}
