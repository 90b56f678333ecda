package org.pigou.stack;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Runs Kafka, PostgreSQL, the gateway and the workers as processes of their own, and restarts any that dies. */
public final class Supervisor implements AutoCloseable {
    static final Duration STARTUP_TIMEOUT = Duration.ofMinutes(4);

    static final String KAFKA = "kafka";
    static final String POSTGRES = "postgres";
    private static final int MAX_FAILED_STARTS = 3;

    private final DataFolder data;
    private final Installation installation = Installation.current();
    private final Consumer<String> messages;
    private final FileChannel lock;
    private final int port;
    private final int kafkaPort;
    private final List<SupervisedProcess> children = new ArrayList<>();
    private final List<Integer> workerPorts = new ArrayList<>();
    private final List<Integer> gatewayPorts = new ArrayList<>();
    private final int postgresPort = Ports.free();
    private final String workerKey =
            Optional.ofNullable(System.getenv("PIGOU_WORKER_KEY")).orElseGet(Secrets::next);
    private boolean ready;
    private boolean closed;

    /** Takes over a data folder whose lock the caller holds, and stops whatever a killed supervisor left running. */
    Supervisor(DataFolder data, FileChannel lock, int port, Consumer<String> messages) {
        this.data = data;
        this.lock = lock;
        this.port = port;
        this.messages = messages;
        stopProcesses(data);
        // Reuse Kafka's last port if it is free, so that subscribers need not be reconfigured after a restart.
        kafkaPort = StackState.last(data)
                .map(StackState::kafkaPort)
                .filter(last -> last != port && Ports.isFree(last))
                .orElseGet(Ports::free);
    }

    /** Returns once every model is available. The stack then runs until it is closed or this process ends. */
    void start(int workers, int gateways) throws IOException, InterruptedException {
        if (!Ports.isFree(port)) {
            throw new StackException("Port " + port + " is taken or not allowed. Choose another with --port.");
        }
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        messages.accept("Starting Pigou, with its data in " + data.root());
        List<String> broker = Platform.concat(
                installation.mainClassCommand(Broker.class.getName(), "384m"),
                List.of(String.valueOf(kafkaPort), String.valueOf(Ports.free())));
        add(new SupervisedProcess(
                KAFKA,
                data.log(KAFKA),
                () -> new ProcessBuilder(broker).directory(data.kafka().toFile())));
        for (String service : installation.workers()) {
            for (int i = 1; i <= workers; i++) {
                int workerPort = Ports.free();
                workerPorts.add(workerPort);
                add(new SupervisedProcess(
                        service,
                        log(service, i),
                        () -> service(
                                installation.workerCommand(service),
                                workerPort,
                                Map.of("pigou.gateway.url", gatewayUrl(), "pigou.drain", "5s"))));
            }
        }
        Postgres postgres = new Postgres(data, postgresPort);
        add(new SupervisedProcess(POSTGRES, data.log(POSTGRES), postgres::server));
        for (int i = 1; i <= gateways; i++) {
            int gatewayPort = i == 1 ? port : Ports.free();
            gatewayPorts.add(gatewayPort);
            add(new SupervisedProcess(
                    Installation.GATEWAY,
                    log(Installation.GATEWAY, i),
                    () -> service(
                            installation.serviceCommand(
                                    Installation.GATEWAY, "-Xmx512m", Installation.C1_COMPILER_ONLY),
                            gatewayPort,
                            postgres.settings())));
        }
        awaitReadiness();
        Thread watchdog = new Thread(this::watch, "supervisor");
        watchdog.setDaemon(true);
        watchdog.start();
    }

