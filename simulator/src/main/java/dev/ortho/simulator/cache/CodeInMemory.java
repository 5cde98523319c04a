package dev.ortho.simulator.cache;

import dev.ortho.ir.Program;
import dev.ortho.simulator.codegen.CodeStore;
import dev.ortho.simulator.image.Image;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The code of the latest designs of one program. Threads that ask for the same code at once generate it once. */
public final class CodeInMemory implements CodeStore {
    private static final int CAPACITY = 128;

    private final Program program;
    private final Map<String, Slot> slots = new LinkedHashMap<>(CAPACITY, 0.75f, true);
    private final AtomicInteger generated = new AtomicInteger();

    public CodeInMemory(Program program) {
        this.program = program;
    }

    @Override
    public Image codeFor(Recipe recipe, Supplier<Image> generator) {
        return slot(RecipeKey.of(recipe, program)).get(generator);
    }

    /** How often code has been generated. */
    public int generated() {
        return generated.get();
    }

    private synchronized Slot slot(String key) {
        Slot slot = slots.computeIfAbsent(key, k -> new Slot());
        if (slots.size() > CAPACITY) {
            slots.remove(slots.keySet().iterator().next());
        }
        return slot;
    }

    private final class Slot {
        private @Nullable Image image;

        synchronized Image get(Supplier<Image> generator) {
            if (image == null) {
                image = generator.get();
                generated.incrementAndGet();
            }
            return image;
        }
    }
}
