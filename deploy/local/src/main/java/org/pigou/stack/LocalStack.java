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
    private final Consumer<String> messages;

    /** A claim on a running stack. A stack that was started for a lease stays up until every lease on it is closed. */
    public record Lease(String gateway, java.io.Closeable release) implements java.io.Closeable {
        @Override
        public void close() throws IOException {
            release.close();
        }
    }

    public LocalStack(DataFolder data, Consumer<String> messages) {
        this.data = data;
        this.messages = messages;
    }

    /** Starts the stack under this process. */
    public Supervisor up(int port, int workers, int gateways) throws IOException, InterruptedException {
        return tryUp(Plan.lasting(port, workers, gateways))
                .orElseThrow(() -> new StackException("Pigou is already up on the data in " + data.root()
                        + StackState.live(data)
                                .map(state -> ", at " + state.gateway())
                                .orElse("")
                        + ". Stop it with pigou down, or choose another --data."));
    }

    /**
     * Starts the stack under a background process, and returns once it is ready.
     *
     * @param main the class for that process to run, with {@code arguments} that make it call {@link #up}
     */
    public StackState detach(Class<?> main, List<String> arguments) throws IOException, InterruptedException {
        data.create();
        data.requireRoom();
        Path log = data.log("supervisor");
        List<String> command = Platform.ignoringSignals(
                "INT HUP", Platform.concat(Installation.current().supervisorCommand(main), arguments));
        Process supervisor = new ProcessBuilder(
                        Platform.isOnPath("setsid") ? Platform.concat(List.of("setsid"), command) : command)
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

    /**
     * Stops the stack, and any processes that a killed supervisor left behind. Returns false if nothing was running.
     */
    public boolean down() throws IOException {
        Optional<StackState> last = StackState.last(data);
        if (last.isEmpty()) {
            return false;
        }
        Optional<ProcessHandle> supervisor = last.get().supervisor().process();
        boolean running = supervisor.isPresent() || !last.get().running().isEmpty();
        supervisor.ifPresent(this::stop);
        try (FileChannel lock = data.lockFile("supervisor.lock")) {
            if (lock.tryLock() == null) {
                throw new StackException("Another process still supervises " + data.root()
                        + ". Run pigou down again, as the user who started it.");
            }
            Shutdown.ofRecorded(data);
        }
        return running;
    }

    private void stop(ProcessHandle supervisor) {
        if (!supervisor.destroy()) {
            // It is another user's, which the lock will show.
            return;
        }
        if (!Platform.awaitExit(supervisor, Duration.ofSeconds(8))) {
            messages.accept("Still stopping. An installation's first stop is slow, to make later starts quicker.");
        }
        if (!Platform.awaitExit(supervisor, Duration.ofMinutes(2))) {
            supervisor.destroyForcibly();
            Platform.awaitExit(supervisor, Duration.ofSeconds(5));
        }
    }

    /** Leases the running stack, or else starts one that stops when the last lease on it is closed. */
    public Lease lease() throws IOException, InterruptedException {
        return lease(Optional.empty());
    }

    /** The same for one model. A stack that it starts has only that model's service, until another lease is sought. */
    public Lease leaseFor(String model) throws IOException, InterruptedException {
        return lease(Installation.current().serviceOf(model));
    }

    private Lease lease(Optional<String> onlyService) throws IOException, InterruptedException {
        data.create();
        FileChannel leases = data.lockFile("leases.lock");
        // Every lease holds a shared lock on this file. Taking the exclusive lock therefore waits for all the others.
        FileLock shared = leases.lock(0, Long.MAX_VALUE, true);
        Instant deadline = Instant.now().plus(Supervisor.STARTUP_TIMEOUT);
        while (Instant.now().isBefore(deadline)) {
            Optional<StackState> running = StackState.live(data).filter(StackState::ready);
            if (running.isPresent()) {
                return new Lease(running.get().gateway(), leases);
            }
            Optional<Supervisor> started = tryUp(Plan.brief(onlyService));
            if (started.isPresent()) {
                return new Lease(started.get().state().gateway(), () -> {
                    try (leases) {
                        shared.release();
                        leases.lock();
                        started.get().close();
                    }
                });
            }
            Files.write(data.callForEveryService(), new byte[0]);
            Thread.sleep(200);
        }
        throw new StackException(
                "The stack on " + data.root() + " does not become ready. Run pigou down, and try again.");
    }

    private Optional<Supervisor> tryUp(Plan plan) throws IOException, InterruptedException {
        data.create();
        data.requireRoom();
        FileChannel lock = data.lockFile("supervisor.lock");
        if (lock.tryLock() == null) {
            lock.close();
            return Optional.empty();
        }
        Supervisor supervisor = new Supervisor(data, lock, plan, messages);
        try {
            supervisor.start();
            return Optional.of(supervisor);
        } catch (IOException | InterruptedException | RuntimeException e) {
            supervisor.close();
            throw e;
        }
    }
}
