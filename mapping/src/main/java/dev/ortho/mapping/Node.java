package dev.ortho.mapping;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Location;
import dev.ortho.ir.NetlistItem;
import dev.ortho.ir.Port;
import dev.ortho.ir.Type;
import dev.ortho.mapping.evaluation.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A part of the instance tree: whatever a path such as {@code app.stage[3].in} can name. */
abstract sealed class Node permits Node.Array, Node.Component, Node.Netlist, Node.Connection {
    private final @Nullable Netlist owner;
    private final String name;

    private Node(@Nullable Netlist owner, String name) {
        this.owner = owner;
        this.name = name;
    }

    /** The path from the top netlist down, which for the top itself is empty. */
    final String path() {
        return owner == null ? "" : owner.prefix() + name;
    }

    /** One dimension of an instance array. */
    static final class Array extends Node {
        final List<Node> elements = new ArrayList<>();

        @Nullable
        List<Component> media;

        Array(Netlist owner, String name) {
            super(owner, name);
        }
    }

    /** A process or a medium. */
    static final class Component extends Node {
        final Declaration.Component declaration;
        final Origin origin;

        /** Its position in the design, once the whole tree is known. */
        int id;

        Component(String name, Declaration.Component declaration, Origin origin) {
            super(origin.names().netlist(), name);
            this.declaration = declaration;
            this.origin = origin;
        }
    }

    /**
     * An instance of a netlist. It is unfolded when its members are first needed, because what it contains may depend
     * on the length of a port array, and so on instances that are declared after it.
     */
    static final class Netlist extends Node {
        final int depth;

        /** Null for the top. */
        final @Nullable Location declaredAt;

        final Declaration.Netlist declaration;
        final List<Type> typeArguments;

        /** The components and netlists directly inside, in declaration order. */
        final List<Node> children = new ArrayList<>(0);

        /** What it says about actions, in declaration order. */
        final List<InstanceTree.Line> lines = new ArrayList<>();

        private final Names names = new Names(this);
        private @Nullable Consumer<Names> unfolding;
        private boolean complete;
        private @Nullable String prefix;

        Netlist(
                @Nullable Origin origin,
                String name,
                Declaration.Netlist declaration,
                List<Type> typeArguments,
                Consumer<Names> unfolding) {
            super(origin == null ? null : origin.names().netlist(), name);
            this.declaredAt = origin == null ? null : origin.location();
            this.declaration = declaration;
            this.typeArguments = typeArguments;
            this.unfolding = unfolding;
            this.depth = origin == null ? 0 : origin.names().netlist().depth + 1;
        }

        /** The members; while the netlist is being unfolded, only those declared so far. */
        Names unfold() {
            Consumer<Names> pending = unfolding;
            if (pending != null) {
                unfolding = null;
                pending.accept(names);
                complete = true;
            }
            return names;
        }

        /** Lets go of all that is inside. */
        void forget() {
            children.clear();
            lines.clear();
            names.forget();
        }

        boolean isComplete() {
            return complete;
        }

        String prefix() {
            if (prefix == null) {
                prefix = depth == 0 ? "" : path() + ".";
            }
            return prefix;
        }
    }

    /** A port of a netlist. It stands for the media that the enclosing netlist binds it to. */
    static final class Connection extends Node {
        final Port port;
        final Origin origin;

        @Nullable
        List<Component> media;

        boolean resolving;

        Connection(Netlist owner, Port port, Origin origin) {
            super(owner, port.name());
            this.port = port;
            this.origin = origin;
        }
    }

    /** The line that declares an instance, with the names and values that its arguments see. */
    record Origin(NetlistItem.Instantiate item, Names names, Scope scope) {
        List<Type> typeArguments() {
            return scope.resolve(item.typeArguments());
        }

        /** The line, or if that is the library's, the model's own line that leads to it. */
        Location location() {
            Location outer = names.netlist().declaredAt;
            return outer != null && item.location().file().standard() ? outer : item.location();
        }
    }
}
