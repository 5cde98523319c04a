package dev.ortho.simulator.codegen;

import dev.ortho.ir.Program;
import dev.ortho.mapping.Design;
import dev.ortho.simulator.analysis.Coordination;
import dev.ortho.simulator.analysis.Domains;
import dev.ortho.simulator.analysis.Optimization;
import dev.ortho.simulator.analysis.Preparation;
import dev.ortho.simulator.analysis.PrivateWork;
import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.kernel.Scheduler;
import java.util.List;

/** From an elaborated design to an image that can run. */
public final class Compiler {
    private Compiler() {}

    /** For a run that is not traced. */
    public static Image compile(Design design, Optimization level, Scheduler scheduler, boolean severalThreads) {
        return compile(design, level, scheduler, severalThreads, false);
    }

    /**
     * Weaves, analyses, optimizes and generates code.
     *
     * @param severalThreads whether the run may use more than one thread
     * @param traced whether the observer is also told of spans and of the fill of media
     * @throws InvalidModelException if a function is too large for the JVM
     */
    public static Image compile(
            Design design, Optimization level, Scheduler scheduler, boolean severalThreads, boolean traced) {
        return compile(design, level, scheduler, severalThreads, traced, CodeStore.NONE);
    }

    /** The same, but code is generated only if the store does not have it. */
    public static Image compile(
            Design design,
            Optimization level,
            Scheduler scheduler,
            boolean severalThreads,
            boolean traced,
            CodeStore store) {
        Image.Target target = target(design, level, scheduler, severalThreads);
        Preparation prepared = Preparation.of(design, level, target.isParallel() && level == Optimization.FULL, traced);
        Coordination coordination = prepared.coordination();
        Domains domains =
                target.isParallel() ? Domains.of(coordination, prepared.rings().keySet()) : Domains.none(design);
        Layout layout = new Layout(prepared, domains, target);
        Program program = prepared.woven().design().program();
        List<Image.Part> parts = layout.parts();
        Image.Wiring wiring = WiringPlan.of(design, prepared.woven(), domains);
        // Whatever the assembly is given, or reads from what it is given, must be among these.
        List<Object> facts = List.of(
                target,
                traced,
                coordination.mediumCentric(),
                coordination.countsAtomicCalls(),
                layout.shapes().stream().map(Shape::facts).toList());
        Image code = store.codeFor(new CodeStore.Recipe(program, facts), () -> {
            Assembly assembly = new Assembly(program, target, coordination, traced);
            layout.shapes().forEach(shape -> ComponentClass.define(shape, assembly));
            LoopPoll.define(assembly);
            List<Image.ClassFile> classes = assembly.finish();
            List<String> constants = assembly.constants.classNames();
            return new Image(
                    target, assembly.mayStop, assembly.measures, classes, constants, parts, domains.users(), wiring);
        });
        return new Image(
                target,
                code.mayStop(),
                code.measures(),
                code.classes(),
                code.constants(),
                parts,
                domains.users(),
                wiring);
    }

    private static Image.Target target(Design design, Optimization level, Scheduler scheduler, boolean severalThreads) {
        Image.Target sequential = level == Optimization.NONE ? Image.Target.SWEEP_LOOP : Image.Target.SEQUENTIAL;
        return switch (scheduler) {
            case SEQUENTIAL -> sequential;
            case SYNCHRONOUS -> Image.Target.SYNCHRONOUS;
            case OUT_OF_ORDER -> Image.Target.OUT_OF_ORDER;
            case AUTO ->
                severalThreads && level == Optimization.FULL && PrivateWork.isWorthSharing(design)
                        ? Image.Target.OUT_OF_ORDER
                        : sequential;
        };
    }
}
