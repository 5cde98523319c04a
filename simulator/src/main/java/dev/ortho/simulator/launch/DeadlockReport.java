package dev.ortho.simulator.launch;

import dev.ortho.builtins.Times;
import dev.ortho.ir.Location;
import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.runtime.AwaitTable;
import dev.ortho.simulator.runtime.Blocked;
import dev.ortho.simulator.runtime.InterfaceState;
import dev.ortho.simulator.runtime.MediumState;
import dev.ortho.simulator.runtime.Obstacle;
import dev.ortho.simulator.runtime.ProcessState;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Says who waits, where, and for what, and finds a cycle of processes that wait for each other. */
final class DeadlockReport {
    private static final int EXCERPTS_SHOWN = 20;
    private static final int NAMES_SHOWN = 4;
    private static final int MAX_AWAITED = 64;
    private static final String NO_HELP = "; no other process can free it";

    /**
     * One blocked process.
     *
     * @param media those whose change could free it
     * @param occupants the processes that use or hold what it waits to get
     * @param ifAlone what to add if it waits for no process
     */
    private record Wait(
            Location location, String what, List<MediumState> media, Set<ProcessState> occupants, String ifAlone) {}

    private final Network network;
    private final ModelLoader loader;
    private final List<ProcessState> processes;
    private final Map<ProcessState, Wait> waits = new LinkedHashMap<>();
    private final Map<Integer, List<Integer>> boundBy = new HashMap<>();
    private final Map<MediumState, List<ProcessState>> users = new HashMap<>();

    private DeadlockReport(Network network, ModelLoader loader) {
        this.network = network;
        this.loader = loader;
        processes = network.processes(ProcessState.class);
    }

    /** For a run that has ended by itself: null if only daemons are still blocked. */
    static @Nullable String of(Network network, long time, ModelLoader loader) {
        for (ProcessState process : network.processes(ProcessState.class)) {
            if (!process.finished && network.part(process).role() == Image.Role.PROCESS) {
                return new DeadlockReport(network, loader).text(time);
            }
        }
        return null;
    }

    private String text(long time) {
        for (int i = 0; i < network.image.parts().size(); i++) {
            for (List<Integer> port : network.image.parts().get(i).ports()) {
                for (int medium : port) {
                    boundBy.computeIfAbsent(medium, m -> new ArrayList<>()).add(i);
                }
            }
        }
        processes.stream()
                .filter(process -> !process.finished)
                .forEach(process -> waits.put(process, examine(process)));
        List<ProcessState> stuck = waits.keySet().stream()
                .filter(process -> network.part(process).role() == Image.Role.PROCESS)
                .toList();
        List<ProcessState> cycle = findCycle(stuck);
        Set<ProcessState> shown = new LinkedHashSet<>(stuck);
        shown.addAll(cycle);

        String count = stuck.size() == 1 ? "1 process is" : stuck.size() + " processes are";
        Location first = Objects.requireNonNull(waits.get(stuck.get(0))).location;
        StringBuilder text = new StringBuilder(
                first + ": error: deadlock at " + Times.format(time) + ": " + count + " blocked for ever");
        int excerpts = 0;
        for (ProcessState process : shown) {
            Wait wait = Objects.requireNonNull(waits.get(process));
            text.append('\n').append(wait.location).append(": note: ").append(name(process));
            text.append(' ').append(wait.what).append(whom(process, wait));
            if (excerpts++ < EXCERPTS_SHOWN) {
                text.append('\n').append(wait.location.excerpt());
            }
        }
        if (!cycle.isEmpty()) {
            text.append("\ncycle: ");
            cycle.forEach(process -> text.append(network.part(process).path()).append(" -> "));
            text.append(network.part(cycle.get(0)).path());
        }
        return text.toString();
    }

