package dev.ortho.simulator.analysis;

import dev.ortho.mapping.Instance;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Finds the entries that one process has to itself: it alone can use or hold them, and it alone tests them. A test
 * list is about other processes, so such an entry never disables a branch. That is the usual case for the two sides of
 * a channel.
 */
final class SoleUsers {
    private static final int SEVERAL = -1;

    private final Map<Region, Integer> runners = new HashMap<>();
    private final Map<Entry, Integer> users = new HashMap<>();

    SoleUsers(CallGraph graph) {
        Map<Region, List<Region>> callees = new HashMap<>();
        for (BoundCall call : graph.calls()) {
            callees.computeIfAbsent(bodyOf(call.region()), body -> new ArrayList<>(2))
                    .add(graph.body(call.target(), call.callee()));
        }
        // A body changes its runner at most twice: from none to one, and to several.
        ArrayDeque<Region> changed = new ArrayDeque<>();
        for (Instance instance : graph.design().instances()) {
            if (instance.isProcess()) {
                Region thread = Objects.requireNonNull(graph.body(instance, Members.thread(instance.component())));
                runners.put(thread, instance.id());
                changed.add(thread);
            }
        }
        for (Region body = changed.poll(); body != null; body = changed.poll()) {
            int runner = runnerOf(body);
            for (Region callee : callees.getOrDefault(body, List.of())) {
                Integer before = runners.get(callee);
                if (!runners.merge(callee, runner, SoleUsers::join).equals(before)) {
                    changed.add(callee);
                }
            }
        }
        runners.forEach((body, runner) -> note(body.used, runner));
        for (BoundAwait await : graph.awaits()) {
            for (BoundAwait.Section section : await.sections) {
                note(section.test, runnerOf(await.region));
                note(section.set, runnerOf(await.region));
            }
        }
    }

    boolean isPrivate(Entry entry) {
        return users.getOrDefault(entry, SEVERAL) != SEVERAL;
    }

    private void note(List<Entry> entries, int process) {
        for (Entry entry : entries) {
            users.merge(entry, process, SoleUsers::join);
        }
    }

    private int runnerOf(Region region) {
        return runners.getOrDefault(bodyOf(region), SEVERAL);
    }

    private static Region bodyOf(Region region) {
        return region.outer == null ? region : bodyOf(region.outer);
    }

    private static Integer join(Integer a, Integer b) {
        return a.equals(b) ? a : Integer.valueOf(SEVERAL);
    }
}
