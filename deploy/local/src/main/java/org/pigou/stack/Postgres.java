package org.pigou.stack;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.file.PathUtils;

/**
 * A PostgreSQL cluster in a data folder. The usual embedding library is not used: it trusts every local user, and as
 * root it needs user namespaces, which most containers forbid.
 */
public final class Postgres {
    private static final String USER = "pigou";
    private static final String UNPRIVILEGED = "nobody";

    private final DataFolder data;
    private final Path cluster;
    private final Path binaries;
    private final int port;

    /** Creates the cluster if there is none. */
    public Postgres(DataFolder data, int port) throws IOException, InterruptedException {
        this.data = data;
        this.port = port;
        cluster = cluster(data);
        binaries = PostgresBinaries.unpack(data);
        String password = password(data);
        if (!Files.exists(cluster)) {
            initialise(password);
        }
    }

    /** The gateway's settings for this database. */
    public Map<String, String> settings() throws IOException {
        return settings(data, port);
    }

    /** The same before the cluster is made, so that the gateway can start meanwhile. */
    static Map<String, String> settings(DataFolder data, int port) throws IOException {
        return Map.of(
                "quarkus.datasource.jdbc.url",
                "jdbc:postgresql://" + Ports.HOST + ":" + port + "/" + USER,
                "quarkus.datasource.username",
                USER,
                "quarkus.datasource.password",
                password(data));
    }

    /** The cluster's password, which is made up if there is no cluster yet. */
    private static String password(DataFolder data) throws IOException {
        Path file = data.root().resolve("postgres.password");
        if (!Files.exists(cluster(data)) && (!Files.exists(file) || Files.size(file) == 0)) {
            Files.deleteIfExists(file);
            Files.createFile(file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            Files.writeString(file, Secrets.next(), StandardOpenOption.SYNC);
        }
        return Files.readString(file).strip();
    }

    /** Stops any server left running in this cluster, and returns the command that starts a new one. */
    public ProcessBuilder server() throws IOException {
        stop(data);
        // PostgreSQL refuses to start while the id in this file exists, even as a zombie or an unrelated process.
        Files.deleteIfExists(cluster.resolve("postmaster.pid"));
        return command(
                cluster,
                "postgres",
                "-p",
                String.valueOf(port),
                "-c",
                "listen_addresses=" + Ports.HOST,
                "-c",
                "unix_socket_directories=",
                "-c",
                // Half the default. Bulk data would fill the rest, and the system's own cache serves as well.
                "shared_buffers=64MB",
                "-c",
                "fsync=on",
                "-c",
                "synchronous_commit=on");
    }

    /** Stops the folder's server, if one runs, without waiting for its clients. */
    public static void stop(DataFolder data) {
        postmaster(data).ifPresent(server -> {
            try {
                new ProcessBuilder("/bin/sh", "-c", "kill -INT " + server.pid()).start();
            } catch (IOException e) {
                server.destroy();
            }
            if (!Platform.awaitExit(server, Duration.ofSeconds(30))) {
                server.destroyForcibly();
            }
        });
    }

    /**
     * The running server, if any. Line 1 of postmaster.pid is its process id, and line 3 its start in epoch seconds.
     */
    private static Optional<ProcessHandle> postmaster(DataFolder data) {
        try {
            List<String> lines = Files.readAllLines(cluster(data).resolve("postmaster.pid"));
            Instant started = Instant.ofEpochSecond(Long.parseLong(lines.get(2)));
            Path folder = Path.of("/proc", lines.get(0), "cwd");
            // The id may have been reused. The working folder is the surer test, since the clock may have been set.
            boolean runsInCluster = Files.exists(folder) && Files.isSameFile(folder, cluster(data));
            return ProcessHandle.of(Long.parseLong(lines.get(0)))
                    .filter(Platform::isRunning)
                    .filter(process -> runsInCluster
                            || process.info()
                                    .startInstant()
                                    .filter(start -> Duration.between(start, started)
                                                    .abs()
                                                    .toSeconds()
                                            < 5)
                                    .isPresent());
        } catch (IOException | IndexOutOfBoundsException | NumberFormatException e) {
            return Optional.empty();
        }
    }

    private static Path cluster(DataFolder data) {
        return data.root().resolve("postgres");
    }

    /** Builds the cluster under another name, so that an interrupted first start leaves nothing half made. */
    private void initialise(String newPassword) throws IOException, InterruptedException {
        Path partial = data.root().resolve("postgres.partial");
        if (Files.exists(partial)) {
            PathUtils.deleteDirectory(partial);
        }
        Files.createDirectory(
                partial, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        if (Platform.isRoot()) {
            Files.setOwner(
                    partial,
                    partial.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName(UNPRIVILEGED));
        }
        run(
                command(partial, "initdb", "--username", USER, "--auth", "reject", "--encoding", "UTF8", "--no-locale"),
                "");
        run(
                command(partial, "postgres", "--single", "-c", "exit_on_error=on", "postgres"),
                "alter role " + USER + " password '" + newPassword.replace("'", "''") + "'\ncreate database " + USER
                        + "\n");
        Files.writeString(
                partial.resolve("pg_hba.conf"),
                "host all all " + Ports.HOST + "/32 scram-sha-256\n",
                StandardOpenOption.TRUNCATE_EXISTING,
                StandardOpenOption.SYNC);
        Files.move(partial, cluster, StandardCopyOption.ATOMIC_MOVE);
    }

    private void run(ProcessBuilder command, String input) throws IOException, InterruptedException {
        Path log = data.log("postgres");
        Process process = command.redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .start();
        try (Writer in = process.outputWriter(StandardCharsets.UTF_8)) {
            in.write(input);
        }
        if (process.waitFor() != 0) {
            throw new StackException("PostgreSQL could not create its database; " + log
                    + " says why. It needs Linux with glibc 2.27 or later, or macOS 13 or later.");
        }
    }

    private ProcessBuilder command(Path folder, String program, String... arguments) {
        List<String> command = Platform.concat(List.of(binaries.resolve(program).toString()), List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(Platform.isRoot() ? Platform.concat(asNobody(), command) : command)
                .directory(folder.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
        builder.environment().put("LC_ALL", "C");
        // PostgreSQL refuses to run as root, so it runs as the user "nobody". By way of its working folder, that user
        // can reach the cluster even below a folder that only root may enter.
        builder.environment()
                .put("PGDATA", Platform.isRoot() && !Platform.isMac() ? "/proc/self/cwd" : folder.toString());
        return builder;
    }

    private static List<String> asNobody() {
        if (Platform.isOnPath("setpriv")) {
            return List.of("setpriv", "--reuid", UNPRIVILEGED, "--regid", "65534", "--clear-groups");
        }
        return Platform.isMac()
                ? List.of("sudo", "-E", "-u", UNPRIVILEGED)
                : List.of("su", "-s", "/bin/sh", "-c", "exec \"$0\" \"$@\"", "--", UNPRIVILEGED);
    }
}
