package dev.ortho.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.ir.SourceFile;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StandardLibraryTest {
    private static final Path RESOURCES = Path.of("src/main/resources");

    @Test
    void offersEverySourceFileOfTheModule() throws IOException {
        List<String> offered = StandardLibrary.packages().stream()
                .flatMap(name -> StandardLibrary.sources(name).stream())
                .map(SourceFile::name)
                .toList();

        assertEquals(filesUnder(RESOURCES), offered);
    }

    @Test
    void eachFileIsStandardAndDeclaresThePackageThatItIsOfferedFor() {
        for (String name : StandardLibrary.packages()) {
            for (SourceFile file : StandardLibrary.sources(name)) {
                assertTrue(file.standard(), file.name());
                assertTrue(file.text().contains("package " + name + ";"), file.name());
            }
        }
    }

    @Test
    void anUnknownPackageHasNoSources() {
        assertEquals(List.of(), StandardLibrary.sources("ortho"));
        assertEquals(List.of(), StandardLibrary.sources("my.models"));
    }

    @Test
    void loadsFromInsideAJar(@TempDir Path folder) throws Exception {
        Path jar = folder.resolve("product.jar");
        Path classes = Path.of("target/classes");
        try (FileSystem zip = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
            for (String name : filesUnder(classes)) {
                Files.createDirectories(zip.getPath("/" + name).getParent());
                Files.copy(classes.resolve(name), zip.getPath(name));
            }
        }
        URL[] classPath = {
            jar.toUri().toURL(),
            SourceFile.class.getProtectionDomain().getCodeSource().getLocation()
        };

        try (URLClassLoader loader = new URLClassLoader(classPath, ClassLoader.getPlatformClassLoader())) {
            Object sources = loader.loadClass(StandardLibrary.class.getName())
                    .getMethod("sources", String.class)
                    .invoke(null, "ortho.channels");

            assertEquals(StandardLibrary.sources("ortho.channels").toString(), sources.toString());
        }
    }

    private static List<String> filesUnder(Path root) throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            return paths.filter(Files::isRegularFile)
                    .map(path -> root.relativize(path).toString().replace('\\', '/'))
                    .sorted()
                    .toList();
        }
    }
}
