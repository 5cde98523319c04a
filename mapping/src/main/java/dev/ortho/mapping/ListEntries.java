package dev.ortho.mapping;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Port;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Checks that the interface in a list entry such as {@code port.Lock} is one of the medium bound to that port. */
final class ListEntries {
    private final List<Instance> instances;
    private final Map<String, List<Stmt.Entry>> entriesOfComponent = new HashMap<>();

    /** Many instances may be bound to one long array, which is worth looking through only once. */
    private final IdentityHashMap<Stmt.Entry, Set<List<Integer>>> checkedArrays = new IdentityHashMap<>();

    private ListEntries(List<Instance> instances) {
        this.instances = instances;
    }

    static void check(List<Instance> instances) {
        instances.forEach(new ListEntries(instances)::checkInstance);
    }

    private void checkInstance(Instance instance) {
        Declaration.Component component = instance.component();
        for (Stmt.Entry entry : entriesOfComponent.computeIfAbsent(component.name(), name -> entries(component))) {
            Port port = Objects.requireNonNull(entry.port());
            List<Integer> media = instance.ports().get(component.ports().indexOf(port));
            if (media.size() == 1 || isNew(entry, media)) {
                media.forEach(id -> checkEntry(entry, port, instance, instances.get(id)));
            }
        }
    }

    private boolean isNew(Stmt.Entry entry, List<Integer> media) {
        return checkedArrays
                .computeIfAbsent(entry, unused -> Collections.newSetFromMap(new IdentityHashMap<>()))
                .add(media);
    }

    private static void checkEntry(Stmt.Entry entry, Port port, Instance user, Instance medium) {
        String wanted = Objects.requireNonNull(entry.interfaceName());
        if (medium.component().interfaces().stream()
                .noneMatch(type -> type.name().equals(wanted))) {
            throw new InvalidModelException(
                    entry.location(),
                    "port '%s' of '%s' is bound to '%s', and %s does not implement %s"
                            .formatted(
                                    port.name(),
                                    user.path(),
                                    medium.path(),
                                    Type.spell(medium.component().name(), medium.typeArguments()),
                                    Type.spell(wanted, List.of())));
        }
    }

    /** The entries that name a port, and an interface other than that port's own. */
    private static List<Stmt.Entry> entries(Declaration.Component component) {
        List<Stmt.Entry> entries = new ArrayList<>();
        for (Routine method : component.methods()) {
            Trees.eachStatement(Objects.requireNonNull(method.body()), statement -> {
                if (statement instanceof Stmt.Await await) {
                    for (Stmt.Branch branch : await.branches()) {
                        if (branch instanceof Stmt.Guarded guarded) {
                            entries.addAll(guarded.test());
                            entries.addAll(guarded.set());
                        }
                    }
                }
            });
        }
        entries.removeIf(entry -> entry.port() == null
                || entry.interfaceName() == null
                || entry.interfaceName().equals(entry.port().type().name()));
        return entries;
    }
}
