package dev.ortho.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The model pipeline.ortho in a folder of its own. */
record MappedModel(Path folder) {
    /** Ends a script, a comment, a string, a keyword and a slot of the page, unless it is kept as text. */
    static final String AWKWARD = "</script><img src=x><!-- \"é' \\ $end {{data}}";

    static MappedModel in(Path folder) throws IOException {
        try (InputStream source = MappedModel.class.getResourceAsStream("pipeline.ortho")) {
            Files.copy(source, folder.resolve("pipeline.ortho"));
        }
        return new MappedModel(folder);
    }

    Path source() {
        return file("pipeline.ortho");
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    Invocation run(Object... options) {
        return Invocation.of(
                file("cache"),
                Stream.concat(Stream.of("run", source()), Stream.of(options)).toArray());
    }

    JsonObject json(String name) throws IOException {
        return new GsonBuilder()
                .setStrictness(Strictness.STRICT)
                .create()
                .fromJson(Files.readString(file(name)), JsonObject.class);
    }
}
