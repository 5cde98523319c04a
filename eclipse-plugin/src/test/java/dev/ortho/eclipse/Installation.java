package dev.ortho.eclipse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.eclipse.driver.Driver;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** An Eclipse that p2 manages, made of the loose bundles that the build has fetched. */
final class Installation {
    private static final Duration LIMIT = Duration.ofMinutes(10);
    private static final String ARCH = System.getProperty("os.arch").equals("aarch64") ? "aarch64" : "x86_64";

    private final Path target;
    private final Path work;
    private final Path home;
    private final Path repository;

    Installation(Path target) throws IOException {
        this.target = target;
        this.work = target.resolve("workbench");
        this.home = work.resolve("eclipse");
        this.repository = work.resolve("repository");
        if (Files.exists(work)) {
            try (Stream<Path> old = Files.walk(work)) {
                for (Path each : old.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(each);
                }
            }
        }
        Files.createDirectories(work);
    }

    /** The platform and the driver, as a product. */
    void installWorkbench() throws Exception {
        Path plugins = Files.createDirectories(work.resolve("source/plugins"));
        for (Path bundle : Bundles.jarsIn(target.resolve("platform/plugins"))) {
            Files.createLink(plugins.resolve(bundle.getFileName()), bundle);
        }
        Bundles.wrapBatik(target.resolve("platform/batik"), plugins.resolve("batik.jar"));
        Bundles.packDriver(plugins.resolve("driver.jar"));
        Path product = Files.writeString(work.resolve("workbench.product"), Bundles.product(plugins));
        List<String> into =
                List.of("-metadataRepository", "file:" + repository, "-artifactRepository", "file:" + repository);
        p2(
                "publisher.FeaturesAndBundlesPublisher",
                into,
                "-source",
                plugins.getParent().toString(),
                "-publishArtifacts");
        p2(
                "publisher.ProductPublisher",
                into,
                "-productFile",
                product.toString(),
                "-flavor",
                "tooling",
                "-configs",
                "gtk.linux." + ARCH,
                "-append");
        install(repository, "workbench");
    }

    /** With no other repository, so the site and the workbench between them must have all that the plugin needs. */
    void installFromUpdateSite() throws Exception {
        assertTrue(Files.exists(target.resolve("site/content.xml")), "the update site is not built; run mvn verify");
        install(target.resolve("site"), "dev.ortho.feature.group");
    }

    /** Runs the workbench on a display of its own until the driver closes it, and gives the driver's folder. */
    Path drive() throws Exception {
        Path out = Files.createDirectories(work.resolve("out"));
        Process xvfb = new ProcessBuilder("Xvfb", "-displayfd", "1", "-screen", "0", "1600x1000x24", "-nolisten", "tcp")
                .redirectError(work.resolve("xvfb.log").toFile())
                .start();
        try (BufferedReader announced = xvfb.inputReader(StandardCharsets.UTF_8)) {
            String display = Objects.requireNonNull(announced.readLine(), "Xvfb did not start");
            Path launcher = Bundles.jarsIn(home.resolve("plugins")).stream()
                    .filter(jar -> jar.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
                    .findFirst()
                    .orElseThrow();
            ProcessBuilder workbench = java(
                    "-D" + Driver.FOLDER + "=" + out,
                    "-Duser.home=" + work,
                    "-jar",
                    launcher.toString(),
                    "-data",
                    work.resolve("a workspace").toString(),
                    "-consoleLog");
            workbench.environment().remove("WAYLAND_DISPLAY");
            workbench
                    .environment()
                    .putAll(Map.of(
                            "DISPLAY",
                            ":" + display,
                            "HOME",
                            work.toString(),
                            "ORTHO_CACHE",
                            work.resolve("cache").toString(),
                            "LC_ALL",
                            "C.UTF-8",
                            "NO_AT_BRIDGE",
                            "1",
                            "DBUS_SESSION_BUS_ADDRESS",
                            "disabled:"));
            run(workbench, "workbench");
        } finally {
            xvfb.destroy();
        }
        return out;
    }

    private void install(Path from, String unit) throws Exception {
        List<String> platform = List.of("-p2.os", "linux", "-p2.ws", "gtk", "-p2.arch", ARCH, "-profile", "workbench");
        p2(
                "director",
                platform,
                "-repository",
                "file:" + from,
                "-installIU",
                unit,
                "-destination",
                home.toString(),
                "-profileProperties",
                "org.eclipse.update.install.features=true");
    }

    private void p2(String application, List<String> shared, String... arguments) throws Exception {
        ProcessBuilder p2 = java(
                "-jar",
                target.resolve("platform/plugins/org.eclipse.equinox.launcher.jar")
                        .toString(),
                "-configuration",
                target.resolve("p2/configuration").toString(),
                "-consoleLog",
                "-application",
                "org.eclipse.equinox.p2." + application);
        p2.command().addAll(shared);
        p2.command().addAll(List.of(arguments));
        run(p2, application);
    }

    private static ProcessBuilder java(String... arguments) {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        ProcessBuilder builder = new ProcessBuilder(java.toString(), "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");
        builder.command().addAll(List.of(arguments));
        return builder;
    }

    private void run(ProcessBuilder builder, String name) throws Exception {
        Path log = work.resolve(name + ".log");
        Process process =
                builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        try {
            boolean ended = process.waitFor(LIMIT.toSeconds(), TimeUnit.SECONDS);
            assertTrue(ended, name + " did not end:\n" + Files.readString(log));
            assertEquals(0, process.exitValue(), Files.readString(log));
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }
}
