package dev.ortho.simulator;

import dev.ortho.ir.Diagnostic;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Program;
import dev.ortho.ir.SourceFile;
import dev.ortho.language.Checked;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Elaborator;
import dev.ortho.project.Sources;
import dev.ortho.simulator.analysis.Explanation;
import dev.ortho.simulator.cache.BuildIdentity;
import dev.ortho.simulator.cache.CacheKey;
import dev.ortho.simulator.cache.CompiledDesign;
import dev.ortho.simulator.cache.DesignCache;
import dev.ortho.simulator.codegen.Compiler;
import dev.ortho.simulator.graph.DesignGraph;
import dev.ortho.simulator.image.Image;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Takes one model from text to an image, or as far along that way as it is asked to. */
final class Pipeline {
    private final Model model;
    private final Sources sources;
    private final @Nullable String top;
    private final Map<String, String> settings;
    private final Consumer<String> reporter;
    private String warnings = "";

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

    Image compile(Optimization optimization, Scheduler scheduler, boolean severalThreads, @Nullable Path cacheFolder) {
        CacheKey digest = new CacheKey();
        if (cacheFolder == null || !BuildIdentity.addTo(digest)) {
            return Compiler.compile(design(), optimization.internal(), scheduler.internal(), severalThreads);
        }
        digest.add(optimization.name()).add(scheduler.name()).add(severalThreads ? 1 : 0);
        String key = withModel(digest).finish();
        DesignCache cache = new DesignCache(cacheFolder);
        CompiledDesign cached = CompiledDesign.decode(cache.read(key));
        if (cached != null) {
            reporter.accept(cached.warnings());
            return cached.image();
        }
        Image image = Compiler.compile(design(), optimization.internal(), scheduler.internal(), severalThreads);
        cache.write(key, new CompiledDesign(warnings, image).encode());
        return image;
    }

    private CacheKey withModel(CacheKey key) {
        for (List<SourceFile> files : List.of(sources.model(), sources.libraries())) {
            key.add(files.size());
            files.forEach(file -> key.add(file.name()).add(file.text()));
        }
        key.add(settings.size());
        settings.forEach((name, value) -> key.add(name).add(value));
        return top == null ? key : key.add(top);
    }

    private Program parse() {
        Checked checked = model.checked();
        Program program = checked.program();
        if (program == null) {
            throw new InvalidModelException(checked.diagnostics());
        }
        warnings = checked.diagnostics().stream().map(Diagnostic::render).collect(Collectors.joining("\n"));
        reporter.accept(warnings);
        return program;
    }

    private Design elaborate(Program program) {
        return Elaborator.elaborate(program, top, settings, Set.copyOf(sources.libraries()));
    }
}
