package dev.ortho.simulator.analysis;

import dev.ortho.ir.Location;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the regions in which a process can block. It starts from "everything is atomic" and retracts what it must,
 * which reaches the greatest fixed point: sections that could only be blocked by each other stay atomic. Each region
 * and entry is retracted at most once, so the work is linear.
 */
final class Atomicity {
    /** Why a region is not atomic: the place in it where a process can block, and a phrase for what happens there. */
    record Blocker(Location location, String phrase) {}

    /** Why a process can be found using or holding an entry. */
    record Occupant(boolean holds, Blocker blocker) {}

    private final Map<Region, Blocker> blockers = new HashMap<>();
    private final Map<Entry, Occupant> occupants = new HashMap<>();
    private final Map<Entry, Blocker> holders = new HashMap<>();
    private final Map<Entry, List<BoundAwait>> testers = new HashMap<>();
    private final Map<Entry, List<BoundCall>> callers = new HashMap<>();
    private final ArrayDeque<Region> retracted = new ArrayDeque<>();

    private final SoleUsers soleUsers;
    private final Set<Entry> spared = new HashSet<>();

    Atomicity(CallGraph graph) {
        soleUsers = new SoleUsers(graph);
        for (BoundCall call : graph.calls()) {
            if (call.declared() != null) {
                callers.computeIfAbsent(call.declared(), entry -> new ArrayList<>())
                        .add(call);
            }
        }
        for (CallGraph.Wait wait : graph.waits()) {
            String phrase = switch (wait.intrinsic()) {
                case DELAY -> "delays";
                case WOVEN_WAIT -> "has a named event of a synch, map, exclusive or annotate";
                default -> "waits";
            };
            retract(wait.region(), new Blocker(wait.call().location(), phrase));
        }
        for (BoundAwait await : graph.awaits()) {
            for (BoundAwait.Section section : await.sections) {
                section.test.forEach(entry ->
                        testers.computeIfAbsent(entry, e -> new ArrayList<>()).add(await));
            }
            review(await);
        }
        for (Region region = retracted.poll(); region != null; region = retracted.poll()) {
            propagate(region, Objects.requireNonNull(blockers.get(region)));
        }
    }

    /** Null if the region is atomic. */
    @Nullable
    Blocker blocker(Region region) {
        return blockers.get(region);
    }

    /** Null if no process can ever find another using or holding the entry. */
    @Nullable
    Occupant occupant(Entry entry) {
        return occupants.get(entry);
    }

    /** Whether the entry has no occupant merely because one process has it to itself. */
    boolean isSparedAsPrivate(Entry entry) {
        return spared.contains(entry);
    }

    /** What keeps a section that holds the entry from being atomic, or null if all such sections are. */
    @Nullable
    Blocker holder(Entry entry) {
        return holders.get(entry);
    }

    private void retract(Region region, Blocker blocker) {
        if (blockers.putIfAbsent(region, blocker) == null) {
            retracted.add(region);
        }
    }

    private void propagate(Region region, Blocker blocker) {
        if (region.outer != null) {
            retract(region.outer, blocker);
        }
        for (BoundCall call : region.calls) {
            retract(call.region(), callBlocker(call, "which can block"));
        }
        region.used.forEach(entry -> occupy(entry, new Occupant(false, blocker)));
        for (Entry entry : region.held) {
            if (holders.putIfAbsent(entry, blocker) == null) {
                occupy(entry, new Occupant(true, blocker));
                for (BoundCall call : callers.getOrDefault(entry, List.of())) {
                    retract(call.region(), callBlocker(call, "whose interface another process can hold"));
                }
            }
        }
    }

    private static Blocker callBlocker(BoundCall call, String why) {
        return new Blocker(call.call().location(), "calls '" + call.callee().name() + "', " + why + ",");
    }

    private void occupy(Entry entry, Occupant occupant) {
        if (soleUsers.isPrivate(entry)) {
            spared.add(entry);
        } else if (occupants.putIfAbsent(entry, occupant) == null) {
            testers.getOrDefault(entry, List.of()).forEach(this::review);
        }
    }

    private void review(BoundAwait await) {
        if (!blockers.containsKey(await.region)
                && await.canBlock(section -> section.test.stream().anyMatch(occupants::containsKey))) {
            retract(await.region, new Blocker(await.statement.location(), "awaits"));
        }
    }
}
