package org.pigou.deployment;

import java.util.Map;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.server.policy.CreateTopicPolicy;

/** A broker's policy that lets only its operator create topics, who is known by giving their retention. */
public final class OperatorsOnly implements CreateTopicPolicy {
    @Override
    public void validate(RequestMetadata topic) {
        if (!topic.topic().startsWith("__") && !topic.configs().containsKey("retention.ms")) {
            throw new PolicyViolationException("Ask the operator");
        }
    }

    @Override
    public void configure(Map<String, ?> settings) {}

    @Override
    public void close() {}
}
