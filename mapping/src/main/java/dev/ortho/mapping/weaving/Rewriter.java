package dev.ortho.mapping.weaving;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Edge;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Location;
import dev.ortho.ir.Operator;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Type;
import dev.ortho.ir.Type.Primitive;
import dev.ortho.ir.Variable;
import dev.ortho.mapping.Relations;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Weaves one component. A method with events becomes a wrapper around its own code, so every way out passes its end. */
final class Rewriter {
    /** The ids of woven switches start here, clear of the checker's. */
    private static final int FIRST_ID = 1 << 24;

    final Declaration.Component result;

    /** For each {@code serve}, the positions among the methods of the services that it offers. */
    final List<List<Integer>> offers = new ArrayList<>();

    private final Declaration.Component base;
    private final int hookCount;
    private final Set<String> mappedServices;
    private final Operations operations;
    private final EventCode events;

    Rewriter(Declaration.Component base, List<Hook> hooks, Set<String> mappedServices, Operations operations) {
        this.base = base;
        this.hookCount = hooks.size();
        this.mappedServices = mappedServices;
        this.operations = operations;
        events = new EventCode(base, hooks, operations);
        List<Routine> methods = new ArrayList<>();
        List<Routine> bodies = new ArrayList<>();
        for (Routine method : base.methods()) {
            Stmt body = rewrite(method, Objects.requireNonNull(method.body()), new ArrayList<>());
            if (events.hasHooksAt(method.id(), Relations.NO_LABEL)) {
                // The code of an eval function never blocks, but its events may.
                Routine.Kind kind = method.kind() == Routine.Kind.EVAL ? Routine.Kind.UPDATE : method.kind();
                methods.add(copy(method, method.id(), kind, wrapper(method)));
                bodies.add(copy(method, method.id() + Woven.BODY, method.kind(), body));
            } else {
                methods.add(copy(method, method.id(), method.kind(), body));
            }
        }
        methods.addAll(bodies);
        result = new Declaration.Component(
                base.name(),
                base.kind(),
                base.typeParameters(),
                Stream.concat(base.settings().stream(), events.settings.stream())
                        .toList(),
                base.ports(),
                base.fields(),
                methods,
                base.interfaces(),
                base.implementations(),
                base.manager(),
                base.location());
    }

    /** The name of the struct that carries the arguments of a service. */
    static String callStruct(String service) {
        return "$" + service.replace('.', '$') + ".Call";
    }

    private Stmt wrapper(Routine method) {
        Location location = method.location();
        Expr call = new Expr.MethodCall(
                method.id() + Woven.BODY,
                method.parameters().stream().map(Operations::read).toList(),
                method.result(),
                location);
        Stmt beg = events.at(method, Relations.NO_LABEL, Edge.BEG, List.of(), location);
        Stmt end = events.at(method, Relations.NO_LABEL, Edge.END, List.of(), location);
        if (method.result() == Primitive.VOID) {
            return new Stmt.Block(List.of(beg, new Stmt.Evaluate(call), end));
        }
        Variable value = events.newLocal(method.result(), location);
        return new Stmt.Block(
                List.of(beg, new Stmt.Declare(value, call), end, new Stmt.Return(Operations.read(value))));
    }

    private Stmt rewrite(Routine method, Stmt stmt, List<Variable> scope) {
        if (stmt instanceof Stmt.Declare declare) {
            scope.add(declare.variable());
            return stmt;
        } else if (stmt instanceof Stmt.Serve serve) {
            return serve(serve);
        }
        int mark = scope.size();
        Stmt rewritten = Trees.mapChildren(stmt, child -> rewrite(method, child, scope));
        scope.subList(mark, scope.size()).clear();
        return rewritten instanceof Stmt.Labelled label && events.hasHooksAt(method.id(), label.id())
                ? surround(method, label, scope)
                : rewritten;
    }

