package org.pigou.messages;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.UUID;

/** A run for a worker to compute, with the parameters as the user gave them. */
public record Job(UUID run, String model, Map<String, Object> parameters) {
    public Job {
        requireNonNull(run, "run");
        requireNonNull(model, "model");
        requireNonNull(parameters, "parameters");
    }
}
