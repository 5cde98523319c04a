package dev.ortho.simulator.codegen;

import dev.ortho.simulator.analysis.Members;
import dev.ortho.simulator.runtime.ProcessState;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Makes a method resumable. At a suspension point it saves its locals and the point's number, and returns. Its caller
 * later calls it again with the same arguments, and it jumps back. The jump goes from loop header to loop header, never
 * into the middle of a loop, which HotSpot would optimize badly. The operand stack is empty at every point.
 */
final class Resumption {
    /** Where a suspended method keeps its state. */
    enum Store {
        /** Nowhere: its only point is at its very start. */
        NONE,
        /** In fields of the process whose method it is. */
        FIELDS,
        /** In fields of the calling process, which all functions of media with the same height share. */
        FRAME,
        /** On the stack of the calling process, for calls that nest deeper than there are frames. */
        STACK
    }

    /** Each costs every process some memory. */
    static final int FRAMES = 6;

    /** With more locals than this, points share the code that saves them, or a method would grow as their product. */
    static final int MOST_SAVED_IN_PLACE = 64;

    /**
     * A place to leave and come back to.
     *
     * @param number negative if all the method's locals are saved for it, in the place of the live ones
     */
    record Point(int number, Label entry, List<Code.Local> live) {}

    /** The method or a loop, with where each point inside it is reached from its start. */
    private static final class Level {
        final Label header = new Label();
        final Map<Integer, Label> routes = new TreeMap<>();
    }

    private final Body body;
    private final Code code;
    private final Store store;
    private final Code.Local state;
    private final ArrayDeque<Level> levels = new ArrayDeque<>();
    private final Label saveAll = new Label();
    private int points;
    private boolean savesAll;

    Resumption(Body body, Store store) {
        this.body = body;
        this.code = body.code;
        this.store = store;
        state = code.allocate("I");
    }

    /** Emits the whole method. */
    void method(Runnable emit) {
        if (store == Store.NONE) {
            emit.run();
            return;
        }
        loadState();
        AbstractInsnNode loaded = code.node.instructions.getLast();
        loop(new Label(), emit);
        if (savesAll) {
            shareSaving(loaded);
        }
        // The verifier wants every local set on every path, the jumps to the points included.
        Code prologue = scratch();
        for (Code.Local local : code.allLocals()) {
            prologue.pushDefault(local.descriptor());
            prologue.store(local);
        }
        code.node.instructions.insert(prologue.node.instructions);
    }

    private void shareSaving(AbstractInsnNode stateLoaded) {
        Label restoreAll = new Label();
        Label restored = new Label();
        Code test = scratch();
        test.load(state);
        test.jump(Opcodes.IFLT, restoreAll);
        test.mark(restored);
        code.node.instructions.insert(stateLoaded, test.node.instructions);

        code.mark(restoreAll);
        restore(code.allLocals());
        code.jump(Opcodes.GOTO, restored);
        code.mark(saveAll);
        leave(code.allLocals(), () -> code.load(state));
    }

    /** Emits a loop whose back edge goes to {@code start}. */
    void loop(Label start, Runnable emit) {
        Level level = new Level();
        code.mark(start);
        code.mark(level.header);
        AbstractInsnNode anchor = code.node.instructions.getLast();
        levels.push(level);
        emit.run();
        levels.pop();
        if (level.routes.isEmpty()) {
            return;
        }
        Label fresh = new Label();
        Code dispatch = scratch();
        dispatch.load(state);
        dispatch.jump(Opcodes.IFEQ, fresh);
        List<Label> targets = List.copyOf(level.routes.values());
        if (Set.copyOf(targets).size() == 1) {
            dispatch.jump(Opcodes.GOTO, targets.get(0));
        } else {
            dispatch.load(state);
            int[] numbers =
                    level.routes.keySet().stream().mapToInt(Integer::intValue).toArray();
            dispatch.asm.lookupswitch(targets.get(0), numbers, targets.toArray(new Label[0]));
        }
        dispatch.mark(fresh);
        code.node.instructions.insert(anchor, dispatch.node.instructions);
        if (!levels.isEmpty()) {
            level.routes.keySet().forEach(number -> levels.getFirst().routes.put(number, level.header));
        }
    }

    /** A point at which the code that follows is tried again. */
    Point retryHere() {
        Point point = newPoint();
        if (store != Store.NONE) {
            Label retry = new Label();
            code.jump(Opcodes.GOTO, retry);
            land(point);
            code.mark(retry);
        }
        return point;
    }

    /** Takes a bool from the stack, and suspends if it is false. */
    void suspendUnless(Point point) {
        Label on = new Label();
        code.jump(Opcodes.IFNE, on);
        suspend(point);
        code.mark(on);
    }

    /** Takes a bool from the stack, suspends if it is false, and goes on from here in either case. */
    void yieldUnless() {
        Point point = newPoint();
        Label on = new Label();
        code.jump(Opcodes.IFNE, on);
        suspend(point);
        land(point);
        code.mark(on);
    }

    /** Suspends, and goes on from here. Gives the number of the point. */
    int pause() {
        Point point = newPoint();
        suspend(point);
        land(point);
        return point.number;
    }

