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

    /** For a process that does not compute: the optimising compiler would take a core from its first thousands of requests. */
    static final String QUICK_COMPILER = "-XX:TieredStopAtLevel=1";

    /** With less, an ensemble spends a tenth of its time in collections. */
    private static final String ROOMY_NURSERY = "-XX:NewSize=48m";

    private static final List<String> EVERY_JVM = List.of(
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

    /** Every service but the gateway. */
    List<String> workers() throws IOException {
        try (Stream<Path> services = Files.list(home.resolve("services"))) {
            return services.map(folder -> folder.getFileName().toString())
                    .filter(name -> name.endsWith("-service"))
                    .sorted()
                    .toList();
        }
    }

    /** Its heap is the JVM's usual quarter of the memory, unless PIGOU_WORKER_HEAP says otherwise. */
    List<String> worker(String name) {
        String heap = System.getenv("PIGOU_WORKER_HEAP");
        if (heap != null && !heap.matches("(?i)[1-9]\\d*[mg]")) {
            throw new StackException("PIGOU_WORKER_HEAP must be a size such as 512m or 2g.");
        }
        return heap == null ? service(name, ROOMY_NURSERY) : service(name, ROOMY_NURSERY, "-Xmx" + heap);
    }

    List<String> service(String name, String... options) {
        return java(
                List.of(options),
                "-jar",
                home.resolve("services")
                        .resolve(name)
                        .resolve("quarkus-run.jar")
                        .toString());
    }

    /** A class of this command. */
    List<String> main(String className, String heap) {
        return java(
                List.of("-Xmx" + heap, QUICK_COMPILER, "-Dpigou.home=" + home),
                "-cp",
                home.resolve("lib").resolve("*").toString(),
                className);
    }

    private static List<String> java(List<String> options, String... program) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return Stream.of(List.of(java), EVERY_JVM, options, List.of(program))
                .flatMap(List::stream)
                .toList();
    }
}
