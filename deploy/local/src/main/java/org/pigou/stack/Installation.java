package org.pigou.stack;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The files that the build laid out: this command in lib/, each service in services/, and examples/. */
public record Installation(Path home) {
    static final String GATEWAY = "gateway";

    /** The name under which bin/pigou looks for its class archive. */
    private static final String COMMAND = "command";

    /**
     * For processes that run no models. The JVM's optimising compiler gains them little, and would take a core during
     * their first thousands of requests.
     */
    private static final String C1_COMPILER_ONLY = "-XX:TieredStopAtLevel=1";

    /** For workers. With a smaller young generation, an ensemble spends a tenth of its time collecting garbage. */
    private static final String LARGE_YOUNG_GENERATION = "-XX:NewSize=48m";

    /**
     * For workers. A library's method must run ten times as often as usual before it is optimised, so that the compiler
     * spends its first seconds on the models, whose thresholds are scaled back.
     */
    private static final List<String> MODELS_FIRST = List.of(
            "-XX:Tier4InvocationThreshold=50000",
            "-XX:Tier4MinInvocationThreshold=6000",
            "-XX:Tier4CompileThreshold=150000",
            "-XX:Tier4BackEdgeThreshold=400000",
            "-XX:CompileCommand=quiet",
            "-XX:CompileCommand=CompileThresholdScaling,org.pigou.*::*,0.1");

    private static final List<String> COMMON_JVM_OPTIONS = List.of(
            "-XX:+UseSerialGC",
            "-Xms64m",
            "-XX:MetaspaceSize=128m",
            "-XX:+ExitOnOutOfMemoryError",
            // Gives back what the compilers have freed. Java before 17.0.9 does not know this option.
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:TrimNativeHeapInterval=5000",
            "-Dfile.encoding=UTF-8");

    public static Installation current() {
        return new Installation(
                Path.of(requireNonNull(System.getProperty("pigou.home"), "Start Pigou through bin/pigou")));
    }

    public Path examples() {
        return home.resolve("examples");
    }

    /** The upkeep of the command's own class archive. Ask for it as a run starts, and do it if the run succeeds. */
    public Runnable archiveUpkeep() {
        return ClassCache.current().afterSuccess(COMMAND, jars(COMMAND));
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

    /** The service that has this model, if the build has listed it. */
    Optional<String> serviceOf(String model) throws IOException {
        for (String service : workers()) {
            Path models = jars(service).resolve("models.txt");
            if (Files.exists(models) && Files.readAllLines(models).contains(model)) {
                return Optional.of(service);
            }
        }
        return Optional.empty();
    }

    /** The command that starts a worker. Its heap is PIGOU_WORKER_HEAP, or else the JVM's default quarter of memory. */
    List<String> workerCommand(String name, List<String> sharing) {
        String heap = System.getenv("PIGOU_WORKER_HEAP");
        if (heap != null && !heap.matches("(?i)[1-9]\\d*[mg]")) {
            throw new StackException("PIGOU_WORKER_HEAP must be a size such as 512m or 2g.");
        }
        return java(
                Platform.concat(
                        MODELS_FIRST,
                        heap == null
                                ? List.of(LARGE_YOUNG_GENERATION)
                                : List.of(LARGE_YOUNG_GENERATION, "-Xmx" + heap)),
                sharing,
                service(name));
    }

    List<String> gatewayCommand(List<String> sharing) {
        return java(List.of("-Xmx512m", C1_COMPILER_ONLY), sharing, service(GATEWAY));
    }

    List<String> brokerCommand(List<String> sharing) {
        return java(List.of("-Xmx384m", C1_COMPILER_ONLY), sharing, mainClass(Broker.class));
    }

    /** The command that runs a main class from lib/ as the supervisor. */
    List<String> supervisorCommand(Class<?> main) {
        String classes = System.getProperty(ClassCache.PROPERTY, "");
        return java(
                List.of(
                        "-Xmx192m",
                        "-Xmn4m",
                        C1_COMPILER_ONLY,
                        "-Dpigou.home=" + home,
                        "-D" + ClassCache.PROPERTY + "="
                                + (classes.isEmpty() ? "" : Path.of(classes).toAbsolutePath())),
                ClassCache.current().optionsToUse(COMMAND, jars(COMMAND)),
                mainClass(main));
    }

    private List<String> service(String name) {
        return List.of("-jar", jars(name).resolve("quarkus-run.jar").toString());
    }

    private List<String> mainClass(Class<?> main) {
        return List.of("-cp", jars(COMMAND).resolve("*").toString(), main.getName());
    }

    /** @param sharing the options of the program's {@link ClassArchive} */
    private static List<String> java(List<String> options, List<String> sharing, List<String> program) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return Stream.of(List.of(java), COMMON_JVM_OPTIONS, options, sharing, program)
                .flatMap(List::stream)
                .toList();
    }

    /** The folder of a program's jars. It is a real path, so that installations which link to it share its archive. */
    Path jars(String program) {
        boolean isInLib = program.equals(COMMAND) || program.equals(Supervisor.KAFKA);
        try {
            return (isInLib ? home.resolve("lib") : home.resolve("services").resolve(program)).toRealPath();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
