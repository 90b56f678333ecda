package org.pigou.cli;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pigou.stack.LocalStack;
import org.pigou.stack.StackState;
import picocli.CommandLine.Option;

/** The options of every command that talks to a gateway: which gateway, and whether to print JSON. */
final class ClientOptions extends DataOption {
    static final String ORPHANED =
            "Pigou's supervisor has died. Its processes run on, but none is restarted. Take them over with pigou up, or stop them with pigou down.";

    @Option(names = "--url", paramLabel = "URL", description = "The gateway. Default: PIGOU_URL, else the local stack.")
    @Nullable
    String url;

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    /** The gateway that the user named, if any. */
    Optional<String> remote() {
        return Optional.ofNullable(url)
                .or(() -> Optional.ofNullable(System.getenv("PIGOU_URL")).filter(value -> !value.isBlank()));
    }

    StackState local() {
        return StackState.live(data())
                .orElseThrow(() -> CommandException.usage(
                        StackState.orphaned(data()).isPresent()
                                ? ORPHANED
                                : "Pigou is not up. Start it with pigou up --detach, or name a gateway with --url."));
    }

    GatewayClient gateway() {
        return new GatewayClient(remote().orElseGet(() -> local().gateway()));
    }

    /** The gateway that the user named, or else the local stack. If none is up, one runs until the lease is closed. */
    LocalStack.Lease lease(Optional<String> onlyModel) throws IOException, InterruptedException {
        if (remote().isPresent()) {
            return new LocalStack.Lease(remote().get(), () -> {});
        }
        return onlyModel.isPresent() ? stack().leaseFor(onlyModel.get()) : stack().lease();
    }
}
