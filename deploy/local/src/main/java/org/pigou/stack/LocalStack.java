package org.pigou.stack;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Starts and stops the stack of one data folder. Whoever holds the folder's lock supervises it. */
public final class LocalStack {
    private final DataFolder data;
    private final Consumer<String> news;

    /** A stack that is in use until this is closed. */
    public record Lease(String gateway, java.io.Closeable release) implements java.io.Closeable {
        @Override
        public void close() throws IOException {
            release.close();
        }
    }

    public LocalStack(DataFolder data, Consumer<String> news) {
        this.data = data;
        this.news = news;
    }

    /** Starts the stack under this process. */
    public Supervisor up(int port, int workers, int gateways) throws IOException, InterruptedException {
        return tryUp(port, workers, gateways)
                .orElseThrow(() -> new StackException("Pigou is already up on the data in " + data.root()
                        + StackState.live(data)
                                .map(state -> ", at " + state.gateway())
                                .orElse("")
                        + ". Stop it with pigou down, or choose another --data."));
    }

    /** Starts the stack under a process that outlives this one: the main class, with arguments that call {@link #up}. */
    public StackState detach(Class<?> main, List<String> arguments) throws IOException, InterruptedException {
        data.create();
        Path log = data.log("supervisor");
        List<String> command = Platform.ignoring(
                "INT HUP", Platform.join(Installation.current().main(main.getName(), "192m"), arguments));
        Process supervisor = new ProcessBuilder(
                        Platform.has("setsid") ? Platform.join(List.of("setsid"), command) : command)
                .directory(data.root().toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .start();
        while (!supervisor.waitFor(100, TimeUnit.MILLISECONDS)) {
            Optional<StackState> state = StackState.live(data)
                    .filter(live -> live.ready() && live.supervisor().pid() == supervisor.pid());
            if (state.isPresent()) {
                return state.get();
            }
        }
        List<String> lines = Files.readAllLines(log);
        throw new StackException(
                lines.isEmpty() ? "The supervisor ended without a word." : lines.get(lines.size() - 1));
    }

    /** False if nothing was running. */
    public boolean down() throws IOException {
        Optional<StackState> last = StackState.last(data);
        if (last.isEmpty()) {
            return false;
        }
        Optional<ProcessHandle> supervisor = last.get().supervisor().process();
        boolean running = supervisor.isPresent()
                || last.get().processes().stream()
                        .anyMatch(member -> member.process().isPresent());
        if (supervisor.isPresent()
                && !(supervisor.get().destroy() && Platform.awaitEnd(supervisor.get(), Duration.ofSeconds(90)))) {
            supervisor.get().destroyForcibly();
            Platform.awaitEnd(supervisor.get(), Duration.ofSeconds(5));
        }
        try (FileChannel lock = data.lockFile("supervisor.lock")) {
            if (lock.tryLock() == null) {
                throw new StackException("Another process still supervises " + data.root()
                        + ". Run pigou down again, as the user who started it.");
            }
            Supervisor.stopProcesses(data);
        }
        return running;
    }

    /** The running stack; or else a new one, which stops when the last lease on it is closed. */
    public Lease lease() throws IOException, InterruptedException {
        data.create();
        FileChannel leases = data.lockFile("leases.lock");
        FileLock shared = leases.lock(0, Long.MAX_VALUE, true);
        Instant deadline = Instant.now().plus(Supervisor.PATIENCE);
        while (Instant.now().isBefore(deadline)) {
            Optional<StackState> running = StackState.live(data).filter(StackState::ready);
            if (running.isPresent()) {
                return new Lease(running.get().gateway(), leases);
            }
            Optional<Supervisor> own = tryUp(Ports.free(), 1, 1);
            if (own.isPresent()) {
                return new Lease(own.get().state().gateway(), () -> {
                    try (leases) {
                        shared.release();
                        leases.lock();
                        own.get().close();
                    }
                });
            }
            Thread.sleep(500);
        }
        throw new StackException(
                "The stack on " + data.root() + " does not become ready. Run pigou down, and try again.");
    }

    private Optional<Supervisor> tryUp(int port, int workers, int gateways) throws IOException, InterruptedException {
        data.create();
        FileChannel lock = data.lockFile("supervisor.lock");
        if (lock.tryLock() == null) {
            lock.close();
            return Optional.empty();
        }
        Supervisor supervisor = new Supervisor(data, lock, port, news);
        try {
            supervisor.start(workers, gateways);
            return Optional.of(supervisor);
        } catch (IOException | InterruptedException | RuntimeException e) {
            supervisor.close();
            throw e;
        }
    }
}
