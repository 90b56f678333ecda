package org.pigou.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.pigou.messages.Json;
import org.pigou.stack.StackState;
import org.pigou.stack.Supervisor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The commands that manage the local stack. */
final class StackCommands {
    private static final int MAX_REPLICAS = 12;

    private StackCommands() {}

    @Command(name = "up", description = "Start Kafka, PostgreSQL, the gateway and the services, on loopback.")
    static final class Up implements Callable<Integer> {
        @Mixin
        DataOption dataOption;

        @Option(names = "--port", description = "The gateway's port. Default: 8080.")
        int port = 8080;

        @Option(names = "--workers", paramLabel = "N", description = "Processes of each service. Default: 1.")
        int workers = 1;

        @Option(
                names = "--gateways",
                paramLabel = "N",
                description = "Gateways. All but the first take free ports. Default: 1.")
        int gateways = 1;

        @Option(names = "--detach", description = "Return once every model is available, and leave the stack running.")
        boolean detach;

        @Override
        public Integer call() throws IOException, InterruptedException {
            if (port < 1 || port > 65_535) {
                throw CommandException.usage("--port must be from 1 to 65535, not " + port + ".");
            }
            requireCount("--workers", workers);
            requireCount("--gateways", gateways);
            if (detach) {
                announce(
                        dataOption
                                .stack()
                                .detach(
                                        Pigou.class,
                                        List.of(
                                                "up",
                                                "--port=" + port,
                                                "--workers=" + workers,
                                                "--gateways=" + gateways,
                                                "--data=" + dataOption.data().root())),
                        "pigou down");
                return 0;
            }
            try (Supervisor supervisor = dataOption.stack().up(port, workers, gateways)) {
                announce(supervisor.state(), "Ctrl-C");
                new CountDownLatch(1).await();
            }
            return 0;
        }

        private static void requireCount(String option, int count) {
            if (count < 1 || count > MAX_REPLICAS) {
                throw CommandException.usage(option + " must be from 1 to " + MAX_REPLICAS + ", not " + count + ".");
            }
        }

        private static void announce(StackState state, String howToStop) {
            Terminal.print("Pigou is up at " + state.gateway() + ", with Kafka at " + state.kafka() + ". Stop it with "
                    + howToStop + ".");
            if (Stream.of("PIGOU_API_KEYS", "PIGOU_OIDC_ISSUER")
                    .map(System::getenv)
                    .anyMatch(value -> value != null && !value.isBlank())) {
                Terminal.note(
                        "Warning: keys guard only the gateway. Every local user can read all runs from Kafka, and forge results, since it asks for no password.");
            }
        }
    }

    @Command(
            name = "status",
            description =
                    "Show the local stack's addresses and processes. Exits with 1 if it is down or has no supervisor.")
    static final class Status implements Callable<Integer> {
        @Mixin
        DataOption dataOption;

        @Option(names = "--json", description = "Print JSON.")
        boolean json;

        @Override
        public Integer call() throws IOException {
            Optional<StackState> live = StackState.live(dataOption.data());
            StackState state = live.or(() -> StackState.orphaned(dataOption.data()))
                    .orElseThrow(() -> CommandException.failure("Pigou is not up on the data in "
                            + dataOption.data().root() + "."));
            List<StackState.Member> running = state.running();
            List<String> down = state.down();
            if (json) {
                ObjectNode status = Json.MAPPER
                        .createObjectNode()
                        .put("gateway", state.gateway())
                        .put("kafka", state.kafka())
                        .put("postgres", state.postgres())
                        .putPOJO("gateways", state.gateways())
                        .put("ready", state.ready() && down.isEmpty())
                        .putPOJO("down", down)
                        .put("supervised", live.isPresent())
                        .put("supervisor", state.supervisor().pid());
                ArrayNode processes = status.putArray("processes");
                running.forEach(member ->
                        processes.addObject().put("name", member.name()).put("pid", member.pid()));
                Terminal.printJson(status);
            } else {
                Terminal.print("Pigou is " + (!state.ready() ? "starting" : down.isEmpty() ? "up" : "only partly up")
                        + " at " + state.gateway()
                        + ", with Kafka at " + state.kafka() + " and its data in "
                        + dataOption.data().root());
                Terminal.print(Terminal.columns(
                        running.stream()
                                .map(member -> List.of(member.name(), "pid " + member.pid()))
                                .toList(),
                        column -> false));
                if (!down.isEmpty()) {
                    Terminal.print("Down: " + String.join(", ", down));
                }
            }
            if (live.isEmpty()) {
                throw CommandException.failure(ClientOptions.ORPHANED);
            }
            return 0;
        }
    }

    @Command(name = "down", description = "Stop the local stack. Its data stay.")
    static final class Down implements Callable<Integer> {
        @Mixin
        DataOption dataOption;

        @Override
        public Integer call() throws IOException {
            Terminal.note(
                    dataOption.stack().down()
                            ? "Pigou is down. Its data stay in "
                                    + dataOption.data().root()
                            : "Pigou was not up.");
            return 0;
        }
    }
}
