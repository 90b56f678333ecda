package org.pigou.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "table", description = "Set regressions side by side, as a journal does.")
final class TableCommand implements Callable<Integer> {
    @Mixin
    ClientOptions client;

    @CommandLine.Parameters(paramLabel = "RUN", arity = "1..*", description = "The runs, in the order of the columns.")
    List<String> ids = new ArrayList<>();

    @Option(names = "--format", description = "text (the default), markdown or latex.")
    String format = "text";

    @Override
    public Integer call() throws InterruptedException {
        if (client.json) {
            throw CommandException.usage("A table has no JSON. Use --format, or pigou show --json.");
        }
        String runs = ids.stream().map(id -> "&run=" + GatewayClient.encode(id)).collect(Collectors.joining());
        Terminal.print(client.gateway()
                .text("/v1/regression-table?format=" + GatewayClient.encode(format) + runs)
                .lines()
                .toList());
        return 0;
    }
}
