package dev.ortho.simulator.codegen;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** The arguments of one call, evaluated so that each stays the value it was for as long as the callee runs. */
final class Arguments {
    private final Body body;
    private final Expr.Invocation call;
    private final List<Unit> callees;
    private final List<Variable> parameters;
    private final boolean exposes;

    Arguments(Body body, Expr.Invocation call, List<Unit> callees) {
        this.body = body;
        this.call = call;
        this.callees = callees;
        parameters = body.assembly.writes.parameters(body.unit.component(), call);
        exposes = body.assembly.writes.exposes(body.unit.component(), call)
                && (!(call instanceof Expr.PortCall)
                        || switch (body.unit.shape().traits.exposure()) {
                            case NEVER -> false;
                            case WHILE_BLOCKED -> body.suspends(call);
                            case ALWAYS -> true;
                        });
    }

    /** Whether they can go straight onto the operand stack. */
    boolean areDirect() {
        for (int i = 0; i < parameters.size(); i++) {
            if (body.suspends(call.arguments().get(i))
                    || body.temporaries.isDisturbed(call.arguments(), i)
                    || (isReference(i) ? needsWriteBack(i) : (mayChange(i) || !twins(i).isEmpty()))) {
                return false;
            }
        }
        return true;
    }

    void pushDirectly() {
        for (int i = 0; i < parameters.size(); i++) {
            body.expressions.push(call.arguments().get(i), body.assembly.conventions.anyOwns(callees, i));
        }
    }

    /** Evaluates them all. A {@code ref} argument stays a place. */
    List<Expr> hold() {
        List<Expr> held = new ArrayList<>();
        for (int i = 0; i < parameters.size(); i++) {
            Expr argument = call.arguments().get(i);
            if (isReference(i)) {
                held.add(body.places.settle(argument));
            } else {
                boolean asOwner = body.assembly.conventions.anyOwns(callees, i)
                        || mayChange(i)
                        || body.temporaries.isDisturbed(call.arguments(), i);
                held.add(body.temporaries.hold(argument, asOwner));
            }
        }
        for (int i = 0; i < parameters.size(); i++) {
            for (int twin : twins(i)) {
                held.set(i, copyIfSame(held.get(i), held.get(twin)));
            }
        }
        return held;
    }

    boolean isReference(int position) {
        return parameters.get(position).kind() == Variable.Kind.REFERENCE;
    }

    /** Whether no other {@code ref} argument is part of the same variable. */
    boolean isOnlyReferenceTo(int position) {
        Variable root = Trees.root(call.arguments().get(position));
        return IntStream.range(0, parameters.size())
                .noneMatch(i -> i != position
                        && isReference(i)
                        && Objects.equals(root, Trees.root(call.arguments().get(i))));
    }

    /** A medium's field goes to code that lets others run as a copy, which is written back. */
    boolean passesCopy(int position) {
        return exposes
                && Access.sources(call.arguments().get(position)).stream().anyMatch(Access::isField);
    }

    private boolean needsWriteBack(int position) {
        return passesCopy(position)
                || callees.stream()
                        .anyMatch(callee -> body.assembly.conventions.isBoxed(
                                callee, callee.routine.parameters().get(position)));
    }

    /** Whether the storage of a value argument may be written during the call, other than as its own twin. */
    private boolean mayChange(int position) {
        Expr argument = call.arguments().get(position);
        if (!ValueTypes.isComposite(body.type(argument))) {
            return false;
        }
        Declaration.Component component = body.unit.component();
        Writes writes = body.assembly.writes;
        return passesCopy(position)
                || Access.sources(argument).stream()
                        .anyMatch(source -> source.overlapsAny(writes.byCallee(component, call))
                                || writes.direct(component, call).stream()
                                        .anyMatch(written -> source.overlaps(written) && !source.equals(written)));
    }

    /** The {@code ref} arguments that differ from a value argument at most in their indices. */
    private List<Integer> twins(int position) {
        Expr argument = call.arguments().get(position);
        if (isReference(position) || !ValueTypes.isComposite(body.type(argument))) {
            return List.of();
        }
        List<Access> sources = Access.sources(argument);
        return IntStream.range(0, parameters.size())
                .filter(i -> isReference(i)
                        && sources.contains(Access.of(call.arguments().get(i))))
                .boxed()
                .toList();
    }

    private Expr copyIfSame(Expr value, Expr place) {
        Label differs = new Label();
        body.expressions.push(value);
        body.code.asm.dup();
        body.expressions.push(place);
        body.code.jump(Opcodes.IF_ACMPNE, differs);
        body.assembly.values.copy(body.code, body.type(value));
        body.code.mark(differs);
        return body.temporaries.keep(value, body.temporaries.isFresh(value));
    }
}
