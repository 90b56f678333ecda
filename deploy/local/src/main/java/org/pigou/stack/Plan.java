package org.pigou.stack;

import java.util.Map;
import java.util.Optional;

/**
 * What a supervisor is to start.
 *
 * @param workers the number of processes of each service
 * @param isBrief whether the stack serves one command, and so should above all start and stop quickly
 * @param onlyService the one service that is needed so far, if the others can wait
 */
record Plan(int port, int workers, int gateways, boolean isBrief, Optional<String> onlyService) {
    /** The first message of each Kafka partition waits for one poll to end. Short polls keep an idle service busier. */
    private static final String POLL_MILLISECONDS = "mp.messaging.connector.smallrye-kafka.poll-timeout";

    /** Each consumer that closes waits for one fetch to end. */
    private static final String FETCH_MILLISECONDS = "kafka.fetch.max.wait.ms";

    static Plan lasting(int port, int workers, int gateways) {
        return new Plan(port, workers, gateways, false, Optional.empty());
    }

    static Plan brief(Optional<String> onlyService) {
        return new Plan(Ports.free(), 1, 1, true, onlyService);
    }

    /** What the gateways and workers are told, unless the environment says otherwise. */
    Map<String, String> settings() {
        return isBrief
                ? Map.of(POLL_MILLISECONDS, "20", FETCH_MILLISECONDS, "50", "pigou.warm-up", "false")
                : Map.of(POLL_MILLISECONDS, "40");
    }
}
