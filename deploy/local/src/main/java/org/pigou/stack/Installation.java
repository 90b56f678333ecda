package org.pigou.stack;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files that the build laid out: this command in lib/, each service in services/, and examples/. */
public record Installation(Path home) {
    static final String GATEWAY = "gateway";

    /**
     * For processes that run no models. The JVM's optimising compiler gains them little, and would take a core during
     * their first thousands of requests.
     */
    static final String C1_COMPILER_ONLY = "-XX:TieredStopAtLevel=1";

    /** For workers. With a smaller young generation, an ensemble spends a tenth of its time collecting garbage. */
    private static final String LARGE_YOUNG_GENERATION = "-XX:NewSize=48m";

    private static final List<String> COMMON_JVM_OPTIONS = List.of(
            "-XX:+UseSerialGC",
            "-Xms64m",
            "-XX:MetaspaceSize=128m",
            "-XX:+ExitOnOutOfMemoryError",
            "-Dfile.encoding=UTF-8");

    public static Installation current() {
        return new Installation(
                Path.of(requireNonNull(System.getProperty("pigou.home"), "Start Pigou through bin/pigou")));
    }

    public Path examples() {
        return home.resolve("examples");
    }

    /** The names of the worker services: every service but the gateway. */
    List<String> workers() throws IOException {
        try (Stream<Path> services = Files.list(home.resolve("services"))) {
            return services.map(folder -> folder.getFileName().toString())
                    .filter(name -> name.endsWith("-service"))
                    .sorted()
                    .toList();
        }
    }

    /** The command that starts a worker. Its heap is PIGOU_WORKER_HEAP, or else the JVM's default quarter of memory. */
    List<String> workerCommand(String name) {
        String heap = System.getenv("PIGOU_WORKER_HEAP");
        if (heap != null && !heap.matches("(?i)[1-9]\\d*[mg]")) {
            throw new StackException("PIGOU_WORKER_HEAP must be a size such as 512m or 2g.");
        }
        return heap == null
                ? serviceCommand(name, LARGE_YOUNG_GENERATION)
                : serviceCommand(name, LARGE_YOUNG_GENERATION, "-Xmx" + heap);
    }

    List<String> serviceCommand(String name, String... options) {
        return java(
                List.of(options),
                "-jar",
                home.resolve("services")
                        .resolve(name)
                        .resolve("quarkus-run.jar")
                        .toString());
    }

    /** The command that runs a main class from lib/, such as the broker's, with this maximum heap. */
    List<String> mainClassCommand(String className, String heap) {
        return java(
                List.of("-Xmx" + heap, C1_COMPILER_ONLY, "-Dpigou.home=" + home),
                "-cp",
                home.resolve("lib").resolve("*").toString(),
                className);
    }

    private static List<String> java(List<String> options, String... program) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return Stream.of(List.of(java), COMMON_JVM_OPTIONS, options, List.of(program))
                .flatMap(List::stream)
                .toList();
    }
}
