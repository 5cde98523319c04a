package dev.ortho.simulator.codegen;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Port;
import dev.ortho.mapping.weaving.Woven;
import dev.ortho.simulator.analysis.Members;
import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.runtime.MediumState;
import dev.ortho.simulator.runtime.ProcessState;
import dev.ortho.simulator.runtime.Support;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Emits calls of functions, methods and ports, with the gate and the events around those that need them. */
final class Calls {
    private final Body body;
    private final Code code;
    private final Assembly assembly;
    private final Natives natives;

    Calls(Body body) {
        this.body = body;
        code = body.code;
        assembly = body.assembly;
        natives = new Natives(body);
    }

    void emit(Expr.Invocation call) {
        if (call instanceof Expr.Call function
                && assembly.program.function(function.function()).body() == null) {
            natives.emit(function);
            return;
        }
        List<Unit> callees = assembly.units.callees(body.unit, call, body.isQuiet());
        Arguments arguments = new Arguments(body, call, callees);
        Code.Local medium =
                call instanceof Expr.PortCall port && port.index() != null ? select(port, port.index()) : null;
        if (callees.size() == 1
                && !body.suspends(call)
                && counted(callees.get(0)).isEmpty()
                && arguments.areDirect()) {
            touchIfWritten(call);
            invoke(call, callees.get(0), medium, arguments::pushDirectly);
            return;
        }
        Reaction reaction = assembly.reactions.get(body.unit);
        if (reaction != null && reaction.isAt(call)) {
            reaction.emitWait(body, () -> invoke(call, callees.get(0), null, () -> {}));
            return;
        }
        List<Expr> held = arguments.hold();
        Label end = new Label();
        for (int i = 0; i < callees.size(); i++) {
            Unit callee = callees.get(i);
            Label next = new Label();
            boolean isLast = i == callees.size() - 1;
            if (!isLast) {
                code.load(Objects.requireNonNull(medium));
                code.asm.instanceOf(Jvm.type(callee.shape().descriptor()));
                code.jump(Opcodes.IFEQ, next);
            }
            code.scoped(() -> withEvents(call, callee, medium, arguments, held));
            if (!isLast) {
                code.jump(Opcodes.GOTO, end);
                code.mark(next);
            }
        }
        if (callees.isEmpty()) {
            // An empty port array, whose index check has failed.
            code.pushDefault(body.descriptor(call.type()));
        }
        code.mark(end);
    }

    void pushPort(Port port) {
        code.loadThis();
        code.asm.getfield(
                body.unit.className, Shape.portField(port), body.unit.shape().portDescriptor(port));
    }

    private Code.Local select(Expr.PortCall call, Expr index) {
        body.expressions.push(index);
        pushPort(call.port());
        code.asm.arraylength();
        body.at(index.location());
        code.call(Support.class, "portIndex");
        pushPort(call.port());
        code.asm.swap();
        code.op(Opcodes.AALOAD);
        return code.keep(Jvm.descriptor(MediumState.class));
    }

    private void withEvents(
            Expr.Invocation call, Unit callee, Code.@Nullable Local medium, Arguments arguments, List<Expr> held) {
        Runnable pushReceiver = () -> pushReceiver(call, callee, medium);
        List<Runnable> writeBacks = new ArrayList<>();
        List<Runnable> pushes = new ArrayList<>();
        for (int i = 0; i < held.size(); i++) {
            Expr argument = held.get(i);
            boolean boxed = assembly.conventions.isBoxed(
                    callee, callee.routine.parameters().get(i));
            pushes.add(
                    arguments.isReference(i)
                            ? lend(argument, boxed, arguments.isOnlyReferenceTo(i), arguments.passesCopy(i), writeBacks)
                            : () -> body.expressions.push(argument));
        }
        if (call instanceof Expr.PortCall port && !body.isQuiet()) {
            body.markSite(call);
            awaitEntry(port, callee, pushReceiver);
        }
        List<Integer> counted = counted(callee);
        for (int index : counted) {
            body.callExclusion("enter", () -> pushInterface(pushReceiver, index));
            body.races.tell("enterFunction", () -> pushInterface(pushReceiver, index));
        }
        touchIfWritten(call);

        Resumption.Point point = assembly.units.suspends(callee) ? body.resumption.retryHere() : null;
        invoke(call, callee, medium, () -> pushes.forEach(Runnable::run));
        String result = body.descriptor(call.type());
        Code.Local value = result.equals("V") ? null : code.keep(result);
        if (point != null) {
            Label returned = new Label();
            body.pushProcess();
            code.getField(ProcessState.class, "suspended");
            code.jump(Opcodes.IFEQ, returned);
            body.resumption.suspend(point);
            code.mark(returned);
        }
        for (int index : counted) {
            body.callExclusion("leave", () -> pushInterface(pushReceiver, index));
            body.races.tell("leave");
        }
        writeBacks.forEach(Runnable::run);
        if (value != null) {
            code.load(value);
        }
    }