    /** A jump out of the statement first goes to its end, and is made after that event. */
    private Stmt surround(Routine method, Stmt.Labelled label, List<Variable> scope) {
        Location location = label.location();
        Set<Integer> inner = new HashSet<>();
        Trees.eachStatement(label, stmt -> inner.add(idOf(stmt)));
        Variable exit = events.newLocal(Primitive.INT, location);
        Variable value = events.newLocal(method.result(), location);
        List<Stmt> jumps = new ArrayList<>();
        Stmt body = divert(label, stmt -> {
            boolean escapes = stmt instanceof Stmt.Return
                    || (stmt instanceof Stmt.Break jump && !inner.contains(jump.target()))
                    || (stmt instanceof Stmt.Continue next && !inner.contains(next.target()));
            if (!escapes) {
                return stmt;
            }
            List<Stmt> detour = new ArrayList<>();
            if (stmt instanceof Stmt.Return result && result.value() != null) {
                detour.add(Operations.assign(value, result.value()));
                jumps.add(new Stmt.Return(Operations.read(value)));
            } else {
                jumps.add(stmt);
            }
            detour.add(Operations.assign(exit, Operations.number(jumps.size(), location)));
            detour.add(new Stmt.Break(label.id()));
            return new Stmt.Block(detour);
        });
        List<Stmt> statements = new ArrayList<>();
        statements.add(events.at(method, label.id(), Edge.BEG, scope, location));
        if (!jumps.isEmpty()) {
            statements.add(new Stmt.Declare(exit, Operations.number(0, location)));
            if (method.result() != Primitive.VOID) {
                statements.add(new Stmt.Declare(value, new Expr.Zero(method.result(), location)));
            }
        }
        statements.add(body);
        statements.add(events.at(method, label.id(), Edge.END, scope, location));
        for (int i = 0; i < jumps.size(); i++) {
            statements.add(Operations.when(Operations.compare(Operator.EQUAL, exit, i + 1), jumps.get(i)));
        }
        return new Stmt.Block(statements);
    }

    private static Stmt divert(Stmt stmt, UnaryOperator<Stmt> replacement) {
        return replacement.apply(Trees.mapChildren(stmt, child -> divert(child, replacement)));
    }

    private static int idOf(Stmt stmt) {
        if (stmt instanceof Stmt.Loop loop) {
            return loop.id();
        } else if (stmt instanceof Stmt.Switch choice) {
            return choice.id();
        }
        return stmt instanceof Stmt.Labelled label ? label.id() : Relations.NO_LABEL;
    }

    /** A service that nothing is mapped to gets no case, so its code is neither analysed nor compiled. */
    private Stmt serve(Stmt.Serve serve) {
        Location location = serve.location();
        int id = FIRST_ID + offers.size();
        List<Integer> offered = new ArrayList<>();
        List<Stmt.Case> cases = new ArrayList<>();
        for (String service : new LinkedHashSet<>(serve.services())) {
            if (mappedServices.contains(service)) {
                int position = base.positionOf(service);
                offered.add(position);
                cases.add(new Stmt.Case(
                        List.of(position), false, List.of(run(base.method(service), location), new Stmt.Break(id))));
            }
        }
        Expr table = Operations.number(hookCount + offers.size(), location);
        offers.add(offered);
        return new Stmt.Block(List.of(
                operations.await("serve", location, table),
                new Stmt.Switch(id, operations.call("service", Primitive.INT, location), cases)));
    }

    private Stmt run(Routine service, Location location) {
        String name = callStruct(service.id());

        Type type = new Type.Struct(
                name,
                base.typeParameters().stream().<Type>map(Type.Parameter::new).toList());
        Variable call = events.newLocal(type, location);
        List<Expr> arguments = service.parameters().stream()
                .<Expr>map(parameter ->
                        new Expr.Member(Operations.read(call), parameter.name(), parameter.type(), location))
                .toList();
        return new Stmt.Block(List.of(
                new Stmt.Declare(call, operations.call("arguments", type, location)),
                new Stmt.Evaluate(new Expr.MethodCall(service.id(), arguments, Primitive.VOID, location))));
    }

    private static Routine copy(Routine method, String id, Routine.Kind kind, Stmt body) {
        return new Routine(
                id,
                method.name(),
                kind,
                method.typeParameters(),
                method.parameters(),
                method.result(),
                (Stmt.Block) body,
                method.location());
    }
}
