package dev.ortho.simulator.cache;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where the cache lies. Its entries are code that will run, so nobody else may be able to write there. */
public final class CacheFolder {
    /** What Java calls a user whom the system has no name for, as in many containers. */
    private static final String NAMELESS = "?";

    private CacheFolder() {}

    /** The folder that these environment variables choose, or null if the user has no home. */
    public static @Nullable Path of(Map<String, String> environment) {
        try {
            String chosen = environment.getOrDefault("ORTHO_CACHE", "");
            if (!chosen.isEmpty()) {
                return Path.of(chosen);
            }
            Path caches = Path.of(environment.getOrDefault("XDG_CACHE_HOME", ""));
            if (!caches.isAbsolute()) {
                caches = Path.of(environment.getOrDefault("HOME", System.getProperty("user.home")), ".cache");
            }
            return caches.isAbsolute() ? caches.resolve("ortho") : null;
        } catch (InvalidPathException e) {
            return null;
        }
    }

    static void create(Path folder) throws IOException {
        if (hasPermissions(folder)) {
            Files.createDirectories(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } else {
            Files.createDirectories(folder);
        }
    }

    static boolean isPrivate(Path folder) throws IOException {
        if (!hasPermissions(folder)) {
            return true;
        }
        PosixFileAttributes attributes = Files.readAttributes(folder, PosixFileAttributes.class);
        String user = System.getProperty("user.name");
        boolean owned = user.equals(NAMELESS)
                ? Files.isWritable(folder)
                : attributes.owner().getName().equals(user);
        return owned
                && !attributes.permissions().contains(PosixFilePermission.GROUP_WRITE)
                && !attributes.permissions().contains(PosixFilePermission.OTHERS_WRITE);
    }

    private static boolean hasPermissions(Path folder) {
        return folder.getFileSystem().supportedFileAttributeViews().contains("posix");
    }
}
