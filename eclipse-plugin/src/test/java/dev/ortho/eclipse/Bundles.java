package dev.ortho.eclipse;

import dev.ortho.eclipse.driver.Driver;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import org.junit.jupiter.api.Assertions;
import org.junit.platform.commons.JUnitException;
import org.opentest4j.AssertionFailedError;

/** The bundles that the test has to make itself, and the product that lists them all. */
final class Bundles {
    private Bundles() {}

    static List<Path> jarsIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        }
    }

    /** The workbench's themes require a bundle of this name. */
    static void wrapBatik(Path jars, Path bundle) throws IOException {
        Set<String> packages = new TreeSet<>();
        for (Path jar : jarsIn(jars)) {
            try (JarFile file = new JarFile(jar.toFile())) {
                file.stream()
                        .map(JarEntry::getName)
                        .filter(name -> name.matches("org/(apache/batik|w3c/css)/.*\\.class"))
                        .map(name -> name.substring(0, name.lastIndexOf('/')).replace('/', '.'))
                        .forEach(name -> packages.add(name.startsWith("org.w3c") ? name + ";version=1.3.0" : name));
            }
        }
        write(
                bundle,
                "org.apache.batik.css",
                "1.19.0",
                Map.of("Export-Package", String.join(",", packages)),
                jarsIn(jars),
                List.of());
    }

    /** The driver's classes, with JUnit's assertions. It sees nothing of the plugin but what the workbench shows. */
    static void packDriver(Path bundle) throws Exception {
        List<Path> libraries = new ArrayList<>();
        for (Class<?> member : List.of(Assertions.class, JUnitException.class, AssertionFailedError.class)) {
            libraries.add(origin(member));
        }
        String required = Stream.of(
                        "core.resources",
                        "core.runtime",
                        "debug.ui",
                        "e4.ui.css.swt.theme",
                        "jface.text",
                        "ui",
                        "ui.console",
                        "ui.editors",
                        "ui.ide",
                        "ui.workbench.texteditor")
                .map(name -> "org.eclipse." + name)
                .collect(Collectors.joining(","));
        write(
                bundle,
                "dev.ortho.eclipse.driver",
                "1.0.0",
                Map.of("Require-Bundle", required),
                libraries,
                List.of(origin(Driver.class)));
    }

    static String product(Path plugins) throws IOException {
        StringBuilder members = new StringBuilder();
        for (Path jar : jarsIn(plugins)) {
            try (JarFile file = new JarFile(jar.toFile(), false)) {
                String name = file.getManifest().getMainAttributes().getValue("Bundle-SymbolicName");
                members.append("<plugin id='")
                        .append(name.replaceFirst(";.*", "").strip())
                        .append("'/>\n");
            }
        }
        return """
                <product uid="workbench" name="Workbench" version="1.0.0" application="org.eclipse.ui.ide.workbench"
                    id="dev.ortho.eclipse.driver.product" useFeatures="false" includeLaunchers="false">
                  <plugins>%s</plugins>
                  <configurations>
                    <plugin id="org.eclipse.equinox.simpleconfigurator" autoStart="true" startLevel="1"/>
                    <plugin id="org.apache.felix.scr" autoStart="true" startLevel="2"/>
                    <plugin id="org.eclipse.equinox.common" autoStart="true" startLevel="2"/>
                    <plugin id="org.eclipse.equinox.event" autoStart="true" startLevel="2"/>
                    <plugin id="org.eclipse.core.runtime" autoStart="true" startLevel="4"/>
                  </configurations>
                </product>
                """.formatted(members);
    }

    private static Path origin(Class<?> member) throws URISyntaxException {
        return Path.of(
                member.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    private static void write(
            Path bundle, String name, String version, Map<String, String> headers, List<Path> jars, List<Path> folders)
            throws IOException {
        Manifest manifest = new Manifest();
        Attributes main = manifest.getMainAttributes();
        main.putValue("Manifest-Version", "1.0");
        main.putValue("Bundle-ManifestVersion", "2");
        main.putValue("Bundle-SymbolicName", name + ";singleton:=true");
        main.putValue("Bundle-Version", version);
        main.putValue(
                "Bundle-ClassPath",
                jars.stream().map(jar -> "," + jar.getFileName()).collect(Collectors.joining("", ".", "")));
        headers.forEach(main::putValue);
        try (JarOutputStream out =
                new JarOutputStream(new BufferedOutputStream(Files.newOutputStream(bundle)), manifest)) {
            out.setLevel(Deflater.NO_COMPRESSION);
            for (Path jar : jars) {
                out.putNextEntry(new JarEntry(jar.getFileName().toString()));
                Files.copy(jar, out);
            }
            for (Path folder : folders) {
                try (Stream<Path> files = Files.walk(folder)) {
                    for (Path file : files.filter(Files::isRegularFile).toList()) {
                        out.putNextEntry(new JarEntry(folder.relativize(file).toString()));
                        Files.copy(file, out);
                    }
                }
            }
        }
    }
}
