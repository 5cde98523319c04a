package dev.ortho.simulator.codegen;

import dev.ortho.ir.Program;
import dev.ortho.mapping.Design;
import dev.ortho.simulator.analysis.Coordination;
import dev.ortho.simulator.analysis.Preparation;
import dev.ortho.simulator.image.Forecast;
import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.prediction.Predictor;
import java.util.List;

/** From an elaborated design to an image that can run. */
public final class Compiler {
    private Compiler() {}

    /**
     * Weaves, analyses and optimizes, and generates code unless the store has it.
     *
     * @throws InvalidModelException if a declaration is too large for the JVM even in parts
     */
    public static Image compile(Design design, Request request, CodeStore store) {
        return compile(design, request, store, Splitter.Sizes.USUAL);
    }

    static Image compile(Design design, Request request, CodeStore store, Splitter.Sizes sizes) {
        Choice choice = Choice.of(design, request);
        Image.Target target = choice.target();
        Preparation prepared = choice.prepared();
        Coordination coordination = prepared.coordination();
        Layout layout = new Layout(prepared, target);
        Program program = prepared.woven().design().program();
        List<Image.Part> parts = layout.parts();
        Image.Wiring wiring = WiringPlan.of(design, prepared.woven(), prepared.domains());
        List<List<Integer>> domains = prepared.domains().users();
        // Whatever the assembly is given, or reads from what it is given, must be among these.
        List<Object> facts = List.of(
                target,
                request.traced(),
                request.watch(),
                prepared.hasGates(),
                choice.suspects().stream()
                        .map(field -> field.location().toString())
                        .sorted()
                        .toList(),
                coordination.mediumCentric(),
                coordination.countsAtomicCalls(),
                layout.shapes().stream().map(Shape::facts).toList());
        Image code = store.codeFor(new CodeStore.Recipe(program, facts), () -> {
            Assembly assembly =
                    new Assembly(program, target, coordination, request, prepared.hasGates(), choice.suspects());
            layout.shapes().forEach(shape -> ComponentClass.define(shape, assembly));
            LoopPoll.define(assembly);
            if (assembly.countsTurns) {
                TurnCounter.define(assembly);
            }
            List<Image.ClassFile> classes = assembly.finish(sizes);
            return new Image(
                    target,
                    assembly.mayStop,
                    assembly.measures,
                    classes,
                    assembly.constants.classNames(),
                    assembly.accesses,
                    parts,
                    domains,
                    wiring,
                    Forecast.NONE);
        });
        return new Image(
                target,
                code.mayStop(),
                code.measures(),
                code.classes(),
                code.constants(),
                code.accesses(),
                parts,
                domains,
                wiring,
                prepared.hasGates() ? new Predictor(prepared).forecast() : Forecast.NONE);
    }
}
