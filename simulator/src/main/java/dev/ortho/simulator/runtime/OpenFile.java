package dev.ortho.simulator.runtime;

import dev.ortho.builtins.ModelFailure;
import dev.ortho.builtins.Pasted;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A file that a model reads or writes. */
public final class OpenFile {
    private static final int BUFFER = 1 << 16;

    /** What all names of the file have in common; null for a device or a pipe. */
    final @Nullable Object identity;

    private final String path;
    private final @Nullable InputStream in;
    private final @Nullable OutputStream out;

    /** The path is the model's name for the file, and the place is where it really is. */
    private OpenFile(String path, String place, @Nullable InputStream in, @Nullable OutputStream out) {
        this.identity = identify(place);
        this.path = path;
        this.in = in;
        this.out = out;
    }

    static OpenFile forReading(String path, String place) {
        try {
            return new OpenFile(
                    path, place, new BufferedInputStream(Files.newInputStream(notAFolder(place)), BUFFER), null);
        } catch (IOException | InvalidPathException e) {
            String hint = e instanceof NoSuchFileException ? Pasted.hint(path) : "";
            throw new ModelFailure("cannot read '" + path + "': " + reason(e) + hint);
        }
    }

    static OpenFile forWriting(String path, String place) {
        try {
            return new OpenFile(
                    path, place, null, new BufferedOutputStream(Files.newOutputStream(notAFolder(place)), BUFFER));
        } catch (IOException | InvalidPathException e) {
            String why = e instanceof NoSuchFileException ? "its folder does not exist" : reason(e);
            throw new ModelFailure("cannot write '" + path + "': " + why);
        }
    }

    /** The identity of the regular file of this name, or null if there is none. */
    static @Nullable Object identify(String path) {
        try {
            Path file = Path.of(path);
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                return null;
            }
            return attributes.fileKey() != null ? attributes.fileKey() : file.toRealPath();
        } catch (IOException | InvalidPathException e) {
            return null;
        }
    }

    /** Why a file could not be used, as the end of a sentence. */
    public static String reason(Exception failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file";
        } else if (failure instanceof AccessDeniedException) {
            return "permission denied";
        } else if (failure instanceof InvalidPathException) {
            return "that is not a valid path";
        }
        String reason = failure instanceof FileSystemException e ? e.getReason() : failure.getMessage();
        return reason == null ? "input or output failed" : reason.toLowerCase(Locale.ROOT);
    }

    boolean isOutput() {
        return out != null;
    }

    int read(byte[] data, int index, int count) {
        try {
            return Objects.requireNonNull(in).readNBytes(data, index, count);
        } catch (IOException e) {
            throw new ModelFailure("cannot read '" + path + "': " + reason(e));
        }
    }

    void write(byte[] data, int index, int count) {
        try {
            Objects.requireNonNull(out).write(data, index, count);
        } catch (IOException e) {
            throw new OutputFailure("'" + path + "'", e);
        }
    }

    void flush() {
        try {
            if (out != null) {
                out.flush();
            }
        } catch (IOException ignored) {
            // The run is already reported as cut short.
        }
    }

    void close() {
        try {
            Objects.requireNonNull(in != null ? in : out).close();
        } catch (IOException e) {
            throw new OutputFailure("'" + path + "'", e);
        }
    }

    private static Path notAFolder(String path) throws IOException {
        if (path.isEmpty()) {
            throw new IOException("the path is empty");
        } else if (Files.isDirectory(Path.of(path))) {
            throw new IOException("it is a folder");
        }
        return Path.of(path);
    }
}
