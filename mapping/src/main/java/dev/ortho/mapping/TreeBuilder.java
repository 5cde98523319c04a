package dev.ortho.mapping;

import dev.ortho.builtins.ModelFailure;
import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Limit;
import dev.ortho.ir.Location;
import dev.ortho.ir.NetlistItem;
import dev.ortho.ir.Port;
import dev.ortho.ir.Program;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import dev.ortho.mapping.evaluation.Interruption;
import dev.ortho.mapping.evaluation.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Unfolds the top netlist into the tree of its instances, computing every parameter on the way down. */
final class TreeBuilder {
    private static final int MOST_INSTANCES = Limit.INSTANCES.most();

    private final Program program;
    private final Computations computations;
    private final List<InstanceTree.Leaf> leaves = new ArrayList<>();
    private final List<Node.Connection> connections = new ArrayList<>();
    private final List<InstanceTree.Line> lines = new ArrayList<>();
    private final List<Node.Netlist> netlists = new ArrayList<>();
    private final Binder binder;
    private int instances;
    private long turns;

    TreeBuilder(Program program, Computations computations, Binder binder) {
        this.program = program;
        this.computations = computations;
        this.binder = binder;
    }

    /** The settings are by parameter name. One that is left out has a default. */
    InstanceTree build(Declaration.Netlist top, Map<String, Object> settings) {
        Node.Netlist root = new Node.Netlist(null, "", top, List.of(), names -> {
            Scope scope = withSettings(new Scope(Map.of()), top, settings::get, names.netlist(), new ArrayList<>());
            unfold(top.items(), names, scope);
        });
        try {
            descend(root);
        } catch (OutOfMemoryError e) {
            root.forget();
            Stream.of(leaves, connections, lines, netlists).forEach(List::clear);
            throw new InvalidModelException(top.location(), "the design does not fit: " + ModelFailure.outOfMemory());
        }
        return new InstanceTree(netlists, leaves, connections, lines);
    }

    private void descend(Node.Netlist netlist) {
        netlist.unfold();
        int next = 0;
        for (int i = 0; i < netlist.children.size(); i++) {
            while (next < netlist.lines.size() && netlist.lines.get(next).position() == i) {
                lines.add(netlist.lines.get(next++));
            }
            Node child = netlist.children.get(i);
            if (child instanceof Node.Netlist inner) {
                netlists.add(inner);
                descend(inner);
            } else {
                Node.Component component = (Node.Component) child;
                Node.Origin origin = component.origin;
                List<Object> settings = new ArrayList<>();
                scopeInside(component.declaration, origin, settings);
                leaves.add(new InstanceTree.Leaf(component, origin.typeArguments(), settings));
            }
        }
        lines.addAll(netlist.lines.subList(next, netlist.lines.size()));
    }

    private void unfold(List<NetlistItem> items, Names names, Scope outer) {
        Interruption.check();
        Scope scope = outer;
        for (NetlistItem item : items) {
            if (item instanceof NetlistItem.Instantiate line) {
                Node node = dimension(line, 0, names.spell(line.name()), names, scope);
                if (!names.declare(line.name(), node)) {
                    throw error(line.location(), "there is already an instance named '" + line.name() + "'", names);
                }
            } else if (item instanceof NetlistItem.Define constant) {
                scope = scope.with(constant.variable(), computations.value(constant.value(), scope, names.netlist()));
            } else if (item instanceof NetlistItem.Choose choice) {
                boolean holds = computations.holds(choice.condition(), scope, names.netlist());
                unfold(holds ? choice.then() : choice.otherwise(), names, scope);
            } else if (item instanceof NetlistItem.Repeat loop) {
                repeat(loop, names, scope);
            } else {
                if (++instances > MOST_INSTANCES) {
                    throw tooMany(locationOf(item), names);
                }
                Node.Netlist netlist = names.netlist();
                netlist.lines.add(new InstanceTree.Line(item, names, scope, netlist.children.size()));
            }
        }
    }

    private void repeat(NetlistItem.Repeat loop, Names names, Scope scope) {
        int count = computations.number(loop.count(), scope, names.netlist());
        if (count < 0) {
            throw error(loop.count().location(), "a 'for' cannot repeat " + count + " times", names);
        }
        turns += count;
        if (turns > Limit.NETLIST_TURNS.most()) {
            throw error(
                    loop.count().location(),
                    "the loops of a design may take " + Limit.NETLIST_TURNS
                            + " turns in all, and this one goes past that",
                    names);
        }
        for (int i = 0; i < count; i++) {
            unfold(loop.items(), names.turn(i), scope.with(loop.index(), i));
        }
    }

