package dev.ortho.simulator.codegen;

import dev.ortho.ir.Variable;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Relations;
import dev.ortho.simulator.analysis.Optimization;
import dev.ortho.simulator.analysis.Overlaps;
import dev.ortho.simulator.analysis.Preparation;
import dev.ortho.simulator.analysis.Suspects;
import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.prediction.PrivateWork;
import java.util.Set;
import java.util.stream.Collectors;

/** The kernel that suits a design and a request, with the design as prepared for it. */
record Choice(Image.Target target, Preparation prepared, Set<Variable> suspects) {

    private Choice(Image.Target target, Preparation prepared) {
        this(target, prepared, Set.of());
    }

    static Choice of(Design design, Request request) {
        Set<Variable> suspects = request.watch() == Request.Watch.RACES ? Suspects.of(design) : Set.of();
        if (!suspects.isEmpty()) {
            return new Choice(
                    Image.Target.RACES, Preparation.of(design, Optimization.MC, false, request.traced()), suspects);
        }
        if (request.watch() == Request.Watch.TURNS) {
            // The other kernels have no count of the sweeps at one time.
            return sequential(design, request);
        }
        return switch (request.scheduler()) {
            case SEQUENTIAL -> sequential(design, request);
            case SYNCHRONOUS -> gated(Image.Target.SYNCHRONOUS, design, request);
            case OUT_OF_ORDER -> outOfOrder(Image.Target.OUT_OF_ORDER, design, request, PrivateWork.processes(design));
            case AUTO ->
                request.severalThreads() && request.level() == Optimization.FULL
                        ? outOfOrder(Image.Target.ADAPTIVE, design, request, PrivateWork.processes(design))
                        : sequential(design, request);
        };
    }

    /**
     * Tasks and managers tie nearly every step of a mapped design to every other, so gates gain nothing there. If its
     * mapped actions hold most of the computation, one thread keeps the order and the others compute.
     */
    private static Choice outOfOrder(Image.Target gates, Design design, Request request, Set<Integer> computing) {
        boolean automatic = gates == Image.Target.ADAPTIVE;
        Set<Relations.Action> actions = request.overlaps() ? Overlaps.of(design) : Set.of();
        Set<Integer> mapped = actions.stream().map(Relations.Action::process).collect(Collectors.toSet());
        Set<Integer> covered = mapped.stream().filter(computing::contains).collect(Collectors.toSet());
        boolean overlapPays =
                !actions.isEmpty() && 2 * covered.size() >= computing.size() && (!covered.isEmpty() || !automatic);
        boolean hasManagers = design.instances().stream()
                .anyMatch(instance -> instance.component().manager() != null);
        if ((computing.size() >= 2 || !automatic) && !(overlapPays && hasManagers)) {
            Choice gated = gated(gates, design, request);
            if (!overlapPays || gated.prepared.domains().woven().isEmpty()) {
                return gated;
            }
        }
        return overlapPays
                ? ordered(design, request, actions, covered.isEmpty() ? mapped : covered)
                : sequential(design, request);
    }

    /** Scouts gain more than overlapped actions, but leave the code of all other processes to the kernel's thread. */
    private static Choice ordered(Design design, Request request, Set<Relations.Action> actions, Set<Integer> heavy) {
        Preparation scouting = request.level() != Optimization.FULL
                ? null
                : Preparation.scouting(
                        design,
                        request.traced(),
                        scouts -> 4 * heavy.stream().filter(scouts::contains).count() >= 3L * heavy.size());
        return scouting != null
                ? new Choice(Image.Target.SCOUTED, scouting)
                : new Choice(
                        Image.Target.OVERLAPPED,
                        Preparation.overlapping(design, request.level(), request.traced(), actions));
    }

    private static Choice gated(Image.Target target, Design design, Request request) {
        return new Choice(target, Preparation.of(design, request.level(), true, request.traced()));
    }

    private static Choice sequential(Design design, Request request) {
        return new Choice(
                request.level() == Optimization.NONE ? Image.Target.SWEEP_LOOP : Image.Target.SEQUENTIAL,
                Preparation.of(design, request.level(), false, request.traced()));
    }
}
