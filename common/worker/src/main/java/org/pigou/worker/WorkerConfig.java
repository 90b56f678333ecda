package org.pigou.worker;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import org.pigou.messages.SharedConfig;

/**
 * The settings of a worker, whichever models it runs. A method such as {@code timeLimit} is the property
 * {@code pigou.time-limit} and the environment variable {@code PIGOU_TIME_LIMIT}.
 */
@ConfigMapping(prefix = "pigou")
public interface WorkerConfig extends SharedConfig {
    /** How many single runs it computes at a time, and as many shards besides. A user who has no run under way here may
     * start one more. */
    @WithDefault("2")
    int jobsAtOnce();

    /** The longest that a run may compute. In a batch, the limit applies to each run of the model. */
    @WithDefault("PT1H")
    Duration timeLimit();

    /** How long it goes on with the jobs that it has begun, once it is told to shut down. */
    @WithDefault("PT20S")
    Duration drain();

    /** Whether it spends its first idle seconds on making its models quick. */
    @WithDefault("true")
    boolean warmUp();

    /** Where it fetches datasets and other runs, and stores shards. */
    @WithDefault("http://127.0.0.1:8080")
    String gatewayUrl();

    /** The most bytes of datasets that it keeps in its temporary folder: 4 GiB. */
    @WithDefault("4294967296")
    long datasetCache();
}
