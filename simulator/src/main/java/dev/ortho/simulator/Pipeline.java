package dev.ortho.simulator;

import dev.ortho.ir.Program;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Elaborator;
import dev.ortho.project.Sources;
import dev.ortho.simulator.analysis.Explanation;
import dev.ortho.simulator.cache.CheckedProgram;
import dev.ortho.simulator.cache.CompiledDesign;
import dev.ortho.simulator.cache.ModelCache;
import dev.ortho.simulator.codegen.Compiler;
import dev.ortho.simulator.codegen.Request;
import dev.ortho.simulator.graph.DesignGraph;
import dev.ortho.simulator.image.Image;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes one model from text to an image, or as far along that way as it is asked to. */
final class Pipeline {
    private final Model model;
    private final Sources sources;
    private final @Nullable String top;
    private final Map<String, String> settings;
    private final Consumer<String> reporter;
    private ModelCache cache = ModelCache.none();

    /** Null until the program has been needed. */
    private @Nullable String warnings;

    /** The reporter is given the warnings, rendered. */
    Pipeline(Model model, @Nullable String top, Map<String, String> settings, Consumer<String> reporter) {
        this.model = model;
        this.sources = model.sources();
        this.top = top == null ? sources.top() : top;
        this.settings = new TreeMap<>(settings);
        this.reporter = reporter;
    }

    Sources sources() {
        return sources;
    }

    Program check() {
        Program program = parse();
        if (!Objects.equals(top, sources.top())
                || !settings.isEmpty()
                || Elaborator.isComplete(program, top, Set.copyOf(sources.libraries()))) {
            elaborate(program);
        }
        return program;
    }

    Design design() {
        return elaborate(parse());
    }

    String explain(Optimization optimization) {
        return Explanation.of(design(), optimization.internal());
    }

    String graph() {
        return DesignGraph.svg(design());
    }

    Image compile(Request request, @Nullable Path cacheFolder) {
        cache = ModelCache.of(cacheFolder, sources);
        List<String> choices = new ArrayList<>(List.of(request.key(), top == null ? "" : "=" + top));
        settings.forEach((name, value) -> choices.addAll(List.of(name, value)));
        CompiledDesign compiled = cache.design(choices, () -> {
            Image image = compile(design(), request);
            return new CompiledDesign(Objects.requireNonNull(warnings), image);
        });
        if (warnings == null) {
            reporter.accept(compiled.warnings());
        }
        return compiled.image();
    }

    /** From here on, the checked program and the code are looked for in this cache. */
    Design design(@Nullable Path cacheFolder) {
        cache = ModelCache.of(cacheFolder, sources);
        return design();
    }

    Image compile(Design design, Request request) {
        return Compiler.compile(design, request, cache.code(design.program()));
    }

    private Program parse() {
        CheckedProgram checked = model.checked(cache);
        warnings = checked.warnings();
        reporter.accept(warnings);
        return checked.program();
    }

    private Design elaborate(Program program) {
        return Elaborator.elaborate(program, top, settings, Set.copyOf(sources.libraries()));
    }
}