    /** Passes the gate, and waits until no other process holds the interface. */
    private void awaitEntry(Expr.PortCall call, Unit callee, Runnable pushReceiver) {
        if (callee.shape().traits.gated() && !body.unit.inMedium()) {
            body.gateAt(pushReceiver);
        }
        int checked = assembly.units.checkedInterface(callee.shape(), call);
        if (checked >= 0) {
            Label free = new Label();
            Resumption.Point point = body.resumption.retryHere();
            body.callExclusion("held", () -> pushInterface(pushReceiver, checked));
            code.jump(Opcodes.IFEQ, free);
            body.at(call.location(), callee.routine.name());
            body.callProcess("blockAtCall", () -> pushInterface(pushReceiver, checked));
            body.resumption.suspend(point);
            code.mark(free);
            body.callProcess("pass");
        }
    }

    /**
     * Prepares a {@code ref} argument, and gives what pushes it.
     *
     * @param isAlone whether the call gets the place only once, so that a box which it is already in can be passed on
     */
    private Runnable lend(Expr place, boolean boxed, boolean isAlone, boolean asCopy, List<Runnable> writeBacks) {
        if (boxed
                && isAlone
                && place instanceof Expr.Read read
                && assembly.conventions.isBoxed(body.unit, read.variable())) {
            return () -> code.load(body.local(read.variable()));
        }
        String descriptor = body.descriptor(place.type());
        if (boxed) {
            code.asm.iconst(1);
            code.asm.newarray(Jvm.type(descriptor));
            code.asm.dup();
            code.asm.iconst(0);
        }
        body.expressions.push(place);
        if (asCopy) {
            assembly.values.copy(code, body.type(place));
        }
        if (boxed) {
            code.asm.astore(Jvm.type(descriptor));
        }
        Code.Local lent = code.keep(boxed ? "[" + descriptor : descriptor);
        if (boxed || asCopy) {
            writeBacks.add(() -> body.places.store(place, () -> {
                code.load(lent);
                if (boxed) {
                    code.asm.iconst(0);
                    code.asm.aload(Jvm.type(descriptor));
                }
            }));
        }
        return () -> code.load(lent);
    }

    private void touchIfWritten(Expr.Invocation call) {
        if (body.writesWatched(call)) {
            body.touch();
        }
    }

    /** The interfaces whose use the call records. */
    private List<Integer> counted(Unit callee) {
        Shape shape = callee.owner;
        if (shape == null || body.isQuiet() || !(assembly.countsAtomicCalls || assembly.units.suspends(callee))) {
            return List.of();
        }
        return Members.interfacesOf(assembly.program, shape.component, callee.routine).stream()
                .filter(shape.traits.counted()::contains)
                .toList();
    }

    private void invoke(Expr.Invocation call, Unit callee, Code.@Nullable Local medium, Runnable pushArguments) {
        pushReceiver(call, callee, medium);
        if (assembly.units.takesProcess(callee)) {
            body.pushProcess();
        }
        pushArguments.run();
        if (call instanceof Expr.PortCall) {
            body.markCall(call.location(), callee.routine.name());
        } else {
            body.markSite(call);
        }
        body.races.lend(call);
        boolean isWrapped = callee.routine.id().endsWith(Woven.BODY);
        body.at(call.location(), isWrapped ? Image.Site.WRAPPER : callee.routine.name());
        assembly.invoke(code, callee, isWrapped ? 0 : body.callWeight());
    }

    private void pushReceiver(Expr.Invocation call, Unit callee, Code.@Nullable Local medium) {
        if (medium != null) {
            code.load(medium);
            code.cast(callee.shape().descriptor());
        } else if (call instanceof Expr.PortCall port) {
            pushPort(port.port());
        } else if (call instanceof Expr.MethodCall) {
            code.loadThis();
        }
    }

    private void pushInterface(Runnable pushMedium, int index) {
        pushMedium.run();
        code.getField(MediumState.class, "interfaces");
        code.asm.iconst(index);
        code.op(Opcodes.AALOAD);
    }
}
