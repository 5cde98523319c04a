package dev.ortho.systemc;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The texts that come with the exporter. */
final class Resources {
    private static final List<String> RUNTIME = List.of(
            "CMakeLists.txt",
            "ortho.h",
            "ortho.cpp",
            "ortho/builtins.h",
            "ortho/channels.h",
            "ortho/constraints.h",
            "ortho/constraints.cpp",
            "ortho/decimals.cpp",
            "ortho/exclusion.h",
            "ortho/files.cpp",
            "ortho/kernel.h",
            "ortho/kernel.cpp",
            "ortho/mapping.h",
            "ortho/mapping.cpp",
            "ortho/math.cpp",
            "ortho/numbers.h",
            "ortho/quantities.h",
            "ortho/quantities.cpp",
            "ortho/strings.cpp",
            "ortho/values.h");

    private Resources() {}

    /** The files that every export has, by their paths in it. */
    static Map<String, String> runtime() {

        Map<String, String> files = new TreeMap<>();
        RUNTIME.forEach(name -> files.put(name, text("runtime/" + name)));
        return files;
    }

    static String text(String name) {
        try (InputStream in = Objects.requireNonNull(Resources.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
