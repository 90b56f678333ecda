package org.pigou.harness;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.pigou.messages.Json;

/** A stack on a free port and a folder of its own, which closing stops and deletes. */
public final class TrialStack implements AutoCloseable {
    /** Java's options for processes that end before optimising or verifying their code would pay. */
    public static final List<String> QUICK_START =
            List.of("-XX:TieredStopAtLevel=1", "-XX:+UnlockDiagnosticVMOptions", "-XX:-BytecodeVerificationRemote");

    private final Path installation;
    private final Path scratch;
    private final int port;
    private final Map<String, String> environment = new HashMap<>();

    private boolean brief;

    public TrialStack(Path installation) {
        this.installation = installation;
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            scratch = Files.createTempDirectory("pigou");
            port = socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        environment.put("PIGOU_DATA", data().toString());
        environment.put("PIGOU_CACHE", built().resolveSibling("cache").toString());
    }

    /** What the build laid out in this checkout. */
    public static Path built() {
        return Path.of(
                requireNonNull(System.getProperty("project.root"), "project.root"), "deploy/release/target/pigou");
    }

    /** The data folder, whose path is awkward on purpose: a space, a comma, and a parent that no other user may enter. */
    public Path data() {
        return scratch.resolve("my data, 2");
    }

    public Path scratch() {
        return scratch;
    }

    public int port() {
        return port;
    }

    public TrialStack with(String variable, String value) {
        environment.put(variable, value);
        return this;
    }

    /** Uses {@link #QUICK_START}: the stack starts sooner, and computes more slowly. */
    public TrialStack brief() {
        brief = true;
        return this;
    }

    public ProcessBuilder command(String... arguments) {
        ProcessBuilder builder =
                new ProcessBuilder(installation.resolve("bin/pigou").toString());
        builder.command().addAll(List.of(arguments));
        builder.environment().keySet().removeIf(name -> name.startsWith("PIGOU_"));
        builder.environment().putAll(environment);
        return builder;
    }

    public Outcome pigou(String... arguments) {
        return Outcome.of(command(arguments));
    }

    public TrialStack up() {
        return up(1);
    }

    public TrialStack up(int workers) {
        return up(workers, 1);
    }

    public TrialStack up(int workers, int gateways) {
        Outcome.of(start("--detach", "--workers=" + workers, "--gateways=" + gateways))
                .orThrow();
        return this;
    }

    /** The command pigou up, on this stack's port. */
    public ProcessBuilder start(String... options) {
        ProcessBuilder up = command("up", "--port=" + port);
        up.command().addAll(List.of(options));
        if (brief) {
            up.environment().put("JAVA_TOOL_OPTIONS", String.join(" ", QUICK_START));
            // Neither would pay before the stack ends.
            up.environment().putAll(Map.of("PIGOU_WARM_UP", "false", "PIGOU_CACHE", ""));
        }
        return up;
    }

    public Api api() {
        return new Api("http://127.0.0.1:" + port, environment.get("PIGOU_API_KEY"));
    }

    /** What the supervisor has on record. pigou status would take seconds on a busy machine, and a test may have none to spare. */
    public JsonNode status() {
        try {
            return Json.tree(Files.readString(data().resolve("stack.json")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Kafka kafka() {
        return new Kafka(status().path("kafka").asText());
    }

    /** The one number that a query gives. */
    public double number(String query) throws IOException, SQLException {
        try (Connection database = database();
                Statement sql = database.createStatement();
                ResultSet found = sql.executeQuery(query)) {
            found.next();
            return found.getDouble(1);
        }
    }

    public Connection database() throws IOException, SQLException {
        return DriverManager.getConnection(
                "jdbc:postgresql://" + status().path("postgres").asText() + "/pigou",
                "pigou",
                Files.readString(data().resolve("postgres.password")));
    }

    public ProcessHandle process(String name) {
        return processes(name).get(0);
    }

    public List<ProcessHandle> processes(String name) {
        return status().path("processes")
                .valueStream()
                .filter(process -> process.path("name").asText().equals(name))
                .flatMap(process -> ProcessHandle.of(process.path("pid").asLong()).stream())
                .toList();
    }

    /** The supervisor and everything below it. */
    public List<ProcessHandle> processes() {
        ProcessHandle supervisor =
                ProcessHandle.of(status().at("/supervisor/pid").asLong()).orElseThrow();
        return Stream.concat(Stream.of(supervisor), supervisor.descendants()).toList();
    }

    @Override
    public void close() throws IOException {
        pigou("down").orThrow();
        PathUtils.deleteDirectory(scratch);
    }
}
