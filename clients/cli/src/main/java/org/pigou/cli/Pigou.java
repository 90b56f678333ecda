package org.pigou.cli;

import java.io.IOException;
import org.pigou.messages.Disks;
import org.pigou.stack.StackException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The pigou command. */
@Command(
        name = "pigou",
        description = "Climate economics: project the climate and find the optimal carbon tax.",
        footer = "%nExit status: 0 succeeded, 1 the run failed, 2 bad usage or request.",
        subcommands = {
            RunCommand.class,
            StackCommands.Up.class,
            StackCommands.Status.class,
            StackCommands.Down.class,
            ModelsCommand.class,
            UploadCommand.class,
            DatasetsCommand.class,
            RunsCommands.Runs.class,
            RunsCommands.Show.class,
            RunsCommands.Cancel.class,
            TableCommand.class,
            ReproduceCommand.class,
            WatchCommand.class
        })
public final class Pigou {
    static final int FAILED = 1;
    static final int BAD_USAGE = 2;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Pigou() {}

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Pigou())
                // An argument that begins with @ is a user's text, not a file of more arguments.
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure))
                .execute(arguments));
    }

    private static int report(Exception failure) throws Exception {
        if (failure instanceof CommandException refusal) {
            Terminal.note(refusal.lines());
            return refusal.status();
        }
        if (failure instanceof StackException) {
            Terminal.note(String.valueOf(failure.getMessage()));
            return BAD_USAGE;
        }
        if (failure instanceof java.nio.file.AccessDeniedException denied) {
            Terminal.note("No permission for " + denied.getFile() + ".");
            return BAD_USAGE;
        }
        if (Disks.isFull(failure)) {
            Terminal.note("The disk is full. Make room, and try again.");
            return FAILED;
        }
        if (failure instanceof IOException) {
            Terminal.note(failure.toString());
            return FAILED;
        }
        throw failure;
    }
}
