package dev.ortho.simulator.analysis;

import dev.ortho.ir.Location;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

    private final Table<Region, Blocker> blockers;
    private final Table<Entry, Occupant> occupants;
    private final Table<Entry, Blocker> holders;
    private final Table<Entry, List<BoundAwait>> testers;
    private final Table<Entry, List<BoundCall>> callers;
    private final Map<List<String>, String> phrases = new HashMap<>();
    private final ArrayDeque<Region> retracted = new ArrayDeque<>();

    private final CallGraph graph;
    private @Nullable SoleUsers soleUsers;
    private final Table<Entry, Boolean> spared;

    Atomicity(CallGraph graph) {
        blockers = graph.byRegion();
        occupants = graph.byEntry();
        holders = graph.byEntry();
        testers = graph.byEntry();
        callers = graph.byEntry();
        spared = graph.byEntry();
        this.graph = graph;
        for (BoundCall call : graph.calls()) {
            if (call.declared() != null) {
                Table.add(callers, call.declared(), call);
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
                section.test.forEach(entry -> Table.add(testers, entry, await));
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
        return spared.containsKey(entry);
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

    private Blocker callBlocker(BoundCall call, String why) {
        String name = call.callee().name();
        return new Blocker(
                call.call().location(),
                phrases.computeIfAbsent(List.of(name, why), key -> "calls '" + name + "', " + why + ","));
    }

    private void occupy(Entry entry, Occupant occupant) {
        if (testers.get(entry) != null && soleUsers().isPrivate(entry)) {
            spared.put(entry, true);
        } else if (occupants.putIfAbsent(entry, occupant) == null) {
            testers.getOrDefault(entry, List.of()).forEach(this::review);
        }
    }

    /** A design of library channels never needs it. */
    private SoleUsers soleUsers() {
        if (soleUsers == null) {
            soleUsers = new SoleUsers(graph);
        }
        return soleUsers;
    }

    private void review(BoundAwait await) {
        if (!blockers.containsKey(await.region)
                && await.canBlock(section -> section.test.stream().anyMatch(occupants::containsKey))) {
            retract(await.region, new Blocker(await.statement.location(), "awaits"));
        }
    }
}
