package dev.ortho.simulator.cache;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Program;
import dev.ortho.ir.SourceFile;
import dev.ortho.simulator.codegen.CodeStore;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A digest of what code is generated from, among the designs of one program. It is the same in every process. What
 * weaving left alone goes by its name, so the cost is that of the woven code.
 */
final class RecipeKey extends RecordWriter {
    private final Program original;

    private RecipeKey(Program original) {
        this.original = original;
    }

    static String of(CodeStore.Recipe recipe, Program original) {
        RecipeKey writer = new RecipeKey(original);
        writer.write(added(recipe.program().declarations(), original.declarations()));
        writer.write(added(recipe.program().functions(), original.functions()));
        writer.write(recipe.facts());
        return new CacheKey().add(writer.bytes()).finish();
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A woven declaration may have the name of the original.
    void write(@Nullable Object value) {
        if (value instanceof SourceFile file) {
            super.write(List.of(file.name(), file.standard()));
        } else if (value instanceof Declaration declaration
                && original.declarations().get(declaration.name()) == declaration) {
            super.write(declaration.name());
        } else if (value instanceof Set<?> set) {
            // The order of the JDK's unmodifiable sets and maps differs from one process to the next.
            super.write(
                    set.stream().sorted(Comparator.comparing(String::valueOf)).toList());
        } else if (value instanceof Map<?, ?> map) {
            super.write(map.entrySet().stream()
                    .sorted(Comparator.comparing(entry -> String.valueOf(entry.getKey())))
                    .map(entry -> List.of(entry.getKey(), entry.getValue()))
                    .toList());
        } else {
            super.write(value);
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private static <T> Map<String, T> added(Map<String, T> woven, Map<String, T> original) {
        Map<String, T> added = new HashMap<>(woven);
        added.entrySet().removeIf(entry -> original.get(entry.getKey()) == entry.getValue());
        return added;
    }
}
