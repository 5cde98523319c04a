package dev.ortho.systemc;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Type;
import dev.ortho.simulator.codegen.Access;
import dev.ortho.systemc.Passing.Mode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes calls. Each argument stays the value that it was for as long as the callee runs. */
final class Calls {
    private final Body body;
    private final Sequencer sequencer;
    private final Effects effects;

    Calls(Body body) {
        this.body = body;
        sequencer = body.sequencer;
        effects = body.effects;
    }

    Code write(Expr.Invocation call) {
        if (call instanceof Expr.Call function
                && body.context.program.function(function.function()).body() == null) {
            return new Natives(body, function).write();
        }
        String callee = callee(call);
        return write(call, true, arguments -> Code.call(callee, arguments));
    }

    /**
     * Writes the arguments, and then what is made of them.
     *
     * @param isModelCode false for the run-time support, which reads an argument before it writes the same storage
     */
    Code write(Expr.Invocation call, boolean isModelCode, Function<List<Code>, Code> maker) {
        List<Mode> modes = body.context.passing.of(effects.component, call);
        List<Expr> arguments = new ArrayList<>(call.arguments());
        for (int i = 0; i < modes.size(); i++) {
            arguments.set(i, prepare(call, modes, i, isModelCode));
        }
        List<Code> codes = new ArrayList<>();
        List<String> writeBacks = new ArrayList<>();
        for (int i = 0; i < modes.size(); i++) {
            Expr argument = arguments.get(i);
            if (modes.get(i) != Mode.REFERENCE) {
                codes.add(value(argument, modes.get(i), isModelCode ? twins(argument, arguments, modes) : List.of()));
            } else if (isModelCode && lendsCopy(call, modes, i)) {
                Code place = body.expressions.place(argument);
                Expr.Read copy = sequencer.own(argument, place);
                codes.add(body.expressions.write(copy));
                writeBacks.add(
                        place.text() + " = " + body.expressions.writeOwned(copy).text() + ";");
            } else {
                codes.add(body.expressions.place(argument));
            }
        }
        return writeBacks.isEmpty() ? maker.apply(codes) : andWriteBack(call, maker.apply(codes), writeBacks);
    }

    private Code andWriteBack(Expr.Invocation call, Code code, List<String> writeBacks) {
        if (call.type() == Type.Primitive.VOID) {
            body.out.add(code.text() + ";").addAll(writeBacks);
            return Code.NOTHING;
        }
        Expr.Read result = sequencer.own(call, code);
        body.out.addAll(writeBacks);
        return body.expressions.write(result);
    }

    private String callee(Expr.Invocation call) {
        CppScope scope = body.scope;
        if (call instanceof Expr.Call function) {
            return scope.global(scope.globals.function(body.context.program.function(function.function())))
                    + scope.typeArguments(function.typeArguments());
        } else if (call instanceof Expr.MethodCall own) {
            return scope.member(body.owner().methodName(own.method()));
        }
        Expr.PortCall port = (Expr.PortCall) call;
        String target = scope.member(body.owner().nameOf(port.port()));
        Expr index = port.index();
        if (index != null) {
            target += "[" + body.expressions.write(index).text() + "]";
            if (Stream.concat(Stream.of(index), call.arguments().stream())
                            .anyMatch(operand -> !effects.of(operand).isPure())
                    && !body.inGuard) {
                String chosen = scope.fresh("port");
                body.out.add("auto* const " + chosen + " = " + target + ";");
                target = chosen;
            }
        }
        return target + "->" + scope.globals.interfaceFunction(port.function());
    }

