package dev.ortho.library;

import dev.ortho.ir.SourceFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** The sources of the packages that come with Ortho. */
public final class StandardLibrary {
    /** A class loader cannot list a folder, and searching a large jar would slow every compilation. */
    private static final Map<String, List<String>> FILES = Map.of(
            "ortho.lang",
            List.of("Arrays", "Bits", "Math", "Quantities", "Random", "Shared", "Simulation", "Strings"),
            "ortho.channels",
            List.of(
                    "Barrier",
                    "Event",
                    "Fifo",
                    "Interfaces",
                    "Mutex",
                    "Queue",
                    "Rendezvous",
                    "Semaphore",
                    "SharedVariable",
                    "Signal",
                    "StampedRing",
                    "TimedLink"),
            "ortho.composition",
            List.of("Control", "Parallel", "Pipelined", "Sequential", "StateMachine"),
            "ortho.dataflow",
            List.of("Actor", "PeriodMeter", "Tokens"),
            "ortho.io",
            List.of(
                    "BmpInputFile",
                    "Checksums",
                    "Compress",
                    "DeflateBlocks",
                    "Files",
                    "Huffman",
                    "Images",
                    "PngFile",
                    "TextFiles",
                    "Y4mFile"),
            "ortho.platform",
            List.of("Buses", "Interfaces", "Memories", "Processors"),
            "ortho.tlm",
            List.of("Payload", "QuantumKeeper", "Ram", "Router", "TransportLink"),
            "ortho.quantities",
            List.of("Meter", "Policies", "Schedule"));

    private StandardLibrary() {}

    /** The names of the standard packages, in alphabetical order. */
    public static List<String> packages() {
        return FILES.keySet().stream().sorted().toList();
    }

    /** The files of a package, in alphabetical order; none if the package is not a standard one. */
    public static List<SourceFile> sources(String packageName) {
        String folder = packageName.replace('.', '/');
        return FILES.getOrDefault(packageName, List.of()).stream()
                .map(file -> read(folder + "/" + file + ".ortho"))
                .toList();
    }

    private static SourceFile read(String name) {
        try (InputStream in = StandardLibrary.class.getResourceAsStream("/" + name)) {
            if (in == null) {
                throw new IllegalStateException("this installation lacks " + name);
            }
            return new SourceFile(name, new String(in.readAllBytes(), StandardCharsets.UTF_8), true);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + name, e);
        }
    }
}
