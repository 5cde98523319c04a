package dev.ortho.simulator.graph;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.InterfaceType;
import dev.ortho.ir.Port;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Scalars;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Instance;
import dev.ortho.mapping.NetlistInstance;
import dev.ortho.mapping.Relations;
import dev.ortho.mapping.Relations.Action;
import dev.ortho.mapping.weaving.Weaver;
import dev.ortho.simulator.graph.Diagram.Box;
import dev.ortho.simulator.graph.Diagram.Link;
import dev.ortho.simulator.graph.Diagram.Shape;
import dev.ortho.simulator.graph.Diagram.Tie;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Chooses the boxes and links that show a design. */
final class DiagramBuilder {
    private static final int MOST_DETAILS = 20;
    private static final int MOST_MAP_LINKS = 12;
    private static final int LONGEST_VALUE = 60;

    private final Design design;
    private final Folding folding;
    private final List<String> boxOfInstance;
    private final Map<String, Box> boxes = new LinkedHashMap<>();
    private final Map<List<Object>, Link> links = new LinkedHashMap<>();
    private final Map<String, Boolean> sources = new HashMap<>();

    DiagramBuilder(Design design) {
        this.design = design;
        this.folding = new Folding(Stream.concat(
                        design.netlists().stream().map(NetlistInstance::path),
                        design.instances().stream().map(Instance::path))
                .toList());
        this.boxOfInstance = design.instances().stream()
                .map(instance -> folding.boxOf(instance.path()))
                .toList();
    }

    Diagram build() {
        for (NetlistInstance netlist : design.netlists()) {
            Shape shape = Shape.valueOf(netlist.declaration().concern().name());
            addBox(netlist.path(), shape, Type.spell(netlist.declaration().name(), netlist.typeArguments()), List::of);
        }
        for (Instance instance : design.instances()) {
            Declaration.Component component = instance.component();
            addBox(
                    instance.path(),
                    shape(component),
                    Type.spell(component.name(), instance.typeArguments()),
                    () -> settings(instance));
        }
        design.instances().forEach(this::addPorts);
        addRelations(design.relations());
        return new Diagram(
                Type.spell(design.top(), List.of()), List.copyOf(boxes.values()), List.copyOf(links.values()));
    }

    private void addBox(String path, Shape shape, String type, Supplier<List<String>> settings) {
        String id = folding.boxOf(path);
        if (folding.isShown(path) && !boxes.containsKey(id)) {
            List<String> details = new ArrayList<>(List.of(path + ": " + type));
            details.addAll(settings.get());
            String parent = id.substring(0, Math.max(0, id.lastIndexOf('.')));
            boxes.put(id, new Box(id, parent, shape, folding.label(path), type, new LinkedHashSet<>(), details));
        }
    }

    private static Shape shape(Declaration.Component component) {
        if (component.kind() == Declaration.Component.Kind.MEDIUM) {
            return component.manager() == null ? Shape.MEDIUM : Shape.QUANTITY;
        }
        return component.methods().stream().anyMatch(method -> method.kind() == Routine.Kind.SERVICE)
                ? Shape.TASK
                : Shape.PROCESS;
    }

    /** Arrays and structs are left out: they are mostly tables. */
    private List<String> settings(Instance instance) {
        List<String> lines = new ArrayList<>();
        Map<String, Type> types = Type.bind(instance.component().typeParameters(), instance.typeArguments());
        for (int i = 0; i < instance.settings().size(); i++) {
            Variable parameter = instance.component().settings().get(i).variable();
            Type type = parameter.type().substitute(types);
            Object value = instance.settings().get(i);
            if (type instanceof Type.Enumeration enumeration) {
                List<String> literals = design.program()
                        .declaration(enumeration.name(), Declaration.Enumeration.class)
                        .literals();
                lines.add(parameter.name() + " = " + literals.get((Integer) value));
            } else if (type instanceof Type.Primitive) {
                String text = Scalars.text(value, type);
                lines.add(parameter.name() + " = "
                        + (text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + "..." : text));
            }
        }
        return lines;
    }

    private void addPorts(Instance user) {
        for (int i = 0; i < user.ports().size(); i++) {
            Port port = user.component().ports().get(i);
            boolean reads = sources.computeIfAbsent(port.type().name(), this::onlyGives);
            for (int medium : user.ports().get(i)) {
                addLink(
                        reads ? medium : user.id(),
                        reads ? user.id() : medium,
                        Tie.PORT,
                        () -> user.path() + "." + port.name() + " = " + path(medium));
            }
        }
    }

