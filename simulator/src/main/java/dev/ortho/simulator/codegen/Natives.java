package dev.ortho.simulator.codegen;

import dev.ortho.builtins.Builtins;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Intrinsic;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import dev.ortho.mapping.weaving.Woven;
import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.parallel.Link;
import dev.ortho.simulator.runtime.Effects;
import dev.ortho.simulator.runtime.ManagerState;
import dev.ortho.simulator.runtime.Support;
import dev.ortho.simulator.runtime.WovenOperations;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Emits calls of native functions. */
final class Natives {
    private final Body body;
    private final Code code;

    Natives(Body body) {
        this.body = body;
        code = body.code;
    }

    void emit(Expr.Call call) {
        Routine routine = body.assembly.program.function(call.function());
        Intrinsic intrinsic = Intrinsic.of(routine);
        if (intrinsic == Intrinsic.ASSERT) {
            check(call);
            return;
        } else if (intrinsic == Intrinsic.TAKE || intrinsic == Intrinsic.VACATE) {
            take(call, intrinsic == Intrinsic.TAKE);
            return;
        }
        List<Expr> asked = body.assembly.servers.argumentsOf(call);
        List<Expr> arguments = asked != null ? asked : prepare(call, routine);
        Runnable pushArguments = () -> {
            arguments.forEach(body.expressions::push);
            body.markSite(call);
            body.races.lend(call);
            body.at(call.location(), routine.name());
        };
        if (body.writesWatched(call)) {
            body.touch();
        }
        if (asked != null) {
            woven("requestWork", pushArguments);
        } else if (routine.kind() == Routine.Kind.JAVA) {
            pushArguments.run();
            body.assembly.java.invoke(code, routine);
        } else if (intrinsic == null) {
            pushArguments.run();
            String[] parameters = routine.parameters().stream()
                    .map(p -> body.descriptor(p.type()))
                    .toArray(String[]::new);
            code.asm.invokestatic(
                    Jvm.name(Builtins.class),
                    routine.name(),
                    Jvm.method(body.descriptor(routine.result()), parameters),
                    false);
        } else {
            intrinsic(intrinsic, call, routine.name(), pushArguments);
        }
    }

