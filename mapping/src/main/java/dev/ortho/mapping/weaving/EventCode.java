package dev.ortho.mapping.weaving;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Edge;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Formula;
import dev.ortho.ir.Location;
import dev.ortho.ir.Operator;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Type;
import dev.ortho.ir.Type.Primitive;
import dev.ortho.ir.Variable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The statements of the hooks of one woven component. A hook's link table has the hook's own position. */
final class EventCode {
    /** For each fixed input of each hook, an array with its value for each row. */
    final List<Declaration.Setting> settings = new ArrayList<>();

    private final Declaration.Component component;
    private final List<Hook> hooks;
    private final Operations operations;
    private final List<List<Variable>> fixedInputs = new ArrayList<>();
    private int locals;

    EventCode(Declaration.Component component, List<Hook> hooks, Operations operations) {
        this.component = component;
        this.hooks = hooks;
        this.operations = operations;
        for (Hook hook : hooks) {
            List<Variable> arrays = new ArrayList<>();
            hook.formulas().forEach(formula -> declareFixed(formula, hook.typeArguments(), arrays));
            fixedInputs.add(arrays);
        }
    }

    private void declareFixed(Formula formula, List<Type> typeArguments, List<Variable> arrays) {
        Routine function = operations.program.function(formula.function());
        for (int i = 0; i < formula.inputs().size(); i++) {
            if (formula.inputs().get(i) instanceof Formula.Nested nested) {
                declareFixed(nested.formula(), nested.typeArguments(), arrays);
            } else if (formula.inputs().get(i) instanceof Formula.Fixed) {
                Type type = new Type.Array(concrete(
                        typeArguments, function, function.parameters().get(i).type()));
                Variable array = new Variable("$" + settings.size(), type, Variable.Kind.SETTING, component.location());
                arrays.add(array);
                settings.add(new Declaration.Setting(array, null));
            }
        }
    }

    boolean hasHooksAt(String routine, int label) {
        return hooks.stream().anyMatch(hook -> hook.isAt(routine, label));
    }

    /** A local of woven code, with a name that no model can write. */
    Variable newLocal(Type type, Location location) {
        return new Variable("$local" + locals++, type, Variable.Kind.LOCAL, location);
    }

    /**
     * All that happens at an event.
     *
     * @param scope the locals that are visible there, innermost last
     */
    Stmt at(Routine routine, int label, Edge edge, List<Variable> scope, Location location) {
        List<Stmt> statements = new ArrayList<>();
        for (Phase phase : Phase.at(edge)) {
            int before = statements.size();
            for (int table = 0; table < hooks.size(); table++) {
                Hook hook = hooks.get(table);
                if (hook.isAt(routine.id(), label) && hook.edge() == edge && hook.phase() == phase) {
                    statements.add(run(table, routine, scope, location));
                }
            }
            if (phase == Phase.REQUEST && statements.size() > before) {
                statements.add(operations.await("issue", location));
            }
        }
        return new Stmt.Events(new Stmt.Block(statements));
    }

    private Stmt run(int table, Routine routine, List<Variable> scope, Location location) {
        if (!hooks.get(table).filtered()) {
            return action(table, () -> Operations.number(0, location), routine, scope, location);
        }
        Variable row = newLocal(Primitive.INT, location);
        return new Stmt.Block(List.of(
                new Stmt.Declare(
                        row, operations.call("row", Primitive.INT, location, Operations.number(table, location))),
                Operations.when(
                        Operations.compare(Operator.GREATER_OR_EQUAL, row, 0),
                        action(table, () -> Operations.read(row), routine, scope, location))));
    }

    private Stmt action(int table, Supplier<Expr> row, Routine routine, List<Variable> scope, Location location) {
        Hook hook = hooks.get(table);
        Expr index = Operations.number(table, location);
        Iterator<Variable> fixed = fixedInputs.get(table).iterator();
        List<Expr> values = hook.formulas().stream()
                .map(formula ->
                        compute(hook, formula, hook.typeArguments(), input -> input(input, fixed, row, routine, scope)))
                .toList();
        return switch (hook.phase()) {
            case EXCLUDE -> operations.await("exclude", location, index, row.get());
            case RELEASE -> operations.await("release", location, index, row.get());
            case MEET -> operations.await("meet", location, index, row.get());
            case DETACH -> operations.await("detach", location, index);
            case ATTACH -> operations.await("attach", location);
            case SERVED -> operations.await("served", location);
            case DUE -> operations.act("due", location);
            case PROBE -> operations.act("probe", location, index, row.get());
            case OFFER -> operations.act("offer", location, index, row.get(), payload(hook, values));
            case REQUEST -> operations.act("request", location, index, row.get(), payload(hook, values));
            case DELAY -> operations.delay(values.get(0), Objects.requireNonNull(hook.location()));
        };
    }

    /** The struct with these values in its first fields. */
    private Expr payload(Hook hook, List<Expr> values) {
        Type.Struct type = (Type.Struct) Objects.requireNonNull(hook.payload());
        Location location = Objects.requireNonNull(hook.location());
        List<Expr> parts = new ArrayList<>(values);
        if (hook.phase() == Phase.REQUEST) {
            List<Type> fields = operations.program.fieldTypes(type);
            fields.subList(values.size(), fields.size()).forEach(field -> parts.add(new Expr.Zero(field, location)));
        }
        return new Expr.Aggregate(parts, type, location);
    }

    private Expr compute(Hook hook, Formula formula, List<Type> typeArguments, Function<Formula.Input, Expr> leaf) {
        Routine function = operations.program.function(formula.function());
        return new Expr.Call(
                function.id(),
                typeArguments.subList(0, function.typeParameters().size()),
                formula.inputs().stream()
                        .map(input -> input instanceof Formula.Nested nested
                                ? compute(hook, nested.formula(), nested.typeArguments(), leaf)
                                : leaf.apply(input))
                        .toList(),
                concrete(typeArguments, function, function.result()),
                Objects.requireNonNull(hook.location()));
    }

    private Expr input(
            Formula.Input input, Iterator<Variable> fixed, Supplier<Expr> row, Routine routine, List<Variable> scope) {
        if (input instanceof Formula.Parameter parameter) {
            return Operations.read(routine.parameters().get(parameter.position()));
        } else if (input instanceof Formula.Local local) {
            return Operations.read(last(scope.stream(), local.name()));
        } else if (input instanceof Formula.Member member) {
            Stream<Variable> members = Stream.concat(
                    component.settings().stream().map(Declaration.Setting::variable),
                    component.fields().stream().map(Declaration.Field::variable));
            return Operations.read(last(members, member.name()));
        }
        Variable array = fixed.next();
        return new Expr.Index(
                Operations.read(array), row.get(), ((Type.Array) array.type()).element(), array.location());
    }

    private static Variable last(Stream<Variable> variables, String name) {
        return variables
                .filter(variable -> variable.name().equals(name))
                .reduce((a, b) -> b)
                .orElseThrow();
    }

    private static Type concrete(List<Type> typeArguments, Routine function, Type type) {
        return type.substitute(Type.bind(function.typeParameters(), typeArguments));
    }
}
