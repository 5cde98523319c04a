package dev.ortho.systemc;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Location;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import dev.ortho.simulator.analysis.Members;
import dev.ortho.simulator.codegen.Moves;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The writing of one function: what its writers share. */
final class Body {
    final Context context;
    final @Nullable Variant variant;
    final Routine routine;
    final CppScope scope;
    final Literals literals;
    final Effects effects;
    final Moves moves;
    final Sequencer sequencer;
    final Expressions expressions;
    final Assignments assignments;
    final Calls calls;
    final Statements statements;

    /** Where statements go, also those that an expression needs before it. */
    Lines out = new Lines();

    /** Whether a guard is being written. Nothing in one has an effect. */
    boolean inGuard;

    private final List<Passing.Mode> modes;
    private final Map<Variable, String> locals = new HashMap<>();
    private final Set<@Nullable Variable> mentioned = new HashSet<>();

    /** For a method of a variant, or else for a top-level function. */
    Body(Context context, @Nullable Variant variant, Routine routine) {
        this.context = context;
        this.variant = variant;
        this.routine = routine;
        effects = variant == null ? context.effects : variant.effects;
        scope = variant == null
                ? CppScope.plain(context.globals, routine.typeParameters())
                : variant.scope.inner(variant.component.typeParameters());
        literals = new Literals(scope);
        moves = context.passing.moves(effects.component, routine);
        modes = context.passing.of(effects.component, routine);
        sequencer = new Sequencer(this);
        expressions = new Expressions(this);
        assignments = new Assignments(this);
        calls = new Calls(this);
        statements = new Statements(this);
        nameLocals();
        Trees.eachExpression(Members.body(routine), expr -> mentioned.add(Trees.root(expr)));
    }

    /** A function without parameters, for code that the model has outside any. */
    static Routine routineOf(String name, Type result, List<Stmt> statements, Location location) {
        return new Routine(
                "$" + name,
                name,
                Routine.Kind.PLAIN,
                List.of(),
                List.of(),
                result,
                new Stmt.Block(statements),
                location);
    }

    /** The head of a function, up to its closing parenthesis. */
    static String signature(
            CppScope scope, String name, Routine routine, List<Passing.Mode> modes, Function<Variable, String> names) {
        StringJoiner parameters = new StringJoiner(", ", "(", ")");
        for (int i = 0; i < modes.size(); i++) {
            Variable parameter = routine.parameters().get(i);
            parameters.add(modes.get(i).declare(scope.type(parameter.type()), names.apply(parameter)));
        }
        return scope.type(routine.result()) + " " + name + parameters;
    }

    String signature(String name, List<Passing.Mode> passed) {
        return signature(scope, name, routine, passed, this::nameOf);
    }

    String signature(String name) {
        return signature(name, modes);
    }

    /** The parameters as the arguments of a call that passes them on. */
    List<Code> passedOn(List<Passing.Mode> received) {
        List<Code> arguments = new ArrayList<>();
        for (Variable parameter : routine.parameters()) {
            Code name = Code.of(nameOf(parameter));
            boolean owned = received.get(arguments.size()) == Passing.Mode.VALUE && Passing.isCostly(parameter.type());
            arguments.add(owned ? Code.call("std::move", name) : name);
        }
        return arguments;
    }

    /** The statements, after a check of the stack if the function can call itself. */
    Lines code() {
        return capture(() -> {
            boolean mayReenter = variant != null
                    && variant.traits.isInRing()
                    && Trees.anyExpression(Members.body(routine), Expr.PortCall.class::isInstance);
            if (mayReenter || effects.reachedFrom(routine).containsKey(routine.id())) {
                context.recurses = true;
                out.add("const " + scope.runtime("Recursion") + " " + scope.fresh("recursion") + ";");
            }
            statements.writeAll(Members.body(routine).statements());
        });
    }

    /** Gives what a writer adds, instead of adding it. */
    Lines capture(Runnable writer) {
        Lines outer = out;
        Lines inner = new Lines();
        out = inner;
        writer.run();
        out = outer;
        return inner;
    }

    Variant owner() {
        return Objects.requireNonNull(variant, routine.id());
    }

    String nameOf(Variable variable) {
        String local = locals.get(variable);
        return local != null ? local : scope.member(owner().nameOf(variable));
    }

    Variable newLocal(String wish, Expr like) {
        String name = scope.fresh(wish);
        Variable variable = new Variable("$" + name, like.type(), Variable.Kind.LOCAL, like.location());
        locals.put(variable, name);
        return variable;
    }

    /** False for a local that nothing uses, such as a constant whose uses the checker has folded. */
    boolean isMentioned(Variable local) {
        return mentioned.contains(local);
    }

    /** Whether the function may give the variable's storage away at its last use. */
    boolean owns(Variable variable) {
        return variable.kind() == Variable.Kind.LOCAL
                || (variable.kind() == Variable.Kind.PARAMETER
                        && modes.get(routine.parameters().indexOf(variable)) == Passing.Mode.VALUE);
    }

    /** All are named first, since each hides its name in the whole function as far as the writers care. */
    private void nameLocals() {
        List<Variable> variables = new ArrayList<>(routine.parameters());
        Trees.eachStatement(Members.body(routine), stmt -> {
            if (stmt instanceof Stmt.Declare declare) {
                variables.add(declare.variable());
            }
        });
        Map<String, String> byName = new HashMap<>();
        for (Variable variable : variables) {
            locals.put(variable, byName.computeIfAbsent(variable.name(), scope.names::claim));
        }
    }
}