    private Wait examine(ProcessState process) {
        Blocked blocked = process.probe();
        List<Image.Site> stack = blocked.mark() == 0
                ? loader.callStack(blocked)
                : List.of(network.image.markedCall(process.part, blocked.mark()));
        List<Image.Site> own = ModelLoader.userFrames(stack);
        Location location =
                own.isEmpty() ? network.part(process).location() : own.get(0).location();
        if (blocked.medium instanceof Obstacle obstacle) {
            Set<ProcessState> awaited = new LinkedHashSet<>();
            obstacle.awaited().forEach(part -> awaited.add((ProcessState) network.component(part)));
            return new Wait(location, obstacle.describe(), List.of(), awaited, "");
        }
        if (blocked.mark() != 0) {
            MediumState channel = Objects.requireNonNull(blocked.medium);
            String what = "waits in " + member(channel, stack.get(0).subject());
            return new Wait(location, what, List.of(channel), Set.of(), NO_HELP);
        }
        InterfaceState called = blocked.called;
        if (called != null) {
            Set<ProcessState> holders = others(process, called::isHeldBy);
            String what = "waits to call " + member(called.medium, stack.get(0).subject()) + " while "
                    + member(called.medium, called.name) + " is held";
            return new Wait(location, what, List.of(), holders, "");
        }
        AwaitTable table = blocked.await;
        List<MediumState> media =
                table == null ? List.of(Objects.requireNonNull(blocked.medium)) : List.of(table.guardMedia);
        Set<ProcessState> occupants = new LinkedHashSet<>();
        Set<String> busy = new LinkedHashSet<>();
        for (InterfaceState[] test : table == null ? new InterfaceState[0][] : table.tests) {
            for (InterfaceState entry : test) {
                Set<ProcessState> found = others(process, other -> entry.isUsedBy(other) || entry.isHeldBy(other));
                if (!found.isEmpty()) {
                    occupants.addAll(found);
                    busy.add(member(entry.medium, entry.name));
                }
            }
        }
        Image.Site innermost = stack.get(0);
        String what = innermost.location().file().standard() && !media.isEmpty()
                ? "waits in " + member(media.get(0), innermost.routine())
                : "waits until " + condition(innermost.subject(), busy);
        return new Wait(location, what, media, occupants, NO_HELP);
    }

    /** What an {@code await} waits for, from its guards and the entries of its test lists that are busy. */
    private static String condition(String guards, Set<String> busy) {
        String holds = "'" + guards + "' holds";
        if (busy.isEmpty()) {
            return holds;
        }
        String free = String.join(", ", busy) + (busy.size() == 1 ? " is free" : " are free");
        return guards.equals("true") ? free : holds + " and " + free;
    }

    private Set<ProcessState> others(ProcessState process, Predicate<ProcessState> test) {
        return processes.stream()
                .filter(other -> other != process && test.test(other))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** The processes that could have freed one. Those that wait for the very same thing could not. */
    private List<ProcessState> awaited(ProcessState process) {
        Wait wait = waits.get(process);
        if (wait == null) {
            return List.of();
        } else if (!wait.occupants.isEmpty()) {
            return List.copyOf(wait.occupants);
        }
        return wait.media.stream()
                .flatMap(medium -> users.computeIfAbsent(medium, this::findUsers).stream())
                .filter(other -> {
                    Wait its = waits.get(other);
                    return its == null || !its.what.equals(wait.what) || !its.media.equals(wait.media);
                })
                .distinct()
                .limit(MAX_AWAITED)
                .toList();
    }

    private List<ProcessState> findUsers(MediumState medium) {
        Set<Integer> seen = new TreeSet<>();
        ArrayDeque<Integer> pending = new ArrayDeque<>(List.of(medium.part));
        for (Integer part = pending.poll(); part != null; part = pending.poll()) {
            if (seen.add(part)) {
                pending.addAll(boundBy.getOrDefault(part, List.of()));
            }
        }
        return seen.stream()
                .map(network::component)
                .filter(ProcessState.class::isInstance)
                .map(ProcessState.class::cast)
                .toList();
    }

    private String whom(ProcessState process, Wait wait) {
        List<ProcessState> awaited = awaited(process);
        if (awaited.isEmpty()) {
            return wait.ifAlone;
        }
        String names = awaited.stream()
                .limit(NAMES_SHOWN)
                .map(other -> name(other) + (other.finished ? " (ended)" : ""))
                .collect(Collectors.joining(wait.occupants.isEmpty() ? " or " : " and "));
        return ", for " + names + (awaited.size() > NAMES_SHOWN ? " and others" : "");
    }

    /** Depth first, with a stack of its own: a chain of waits can be as long as the design. */
    private List<ProcessState> findCycle(List<ProcessState> starts) {
        Set<ProcessState> seen = new HashSet<>();
        Set<ProcessState> onPath = new HashSet<>();
        List<ProcessState> path = new ArrayList<>();
        ArrayDeque<Iterator<ProcessState>> choices = new ArrayDeque<>(List.of(starts.iterator()));
        while (!choices.isEmpty()) {
            if (!choices.getFirst().hasNext()) {
                choices.pop();
                if (!path.isEmpty()) {
                    onPath.remove(path.remove(path.size() - 1));
                }
                continue;
            }
            ProcessState next = choices.getFirst().next();
            if (onPath.contains(next)) {
                return path.subList(path.indexOf(next), path.size());
            } else if (seen.add(next)) {
                path.add(next);
                onPath.add(next);
                choices.push(awaited(next).iterator());
            }
        }
        return List.of();
    }

    private String name(ProcessState process) {
        return "'" + network.part(process).path() + "'";
    }

    private String member(MediumState medium, String name) {
        return "'" + network.part(medium).path() + "." + name + "'";
    }
}
