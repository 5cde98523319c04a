package dev.ortho.systemc;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Port;
import dev.ortho.ir.SourceFile;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Elaborator;
import dev.ortho.project.FileErrors;
import dev.ortho.project.Sources;
import dev.ortho.simulator.Optimization;
import dev.ortho.simulator.Result;
import dev.ortho.simulator.cache.CheckedProgram;
import dev.ortho.simulator.front.Checker;
import dev.ortho.simulator.launch.DeepStack;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Exports a model as C++17 for SystemC.
 *
 * <pre>{@code
 * Result result = new SystemCExport(List.of(Path.of("examples/pip"))).nativeChannels(true).writeTo(Path.of("out"));
 * }</pre>
 *
 * <p>Whatever is wrong with the model or the folder comes back as a {@link Result}, and is written to the error stream.
 */
public final class SystemCExport {

    private final List<Path> paths;
    private final List<Path> libraries = new ArrayList<>();
    private final Map<String, String> settings = new TreeMap<>();
    private @Nullable String top;
    private long until = Long.MAX_VALUE;
    private Optimization optimization = Optimization.FULL;
    private boolean nativeChannels;
    private OutputStream errors = System.err;

    /** Each path is a source file, a project, or a folder to search for {@code .ortho} files. */
    public SystemCExport(List<Path> paths) {
        this.paths = List.copyOf(paths);
    }

    /** Adds a folder or a jar whose packages the model may import. */
    public SystemCExport library(Path folderOrJar) {
        libraries.add(folderOrJar);
        return this;
    }

    /** Names the top netlist. */
    public SystemCExport top(String name) {
        top = name;
        return this;
    }

    /** Gives a parameter of the top netlist, as on the command line. It is fixed in the C++. */
    public SystemCExport set(String name, String value) {
        settings.put(name, value);
        return this;
    }

    /** Has the exported program end after everything at this time. */
    public SystemCExport until(long picoseconds) {
        if (picoseconds < 0) {
            throw new IllegalArgumentException("a run cannot end before time 0");
        }
        until = picoseconds;
        return this;
    }

    public SystemCExport optimization(Optimization level) {
        optimization = level;
        return this;
    }

    /** Whether library FIFOs become {@code sc_fifo}, and the ports of the top netlist SystemC ports. */
    public SystemCExport nativeChannels(boolean wanted) {
        nativeChannels = wanted;
        return this;
    }

    /** Where warnings, notes and errors go, in UTF-8. */
    public SystemCExport errors(OutputStream stream) {
        errors = stream;
        return this;
    }

    /** Writes the files, and creates the folder if need be. Of the files that are there, it touches only exported ones. */
    public Result writeTo(Path folder) {
        Result result = new DeepStack<>(() -> attempt(folder)).join(() -> {});
        tell(result.message());
        return result;
    }

    private Result attempt(Path folder) {
        try {
            Export export = Export.of(
                    design(),
                    dev.ortho.simulator.analysis.Optimization.valueOf(optimization.name()),
                    nativeChannels,
                    until);
            export.warnings().forEach(warning -> tell(warning.render()));
            new OutputFolder(folder).write(export.files());
            export.notes().forEach(note -> tell("note: before you build it, " + note));
            return new Result(Result.Status.COMPLETED, "", null, null);
        } catch (InvalidModelException e) {
            return new Result(Result.Status.INVALID, String.valueOf(e.getMessage()), null, null);
        } catch (IOException e) {
            return new Result(Result.Status.FAILED, "error: " + FileErrors.cannot("write to", folder, e), null, null);
        }
    }

    private Design design() {
        Sources sources = Sources.load(paths, libraries);
        CheckedProgram checked = Checker.program(sources);
        tell(checked.warnings());
        Set<SourceFile> libraryFiles = Set.copyOf(sources.libraries());
        Declaration.Netlist netlist =
                Elaborator.top(checked.program(), top == null ? sources.top() : top, libraryFiles);
        if (!netlist.ports().isEmpty() && !nativeChannels) {
            Port port = netlist.ports().get(0);
            throw new InvalidModelException(
                    port.location(),
                    "nothing binds the port '" + port.name() + "' of '" + Globals.simpleName(netlist.name())
                            + "'; with --native-channels it becomes a SystemC port");
        }
        return Elaborator.elaborate(Boundary.close(checked.program(), netlist), netlist.name(), settings, libraryFiles);
    }

    private void tell(String message) {
        if (!message.isEmpty()) {
            new PrintStream(errors, true, StandardCharsets.UTF_8).print(message + "\n");
        }
    }
}
