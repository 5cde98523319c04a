package dev.ortho.spark;

import dev.ortho.ir.Program;
import dev.ortho.mapping.Elaborator;
import dev.ortho.project.Sources;
import dev.ortho.quantities.results.Results;
import dev.ortho.simulator.launch.Launcher;
import dev.ortho.simulator.runtime.OpenFile;
import dev.ortho.sweep.run.Runner;
import dev.ortho.sweep.run.SweepFailure;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.commons.InstructionAdapter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.analysis.Analyzer;

/** A private folder on the driver, with what Spark is to ship. */
final class Staging implements AutoCloseable {
    /** One class of each jar that elaborating, compiling and simulating need. */
    private static final List<Class<?>> BACK_END = List.of(
            Staging.class,
            Runner.class,
            Launcher.class,
            Elaborator.class,
            Results.class,
            Program.class,
            Sources.class,
            ClassWriter.class,
            ClassNode.class,
            Analyzer.class,
            InstructionAdapter.class);

    private final Path folder;
    private int count;

    Staging() {
        Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
        try {
            folder = Files.createTempDirectory(temporary, "ortho-spark-");
        } catch (IOException e) {
            throw SweepFailure.writing(temporary, e);
        }
    }

    /** The addresses of its jars. A folder of classes, as in a build, is packed first. */
    List<String> backEnd() throws IOException, URISyntaxException {
        Set<Path> places = new LinkedHashSet<>();
        for (Class<?> type : BACK_END) {
            places.add(Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI()));
        }
        List<String> jars = new ArrayList<>();
        for (Path place : places) {
            jars.add((Files.isDirectory(place) ? pack(place) : place).toUri().toString());
        }
        return jars;
    }

    private Path pack(Path classes) throws IOException {
        Path jar = folder.resolve("classes-" + count++ + ".jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
                Stream<Path> files = Files.walk(classes)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                out.putNextEntry(
                        new JarEntry(classes.relativize(file).toString().replace('\\', '/')));
                Files.copy(file, out);
            }
        }
        return jar;
    }

    /** A copy under a name of its own, since Spark tells files apart by their last names. */
    Path copy(Path input) {
        Path copy = folder.resolve("input-" + count++);
        try {
            return Files.copy(input, copy);
        } catch (IOException e) {
            throw new SweepFailure("cannot copy '" + input + "' to '" + folder + "': " + OpenFile.reason(e), e);
        }
    }

    @Override
    public void close() {
        remove(folder);
    }

    /** Removes a temporary folder that holds only files. */
    static void remove(Path temporary) {
        try (Stream<Path> files = Files.list(temporary)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
            Files.delete(temporary);
        } catch (IOException ignored) {
            // No result depends on it.
        }
    }
}
