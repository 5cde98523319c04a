package dev.ortho.language.scoping;

import dev.ortho.metamodel.core.Named;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Top-level declarations by their simple names. */
final class Namespace {
    private final Map<String, List<Named>> declarations = new HashMap<>();

    void add(Named declaration) {
        declarations
                .computeIfAbsent(declaration.getName(), name -> new ArrayList<>())
                .add(declaration);
    }

    List<Named> named(String name) {
        return declarations.getOrDefault(name, List.of());
    }

    Stream<Named> all() {
        return declarations.values().stream().flatMap(List::stream);
    }
}
