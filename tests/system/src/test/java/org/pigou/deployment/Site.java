package org.pigou.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.pigou.harness.Api;
import org.pigou.harness.Image;
import org.pigou.harness.Installations;
import org.pigou.harness.Outcome;
import org.pigou.harness.TrialStack;

/**
 * Stands in for a container network. Each host is an address on loopback, so every name and port stays as a
 * deployment has it; only the address to listen on and the paths of volumes change. It needs Linux, root, and Debian's PostgreSQL.
 */
final class Site implements AutoCloseable {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin/java").toString();
    /** A variable that nothing reads, to show that the check for those can fail. */
    private static final String UNREAD = "PIGOU_NOT_A_SETTING";

    /** By Java's launcher and by glibc. */
    private static final Set<String> READ_BEFORE_JAVA = Set.of("JDK_JAVA_OPTIONS", "MALLOC_ARENA_MAX");

    final Path folder = Files.createTempDirectory(
            "pigou-site", PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwxr-xr-x")));

    private final String network = "127." + ThreadLocalRandom.current().nextInt(10, 250) + "."
            + ThreadLocalRandom.current().nextInt(250) + ".";
    private final Map<String, String> addresses = new HashMap<>();
    private final Map<String, Process> processes = new LinkedHashMap<>();
    private final Map<String, Set<String>> variables = new HashMap<>();

    Site() throws IOException {
        Files.writeString(
                folder.resolve("hosts"),
                "127.0.0.1 localhost " + InetAddress.getLocalHost().getHostName() + "\n");
    }

    String address(String host) throws IOException {
        if (!addresses.containsKey(host)) {
            addresses.put(host, network + (addresses.size() + 1));
            Files.writeString(
                    folder.resolve("hosts"), addresses.get(host) + " " + host + "\n", StandardOpenOption.APPEND);
        }
        return addresses.get(host);
    }

    /** Starts a broker. The last arguments go to the tool that formats its storage. */
    void startKafka(Map<String, String> settings, String... formatting) throws IOException {
        Properties properties = new Properties();
        properties.putAll(settings);
        properties.put("log.dirs", folder.resolve("kafka-data").toString());
        properties.put("log.cleaner.dedupe.buffer.size", "2097152");
        Path file = folder.resolve("kafka.properties");
        try (Writer out = Files.newBufferedWriter(file)) {
            properties.store(out, null);
        }
        ProcessBuilder format =
                kafka("kafka.tools.StorageTool", "format", "-t", "q1Sh-9_ISia_zwGINzRvyQ", "-c", file.toString());
        format.command().addAll(List.of(formatting));
        Outcome.of(format).orThrow();
        start("kafka", kafka("kafka.Kafka", file.toString()));
    }

    /** Starts a PostgreSQL server, with the settings given as name=value. */
    void startPostgres(
            String host, int port, String user, String password, String database, String accessRule, String... settings)
            throws IOException {
        Path data = Files.createDirectory(folder.resolve("postgres-data"));
        Files.setOwner(
                data, folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("nobody"));
        Outcome.of(postgres(
                        "initdb",
                        "--no-sync",
                        "-E",
                        "UTF8",
                        "--no-locale",
                        "-U",
                        user,
                        "--pwfile=" + Files.writeString(folder.resolve("password"), password),
                        data.toString()))
                .orThrow();
        Outcome.of(postgres("postgres", "--single", "-D", data.toString(), "postgres")
                        .redirectInput(
                                Files.writeString(folder.resolve("create.sql"), "create database " + database + "\n")
                                        .toFile()))
                .orThrow();
        Files.writeString(data.resolve("pg_hba.conf"), accessRule + "\nhost all all all scram-sha-256\n");
        ProcessBuilder server =
                postgres("postgres", "-D", data.toString(), "-h", address(host), "-p", String.valueOf(port), "-k", "");
        Arrays.stream(settings).forEach(setting -> server.command().addAll(List.of("-c", setting)));
        start("postgres", server);
    }

    /** One of PostgreSQL's programs, which refuse to run as root. */
    ProcessBuilder postgres(String program, String... arguments) throws IOException {
        try (Stream<Path> versions = Files.list(Path.of("/usr/lib/postgresql"))) {
            ProcessBuilder command = new ProcessBuilder(
                    "setpriv",
                    "--reuid=nobody",
                    "--regid=65534",
                    "--clear-groups",
                    versions.sorted()
                            .findFirst()
                            .orElseThrow()
                            .resolve("bin/" + program)
                            .toString());
            command.command().addAll(List.of(arguments));
            return command.directory(folder.toFile());
        }
    }

    /** Starts a service as the image would, with only the image's variables and these. */
    void startService(String host, String workingDirectory, Map<String, String> environment) throws IOException {
        ProcessBuilder command = Image.service(workingDirectory);
        Map<String, String> all = command.environment();

        all.putAll(environment);
        assertThat(all.put("QUARKUS_HTTP_HOST", address(host))).isEqualTo("0.0.0.0");
        all.put(UNREAD, "1");
        variables.put(
                host,
                all.keySet().stream()
                        .filter(name -> !READ_BEFORE_JAVA.contains(name))
                        .collect(Collectors.toSet()));

        command.command().addAll(1, javaOptions());
        command.command()
                .addAll(
                        1,
                        List.of(
                                "-Dsmallrye.config.log.values=true",
                                "-Dquarkus-log-max-startup-records=100000",
                                "-Dquarkus.log.category.\"io.smallrye.config\".level=DEBUG"));
        start(host, command);
    }

    /** Each service has looked up each of its variables; and Kafka's clients, which get all of theirs, know them. */
    void assertEveryVariableWasRead() throws IOException {
        for (Map.Entry<String, Set<String>> service : variables.entrySet()) {
            Set<String> read = Pattern.compile("The config (\\S+) was loaded from EnvConfigSource")
                    .matcher(log(service.getKey()))
                    .results()
                    .map(match -> match.group(1))
                    .filter(name -> !name.startsWith("kafka.")
                            || ProducerConfig.configNames().contains(name.substring("kafka.".length())))
                    .map(name -> name.toUpperCase(Locale.ROOT).replaceAll("\\W", "_"))
                    .collect(Collectors.toSet());
            assertThat(service.getValue())
                    .as(service.getKey())
                    .filteredOn(name -> !read.contains(name))
                    .containsExactly(UNREAD);
        }
    }

    /** Returns once the gateway offers every model of these services. It learns of them one by one. */
    void awaitModels(Api api, List<String> services) throws IOException {
        List<String> models = new ArrayList<>();
        for (String service : services) {
            models.addAll(Files.readAllLines(Installations.service(service).resolve("models.txt")));
        }
        assertThat(models).isNotEmpty();
        await().atMost(Duration.ofMinutes(4))
                .pollInterval(Duration.ofSeconds(1))
                .failFast(this::requireAlive)
                .ignoreExceptionsInstanceOf(RuntimeException.class)
                .until(() -> api.get("/v1/models")
                        .path("items")
                        .valueStream()
                        .filter(model -> model.path("available").asBoolean())
                        .map(model -> model.path("id").asText())
                        .toList()
                        .containsAll(models));
    }

    /** Sends a signal, such as STOP, to a process and all below it. */
    void signal(String name, String signal) {
        ProcessBuilder kill = new ProcessBuilder(
                "kill", "-" + signal, String.valueOf(processes.get(name).pid()));
        Outcome.of(kill).orThrow();
        processes.get(name).descendants().forEach(child -> kill.command().add(String.valueOf(child.pid())));
        Outcome.of(kill);
    }

    void stop(String name) {
        Process process = processes.remove(name);
        process.destroy();
        process.onExit().completeOnTimeout(process, 30, TimeUnit.SECONDS).join().destroyForcibly();
    }

    String log(String name) throws IOException {
        return Files.readString(folder.resolve(name + ".log"));
    }

    @Override
    public void close() throws IOException {
        for (Process process : processes.values()) {
            List<ProcessHandle> children = process.descendants().toList();
            process.destroyForcibly().onExit().join();
            children.forEach(ProcessHandle::destroyForcibly);
        }
        PathUtils.deleteDirectory(folder);
    }

    void requireAlive() throws IOException {
        for (Map.Entry<String, Process> process : processes.entrySet()) {
            if (!process.getValue().isAlive()) {
                throw new AssertionError(process.getKey() + " died: "
                        + log(process.getKey())
                                .lines()
                                .filter(line -> !line.matches(".*(DEBUG|INFO).*"))
                                .limit(8)
                                .toList());
            }
        }
    }

    private ProcessBuilder kafka(String... arguments) {
        ProcessBuilder command = new ProcessBuilder(
                JAVA,
                "-cp",
                TrialStack.built().resolve("lib/*")
                        + File.pathSeparator
                        + Manifests.ROOT.resolve("tests/system/target/test-classes"));
        command.command().addAll(javaOptions());
        command.command().addAll(List.of(arguments));
        return command;
    }

    private List<String> javaOptions() {
        return Stream.concat(
                        TrialStack.QUICK_START.stream(),
                        Stream.of(
                                "-XX:+UseSerialGC",
                                "-XX:MetaspaceSize=128m",
                                "-Xmx256m",
                                "-Dpigou.warm-up=false",
                                "-Djdk.net.hosts.file=" + folder.resolve("hosts")))
                .toList();
    }

    void start(String name, ProcessBuilder command) throws IOException {
        processes.put(
                name,
                command.redirectErrorStream(true)
                        .redirectOutput(folder.resolve(name + ".log").toFile())
                        .start());
    }
}