    /** Whether every function of an interface hands data to its caller, so that an arrow should point that way. */
    private boolean onlyGives(String name) {
        Declaration.Interface own = design.program().declaration(name, Declaration.Interface.class);
        List<Routine> functions = Stream.concat(
                        Stream.of(name), own.ancestors().stream().map(InterfaceType::name))
                .flatMap(each -> design.program().declaration(each, Declaration.Interface.class).functions().stream())
                .toList();
        return !functions.isEmpty()
                && functions.stream()
                        .allMatch(function -> function.result() != Type.Primitive.VOID
                                || function.parameters().stream()
                                        .anyMatch(parameter -> parameter.kind() == Variable.Kind.REFERENCE));
    }

    private void addRelations(Relations relations) {
        addMappings(relations.mappings());
        for (Relations.SynchClass synch : relations.classes()) {
            chain(synch.members(), Relations.Event::action, this::name, Tie.SYNCH);
        }
        for (Relations.Exclusion exclusion : relations.exclusions()) {
            chain(exclusion.actions(), action -> action, this::name, Tie.EXCLUSIVE);
        }
        for (Relations.Annotation annotation : relations.annotations()) {
            int from = actor(annotation.event().action());
            String start = "annotate " + name(annotation.event()) + " with ";
            if (annotation.manager() == Relations.GLOBAL_TIME) {
                addDetail(boxOf(from).details(), () -> start + "delay");
            } else {
                addLink(from, annotation.manager(), Tie.ANNOTATE, () -> start + path(annotation.manager()));
            }
        }
    }

    /** Many long lines side by side cannot be followed, so then each box names its task, and netlists are linked. */
    private void addMappings(List<Relations.Mapping> mappings) {
        long pairs = mappings.stream()
                .map(mapping -> List.of(boxOfInstance.get(actor(mapping.action())), boxOfInstance.get(mapping.task())))
                .distinct()
                .count();
        for (Relations.Mapping mapping : mappings) {
            Action service = new Action(mapping.task(), mapping.service(), Relations.NO_LABEL, mapping.task());
            Supplier<String> detail = () -> "map " + name(mapping.action()) + " to " + name(service);
            int actor = actor(mapping.action());
            if (pairs <= MOST_MAP_LINKS) {
                addLink(actor, mapping.task(), Tie.MAP, detail);
                continue;
            }
            List<String> from = List.of(boxOfInstance.get(actor).split("\\.", -1));
            List<String> to = List.of(boxOfInstance.get(mapping.task()).split("\\.", -1));
            int parting = 1;
            while (parting < Math.min(from.size(), to.size())
                    && from.get(parting - 1).equals(to.get(parting - 1))) {
                parting++;
            }
            link(String.join(".", from.subList(0, parting)), String.join(".", to.subList(0, parting)), Tie.MAP, detail);
            List<String> task = List.of(path(mapping.task()).split("\\.", -1));
            boxOf(actor).tasks().add(String.join(".", task.subList(Math.min(parting, task.size() - 1), task.size())));
            addDetail(boxOf(actor).details(), detail);
        }
    }

    private Box boxOf(int instance) {
        return Objects.requireNonNull(boxes.get(boxOfInstance.get(instance)));
    }

    /** Links each member to the next, which takes fewer lines than linking every pair. */
    private <M> void chain(List<M> members, Function<M, Action> action, Function<M, String> name, Tie tie) {
        for (int i = 1; i < members.size(); i++) {
            M a = members.get(i - 1);
            M b = members.get(i);
            addLink(
                    actor(action.apply(a)),
                    actor(action.apply(b)),
                    tie,
                    () -> tie.name().toLowerCase(Locale.ROOT) + "(" + name.apply(a) + ", " + name.apply(b) + ")");
        }
    }

    private void addLink(int fromInstance, int toInstance, Tie tie, Supplier<String> detail) {
        link(boxOfInstance.get(fromInstance), boxOfInstance.get(toInstance), tie, detail);
    }

    private void link(String from, String to, Tie tie, Supplier<String> detail) {
        if (!from.equals(to)) {
            addDetail(
                    links.computeIfAbsent(List.of(from, to, tie), key -> new Link(from, to, tie, new ArrayList<>()))
                            .details(),
                    detail);
        }
    }

    private static void addDetail(List<String> details, Supplier<String> detail) {
        if (details.size() <= MOST_DETAILS) {
            details.add(details.size() == MOST_DETAILS ? "..." : detail.get());
        }
    }

    private static int actor(Action action) {
        return action.process() == Relations.ANY_PROCESS ? action.instance() : action.process();
    }

    private String name(Relations.Event event) {
        return event.edge().name().toLowerCase(Locale.ROOT) + "(" + name(event.action()) + ")";
    }

    private String name(Action action) {
        return path(action.instance()) + "." + Weaver.nameOf(design, action);
    }

    private String path(int instance) {
        return design.instances().get(instance).path();
    }
}
