package org.pigou.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.pigou.messages.Json;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Spelling;
import org.pigou.reproduce.Check;
import org.pigou.reproduce.Paper;
import org.pigou.reproduce.Report;
import org.pigou.reproduce.Section;
import org.pigou.reproduce.Total;
import org.pigou.stack.LocalStack;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "reproduce",
        description =
                "Run the examples behind the papers, and write a report of their numbers beside ours. Exits with 1 if one that should match does not, or one that differs has moved.")
final class ReproduceCommand implements Callable<Integer> {
    @Mixin
    ClientOptions client;

    @CommandLine.Parameters(
            arity = "0..1",
            paramLabel = "PAPER",
            description = "dice, greiner, brock, von-below, or a chapter such as von-below-4. Default: all.")
    String name = "";

    @Option(names = "--out", paramLabel = "FILE", description = "The report. Default: reproduction.html.")
    Path out = Path.of("reproduction.html");

    @Override
    public Integer call() throws IOException, InterruptedException, ExecutionException {
        List<Paper> papers = Paper.ALL.stream()
                .filter(paper -> name.isEmpty()
                        || paper.id().equals(name)
                        || paper.work().id.equals(name))
                .toList();
        if (papers.isEmpty()) {
            throw CommandException.usage("There is no paper " + Allowed.quote(name) + "."
                    + Spelling.advice(name, Paper.ALL.stream().map(Paper::id).toList()));
        }
        Path folder = out.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(out) || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw CommandException.usage("Cannot write the file " + out + ". Choose another with --out.");
        }
        List<Section> sections;
        try (LocalStack.Lease lease = client.lease(Optional.empty())) {
            sections = reproduce(papers, new GatewayClient(lease.gateway()));
        }
        Files.writeString(out, Report.of(sections));
        printTotals(sections);
        List<Check> failures = sections.stream()
                .flatMap(Section::checks)
                .filter(check -> check.verdict() == Check.Verdict.FAILS)
                .toList();
        failures.forEach(check -> Terminal.note(check.line()));
        Terminal.note("The report is " + out);
        return failures.isEmpty() ? 0 : Pigou.FAILED;
    }

    private void printTotals(List<Section> sections) {
        List<Total> totals = Total.byPaper(sections);
        Map<String, Long> all = Total.count(sections);
        if (client.json) {
            Map<String, Object> byPaper = new LinkedHashMap<>();
            totals.forEach(total -> byPaper.put(total.id(), total.counts()));
            Map<String, Object> json = new LinkedHashMap<>(all);
            json.put("totals", byPaper);
            Terminal.printJson(Json.write(json));
            return;
        }
        List<List<String>> grid = new ArrayList<>();
        grid.add(Stream.concat(Stream.of(""), totals.stream().map(Total::id)).toList());
        for (String verdict : all.keySet()) {
            grid.add(Stream.concat(
                            Stream.of(verdict),
                            totals.stream()
                                    .map(total -> String.valueOf(total.counts().get(verdict))))
                    .toList());
        }
        Terminal.print(Terminal.columns(grid, column -> column > 0));
    }

    /** Reproduces the papers concurrently, since they keep different services busy. */
    private static List<Section> reproduce(List<Paper> papers, GatewayClient gateway)
            throws InterruptedException, ExecutionException {
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            List<Future<Section>> pending = papers.stream()
                    .map(paper -> threads.submit(() -> {
                        Section section = paper.reproduce(new ExampleRunner(gateway));
                        Terminal.note("Done: " + paper.id());
                        return section;
                    }))
                    .toList();
            List<Section> sections = new ArrayList<>();
            for (Future<Section> section : pending) {
                sections.add(section.get());
            }
            return sections;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof CommandException refusal) {
                throw refusal;
            }
            throw e;
        } finally {
            threads.shutdownNow();
        }
    }
}
