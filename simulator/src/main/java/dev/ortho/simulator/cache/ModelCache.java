package dev.ortho.simulator.cache;

import dev.ortho.ir.Program;
import dev.ortho.ir.SourceFile;
import dev.ortho.project.Sources;
import dev.ortho.simulator.codegen.CodeStore;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the cache holds for one text of a model, at three depths: a design for exactly these settings, which needs no
 * work at all; the checked program, which needs no parser; and code, which many settings share.
 */
public final class ModelCache {
    private static final String PROGRAM = "program-";
    private static final String CODE = "code-";

    private final @Nullable DesignCache entries;
    private final String model;

    private ModelCache(@Nullable DesignCache entries, String model) {
        this.entries = entries;
        this.model = model;
    }

    /** A cache that keeps nothing. */
    public static ModelCache none() {
        return new ModelCache(null, "");
    }

    /** It keeps nothing if there is no folder, or if this build cannot be told from others. */
    public static ModelCache of(@Nullable Path folder, Sources sources) {
        CacheKey key = new CacheKey();
        if (folder == null || !BuildIdentity.addTo(key)) {
            return none();
        }
        return new ModelCache(new DesignCache(folder), withModel(key, sources).finish());
    }

    /** Adds all that the checker's result depends on. */
    private static CacheKey withModel(CacheKey key, Sources sources) {
        for (List<SourceFile> files : List.of(sources.model(), sources.libraries())) {
            key.add(files.size());
            files.forEach(file -> key.add(file.name()).add(file.text()));
        }
        sources.classes().forEach(file -> key.add(file.code()));
        return key;
    }

    /** The choices are the top, the settings and the options of compilation. */
    public CompiledDesign design(List<String> choices, Supplier<CompiledDesign> compiler) {
        CacheKey key = new CacheKey().add(model);
        choices.forEach(key::add);
        return find(key.finish(), CompiledDesign::decode, CompiledDesign::encode, compiler);
    }

    public CheckedProgram program(Supplier<CheckedProgram> checker) {
        return find(PROGRAM + model, CheckedProgram::decode, CheckedProgram::encode, checker);
    }

    /** For the designs of the model's program. */
    public CodeStore code(Program program) {
        if (entries == null) {
            return CodeStore.NONE;
        }
        return (recipe, generator) -> {
            String key = CODE
                    + new CacheKey()
                            .add(model)
                            .add(RecipeKey.of(recipe, program))
                            .finish();
            return find(
                            key,
                            CompiledDesign::decode,
                            CompiledDesign::encode,
                            () -> new CompiledDesign("", generator.get()))
                    .image();
        };
    }

    private <T> T find(String key, Decoder<T> decoder, Function<T, byte[]> encoder, Supplier<T> maker) {
        if (entries == null) {
            return maker.get();
        }
        T value = decoder.decode(entries.read(key));
        if (value == null) {
            value = maker.get();
            entries.write(key, encoder.apply(value));
        }
        return value;
    }

    private interface Decoder<T> {
        @Nullable
        T decode(byte @Nullable [] content);
    }
}
