package dev.ortho.language.scoping;

import dev.ortho.metamodel.behavior.Choice;
import dev.ortho.metamodel.behavior.InstanceDefinition;
import dev.ortho.metamodel.behavior.NetlistBlock;
import dev.ortho.metamodel.behavior.NetlistDefinition;
import dev.ortho.metamodel.behavior.Repetition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * The instances that a line of a netlist sees. One is visible in its whole netlist or {@code for} body, even before
 * its line. A name has several declarations if they are in opposite branches of an {@code if}.
 */
public final class Instances {
    private final Report report;
    private final Map<EObject, Map<String, List<InstanceDefinition>>> tables = new HashMap<>();

    public Instances(Report report) {
        this.report = report;
    }

    /** The declarations of a name in the nearest region around a node that has any. */
    public List<InstanceDefinition> around(EObject node, String name) {
        for (EObject region = region(node); region != null; region = region(region)) {
            List<InstanceDefinition> found = in(region).get(name);
            if (found != null) {
                return found;
            }
        }
        return List.of();
    }

    public Stream<String> namesAround(EObject node) {
        return Stream.iterate(region(node), Objects::nonNull, Instances::region)
                .flatMap(region -> in(region).keySet().stream());
    }

    /** The instances of a netlist or a repetition, by name. */
    public Map<String, List<InstanceDefinition>> in(EObject region) {
        Map<String, List<InstanceDefinition>> table = tables.get(region);
        if (table == null) {
            table = new HashMap<>();
            tables.put(region, table);
            collect(region, table);
        }
        return table;
    }

    /** Whether two nodes are in opposite branches of some {@code if}, and so never exist together. */
    public static boolean exclude(EObject first, EObject second) {
        Map<EObject, EObject> branches = new HashMap<>();
        for (EObject node = first; node.eContainer() != null; node = node.eContainer()) {
            branches.put(node.eContainer(), node);
        }
        EObject node = second;
        while (node.eContainer() != null && !branches.containsKey(node.eContainer())) {
            node = node.eContainer();
        }
        return node.eContainer() instanceof Choice choice && !node.equals(branches.get(choice));
    }

    private void collect(EObject container, Map<String, List<InstanceDefinition>> table) {
        for (EObject element : container.eContents()) {
            if (element instanceof InstanceDefinition instance) {
                List<InstanceDefinition> namesakes =
                        table.computeIfAbsent(instance.getName(), name -> new ArrayList<>());
                namesakes.stream()
                        .filter(other -> !exclude(instance, other))
                        .findFirst()
                        .ifPresentOrElse(other -> report.duplicate(instance, other), () -> namesakes.add(instance));
                if (namesakes.size() > 1) {
                    report.tie(namesakes.get(0), instance);
                }
            } else if (element instanceof Choice || element instanceof NetlistBlock) {
                collect(element, table);
            }
        }
    }

    private static @Nullable EObject region(EObject node) {
        EObject container = node.eContainer();
        while (container != null && !(container instanceof Repetition || container instanceof NetlistDefinition)) {
            container = container.eContainer();
        }
        return container;
    }
}
