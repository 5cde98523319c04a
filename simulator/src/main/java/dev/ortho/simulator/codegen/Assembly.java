package dev.ortho.simulator.codegen;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Location;
import dev.ortho.ir.Program;
import dev.ortho.ir.Variable;
import dev.ortho.simulator.analysis.Coordination;
import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.kernel.OverlapProcess;
import dev.ortho.simulator.kernel.PolledProcess;
import dev.ortho.simulator.kernel.SequentialProcess;
import dev.ortho.simulator.parallel.ParallelProcess;
import dev.ortho.simulator.parallel.Ring;
import dev.ortho.simulator.prediction.FlowGraph;
import dev.ortho.simulator.races.WatchedProcess;
import dev.ortho.simulator.runtime.MediumCentric;
import dev.ortho.simulator.runtime.ProcessCentric;
import dev.ortho.simulator.scouting.Pipe;
import dev.ortho.simulator.scouting.ScoutedProcess;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** All the classes of one design, and the code that is still to be generated for them. */
final class Assembly {
    final Program program;
    final Image.Target target;
    final ValueTypes types;
    final ValueOperations values;
    final Units units;
    final Conventions conventions;
    final Writes writes;
    final Constants constants;
    final Servers servers;
    final JavaBridge java;

    /** The kernel's base class of processes. */
    final Class<?> processClass;

    /** That of the channels that have one writer and one reader. */
    final Class<?> ringClass;

    /** {@link ProcessCentric} or {@link MediumCentric}. */
    final Class<?> exclusionClass;

    final boolean countsAtomicCalls;
    final boolean traced;
    final boolean countsTurns;
    /** Whether processes tell the gates where in their code they are. */
    final boolean marksSites;

    /** The fields that can race. */
    final Set<Variable> suspects;

    /** By the {@code thread()} that has it. */
    final Map<Unit, Reaction> reactions = new HashMap<>();

    final List<Image.Access> accesses = new ArrayList<>();
    boolean mayStop;
    boolean measures;

    private final Map<String, ClassBuilder> classes = new LinkedHashMap<>();
    private final ArrayDeque<Runnable> pending = new ArrayDeque<>();
    private final Set<Unit> requested = new HashSet<>();
    private final IdentityHashMap<Shape, Wakers> wakers = new IdentityHashMap<>();
    private final IdentityHashMap<Declaration.Component, FlowGraph> flows = new IdentityHashMap<>();

    Assembly(
            Program program,
            Image.Target target,
            Coordination coordination,
            Request request,
            boolean marksSites,
            Set<Variable> suspects) {
        this.suspects = suspects;
        traced = request.traced();
        countsTurns = request.watch() == Request.Watch.TURNS;
        this.marksSites = marksSites;
        this.program = program;
        this.target = target;
        processClass = switch (target) {
            case SWEEP_LOOP -> PolledProcess.class;
            case SEQUENTIAL -> SequentialProcess.class;
            case OVERLAPPED -> OverlapProcess.class;
            case SCOUTED -> ScoutedProcess.class;
            case RACES -> WatchedProcess.class;
            case SYNCHRONOUS, OUT_OF_ORDER, ADAPTIVE -> ParallelProcess.class;
        };
        ringClass = target == Image.Target.SCOUTED ? Pipe.class : Ring.class;
        exclusionClass = coordination.mediumCentric() ? MediumCentric.class : ProcessCentric.class;
        countsAtomicCalls = coordination.countsAtomicCalls();
        writes = new Writes(program);
        units = new Units(program);
        conventions = new Conventions(program, units, writes);
        types = new ValueTypes(this);
        values = new ValueOperations(this, types);
        constants = new Constants(this);
        java = new JavaBridge(this);
        servers = new Servers(program, target != Image.Target.SWEEP_LOOP && !countsTurns);
    }

    /** The class of this name, which is made if it is not there. */
    ClassBuilder define(String name, String superName, @Nullable Location location) {
        return classes.computeIfAbsent(name, n -> new ClassBuilder(n, superName, location));
    }

    /** The superclass of all processes, whose fields hold the locals of suspended functions of media. */
    ClassBuilder frames() {
        return define("model/Frames", Jvm.name(processClass), null);
    }

    FlowGraph flow(Declaration.Component process) {
        return flows.computeIfAbsent(process, type -> FlowGraph.of(program, type));
    }

    Wakers wakers(Shape medium) {
        return wakers.computeIfAbsent(medium, shape -> new Wakers(shape, target));
    }

    void later(Runnable generation) {
        pending.add(generation);
    }

    /** Calls a unit whose arguments are on the stack, and sees to it that it is generated. */
    void invoke(Code code, Unit unit) {
        invoke(code, unit, 0);
    }

    /** The same, for a call that adds so much to the {@link CallDepth}. */
    void invoke(Code code, Unit unit, int weight) {
        require(unit);
        if (units.takesDepth(unit)) {
            CallDepth.push(code, weight);
        }
        int opcode = unit.owner == null ? Opcodes.INVOKESTATIC : Opcodes.INVOKEVIRTUAL;
        code.asm.visitMethodInsn(opcode, unit.className, units.methodOf(unit), descriptor(unit), false);
    }

    void require(Unit unit) {
        if (requested.add(unit)) {
            later(() -> {
                ClassBuilder owner = define(unit.className, Jvm.OBJECT, unit.routine.location());
                owner.locate(units.methodOf(unit), unit.routine.location());
                int access = unit.owner == null ? Opcodes.ACC_STATIC : 0;
                Code code = owner.method(access, units.methodOf(unit), descriptor(unit));
                if (units.takesDepth(unit)) {
                    code.takeDepth();
                }
                new Body(this, unit, code).emit();
            });
        }
    }

    List<Image.ClassFile> finish(Splitter.Sizes sizes) {
        for (Runnable next = pending.poll(); next != null; next = pending.poll()) {
            next.run();
        }
        return Stream.concat(
                        classes.values().stream().flatMap(builder -> builder.build(sizes).stream()),
                        java.userClasses().stream())
                .toList();
    }

    private String descriptor(Unit unit) {
        StringBuilder text = new StringBuilder("(");
        if (units.takesProcess(unit)) {
            text.append(Jvm.descriptor(processClass));
        }
        for (Variable parameter : unit.routine.parameters()) {
            text.append(conventions.isBoxed(unit, parameter) ? "[" : "");
            text.append(types.descriptor(unit.resolve(parameter.type())));
        }
        return text + (units.takesDepth(unit) ? "I)" : ")") + types.descriptor(unit.resolve(unit.routine.result()));
    }
}
