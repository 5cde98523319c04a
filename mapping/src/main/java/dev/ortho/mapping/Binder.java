package dev.ortho.mapping;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Limit;
import dev.ortho.ir.Location;
import dev.ortho.ir.NetlistItem;
import dev.ortho.ir.Port;
import dev.ortho.mapping.evaluation.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Finds the media that a port is bound to, through the ports of the netlists around it. */
final class Binder {
    private final Computations computations;
    private final PathLookup paths;

    Binder(Computations computations) {
        this.computations = computations;
        this.paths = new PathLookup(computations);
    }

    /** The media behind a port of an instance. Those bound to one whole array share one list. */
    List<Node.Component> bind(Port port, Node.Origin origin) {
        NetlistItem.Binding binding =
                Objects.requireNonNull(origin.item().bindings().get(port.name()));
        List<Node.Component> media = media(binding, origin);
        if (!port.array() && media.size() != 1) {
            throw new InvalidModelException(
                    binding.location(),
                    "port '" + port.name() + "' of '" + origin.item().name() + "' needs one medium, but this names "
                            + media.size() + Computations.within(origin.names().netlist()));
        }
        return media;
    }

    List<Node.Component> media(Node.Connection connection) {
        if (connection.media == null) {
            if (connection.resolving) {
                throw new InvalidModelException(
                        connection.origin.item().location(),
                        "port " + Computations.quoted(connection) + " is bound to itself, and so to no medium");
            }
            connection.resolving = true;
            connection.media = bind(connection.port, connection.origin);
        }
        return connection.media;
    }

    private List<Node.Component> media(NetlistItem.Binding binding, Node.Origin origin) {
        Node.Netlist netlist = origin.names().netlist();
        if (binding instanceof NetlistItem.Alternative choice) {
            boolean holds = computations.holds(choice.condition(), origin.scope(), netlist);
            return media(holds ? choice.whenTrue() : choice.whenFalse(), origin);
        } else if (binding instanceof NetlistItem.Group group) {
            return joined(group.parts().stream().map(part -> media(part, origin)), binding.location());
        }
        List<PathLookup.Target> targets =
                paths.find(((NetlistItem.Reference) binding).steps(), origin.names(), origin.scope());
        if (targets.size() == 1) {
            return media(targets.get(0), binding.location(), origin.scope(), netlist);
        }
        return joined(
                targets.stream().map(target -> media(target, binding.location(), origin.scope(), netlist)),
                binding.location());
    }

    /** A netlist that contains itself can double a list at each level. */
    private List<Node.Component> joined(Stream<List<Node.Component>> parts, Location location) {
        List<Node.Component> media = new ArrayList<>();
        parts.forEachOrdered(part -> {
            checkConnections((long) media.size() + part.size(), location);
            media.addAll(part);
        });
        return media;
    }

    static void checkConnections(long count, Location location) {
        if (count > Limit.CONNECTIONS.most()) {
            throw new InvalidModelException(
                    location,
                    "the ports of a design may lead to " + Limit.CONNECTIONS
                            + " media in all, and this goes past that");
        }
    }

    /** The one process or medium that a path names, directly or as a port of a netlist. */
    Node.Component component(NetlistItem.Reference reference, Names names, Scope scope) {
        PathLookup.Target target = paths.find(reference.steps(), names, scope).get(0);
        if (target.node() instanceof Node.Component component) {
            return component;
        }
        List<Node.Component> media = media(target, reference.location(), scope, names.netlist());
        if (media.size() != 1) {
            throw new InvalidModelException(
                    reference.location(), Computations.quoted(target.node()) + " is not one instance");
        }
        return media.get(0);
    }

    private List<Node.Component> media(
            PathLookup.Target target, Location location, Scope scope, Node.Netlist writtenIn) {
        List<Node.Component> media = media(target.node(), location);
        Expr element = target.element();
        return element == null ? media : List.of(paths.element(media, target.node(), element, scope, writtenIn));
    }

    private List<Node.Component> media(Node node, Location location) {
        if (node instanceof Node.Connection connection) {
            return media(connection);
        } else if (node instanceof Node.Array array) {
            if (array.media == null) {
                array.media = array.elements.stream()
                        .flatMap(element -> media(element, location).stream())
                        .toList();
            }
            return array.media;
        } else if (node instanceof Node.Component component
                && component.declaration.kind() == Declaration.Component.Kind.MEDIUM) {
            return List.of(component);
        }
        throw new InvalidModelException(
                location, "a port is bound to a medium, and " + Computations.quoted(node) + " is not one");
    }
}
