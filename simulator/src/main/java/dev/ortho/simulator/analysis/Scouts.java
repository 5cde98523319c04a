package dev.ortho.simulator.analysis;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Intrinsic;
import dev.ortho.ir.Program;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Instance;
import dev.ortho.mapping.weaving.Woven;
import dev.ortho.simulator.image.Image;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;

/**
 * The processes of a woven design that cannot tell when they run: those of a Kahn network. Each shares only channels
 * that have one writer and one reader, takes them one token at a time, and learns nothing from what it is mapped to.
 *
 * @param channels the ends of those channels, by their ids
 */
record Scouts(Set<Integer> processes, Map<Integer, Image.RingEnds> channels) {
    /** A bulk transfer would fill a trail with an entry for each element. */
    private static final Set<String> SINGLE_TRANSFERS = Set.of("read", "write");

    static Scouts of(CallGraph graph) {
        Design design = graph.design();
        Map<Integer, Image.RingEnds> channels = plainChannels(graph);
        Program program = design.program();
        Reachability<Routine> feelsTime =
                new Reachability<>(routine -> Members.functionsCalledBy(program, routine), Scouts::feelsTime);
        IdentityHashMap<Declaration.Component, Boolean> isTimeless = new IdentityHashMap<>();
        Set<Integer> processes = new HashSet<>();
        for (Instance instance : design.instances()) {
            if (instance.isProcess()
                    && isTimeless.computeIfAbsent(
                            instance.component(),
                            type -> type.methods().stream().noneMatch(feelsTime::from))) {
                processes.add(instance.id());
            }
        }
        graph.portUses().stream()
                .filter(use -> !channels.containsKey(use.medium().id()))
                .forEach(use -> processes.remove(use.caller().id()));
        channels.values().removeIf(ends -> !processes.contains(ends.writer()) && !processes.contains(ends.reader()));
        return new Scouts(processes, channels);
    }

    private static Map<Integer, Image.RingEnds> plainChannels(CallGraph graph) {
        Map<Integer, Image.RingEnds> channels = new HashMap<>(RingSelection.of(graph));
        channels.values().removeIf(ends -> ends.writer() == Image.RingEnds.ANY_WRITER);
        graph.design().relations().eachAction((action, arguments) -> channels.remove(action.instance()));
        for (CallGraph.PortUse use : graph.portUses()) {
            if (!SINGLE_TRANSFERS.contains(Members.implementation(use.medium().component(), use.function())
                    .name())) {
                channels.remove(use.medium().id());
            }
        }
        return channels;
    }

    /** Whether it does so itself, or needs the kernel for more than a follower can do. */
    private static boolean feelsTime(Routine routine) {
        Intrinsic intrinsic = Intrinsic.of(routine);
        if (intrinsic == null) {
            return routine.body() != null
                    && Trees.anyStatement(
                            routine.body(), stmt -> stmt instanceof Stmt.Await || stmt instanceof Stmt.Serve);
        }
        return switch (intrinsic) {
            case PRINT, WARN, STOP, MEASURE -> false;
            case WOVEN, WOVEN_WAIT ->
                !Set.of(Woven.OFFER, Woven.MEET, Woven.PROBE).contains(routine.id());
            default -> intrinsic.effect() != Intrinsic.Effect.NONE;
        };
    }
}
