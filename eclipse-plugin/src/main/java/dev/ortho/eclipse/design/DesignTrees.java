package dev.ortho.eclipse.design;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Declaration.Netlist.Concern;
import dev.ortho.ir.Location;
import dev.ortho.ir.Port;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Scalars;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Instance;
import dev.ortho.mapping.NetlistInstance;
import dev.ortho.mapping.Relations;
import dev.ortho.mapping.weaving.Weaver;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Sorts a design into one tree for each concern. A part belongs to the outermost behavior or architecture around it. */
final class DesignTrees {
    private final Design design;
    private final Map<Concern, Part> roots = new EnumMap<>(Concern.class);
    private final Map<String, NetlistInstance> netlists = new HashMap<>();
    private final Map<String, Part> holders = new HashMap<>();
    private final List<Part> instances = new ArrayList<>();
    private final Part top;

    DesignTrees(Design design) {
        this.design = design;
        for (Concern concern : Concern.values()) {
            roots.put(concern, new Part(null, "", "", "", null));
        }
        design.netlists().forEach(netlist -> netlists.put(netlist.path(), netlist));
        Declaration.Netlist netlist = design.program().declaration(design.top(), Declaration.Netlist.class);
        top = new Part(root(netlist.concern()), Type.spell(design.top(), List.of()), "", "netlist", netlist.location());
        design.instances().forEach(instance -> instances.add(instance(instance)));
        design.instances().forEach(this::addPorts);
        addRelations(design.relations());
    }

    Part root(Concern concern) {
        return Objects.requireNonNull(roots.get(concern));
    }

    private Part instance(Instance instance) {
        Declaration.Component component = instance.component();
        String type = Type.spell(component.name(), instance.typeArguments()) + settings(instance);
        Part part = add(instance.path(), null, type, icon(component), instance.location());
        part.type = component.location();
        return part;
    }

    /** The concern is that of a netlist, which leaves the mapping around it for its own pane. */
    private Part add(String path, @Nullable Concern concern, String type, String icon, Location location) {
        int dot = path.lastIndexOf('.');
        Part parent = dot < 0 ? top : netlist(path.substring(0, dot));
        int start = dot + 1;
        if (concern != null && concern != Concern.MAPPING && parent.ancestry().get(0) == root(Concern.MAPPING)) {
            parent = root(concern);
            start = 0;
        }
        int bracket = path.indexOf('[', dot + 1);
        if (bracket >= 0) {
            Part owner = parent;
            String array = path.substring(start, bracket) + "[]";
            parent = holders.computeIfAbsent(
                    path.substring(0, bracket) + "[]",
                    key -> new Part(owner, array, type.replaceFirst("\\(.*", ""), icon, location));
        }
        return new Part(parent, path.substring(start), type, icon, location);
    }

    private Part netlist(String path) {
        Part part = holders.get(path);
        if (part == null) {
            NetlistInstance netlist = Objects.requireNonNull(netlists.get(path), path);
            Declaration.Netlist declaration = netlist.declaration();
            String type = Type.spell(declaration.name(), netlist.typeArguments());
            part = add(path, declaration.concern(), type, "netlist", declaration.location());
            part.type = declaration.location();
            holders.put(path, part);
        }
        return part;
    }

    private static String icon(Declaration.Component component) {
        if (component.kind() == Declaration.Component.Kind.MEDIUM) {
            return component.manager() == null ? "medium" : "quantity";
        }
        return component.methods().stream().anyMatch(method -> method.kind() == Routine.Kind.SERVICE)
                ? "task"
                : "process";
    }

    /** Arrays and structs, which may be long, are left out. */
    private static String settings(Instance instance) {
        StringJoiner text = new StringJoiner(", ", "(", ")").setEmptyValue("");
        List<Declaration.Setting> settings = instance.component().settings();
        for (int i = 0; i < settings.size(); i++) {
            Variable parameter = settings.get(i).variable();
            if (parameter.type() instanceof Type.Primitive) {
                String value = Scalars.text(instance.settings().get(i), parameter.type());
                text.add(parameter.name() + " = "
                        + (parameter.type() == Type.Primitive.STRING ? '"' + value + '"' : value));
            }
        }
        return text.toString();
    }

