package dev.ortho.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;

/** A folder in which a test writes files and gives commands. */
record Workbench(Path folder) {
    Path path(String name) {
        return folder.resolve(name);
    }

    Path write(String name, String text) throws IOException {
        Files.createDirectories(path(name).getParent());
        return Files.writeString(path(name), text);
    }

    /** Compiles one public class into the folder that the name is in. */
    void compile(String name, String source) throws IOException {
        Path file = write(name, source);
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", file.toString()));
    }

    Invocation ortho(Object... arguments) {
        return Invocation.of(path(".cache"), arguments);
    }

    /** The output of a command that must succeed. */
    String output(Object... arguments) {
        Invocation done = ortho(arguments);
        assertEquals(0, done.status(), done.err());
        return done.out();
    }

    /** The errors of a command that must end with this status, with the folder left out of their paths. */
    String errors(int status, Object... arguments) {
        Invocation done = ortho(arguments);
        assertEquals(status, done.status(), done.err());
        return done.err().replace(folder + File.separator, "");
    }

    static void assertHas(String expected, String text) {
        assertTrue(text.contains(expected), "expected '" + expected + "' in:\n" + text);
    }
}
