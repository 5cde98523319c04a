package dev.ortho.simulator.observation;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces a file all at once, so that a reader finds either the old content or the whole of the new. */
public final class AtomicFile {
    private static final int MOST_LINKS = 40;

    private AtomicFile() {}

    public static void write(Path file, String text) throws IOException {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** A file that is there keeps its permissions. */
    public static void write(Path file, byte[] content) throws IOException {
        write(file, content, file);
    }

    static void copy(Path original, Path copy) throws IOException {
        write(copy, Files.readAllBytes(original), original);
    }

    private static void write(Path file, byte[] content, Path permissionsOf) throws IOException {
        Path target = target(file);
        Path draft = draftOf(target);
        try {
            try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
                copyPermissions(permissionsOf, draft);
                out.write(content);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void copyPermissions(Path from, Path to) {
        try {
            Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
        } catch (IOException | UnsupportedOperationException expected) {
            // The file is new, or its file system has no such permissions.
        }
    }

    /** Fails unless a file can be made beside the target, and the target can be named. */
    static void probe(Path target) throws IOException {
        Files.delete(Files.createFile(draftOf(target)));
        try {
            Files.size(target);
        } catch (NoSuchFileException expected) {
            // Any other failure, such as a name that is too long, would come back after the run.
        }
    }

    /** Where the content goes, with all links followed. The file need not exist, but its folder must. */
    static Path target(Path file) throws IOException {
        Path path = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(path); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("its links form a loop");
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        Path folder = path.getParent();
        return folder == null ? path : folder.toRealPath().resolve(path.getFileName());
    }

    /** Not a temporary file of the JDK's, which only its owner could read. */
    private static Path draftOf(Path target) {
        return target.resolveSibling(
                ".ortho-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
    }
}
