package dev.ortho.conformance.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A variable of a running random program, or a part of one. */
record Cell(Supplier<Object> getter, Consumer<Object> setter) {
    static Cell holding(Object initial) {
        Object[] content = {initial};
        return new Cell(() -> content[0], value -> content[0] = value);
    }

    Object get() {
        return getter.get();
    }

    /** Gives the value too, as an assignment does. */
    Object set(Object value) {
        setter.accept(value);
        return value;
    }

    Cell part(int index) {
        return new Cell(() -> ((List<?>) get()).get(index), value -> {
            List<Object> parts = new ArrayList<>((List<?>) get());
            parts.set(index, value);
            set(parts);
        });
    }
}
