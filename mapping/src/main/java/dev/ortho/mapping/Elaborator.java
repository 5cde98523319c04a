package dev.ortho.mapping;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Program;
import dev.ortho.ir.SourceFile;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a checked model into a design. Deeply nested netlists need a thread with a large stack. If the thread is interrupted, elaboration ends with a {@link java.util.concurrent.CancellationException}. */
public final class Elaborator {
    private Elaborator() {}

    /**
     * Instantiates the top netlist and binds every port.
     *
     * @param top a netlist's simple or qualified name; null for {@code Main}, else the only one that nothing
     *     instantiates
     * @param settings the top's parameters by name, written as after {@code --set}
     * @throws InvalidModelException if there is no such top, or the settings or the model are at fault
     */
    public static Design elaborate(Program program, @Nullable String top, Map<String, String> settings) {
        return elaborate(program, top, settings, Set.of());
    }

    /** The same, for a model with libraries of its own. Like the standard one, they hold no candidate for the top. */
    public static Design elaborate(
            Program program, @Nullable String top, Map<String, String> settings, Set<SourceFile> libraries) {
        Declaration.Netlist netlist = new Tops(program, libraries).choose(top);
        Map<String, Object> values = TopSettings.parse(program, netlist, settings);
        Computations computations = new Computations(program);
        Binder binder = new Binder(computations);
        InstanceTree tree = new TreeBuilder(program, computations, binder).build(netlist, values);
        Flattening flattening = new Flattening(binder);
        List<Instance> instances = flattening.flatten(tree);
        ListEntries.check(instances);
        Relations relations = new RelationBuilder(instances, computations, binder, flattening).build(tree.lines());
        List<NetlistInstance> netlists = tree.netlists().stream()
                .map(node -> new NetlistInstance(node.path(), node.declaration, node.typeArguments))
                .toList();
        Design design = new Design(program, netlist.name(), instances, relations, netlists);
        Specializations.check(design);
        return design;
    }

    /** The netlist that would be elaborated, even if it has ports, which a caller must then bind by itself. */
    public static Declaration.Netlist top(Program program, @Nullable String top, Set<SourceFile> libraries) {
        return new Tops(program, libraries).find(top);
    }

    /** Whether the model says by itself what to run: it has one top, and all of that one's parameters have values. */
    public static boolean isComplete(Program program, Set<SourceFile> libraries) {
        return isComplete(program, null, libraries);
    }

    /**
     * The same, for a model whose project file may name the top.
     *
     * @throws InvalidModelException if the name is not that of a netlist that can be the top
     */
    public static boolean isComplete(Program program, @Nullable String top, Set<SourceFile> libraries) {
        Tops tops = new Tops(program, libraries);
        return top == null ? tops.hasCompleteDefault() : Tops.isComplete(tops.choose(top));
    }

    /** The netlists that can be the top: the model's own that have no ports and no type parameters. */
    public static List<Declaration.Netlist> tops(Program program, Set<SourceFile> libraries) {
        return new Tops(program, libraries).closed();
    }
}
