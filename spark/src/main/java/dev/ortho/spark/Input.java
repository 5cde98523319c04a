package dev.ortho.spark;

import dev.ortho.builtins.ModelFailure;
import dev.ortho.simulator.runtime.OpenFile;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Function;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;

/**
 * The driver's answer about a file that the model reads.
 *
 * @param shippedAs its name among Spark's files; null if the driver cannot read it
 * @param problem then why not, in the words that a local run would use
 */
record Input(@Nullable String shippedAs, String problem) implements Serializable {
    /** On the driver. The shipper is given a readable file, and gives the name. */
    static Input of(String path, Function<Path, String> shipper) {
        try {
            Path file = Path.of(path);
            if (path.isEmpty()) {
                return new Input(null, "the path is empty");
            } else if (Files.isDirectory(file)) {
                return new Input(null, "it is a folder");
            } else if (Files.exists(file) && !Files.isRegularFile(file)) {
                return new Input(null, "a pipe or a device cannot be sent to a cluster");
            }
            Files.newInputStream(file).close();
            return new Input(shipper.apply(file), "");
        } catch (IOException | InvalidPathException e) {
            return new Input(null, OpenFile.reason(e));
        }
    }

    /** On an executor. */
    String place(String path) {
        if (shippedAs == null) {
            throw new ModelFailure("cannot read '" + path + "': " + problem);
        }
        return SparkFiles.get(shippedAs);
    }
}
