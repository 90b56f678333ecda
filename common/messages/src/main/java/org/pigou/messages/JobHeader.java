package org.pigou.messages;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a worker reads of a job's message before its turn has come. Of a large job, it is the whole message.
 *
 * @param storedStep the step under which the gateway holds the job; null if the message is the job itself
 */
public record JobHeader(UUID run, String owner, @Nullable Integer storedStep) {
    public JobHeader {
        requireNonNull(run, "run");
        owner = Objects.requireNonNullElse(owner, Job.LOCAL_USER);
    }
}