    /** No native function replaces a {@code ref} array, so one is passed as it is, and must not be copied. */
    private List<Expr> prepare(Expr.Call call, Routine routine) {
        List<Expr> arguments = call.arguments();
        if (IntStream.range(0, arguments.size())
                .noneMatch(i -> body.suspends(arguments.get(i)) || body.temporaries.isDisturbed(arguments, i))) {
            return arguments;
        }
        List<Expr> held = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            held.add(
                    routine.parameters().get(i).kind() == Variable.Kind.REFERENCE
                            ? body.places.settle(arguments.get(i))
                            : body.temporaries.hold(arguments.get(i), body.temporaries.isDisturbed(arguments, i)));
        }
        return held;
    }

    private void intrinsic(Intrinsic intrinsic, Expr.Call call, String name, Runnable pushArguments) {
        switch (intrinsic) {
            case NOW -> body.callProcess("now");
            case STOP -> {
                body.assembly.mayStop = true;
                body.callProcess("stop");
            }
            case DELAY -> {
                body.callProcess("delay", pushArguments);
                body.resumption.yieldUnless();
                body.callProcess("pass");
                body.regainGate();
            }
            case PARK -> {
                Resumption.Point point = body.resumption.retryHere();
                body.callProcess("park", code::loadThis, pushArguments);
                body.resumption.suspendUnless(point);
                body.regainGate();
            }
            case UNPARK_ALL -> body.callProcess("unparkAll", code::loadThis);
            case GRANT, GRANT_VALUE, REVOKE, WAKE, SETTLED -> {
                code.loadThis();
                pushArguments.run();
                code.call(ManagerState.class, name);
            }
            case ANNOTATION -> {
                body.pushProcess();
                code.call(WovenOperations.class, name);
            }
            case SERVING, MEASURE, FILL_CHANGED -> {
                body.assembly.measures |= intrinsic == Intrinsic.MEASURE;
                if (intrinsic != Intrinsic.FILL_CHANGED || body.assembly.traced) {
                    woven(name, pushArguments);
                } else {
                    pushArguments.run();
                    code.op(Opcodes.POP);
                }
            }
            case WOVEN -> {
                woven(call.function().substring(1), pushArguments);
                if (ValueTypes.isComposite(body.type(call))) {
                    code.cast(body.descriptor(call.type()));
                }
            }
            case WOVEN_WAIT -> {
                body.markCall(call.location(), name);
                Resumption.Point point = body.resumption.retryHere();
                woven(call.function().substring(1), pushArguments);
                body.resumption.suspendUnless(point);
                body.regainGate();
            }
            case CLAIM_SLOT, CLAIM_TOKEN -> claim(name, pushArguments);
            case COUNT_STEP -> body.callProcess("pass");
            case DISPATCH -> {
                code.loadThis();
                body.pushProcess();
                pushArguments.run();
                code.call(Link.class, name);
            }
            case COLLECT -> collect(call, pushArguments);
            case PUBLISH_TOKEN, FREE_SLOT -> {
                code.loadThis();
                code.call(body.assembly.ringClass, name);
            }
            case COPY -> {
                pushArguments.run();
                body.assembly.values.copyRange(
                        code, (Type.Array) body.type(call.arguments().get(0)));
            }
            case FILL -> {
                pushArguments.run();
                body.assembly.values.fillRange(
                        code, (Type.Array) body.type(call.arguments().get(0)));
            }
            case PRINT, WARN, OPEN_FILE, CREATE_FILE, READ_FILE, WRITE_FILE, CLOSE_FILE -> {
                body.callProcess("effects");
                pushArguments.run();
                code.call(Effects.class, name);
            }
            default -> throw new IllegalArgumentException(name + " is not called at run time");
        }
    }

    private void woven(String operation, Runnable pushArguments) {
        body.pushProcess();
        code.loadThis();
        pushArguments.run();
        boolean mayGoOnTrail = body.assembly.target == Image.Target.SCOUTED
                && List.of(Woven.OFFER, Woven.MEET).contains("$" + operation);
        code.call(mayGoOnTrail ? body.assembly.processClass : WovenOperations.class, operation);
    }

    private void claim(String name, Runnable markSite) {
        Label claimed = new Label();
        Resumption.Point point = body.resumption.retryHere();
        code.loadThis();
        markSite.run();
        code.call(body.assembly.ringClass, name);
        code.asm.dup();
        code.jump(Opcodes.IFGE, claimed);
        code.op(Opcodes.POP);
        body.resumption.suspend(point);
        code.mark(claimed);
    }

    private void collect(Expr.Call call, Runnable pushArguments) {
        Label arrived = new Label();
        Resumption.Point point = body.resumption.retryHere();
        code.loadThis();
        body.pushProcess();
        pushArguments.run();
        code.call(Link.class, "collect");
        code.asm.dup();
        code.jump(Opcodes.IFNONNULL, arrived);
        code.op(Opcodes.POP);
        body.resumption.suspend(point);
        code.mark(arrived);
        code.cast(body.descriptor(call.type()));
    }

    private void check(Expr.Call call) {
        Label holds = new Label();
        body.expressions.jump(call.arguments().get(0), true, holds);
        body.expressions.push(call.arguments().get(1));
        body.at(call.location());
        code.call(Support.class, "fail");
        code.mark(holds);
    }

    private void take(Expr.Call call, boolean leavesZero) {
        Expr place = body.places.settle(call.arguments().get(0));
        body.expressions.push(place);
        if (leavesZero) {
            body.places.store(place, () -> body.assembly.values.zero(code, body.type(place)));
        } else {
            body.places.store(place, () -> code.pushDefault(body.descriptor(place.type())));
        }
    }
}