    private Node dimension(NetlistItem.Instantiate line, int level, String name, Names names, Scope scope) {
        Interruption.check();
        if (++instances > MOST_INSTANCES) {
            throw tooMany(line.location(), names);
        } else if (level == line.dimensions().size()) {
            Node instance = instantiate(name, new Node.Origin(line, names, scope));
            names.netlist().children.add(instance);
            return instance;
        }
        NetlistItem.Dimension dimension = line.dimensions().get(level);
        int size = computations.number(dimension.size(), scope, names.netlist());
        if (size < 0) {
            throw error(dimension.size().location(), "'" + name + "' cannot have the negative size " + size, names);
        } else if (size > MOST_INSTANCES - instances) {
            throw tooMany(dimension.size().location(), names);
        }
        Node.Array array = new Node.Array(names.netlist(), name);
        Variable index = dimension.index();
        for (int i = 0; i < size; i++) {
            Scope inner = index == null ? scope : scope.with(index, i);
            array.elements.add(dimension(line, level + 1, name + "[" + i + "]", names, inner));
        }
        return array;
    }

    private Node instantiate(String name, Node.Origin origin) {
        NetlistItem.Instantiate line = origin.item();
        Node.Netlist owner = origin.names().netlist();
        Declaration declaration = program.declaration(line.declaration(), Declaration.class);
        origin.typeArguments().forEach(argument -> Specializations.checkSize(argument, line.location()));
        if (declaration instanceof Declaration.Component component) {
            return new Node.Component(name, component, origin);
        } else if (owner.depth == Limit.NETLIST_DEPTH.most()) {
            throw new InvalidModelException(
                    line.location(),
                    "netlists are nested more than " + Limit.NETLIST_DEPTH + " deep here; does the recursion through '"
                            + line.name() + "' ever end?");
        }
        Declaration.Netlist netlist = (Declaration.Netlist) declaration;
        return new Node.Netlist(origin, name, netlist, origin.typeArguments(), names -> {
            for (Port port : netlist.ports()) {
                Node.Connection connection = new Node.Connection(names.netlist(), port, origin);
                names.declare(port.name(), connection);
                connections.add(connection);
            }
            unfold(netlist.items(), names, scopeInside(netlist, origin, new ArrayList<>()));
        });
    }

    /** What the inside of an instance sees. The values of its parameters also go to the list. */
    private Scope scopeInside(Declaration.Instantiable declaration, Node.Origin origin, List<Object> settings) {
        Node.Netlist owner = origin.names().netlist();
        Scope scope = new Scope(Type.bind(declaration.typeParameters(), origin.typeArguments()));
        for (Port port : declaration.ports()) {
            if (port.array()) {
                scope = scope.with(port, () -> binder.bind(port, origin).size());
            }
        }
        Function<String, @Nullable Object> arguments = parameter -> {
            Expr argument = origin.item().arguments().get(parameter);
            return argument == null ? null : computations.value(argument, origin.scope(), owner);
        };
        return withSettings(scope, declaration, arguments, owner, settings);
    }

    /** Adds each parameter to the scope and to the list, with its argument or else its default. */
    private Scope withSettings(
            Scope outer,
            Declaration.Instantiable declaration,
            Function<String, @Nullable Object> arguments,
            Node.Netlist owner,
            List<Object> values) {
        Scope scope = outer;
        for (Declaration.Setting setting : declaration.settings()) {
            Object value = arguments.apply(setting.variable().name());
            if (value == null) {
                value = computations.value(Objects.requireNonNull(setting.defaultValue()), scope, owner);
            }
            values.add(value);
            scope = scope.with(setting.variable(), value);
        }
        return scope;
    }

    private static Location locationOf(NetlistItem relation) {
        if (relation instanceof NetlistItem.Synch line) {
            return line.location();
        } else if (relation instanceof NetlistItem.Exclusive line) {
            return line.location();
        } else if (relation instanceof NetlistItem.MapAction line) {
            return line.location();
        }
        return relation instanceof NetlistItem.Annotate line
                ? line.location()
                : ((NetlistItem.Constrain) relation).location();
    }

    private static InvalidModelException tooMany(Location location, Names names) {
        return error(location, "a design may have " + Limit.INSTANCES + " instances, and this goes past that", names);
    }

    private static InvalidModelException error(Location location, String message, Names names) {
        return new InvalidModelException(location, message + Computations.within(names.netlist()));
    }
}
