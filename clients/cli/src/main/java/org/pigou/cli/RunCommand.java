package org.pigou.cli;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.pigou.stack.Installation;
import org.pigou.stack.LocalStack;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "run",
        description = "Submit a run and print its result. Starts a local stack for the time being if none is up.",
        footer = {
            "%nExamples:",
            "  pigou run examples/dice.json",
            "  pigou run projection emissions=scenarios.csv emissions.scenario=ssp126",
            "  pigou run projection emissions=budget.xlsx emissions.sheet=Global emissions.variable=fossil",
            "  pigou run regression dataset=panel.csv 'formula=y ~ x | firm + year' cluster=firm",
            "  pigou run dice vintage=2016R timePreference=0.01",
            "  pigou run dice policy=prescribed 'carbonPrice=[50,100,150]'"
        })
final class RunCommand implements Callable<Integer> {
    @Mixin
    ClientOptions client;

    @CommandLine.Parameters(
            index = "0",
            paramLabel = "FILE|MODEL",
            description = "A request in JSON (- for standard input), or a model's id.")
    String subject = "";

    @CommandLine.Parameters(
            index = "1..*",
            paramLabel = "name=value",
            description =
                    "Parameters, which override the file's; and options of an upload, such as dataset.sheet=data.")
    List<String> assignments = new ArrayList<>();

    @Option(names = "--label", paramLabel = "TEXT", description = "A name to find the run by.")
    @Nullable
    String label;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Save the run as run.json, each table as CSV and each chart as SVG.")
    @Nullable
    Path out;

    @Override
    public Integer call() throws IOException, InterruptedException {
        CompletableFuture<Runnable> upkeep = CompletableFuture.supplyAsync(Installation.current()::archiveUpkeep);
        // Check the request and the output folder first, so that a mistake does not wait for a stack to start.
        RequestDraft draft = new RequestDraft(subject, assignments, label);
        Optional<OutputFolder> folder = Optional.ofNullable(out).map(OutputFolder::new);
        try (LocalStack.Lease lease = client.lease(draft.onlyModel())) {
            int status = run(new GatewayClient(lease.gateway()), draft, folder);
            if (status == 0) {
                upkeep.join().run();
            }
            return status;
        }
    }

    private int run(GatewayClient gateway, RequestDraft draft, Optional<OutputFolder> folder)
            throws IOException, InterruptedException {
        JsonNode run = submitAndWait(gateway, draft.complete(gateway));
        int status = RunText.report(gateway, run, client.json);
        if (folder.isPresent()) {
            folder.get().save(gateway, run);
        }
        return status;
    }

    /** If this command ends before the run does, as on Ctrl-C, it says what becomes of the run. */
    private static JsonNode submitAndWait(GatewayClient gateway, JsonNode request) throws InterruptedException {
        AtomicReference<String> farewell = new AtomicReference<>("");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            String words = requireNonNull(farewell.get());
            if (!words.isEmpty()) {
                Terminal.note(List.of("", words));
            }
        }));
        JsonNode run;
        try {
            farewell.set("If the run was accepted, it goes on while Pigou is up. Find it with pigou runs.");
            run = gateway.submit(request);
        } finally {
            farewell.set("");
        }
        String id = run.path("id").asText();
        farewell.set("The run goes on while Pigou is up. Read it with pigou show " + id
                + ", or stop it with pigou cancel " + id + ".");
        try (ProgressBar progress = new ProgressBar()) {
            while (!RunText.hasEnded(run)) {
                progress.show(run);
                run = gateway.poll(id);
            }
        }
        farewell.set("");
        return run;
    }
}
