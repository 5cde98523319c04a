package dev.ortho.simulator.codegen;

import dev.ortho.ir.Program;
import dev.ortho.simulator.image.Image;
import java.util.List;
import java.util.function.Supplier;

/** Finds the code of an earlier design of the same program that would be generated again for this one. */
@FunctionalInterface
public interface CodeStore {
    /** Keeps nothing. */
    CodeStore NONE = (recipe, generator) -> generator.get();

    /**
     * An image that has the code. Its parts and wiring may be another design's.
     *
     * @param recipe all that the generator reads
     */
    Image codeFor(Recipe recipe, Supplier<Image> generator);

    /**
     * What code is generated from.
     *
     * @param program the woven one
     * @param facts records, enums, collections and primitives
     */
    record Recipe(Program program, List<Object> facts) {}
}
