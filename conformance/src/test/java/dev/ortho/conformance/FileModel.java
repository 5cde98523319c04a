package dev.ortho.conformance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;

/** Makes a model of one process that uses media of {@code ortho.io}. */
final class FileModel {
    private final Path folder;
    private final StringJoiner ports = new StringJoiner(", ");
    private final StringJoiner bindings = new StringJoiner(", ");
    private final StringBuilder instances = new StringBuilder();

    /** Inputs go into the folder, and outputs into one below it. */
    FileModel(Path folder) {
        this.folder = folder;
    }

    /** Gives the process a port {@code in} to a file with this content. */
    FileModel reading(String medium, String type, byte[] content) throws IOException {
        Files.write(folder.resolve("input"), content);
        return port("in", medium, type, "../input");
    }

    /** Gives the process a port {@code out} to a file of this name. */
    FileModel writing(String medium, String type, String name) {
        return port("out", medium, type, name);
    }

    FileModel port(String port, String medium, String type, String name) {
        ports.add("port " + type + " " + port);
        bindings.add(port + " = " + port + "File");
        instances.append("%s %sFile(path = folder + \"/%s\"); ".formatted(medium, port, name));
        return this;
    }

    Model thread(String statements) throws IOException {
        String text = """
                import ortho.io.*;
                process P(%s) { void thread() {
                %s
                } }
                behavior Main(string folder) { %s P p(%s); }
                """.formatted(ports, statements, instances, bindings);
        return Model.writingTo(Files.createDirectories(folder.resolve("output")), "files.ortho", text);
    }
}
