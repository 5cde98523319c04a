package dev.ortho.systemc;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.InterfaceType;
import dev.ortho.ir.Intrinsic;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Location;
import dev.ortho.ir.NetlistItem;
import dev.ortho.ir.Port;
import dev.ortho.ir.Program;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Closes a top netlist that has ports: each becomes a medium of the same name, which stands for the world outside. */
final class Boundary {
    private static final String PREFIX = "ortho.boundary.";

    private Boundary() {}

    /** The port that a medium stands for, if it is one of these. */
    static @Nullable Port portOf(Declaration.Component medium) {
        return medium.name().startsWith(PREFIX)
                ? new Port(
                        medium.name().substring(PREFIX.length(), medium.name().lastIndexOf('.')),
                        medium.interfaces().get(0),
                        false,
                        medium.location())
                : null;
    }

    static Program close(Program program, Declaration.Netlist top) {
        Map<String, Declaration> declarations = new LinkedHashMap<>(program.declarations());
        List<NetlistItem> items = new ArrayList<>();
        for (Port port : top.ports()) {
            if (port.array()) {
                throw new InvalidModelException(
                        port.location(),
                        "the port array '" + port.name()
                                + "' has no length to export it with; export a netlist that binds it to single ports");
            }
            Declaration.Component medium = medium(program, port);
            declarations.put(medium.name(), medium);
            items.add(new NetlistItem.Instantiate(
                    port.name(), medium.name(), List.of(), List.of(), Map.of(), Map.of(), port.location()));
        }
        items.addAll(top.items());
        declarations.put(
                top.name(),
                new Declaration.Netlist(
                        top.name(),
                        top.concern(),
                        top.typeParameters(),
                        top.settings(),
                        List.of(),
                        items,
                        top.location()));
        return new Program(declarations, program.functions());
    }

    private static Declaration.Component medium(Program program, Port port) {
        String name = PREFIX + port.name() + "."
                + Character.toUpperCase(port.name().charAt(0)) + port.name().substring(1) + "Port";
        Declaration.Interface declared = program.declaration(port.type().name(), Declaration.Interface.class);
        List<InterfaceType> interfaces = new ArrayList<>(List.of(port.type()));
        declared.ancestors()
                .forEach(ancestor -> interfaces.add(ancestor.substitute(
                        Type.bind(declared.typeParameters(), port.type().arguments()))));
        List<Routine> methods = new ArrayList<>();
        Map<String, String> implementations = new LinkedHashMap<>();
        for (InterfaceType type : interfaces) {
            Declaration.Interface each = program.declaration(type.name(), Declaration.Interface.class);
            for (Routine function : each.functions()) {
                methods.add(method(program, name, function, Type.bind(each.typeParameters(), type.arguments())));
                implementations.put(function.id(), name + "." + function.id());
            }
        }
        return new Declaration.Component(
                name,
                Declaration.Component.Kind.MEDIUM,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                methods,
                interfaces,
                implementations,
                null,
                port.location());
    }

    /** Its body is never written. It only tells the analysis that an update function can block. */
    private static Routine method(Program program, String owner, Routine function, Map<String, Type> bindings) {
        Location location = function.location();
        Routine delay = program.functions().values().stream()
                .filter(each -> Intrinsic.of(each) == Intrinsic.DELAY)
                .findFirst()
                .orElseThrow();
        Stmt blocks = new Stmt.Evaluate(new Expr.Call(
                delay.id(),
                List.of(),
                List.of(new Expr.Zero(Type.Primitive.TIME, location)),
                Type.Primitive.VOID,
                location));
        return new Routine(
                owner + "." + function.id(),
                function.name(),
                function.kind(),
                List.of(),
                function.parameters().stream()
                        .map(each -> new Variable(
                                each.name(), each.type().substitute(bindings), each.kind(), each.location()))
                        .toList(),
                function.result().substitute(bindings),
                new Stmt.Block(function.kind() == Routine.Kind.EVAL ? List.of() : List.of(blocks)),
                location);
    }
}
