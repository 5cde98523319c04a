package dev.ortho.mapping;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.NetlistItem;
import dev.ortho.ir.Port;
import dev.ortho.ir.Program;
import dev.ortho.ir.SourceFile;
import dev.ortho.ir.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses the netlist to run, by the rule of the command line. */
final class Tops {
    private static final String CONVENTIONAL = "Main";

    private final List<Declaration.Netlist> candidates;

    Tops(Program program, Set<SourceFile> libraries) {
        candidates = program.declarations().values().stream()
                .filter(Declaration.Netlist.class::isInstance)
                .map(Declaration.Netlist.class::cast)
                .filter(netlist -> !netlist.location().file().standard())
                .filter(netlist -> !libraries.contains(netlist.location().file()))
                .toList();
    }

    Declaration.Netlist choose(@Nullable String name) {
        return requireClosed(find(name));
    }

    Declaration.Netlist find(@Nullable String name) {
        if (candidates.isEmpty()) {
            throw new InvalidModelException(
                    null, "there is nothing to run: the model has no behavior, architecture or mapping");
        }
        List<Declaration.Netlist> found = name == null ? defaults() : named(name);
        if (found.isEmpty() && name != null) {
            List<String> known = candidates.stream()
                    .map(netlist -> name.contains(".") ? netlist.name() : simpleName(netlist))
                    .toList();
            throw new InvalidModelException(
                    null, "there is no netlist named '" + name + "'" + Hints.among(name, known, "the model has"));
        } else if (found.size() != 1) {
            List<String> names = (found.isEmpty() ? candidates : found)
                    .stream().map(Declaration::name).toList();
            throw new InvalidModelException(
                    null, "cannot tell which netlist is the top; choose among " + Hints.list(names) + " with --top");
        }
        return found.get(0);
    }

    List<Declaration.Netlist> closed() {
        return candidates.stream()
                .filter(netlist ->
                        netlist.ports().isEmpty() && netlist.typeParameters().isEmpty())
                .toList();
    }

    /** Whether there is one top, and it can run without any argument. */
    boolean hasCompleteDefault() {
        List<Declaration.Netlist> found = defaults();
        return found.size() == 1 && isComplete(found.get(0));
    }

    static boolean isComplete(Declaration.Netlist top) {
        return top.ports().isEmpty()
                && top.typeParameters().isEmpty()
                && top.settings().stream().allMatch(setting -> setting.defaultValue() != null);
    }

    private List<Declaration.Netlist> defaults() {
        List<Declaration.Netlist> conventional = named(CONVENTIONAL);
        if (!conventional.isEmpty()) {
            return conventional;
        }
        Set<String> instantiated = new HashSet<>();
        candidates.forEach(netlist -> collectInstantiated(netlist.items(), netlist.name(), instantiated));
        return candidates.stream()
                .filter(netlist -> !instantiated.contains(netlist.name()))
                .toList();
    }

    private List<Declaration.Netlist> named(String name) {
        List<Declaration.Netlist> exact = candidates.stream()
                .filter(netlist -> netlist.name().equals(name))
                .toList();
        return exact.isEmpty()
                ? candidates.stream()
                        .filter(netlist -> simpleName(netlist).equals(name))
                        .toList()
                : exact;
    }

    /** A netlist that contains only itself can still be the top. */
    private static void collectInstantiated(List<NetlistItem> items, String self, Set<String> into) {
        for (NetlistItem item : items) {
            if (item instanceof NetlistItem.Instantiate line
                    && !line.declaration().equals(self)) {
                into.add(line.declaration());
            } else if (item instanceof NetlistItem.Repeat loop) {
                collectInstantiated(loop.items(), self, into);
            } else if (item instanceof NetlistItem.Choose choice) {
                collectInstantiated(choice.then(), self, into);
                collectInstantiated(choice.otherwise(), self, into);
            }
        }
    }

    private static Declaration.Netlist requireClosed(Declaration.Netlist top) {
        String problem = "'" + simpleName(top) + "' cannot be the top, because nothing ";
        String remedy = "; instantiate it in another netlist, and run that";
        if (!top.ports().isEmpty()) {
            Port port = top.ports().get(0);
            throw new InvalidModelException(port.location(), problem + "binds its port '" + port.name() + "'" + remedy);
        } else if (!top.typeParameters().isEmpty()) {
            throw new InvalidModelException(
                    top.location(),
                    problem + "gives its type parameter " + top.typeParameters().get(0) + remedy);
        }
        return top;
    }

    static String simpleName(Declaration declaration) {
        return Type.spell(declaration.name(), List.of());
    }
}