    /** Pushes the number of the point at which a method of a process is suspended. Other code of its class may ask. */
    void pushPoint(Code other) {
        other.loadThis();
        other.asm.getfield(code.owner.name, fieldOf(state), "I");
    }

    private String fieldOf(Code.Local local) {
        return body.assembly.units.methodOf(body.unit) + "$" + local.slot();
    }

    /** Saves the state, and returns. */
    void suspend(Point point) {
        if (point.number < 0) {
            code.asm.iconst(point.number);
            code.store(state);
            code.jump(Opcodes.GOTO, saveAll);
        } else {
            // A reaction that comes back to where it began finds the number there.
            boolean isThere = body.reacting != null && body.reacting.point() == point.number;
            leave(point.live, isThere ? null : () -> code.asm.iconst(point.number));
        }
    }

    private void leave(List<Code.Local> live, @Nullable Runnable pushState) {
        if (store != Store.NONE) {
            for (Code.Local local : live) {
                save(local, live, () -> code.load(local));
            }
            if (pushState != null) {
                save(state, List.of(), pushState);
            }
        }
        code.pushDefault(body.resultDescriptor());
        code.returnValue(body.resultDescriptor());
    }

    private Point newPoint() {
        boolean isCrowded = store != Store.NONE && code.inScope().size() > MOST_SAVED_IN_PLACE;
        savesAll |= isCrowded;
        points++;
        Point point = new Point(
                isCrowded ? -points : points, new Label(), isCrowded ? List.of() : List.copyOf(code.inScope()));
        if (store != Store.NONE) {
            levels.getFirst().routes.put(point.number, point.entry);
        }
        return point;
    }

    private void land(Point point) {
        code.mark(point.entry);
        restore(point.live);
        code.asm.iconst(0);
        code.store(state);
    }

    private void loadState() {
        if (body.reacting != null) {
            code.asm.iconst(body.reacting.point());
            code.store(state);
            return;
        } else if (store != Store.STACK) {
            restore(state, List.of());
            if (!isThread()) {
                save(state, List.of(), () -> code.asm.iconst(0));
            }
            return;
        }
        Label fresh = new Label();
        code.asm.iconst(0);
        code.store(state);
        body.callProcess("isResuming");
        code.jump(Opcodes.IFEQ, fresh);
        restore(state, List.of());
        code.mark(fresh);
    }

    /** It is begun only once, so nothing needs its state to be cleared. */
    private boolean isThread() {
        return store == Store.FIELDS
                && body.unit
                        .routine
                        .id()
                        .equals(Members.thread(body.unit.shape().component).id());
    }

    private void save(Code.Local local, List<Code.Local> live, Runnable pushValue) {
        String descriptor = local.descriptor();
        pushHolder();
        pushValue.run();
        if (store != Store.STACK) {
            access(Opcodes.PUTFIELD, local, live);
        } else if (Jvm.isReference(descriptor)) {
            code.call(ProcessState.class, "pushObject");
        } else {
            code.toBits(descriptor);
            code.call(ProcessState.class, "pushNumber");
        }
    }

    private void restore(List<Code.Local> locals) {
        for (int i = locals.size() - 1; i >= 0; i--) {
            restore(locals.get(i), locals);
        }
    }

    private void restore(Code.Local local, List<Code.Local> live) {
        String descriptor = local.descriptor();
        pushHolder();
        if (store != Store.STACK) {
            access(Opcodes.GETFIELD, local, live);
            if (store == Store.FRAME && Jvm.isReference(descriptor)) {
                code.cast(descriptor);
            }
        } else if (Jvm.isReference(descriptor)) {
            code.call(ProcessState.class, "popObject");
            code.cast(descriptor);
        } else {
            code.call(ProcessState.class, "popNumber");
            code.fromBits(descriptor);
        }
        code.store(local);
    }

    private void pushHolder() {
        body.pushProcess();
        if (store == Store.FRAME) {
            code.cast(Jvm.object(body.assembly.frames().name));
        }
    }

    /** In a frame, a field stands for the n-th live local of its kind, so that few fields serve all functions. */
    private void access(int opcode, Code.Local local, List<Code.Local> live) {
        ClassBuilder holder = code.owner;
        String name = fieldOf(local);
        String descriptor = local.descriptor();
        if (store == Store.FRAME) {
            holder = body.assembly.frames();
            descriptor = erased(local);
            long before = live.stream()
                    .takeWhile(other -> !other.equals(local))
                    .filter(other -> erased(other).equals(erased(local)))
                    .count();
            name = "frame" + body.assembly.units.height(body.unit) + "$"
                    + (local.equals(state) ? "state" : descriptor.substring(0, 1) + before);
        }
        holder.field(0, name, descriptor);
        code.asm.visitFieldInsn(opcode, holder.name, name, descriptor);
    }

    private static String erased(Code.Local local) {
        return Jvm.isReference(local.descriptor()) ? Jvm.object(Jvm.OBJECT) : local.descriptor();
    }

    /** Somewhere to emit instructions that are then inserted. */
    private Code scratch() {
        return new Code(code.owner, new MethodNode(Opcodes.ACC_STATIC, "", "()V", null, null));
    }
}
