package dev.ortho.spark;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A standalone master and two workers, each a process on the loopback address, with nothing of Ortho installed. */
final class LoopbackCluster implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";
    private static final int PATIENCE_SECONDS = 240;
    private static final List<String> QUICK_START = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

    final List<Process> workers = new ArrayList<>();
    private final Path home;
    private final List<Process> started = new ArrayList<>();
    private final List<Path> links = new ArrayList<>();
    private String url = "";

    LoopbackCluster(Path home) {
        this.home = home;
    }

    void start() throws Exception {
        install();
        daemon("master", "master.Master", "--port", "0");
        Pattern announced = Pattern.compile("Starting Spark master at (spark://" + LOOPBACK + ":\\d+)\\s");
        await("the master", () -> announced.matcher(log("master")).find());
        url = announced
                .matcher(log("master"))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        for (String name : List.of("worker0", "worker1")) {
            workers.add(daemon(
                    name,
                    "worker.Worker",
                    "--cores",
                    "1",
                    "--memory",
                    "1g",
                    "--work-dir",
                    home.resolve(name).toString(),
                    url));
        }
    }

    /** Spark's home is the jars of the test's class path, less Ortho's and the bytecode library that it ships. */
    private void install() throws IOException {
        Path jars = Files.createDirectories(home.resolve("jars"));
        Files.createFile(home.resolve("RELEASE"));
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            Path jar = Path.of(entry).toAbsolutePath();
            String name = jar.getFileName().toString();
            if (name.endsWith(".jar") && !name.matches("(ortho|asm)-.*") && !Files.exists(jars.resolve(name))) {
                links.add(Files.createSymbolicLink(jars.resolve(name), jar));
            }
        }
    }

    private Process daemon(String name, String type, String... arguments) throws IOException {
        List<String> command =
                new ArrayList<>(List.of("-Dspark.master.rest.enabled=false", "-cp", home.resolve("jars") + "/*"));
        command.addAll(List.of("org.apache.spark.deploy." + type, "--host", LOOPBACK, "--webui-port", "0"));
        command.addAll(List.of(arguments));
        return java(name, command);
    }

    /** The command line as a user of the module has it, with this cluster as its master. */
    Process ortho(String name, List<String> arguments) throws IOException {
        List<String> command =
                new ArrayList<>(List.of("-cp", System.getProperty("java.class.path"), "dev.ortho.cli.Main"));
        command.addAll(arguments);
        command.addAll(List.of("--spark", url));
        // Both workers take part from the first task on.
        for (String property : List.of(
                "spark.cores.max=2",
                "spark.scheduler.minRegisteredResourcesRatio=1",
                "spark.scheduler.maxRegisteredResourcesWaitingTime=" + PATIENCE_SECONDS + "s",
                "spark.executor.extraJavaOptions=" + String.join(" ", QUICK_START))) {
            command.addAll(List.of("--spark-conf", property));
        }
        return java(name, command);
    }

    private Process java(String name, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(QUICK_START);
        command.add("-Djava.io.tmpdir=" + Files.createDirectories(home.resolve("tmp")));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(home.resolve(name + ".log").toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        home.toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        LOOPBACK,
                        "SPARK_LOCAL_HOSTNAME",
                        LOOPBACK,
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "ORTHO_CACHE",
                        home.resolve("cache").toString()));
        Process process = builder.start();
        started.add(process);
        return process;
    }

    String log(String name) throws IOException {
        return new String(Files.readAllBytes(home.resolve(name + ".log")), StandardCharsets.UTF_8);
    }

    /** What the executors of a worker have logged. */
    String executorLog(int worker) throws IOException {
        StringBuilder text = new StringBuilder();
        try (Stream<Path> files =
                Files.find(home.resolve("worker" + worker), 3, (file, attributes) -> file.endsWith("stderr"))) {
            for (Path file : files.toList()) {
                text.append(new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
            }
        }
        return text.toString();
    }

    /** The executors too. */
    List<ProcessHandle> processes() {
        return started.stream().flatMap(LoopbackCluster::withChildren).toList();
    }

    /** As when its machine is lost: with its executor, and with no warning. */
    static void kill(Process process) {
        List<ProcessHandle> all = withChildren(process).toList();
        all.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }

    private static Stream<ProcessHandle> withChildren(Process process) {
        return process.isAlive() ? Stream.concat(Stream.of(process.toHandle()), process.descendants()) : Stream.empty();
    }

    static void await(String what, Callable<Boolean> condition) throws Exception {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!condition.call()) {
            if (System.nanoTime() > end) {
                throw new AssertionError("gave up waiting for " + what);
            }
            Thread.sleep(20);
        }
    }

    /** The master goes first, so that it starts no executor in place of one that is killed. */
    @Override
    public void close() throws IOException {
        started.forEach(LoopbackCluster::kill);
        // JUnit would warn of each link that it removes.
        for (Path link : links) {
            Files.delete(link);
        }
    }
}
