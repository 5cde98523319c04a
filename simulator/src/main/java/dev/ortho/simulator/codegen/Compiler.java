package dev.ortho.simulator.codegen;

import dev.ortho.mapping.Design;
import dev.ortho.simulator.analysis.CallGraph;
import dev.ortho.simulator.analysis.Coordination;
import dev.ortho.simulator.analysis.Domains;
import dev.ortho.simulator.analysis.Optimization;
import dev.ortho.simulator.analysis.PrivateWork;
import dev.ortho.simulator.analysis.RingSelection;
import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.kernel.Scheduler;
import java.util.List;

/** From an elaborated design to an image that can run. */
public final class Compiler {
    private Compiler() {}

    /**
     * Analyses, optimizes and generates code.
     *
     * @param severalThreads whether the run may use more than one thread
     * @throws InvalidModelException if a function is too large for the JVM
     */
    public static Image compile(Design design, Optimization level, Scheduler scheduler, boolean severalThreads) {
        Image.Target target = target(design, level, scheduler, severalThreads);
        CallGraph graph = new CallGraph(design);
        RingSelection rings = target.isParallel() && level == Optimization.FULL
                ? RingSelection.of(graph)
                : RingSelection.none(design);
        Coordination coordination =
                Coordination.of(rings.ends().isEmpty() ? graph : new CallGraph(rings.design()), level);
        Domains domains =
                target.isParallel() ? Domains.of(coordination, rings.ends().keySet()) : Domains.none(design);
        Layout layout = new Layout(coordination, domains, rings.ends(), target);
        Assembly assembly = new Assembly(design.program(), target, coordination);
        layout.shapes().forEach(shape -> ComponentClass.define(shape, assembly));
        if (target.isParallel()) {
            LoopPoll.define(assembly);
        }
        List<Image.ClassFile> classes = assembly.finish();
        return new Image(
                target, assembly.mayStop, classes, assembly.constants.classNames(), layout.parts(), domains.users());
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