    public synchronized StackState state() {
        return new StackState(
                gatewayUrl(),
                gatewayPorts.stream().map(Supervisor::url).toList(),
                Ports.HOST + ":" + kafkaPort,
                Ports.HOST + ":" + postgresPort,
                ready,
                StackState.Member.of("supervisor", ProcessHandle.current()),
                children.stream().flatMap(child -> child.member().stream()).toList());
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            ready = false;
            try (lock) {
                stop(data, state().processes());
                // Record a state without a live supervisor, which means "down", so that Kafka's port is remembered.
                new StackState(
                                state().gateway(),
                                List.of(),
                                state().kafka(),
                                "",
                                false,
                                new StackState.Member("supervisor", 0, ""),
                                List.of())
                        .save(data);
            } catch (IOException e) {
                messages.accept("Could not record that the stack is down: " + e.getMessage());
            }
        }
    }

    /** Stops the processes listed in a data folder's state. The caller must hold the folder's lock. */
    static void stopProcesses(DataFolder data) {
        stop(data, StackState.last(data).map(StackState::processes).orElse(List.of()));
    }

    /** Stops the services before PostgreSQL and Kafka, so that they can close their connections cleanly. */
    private static void stop(DataFolder data, List<StackState.Member> members) {
        terminate(members.stream().filter(member -> !List.of(KAFKA, POSTGRES).contains(member.name())));
        Postgres.stop(data);
        terminate(members.stream());
    }

    private static void terminate(Stream<StackState.Member> members) {
        List<ProcessHandle> processes =
                members.flatMap(member -> member.process().stream()).toList();
        processes.forEach(ProcessHandle::destroy);
        BooleanSupplier allExited = () -> processes.stream().noneMatch(Platform::isRunning);
        if (!Platform.waitUntil(allExited, Duration.ofSeconds(15))) {
            processes.forEach(ProcessHandle::destroyForcibly);
            Platform.waitUntil(allExited, Duration.ofSeconds(5));
        }
    }

    private synchronized void add(SupervisedProcess child) throws IOException {
        requireOpen();
        children.add(child);
        child.start();
        state().save(data);
    }

    private ProcessBuilder service(List<String> command, int httpPort, Map<String, String> extraSettings) {
        Map<String, String> settings = new HashMap<>(extraSettings);
        settings.put("pigou.worker.key", workerKey);
        settings.put("quarkus.http.host", Ports.HOST);
        settings.put("quarkus.http.port", String.valueOf(httpPort));
        settings.put("kafka.bootstrap.servers", Ports.HOST + ":" + kafkaPort);
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(data.root().toFile());
        // Pass settings in the environment: other users could read the password on a command line.
        settings.forEach((name, value) ->
                builder.environment().put(name.toUpperCase(Locale.ROOT).replace('.', '_'), value));
        return builder;
    }

    private void awaitReadiness() throws IOException, InterruptedException {
        ReadinessProbe probe = new ReadinessProbe(gatewayPorts, workerPorts, workerKey);
        Instant deadline = Instant.now().plus(STARTUP_TIMEOUT);
        while (!probe.everyModelIsAvailable()) {
            restartDeadProcesses();
            if (Instant.now().isAfter(deadline)) {
                throw new StackException("Pigou was not ready after " + STARTUP_TIMEOUT.toMinutes()
                        + " minutes; see the logs in " + data.log(KAFKA).getParent() + ".");
            }
            Thread.sleep(200);
        }
        synchronized (this) {
            requireOpen();
            ready = true;
            state().save(data);
        }
    }

    private void watch() {
        while (!Thread.currentThread().isInterrupted()) {
            try {
                Thread.sleep(200);
                restartDeadProcesses();
            } catch (IOException e) {
                messages.accept("Could not restart a process: " + e.getMessage());
            } catch (InterruptedException | StackException e) {
                return;
            }
        }
    }

    private synchronized void restartDeadProcesses() throws IOException {
        requireOpen();
        for (SupervisedProcess child : children) {
            if (child.isDueForRestart()) {
                if (!ready && child.consecutiveCrashes() + 1 >= MAX_FAILED_STARTS) {
                    throw new StackException(child.name + " does not start; " + child.log + " says why.");
                }
                messages.accept(child.name + " died; starting it again.");
                child.start();
                state().save(data);
            }
        }
    }

    private Path log(String service, int number) {
        return data.log(number == 1 ? service : service + "-" + number);
    }

    private String gatewayUrl() {
        return url(port);
    }

    private static String url(int port) {
        return "http://" + Ports.HOST + ":" + port;
    }

    private void requireOpen() {
        if (closed) {
            throw new StackException("Pigou was stopped while it started.");
        }
    }
}