    /** Computes now what cannot wait until the call. */
    private Expr prepare(Expr.Invocation call, List<Mode> modes, int position, boolean isModelCode) {
        Expr argument = call.arguments().get(position);
        List<Expr> later = call.arguments().subList(position + 1, modes.size());
        if (modes.get(position) == Mode.REFERENCE) {
            boolean isCopied = isModelCode && lendsCopy(call, modes, position);
            boolean hasTwin = isModelCode
                    && IntStream.range(0, modes.size())
                            .anyMatch(i -> modes.get(i) == Mode.CONST_REFERENCE
                                    && isTwin(call.arguments().get(i), argument));
            return sequencer.settle(
                    argument,
                    later,
                    index -> isCopied || (hasTwin && !effects.of(index).isPure()) || isMoved(call, index));
        } else if (modes.get(position) == Mode.CONST_REFERENCE && mayChange(call, modes, argument, isModelCode)) {
            return sequencer.snapshot(argument);
        }
        // A place is looked up after all the values, and before the call makes its copies of places.
        List<Expr> places = IntStream.range(0, position)
                .filter(i -> modes.get(i) == Mode.REFERENCE)
                .mapToObj(call.arguments()::get)
                .toList();
        Expr ordered = sequencer.before(argument, later);
        boolean anyCopied = IntStream.range(0, modes.size())
                .anyMatch(i -> isModelCode && modes.get(i) == Mode.REFERENCE && lendsCopy(call, modes, i));
        return sequencer.conflicts(ordered, places)
                        || (anyCopied && !effects.of(ordered).isPure())
                ? sequencer.hold(ordered)
                : ordered;
    }

    /** Whether an index may change the storage of one of the call's places. */
    private boolean isMoved(Expr.Invocation call, Expr index) {
        return call.arguments().stream()
                .anyMatch(other -> sequencer.isChanged(other, effects.of(index)) && Access.of(other) != null);
    }

    private Code value(Expr argument, Mode mode, List<Expr> twins) {
        if (mode == Mode.VALUE) {
            return body.expressions.writeOwned(argument);
        } else if (twins.isEmpty()) {
            return body.expressions.write(argument);
        }
        return Code.call(
                        body.scope.runtime("Distinct") + body.scope.typeArguments(List.of(argument.type())),
                        body.expressions.write(argument),
                        body.expressions.place(twins.get(0)))
                .select(".value");
    }

    /** The {@code ref} arguments that differ from a value at most in their indices. */
    private List<Expr> twins(Expr value, List<Expr> arguments, List<Mode> modes) {
        return IntStream.range(0, modes.size())
                .filter(i -> modes.get(i) == Mode.REFERENCE)
                .mapToObj(arguments::get)
                .filter(place -> isTwin(value, place))
                .toList();
    }

    private static boolean isTwin(Expr value, Expr place) {
        return Objects.equals(Access.of(value), Access.of(place));
    }

    /** Whether the call may write the storage of an argument, other than as its one twin, which is checked when it runs. */
    private boolean mayChange(Expr.Invocation call, List<Mode> modes, Expr argument, boolean isModelCode) {
        if (sequencer.isChanged(argument, effects.ofCallee(call))) {
            return true;
        }
        List<Access> lent = effects.writes.direct(effects.component, call);
        List<Access> written = lent.stream()
                .filter(place -> Effects.anchors(argument).stream().anyMatch(anchor -> effects.overlap(anchor, place)))
                .toList();
        boolean isCheckable = written.size() == 1
                && twins(argument, call.arguments(), modes).size() == 1
                && (!isModelCode
                        || (written.get(0).steps().contains("[]")
                                && effects.of(argument).isPure()
                                && call.arguments().stream()
                                        .allMatch(other -> effects.of(other).isPure())));
        return !written.isEmpty() && !isCheckable;
    }

    /**
     * Whether a {@code ref} argument goes in as a copy that is written back, as it does on the JVM if it is a number or
     * a field that others can reach meanwhile. Elsewhere that is needed only if its storage could go away.
     */
    private boolean lendsCopy(Expr.Invocation call, List<Mode> modes, int position) {
        Expr argument = call.arguments().get(position);
        Access place = Objects.requireNonNull(Access.of(argument));
        Effects.Summary callee = effects.ofCallee(call);
        if (place.isField() && callee.deeds().contains(Effects.Deed.EXPOSES)) {
            return true;
        }
        boolean isComposite = argument.type() instanceof Type.Array || argument.type() instanceof Type.Struct;
        List<Access> others = new ArrayList<>(callee.writes());
        IntStream.range(0, modes.size())
                .filter(i -> i != position && modes.get(i) == Mode.REFERENCE)
                .forEach(i -> others.add(
                        Objects.requireNonNull(Access.of(call.arguments().get(i)))));
        if (!isComposite) {
            others.addAll(callee.reads());
        }
        int lastIndex = place.steps().lastIndexOf("[]");
        return others.stream()
                .anyMatch(other -> effects.overlap(other, place)
                        && (!isComposite
                                || lastIndex
                                        >= (other.overlaps(place)
                                                ? other.steps().size()
                                                : 0)));
    }
}
