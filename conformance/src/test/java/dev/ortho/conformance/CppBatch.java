package dev.ortho.conformance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Builds many exports into a few programs, since the compiler spends most of its time on SystemC's headers. Each gets
 * a namespace and a main function of its own, and all share the first one's run-time support.
 */
final class CppBatch {
    private static final int EXPORTS_PER_PROGRAM = 24;
    private static final String COMPILER = "g++ -std=c++17 " + System.getProperty("cxxFlags", "-O0");

    private final Path folder;
    private final List<String> names = new ArrayList<>();

    CppBatch(Path folder) {
        this.folder = folder;
    }

    /** The folder for one more export. Its sc_main must be in main.cpp. */
    Path add(String name) {
        names.add(name);
        return folder.resolve(name);
    }

    void build() throws IOException {
        Path support = Files.createDirectories(folder.resolve("support"));
        for (String part : List.of("ortho", "ortho.h", "ortho.cpp")) {
            Files.move(folder.resolve(names.get(0)).resolve(part), support.resolve(part));
        }
        Stream.of(" -Wall -Wextra -c ortho.cpp", " -x c++-header ortho.h -o ortho.h.gch 2>/dev/null")
                .parallel()
                .forEach(job -> Cpp.build(support, COMPILER + job));
        for (int program = 0; program < programs(); program++) {
            Files.writeString(folder.resolve("batch" + program + ".cpp"), source(program));
        }
        IntStream.range(0, programs())
                .parallel()
                .forEach(program -> Cpp.build(
                        folder,
                        COMPILER
                                + " -I support -o batch%s batch%1$s.cpp support/ortho.o -lsystemc".formatted(program)));
    }

    /** Runs one, in its own folder. */
    Cpp.Run run(String name) {
        int index = names.indexOf(name);
        return Cpp.run(
                folder.resolve(name),
                folder.resolve("batch" + index % programs()).toAbsolutePath().toString(),
                Integer.toString(index));
    }

    private int programs() {
        return Math.min(names.size(), 2 * (1 + (names.size() - 1) / (2 * EXPORTS_PER_PROGRAM)));
    }

    private String source(int program) throws IOException {
        StringBuilder text = new StringBuilder("#include \"ortho.h\"\n");
        StringBuilder cases = new StringBuilder();
        for (int i = program; i < names.size(); i += programs()) {
            makeUnique(folder.resolve(names.get(i)));
            text.append("""
                    #define model model%s
                    #define sc_main main%1$s
                    #include "%s/main.cpp"
                    #undef model
                    #undef sc_main
                    """.formatted(i, names.get(i)));
            cases.append("  if (std::atoi(words[1]) == %s) return main%1$s(count, words);\n".formatted(i));
        }
        return text + "int sc_main(int count, char** words) {\n" + cases + "  return 99;\n}\n";
    }

    /** The compiler takes two equal headers for one. */
    private static void makeUnique(Path export) throws IOException {
        Files.writeString(export.resolve("ortho.h"), "");
        try (Stream<Path> files = Files.walk(export)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".h")).toList()) {
                Files.writeString(file, Files.readString(file) + "// " + export.getFileName() + "\n");
            }
        }
    }
}
