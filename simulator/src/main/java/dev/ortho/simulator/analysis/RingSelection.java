package dev.ortho.simulator.analysis;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Formula;
import dev.ortho.ir.Program;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Instance;
import dev.ortho.mapping.Relations;
import dev.ortho.simulator.image.Image;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the library channels that a stamped one can stand in for: a {@code Fifo} or {@code Rendezvous} that one process
 * writes and one other reads, or a {@code TimedLink} that one reads, if nothing else can look at it.
 */
public final class RingSelection {
    public static final String STAMPED_LINK = "ortho.channels.StampedLink";

    private static final String LINK = "ortho.channels.TimedLink";
    private static final String FIFO = "ortho.channels.Fifo";
    private static final String RING = "ortho.channels.StampedRing";
    private static final String RENDEZVOUS = "ortho.channels.Rendezvous";
    private static final String STAMPED_RENDEZVOUS = "ortho.channels.StampedRendezvous";
    private static final Set<String> WRITING =
            Set.of("ortho.channels.Writer", "ortho.channels.BulkWriter", "ortho.channels.TimedWriter");

    private RingSelection() {}

    /** The two ends of each, by its id. */
    static Map<Integer, Image.RingEnds> of(CallGraph graph) {
        Design design = graph.design();
        if (!design.program().declarations().containsKey(RING)) {
            return Map.of();
        }
        Set<Integer> observed = observed(graph);
        observed.addAll(namedInside(design));
        Map<Integer, List<CallGraph.PortUse>> uses = graph.portUses().stream()
                .collect(Collectors.groupingBy(use -> use.medium().id()));
        Map<Integer, Image.RingEnds> ends = new HashMap<>();
        for (Instance instance : design.instances()) {
            Image.RingEnds found = hasSubstitute(instance) && !observed.contains(instance.id())
                    ? endsOf(
                            design.program(),
                            instance,
                            substitute(design, instance),
                            uses.getOrDefault(instance.id(), List.of()))
                    : null;
            if (found != null) {
                ends.put(instance.id(), found);
            }
        }
        return ends;
    }

    static Declaration.Component substitute(Design design, Instance channel) {
        String name = switch (channel.component().name()) {
            case RENDEZVOUS -> STAMPED_RENDEZVOUS;
            case LINK -> STAMPED_LINK;
            default -> RING;
        };
        return design.program().declaration(name, Declaration.Component.class);
    }

    /** The instances of which a relation names something that the ring lacks. */
    private static Set<Integer> namedInside(Design design) {
        Set<Integer> named = new HashSet<>();
        design.relations().eachAction((action, arguments) -> {
            Declaration.Component ring = substitute(design, design.instances().get(action.instance()));
            boolean isShared =
                    design.instances().get(action.instance()).component().implementations().entrySet().stream()
                            .anyMatch(function -> function.getValue().equals(action.routine())
                                    && ring.implementations().containsKey(function.getKey()));
            boolean readsField = arguments.stream()
                    .flatMap(argument -> argument.formula().leaves())
                    .anyMatch(input -> input instanceof Formula.Member member
                            && ring.settings().stream()
                                    .noneMatch(
                                            setting -> setting.variable().name().equals(member.name())));
            if (!isShared || readsField || action.label() != Relations.NO_LABEL) {
                named.add(action.instance());
            }
        });
        return named;
    }

    private static boolean hasSubstitute(Instance instance) {
        return Set.of(FIFO, RENDEZVOUS, LINK).contains(instance.component().name())
                && instance.component().location().file().standard();
    }

    /** The media that another medium is bound to, or that another instance's {@code await} names. */
    private static Set<Integer> observed(CallGraph graph) {
        Set<Integer> observed = new HashSet<>();
        for (Instance instance : graph.design().instances()) {
            if (!instance.isProcess()) {
                instance.ports().forEach(observed::addAll);
            }
        }
        for (BoundAwait await : graph.awaits()) {
            for (BoundAwait.Section section : await.sections) {
                Stream.concat(section.test.stream(), section.set.stream())
                        .filter(entry -> entry.medium() != await.instance.id())
                        .forEach(entry -> observed.add(entry.medium()));
            }
        }
        return observed;
    }

    private static Image.@Nullable RingEnds endsOf(
            Program program, Instance fifo, Declaration.Component ring, List<CallGraph.PortUse> uses) {
        Set<Integer> writers = new HashSet<>();
        Set<Integer> readers = new HashSet<>();
        for (CallGraph.PortUse use : uses) {
            if (!ring.implementations().containsKey(use.function())) {
                return null;
            }
            int declaring = Members.declaringInterface(program, ring, use.function());
            boolean writes = WRITING.contains(ring.interfaces().get(declaring).name());
            (writes ? writers : readers).add(use.caller().id());
        }
        if (fifo.component().name().equals(LINK)) {
            return readers.size() == 1
                    ? new Image.RingEnds(
                            Image.RingEnds.ANY_WRITER, readers.iterator().next(), 0)
                    : null;
        }
        int capacity =
                fifo.component().name().equals(FIFO) ? (Integer) fifo.settings().get(0) : 1;
        if (writers.size() != 1 || readers.size() != 1 || writers.equals(readers) || capacity < 1) {
            return null;
        }
        return new Image.RingEnds(writers.iterator().next(), readers.iterator().next(), capacity);
    }
}
