package dev.ortho.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.simulator.Result;
import dev.ortho.simulator.Simulation;
import dev.ortho.systemc.SystemCExport;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds exports as their users do: with one command or with CMake, alone or beside hand-written C++. */
class ExportedProgramsTest {
    private static final List<Path> PIP = List.of(Path.of("../examples/pip"));

    @TempDir
    Path folder;

    @Test
    void pipWritesTheSameVideoWithItsOwnChannelsAndWithNativeOnes() throws IOException {
        Cpp.require("g++");
        Path expected = folder.resolve("expected.y4m");
        Result result = new Simulation(PIP)
                .set("output", expected.toString())
                .cache(null)
                .run();
        assertEquals(Result.Status.COMPLETED, result.status());
        assertTrue(Files.size(expected) > 1_000_000);

        Stream.of(false, true).parallel().forEach(nativeChannels -> {
            Path export = folder.resolve("native-" + nativeChannels);
            Cpp.export(
                    new SystemCExport(PIP)
                            .set(
                                    "input",
                                    PIP.get(0)
                                            .resolve("sample.ts")
                                            .toAbsolutePath()
                                            .toString())
                            .nativeChannels(nativeChannels),
                    export);
            Cpp.build(export, "g++ -std=c++17 *.cpp -I " + export + " -lsystemc");
            assertEquals(
                    new Cpp.Run(0, "", ""),
                    Cpp.run(export, export.resolve("a.out").toString()));
        });

        assertEquals(-1, Files.mismatch(expected, folder.resolve("native-false/pip.y4m")));
        assertEquals(-1, Files.mismatch(expected, folder.resolve("native-true/pip.y4m")));
    }

    @Test
    void theMeterRunsBesideHandWrittenModulesWhenBuiltWithCMake() throws IOException {
        Cpp.require("g++", "cmake", "make");
        Path example = Path.of("../examples/cosimulation");
        Cpp.export(new SystemCExport(List.of(example)).top("Meter").nativeChannels(true), folder);
        Files.copy(example.resolve("testbench.cpp"), folder.resolve("testbench.cpp"));

        Cpp.build(folder, "cmake -S . -B build -DCMAKE_BUILD_TYPE=Debug && cmake --build build -j 2");

        // The means 15, 55 and 95 are ready 15 ns after every fourth sample. The gain is 2 from 60 ns, and 3 from 100
        // ns.
        String levels = "60 ns: level 30\n85 ns: level 110\n125 ns: level 285\n";
        assertEquals(
                new Cpp.Run(0, levels, ""),
                Cpp.run(folder, folder.resolve("build/simulation").toString()));
        ByteArrayOutputStream inOrtho = new ByteArrayOutputStream();
        new Simulation(List.of(example)).cache(null).output(inOrtho).run();
        assertEquals(levels, inOrtho.toString(StandardCharsets.UTF_8));
    }

    @Test
    void theUserSuppliesChannelsAndTheFunctionsThatWereJava() throws IOException {
        Cpp.require("g++");
        Path sources = Path.of("src/test/exports/open");
        Path classes = Files.createDirectory(folder.resolve("classes"));
        Path java = Files.writeString(
                classes.resolve("Maths.java"),
                "public class Maths { public static int twice(int x) { return 2 * x; } }");
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, java.toString()));
        Path export = folder.resolve("export");
        Cpp.export(new SystemCExport(List.of(sources)).library(classes).nativeChannels(true), export);
        Files.copy(sources.resolve("bench.cpp"), export.resolve("bench.cpp"));

        Cpp.build(export, "g++ -std=c++17 -Wall *.cpp -I . -lsystemc");

        assertEquals(
                new Cpp.Run(0, Files.readString(sources.resolve("expected.txt")), ""),
                Cpp.run(export, export.resolve("a.out").toString()));
    }
}
