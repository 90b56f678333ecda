package org.pigou.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import org.pigou.chart.Headline;
import org.pigou.messages.Disks;
import org.pigou.messages.Json;
import org.pigou.stack.StackException;
import org.pigou.stack.StackState;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The pigou command. */
@Command(
        name = "pigou",
        description = "Climate economics: project the climate and find the optimal carbon tax.",
        footer = "%nExit status: 0 succeeded, 1 the run failed, 2 bad usage or request.")
public final class Pigou {
    static final int FAILED = 1;
    static final int BAD_USAGE = 2;

    private static final List<Class<?>> COMMANDS = List.of(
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
            WatchCommand.class);

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Pigou() {}

    public static void main(String[] arguments) {
        Thread preparing = new Thread(Pigou::prepare, "preparing");
        preparing.setDaemon(true);
        preparing.start();
        // No option is a date, and picocli would load every class that stands for one.
        System.setProperty("picocli.converters.excludes", "java\\.(time|sql)\\..*");
        CommandLine pigou = new CommandLine(new Pigou());
        commandsFor(arguments).forEach(pigou::addSubcommand);
        System.exit(pigou
                // An argument that begins with @ is a user's text, not a file of more arguments.
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure))
                .execute(arguments));
    }

    /** What nearly every command needs, made ready on another processor while the arguments are read. */
    private static void prepare() {
        Json.MAPPER.readerFor(StackState.class).forType(Headline[].class);
    }

    /** Only the command that the arguments name, if they name one, since picocli takes a while to study each. */
    private static List<Class<?>> commandsFor(String[] arguments) {
        for (Class<?> command : COMMANDS) {
            if (arguments.length > 0
                    && requireNonNull(command.getAnnotation(Command.class))
                            .name()
                            .equals(arguments[0])) {
                return List.of(command);
            }
        }
        return COMMANDS;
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
