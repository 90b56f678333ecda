package org.pigou.stack;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Runs Kafka, PostgreSQL, the gateway and the workers as processes of their own, and restarts any that dies. */
public final class Supervisor implements AutoCloseable {
    static final Duration STARTUP_TIMEOUT = Duration.ofMinutes(4);

    static final String KAFKA = "kafka";
    static final String POSTGRES = "postgres";
    private static final int MAX_FAILED_STARTS = 3;

    private final DataFolder data;
    private final ClassCache classes = ClassCache.current();
    private final Installation installation = Installation.current();
    private final Consumer<String> messages;
    private final FileChannel lock;
    private final Plan plan;
    private final int kafkaPort;
    private final List<SupervisedProcess> children = new ArrayList<>();
    private final List<Integer> workerPorts = new ArrayList<>();
    private final List<Integer> gatewayPorts = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();
    private final int postgresPort = Ports.free();
    private final String workerKey =
            Optional.ofNullable(System.getenv("PIGOU_WORKER_KEY")).orElseGet(Secrets::next);
    /** Whether the services that were started have all become available. */
    private boolean started;

    private boolean closed;

    /** Takes over a data folder whose lock the caller holds, and stops whatever a killed supervisor left running. */
    Supervisor(DataFolder data, FileChannel lock, Plan plan, Consumer<String> messages) {
        this.data = data;
        this.lock = lock;
        this.plan = plan;
        this.messages = messages;
        Shutdown.ofRecorded(data);
        // Reuse Kafka's last port if it is free, so that subscribers need not be reconfigured after a restart.
        kafkaPort = StackState.last(data)
                .map(StackState::kafkaPort)
                .filter(last -> last != plan.port() && Ports.isFree(last))
                .orElseGet(Ports::free);
    }

    /** Returns once the planned models are available. The stack then runs until it is closed or this process ends. */
    void start() throws IOException, InterruptedException {
        if (!Ports.isFree(plan.port())) {
            throw new StackException("Port " + plan.port() + " is taken or not allowed. Choose another with --port.");
        }
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        messages.accept("Starting Pigou, with its data in " + data.root());
        Files.deleteIfExists(data.callForEveryService());
        // Those that take longest go first. Each waits by itself for the others that it needs.
        startGateways();
        startBroker();
        for (String service : installation.workers()) {
            if (plan.onlyService().map(service::equals).orElse(true)) {
                startWorkers(service);
            } else {
                leftOut.add(service);
            }
        }
        add(new SupervisedProcess(POSTGRES, data.log(POSTGRES), new Postgres(data, postgresPort)::server));
        awaitReadiness();
        Thread watchdog = new Thread(this::watch, "supervisor");
        watchdog.setDaemon(true);
        watchdog.start();
    }

    private void startGateways() throws IOException {
        Map<String, String> database = Postgres.settings(data, postgresPort);
        for (int i = 1; i <= plan.gateways(); i++) {
            int port = i == 1 ? plan.port() : Ports.free();
            gatewayPorts.add(port);
            int number = i;
            add(new SupervisedProcess(
                    Installation.GATEWAY,
                    log(Installation.GATEWAY, i),
                    () -> service(installation.gatewayCommand(sharing(Installation.GATEWAY, number)), port, database)));
        }
    }

    private void startBroker() throws IOException {
        List<String> ports = List.of(String.valueOf(kafkaPort), String.valueOf(Ports.free()));
        add(new SupervisedProcess(
                KAFKA,
                data.log(KAFKA),
                () -> new ProcessBuilder(Platform.concat(installation.brokerCommand(sharing(KAFKA, 1)), ports))
                        .directory(data.kafka().toFile())));
    }

    private void startWorkers(String service) throws IOException {
        Map<String, String> settings = Map.of("pigou.gateway.url", gatewayUrl(), "pigou.drain", "5s");
        for (int i = 1; i <= plan.workers(); i++) {
            int port = Ports.free();
            workerPorts.add(port);
            int number = i;
            add(new SupervisedProcess(
                    service,
                    log(service, i),
                    () -> service(installation.workerCommand(service, sharing(service, number)), port, settings)));
        }
    }

    /** The options of a program's class archive. Only its first process may record one. */
    private List<String> sharing(String program, int number) {
        Path jars = installation.jars(program);
        return number == 1 ? classes.optionsToUseOrRecord(program, jars) : classes.optionsToUse(program, jars);
    }

    public synchronized StackState state() {
        return new StackState(
                gatewayUrl(),
                gatewayPorts.stream().map(Supervisor::url).toList(),
                Ports.HOST + ":" + kafkaPort,
                Ports.HOST + ":" + postgresPort,
                started && leftOut.isEmpty() && !closed,
                StackState.Member.of("supervisor", ProcessHandle.current()),
                children.stream().flatMap(child -> child.member().stream()).toList());
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            try (lock) {
                if (started && classes.isRecording()) {
                    messages.accept("Stopping takes longer this once, to make later starts quicker.");
                }
                Shutdown.of(data, state().processes(), classes.isRecording());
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
            classes.endRecordings(name -> started
                    && children.stream()
                            .filter(child -> child.name.equals(name))
                            .allMatch(SupervisedProcess::endedWell));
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
        settings.forEach((name, value) -> builder.environment().put(variable(name), value));
        plan.settings().forEach((name, value) -> builder.environment().putIfAbsent(variable(name), value));
        return builder;
    }

    private static String variable(String setting) {
        return setting.toUpperCase(Locale.ROOT).replace('.', '_').replace('-', '_');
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
            Thread.sleep(plan.isBrief() ? 50 : 200);
        }
        synchronized (this) {
            requireOpen();
            started = true;
            state().save(data);
        }
    }

    private void watch() {
        while (!Thread.currentThread().isInterrupted()) {
            try {
                Thread.sleep(200);
                restartDeadProcesses();
                if (startLeftOutIfWanted()) {
                    awaitReadiness();
                }
            } catch (IOException | UncheckedIOException e) {
                messages.accept("Could not restart a process: " + e.getMessage());
            } catch (InterruptedException | StackException e) {
                return;
            }
        }
    }

    private synchronized boolean startLeftOutIfWanted() throws IOException {
        if (leftOut.isEmpty() || !Files.deleteIfExists(data.callForEveryService())) {
            return false;
        }
        started = false;
        while (!leftOut.isEmpty()) {
            startWorkers(leftOut.remove(0));
        }
        return true;
    }

    private synchronized void restartDeadProcesses() throws IOException {
        requireOpen();
        for (SupervisedProcess child : children) {
            if (child.isDueForRestart()) {
                if (!started && child.consecutiveCrashes() + 1 >= MAX_FAILED_STARTS) {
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
        return url(plan.port());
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
