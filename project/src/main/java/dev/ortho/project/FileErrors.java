package dev.ortho.project;

import dev.ortho.builtins.Pasted;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Says why a file could not be read or written, without the words of Java. */
public final class FileErrors {
    private FileErrors() {}

    /** The verb is what could not be done, such as "read". */
    public static String cannot(String verb, Path path, IOException e) {
        String name = path.toString();
        if (e instanceof FileSystemException failure && failure.getFile() != null && verb.equals("read")) {
            name = failure.getFile();
        }
        return "cannot " + verb + " '" + name + "': " + reason(e)
                + (e instanceof NoSuchFileException ? Pasted.hint(name) : "");
    }

    /** As the end of a sentence. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "there is no such file or folder";
        } else if (e instanceof AccessDeniedException) {
            return "permission denied";
        } else if (e instanceof FileAlreadyExistsException existing) {
            return "'" + existing.getFile() + "' is in the way";
        }
        String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
        return reason == null || reason.isEmpty()
                ? "input or output failed"
                : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
    }
}
