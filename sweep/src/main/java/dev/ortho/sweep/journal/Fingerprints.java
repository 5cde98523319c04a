package dev.ortho.sweep.journal;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Location;
import dev.ortho.ir.Program;
import dev.ortho.ir.Routine;
import dev.ortho.simulator.cache.CacheKey;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Digests of what results depend on: the model's text, and the files that it reads. */
final class Fingerprints {
    private static final String UNREADABLE = "unreadable";
    private static final int CHUNK = 1 << 20;

    private record Version(String path, long size, FileTime modified) {}

    private final Map<Version, String> known = new HashMap<>();

    /** By name, each source file and Java class of the model and the user's libraries that gives the program anything. */
    static Map<String, String> ofSources(Program program) {
        Map<String, String> digests = ofFiles(program, false);
        if (program.declarations().get(Declaration.JavaClasses.NAME) instanceof Declaration.JavaClasses classes) {
            classes.code()
                    .forEach((name, code) -> digests.put(
                            name + ".class", new CacheKey().add(code).finish()));
        }
        return digests;
    }

    /** The part of the standard library that the program imports. */
    static String ofStandardLibrary(Program program) {
        return new CacheKey().add(ofFiles(program, true).toString()).finish();
    }

    private static Map<String, String> ofFiles(Program program, boolean standard) {
        Map<String, String> digests = new TreeMap<>();
        Stream.concat(
                        program.declarations().values().stream().map(Declaration::location),
                        program.functions().values().stream().map(Routine::location))
                .map(Location::file)
                .filter(file -> file.standard() == standard)
                .forEach(file -> digests.computeIfAbsent(
                        file.name().replace('\\', '/').replaceFirst("^(\\./)+", ""),
                        name -> new CacheKey().add(file.text()).finish()));
        return digests;
    }

    /** A file is read again only if its size or its time has changed. A pipe or a device is never read. */
    String ofInput(String path) {
        try {
            Path file = Path.of(path);
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                return UNREADABLE;
            }
            Version version = new Version(path, attributes.size(), attributes.lastModifiedTime());
            String digest = known.get(version);
            if (digest == null) {
                digest = digest(file);
                known.put(version, digest);
            }
            return digest;
        } catch (IOException | InvalidPathException e) {
            return UNREADABLE;
        }
    }

    private static String digest(Path file) throws IOException {
        CacheKey key = new CacheKey();
        try (InputStream in = Files.newInputStream(file)) {
            for (byte[] chunk = in.readNBytes(CHUNK); chunk.length > 0; chunk = in.readNBytes(CHUNK)) {
                key.add(chunk);
            }
        }
        return key.finish();
    }
}