    private void addPorts(Instance instance) {
        List<Port> ports = instance.component().ports();
        for (int i = 0; i < ports.size(); i++) {
            for (int id : instance.ports().get(i)) {
                Instance medium = design.instances().get(id);
                new Part(
                        instances.get(instance.id()),
                        ports.get(i).name(),
                        "= " + medium.path(),
                        "port",
                        medium.location());
            }
        }
    }

    private void addRelations(Relations relations) {
        for (Relations.Mapping mapping : relations.mappings()) {
            Instance task = design.instances().get(mapping.task());
            String service = task.path() + "."
                    + task.component().method(mapping.service()).name();
            Part row = relation(
                    "map", name(mapping.action()), "to " + service, mapping.location(), List.of(mapping.action()));
            tie(row, mapping.task());
        }
        for (Relations.SynchClass synch : relations.classes()) {
            if (synch.members().size() > 1) {
                events("synch", synch.members(), "", synch.location());
            }
        }
        for (Relations.Exclusion exclusion : relations.exclusions()) {
            String names = exclusion.actions().stream().map(this::name).collect(Collectors.joining(", "));
            relation("exclusive", names, "", exclusion.location(), exclusion.actions());
        }
        for (Relations.Annotation annotation : relations.annotations()) {
            boolean delay = annotation.manager() == Relations.GLOBAL_TIME;
            String manager = delay
                    ? "delay"
                    : design.instances().get(annotation.manager()).path();
            Part row = events("annotate", List.of(annotation.event()), "with " + manager, annotation.location());
            if (!delay) {
                tie(row, annotation.manager());
            }
        }
        for (Relations.Constraint constraint : relations.constraints()) {
            String rule = constraint.kind().name().toLowerCase(Locale.ROOT) + "(" + names(constraint.events()) + ")";
            relation("constraint", constraint.name(), rule, constraint.location(), actions(constraint.events()));
        }
    }

    private Part events(String keyword, List<Relations.Event> events, String detail, Location location) {
        return relation(keyword, names(events), detail, location, actions(events));
    }

    /** What concerns only an architecture's own parts, as its costs do, is listed with that architecture. */
    private Part relation(
            String keyword, String name, String detail, Location location, List<Relations.Action> actions) {
        Part platform = root(Concern.ARCHITECTURE);
        boolean internal = !keyword.equals("map")
                && actions.stream()
                        .allMatch(action ->
                                instances.get(action.instance()).ancestry().get(0) == platform);
        String icon = keyword.equals("constraint") ? "constraint" : "relation";
        Part group = holders.computeIfAbsent(
                keyword + " " + internal,
                key -> new Part(internal ? platform : root(Concern.MAPPING), keyword, "", icon, null));
        Part row = new Part(group, name, detail, icon, location);
        for (Relations.Action action : actions) {
            tie(row, action.process() == Relations.ANY_PROCESS ? action.instance() : action.process());
        }
        return row;
    }

    private void tie(Part relation, int instance) {
        relation.ties.add(instances.get(instance));
        instances.get(instance).ties.add(relation);
    }

    private static List<Relations.Action> actions(List<Relations.Event> events) {
        return events.stream().map(Relations.Event::action).toList();
    }

    private String names(List<Relations.Event> events) {
        return events.stream()
                .map(event -> event.edge().name().toLowerCase(Locale.ROOT) + "(" + name(event.action()) + ")")
                .collect(Collectors.joining(", "));
    }

    private String name(Relations.Action action) {
        return design.instances().get(action.instance()).path() + "." + Weaver.nameOf(design, action);
    }
}
