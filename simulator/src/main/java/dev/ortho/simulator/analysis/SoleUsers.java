package dev.ortho.simulator.analysis;

import dev.ortho.mapping.Instance;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the entries that one process has to itself: it alone can use or hold them, and it alone tests them. A test
 * list is about other processes, so such an entry never disables a branch. That is the usual case for the two sides of
 * a channel.
 */
final class SoleUsers {
    private static final int SEVERAL = -1;

    private final Table<Region, Integer> runners;
    private final Table<Entry, Integer> users;

    SoleUsers(CallGraph graph) {
        runners = graph.byRegion();
        users = graph.byEntry();
        Table<Region, List<Region>> callees = graph.byRegion();
        for (BoundCall call : graph.calls()) {
            Table.add(callees, bodyOf(call.region()), call.body());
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
            Integer runner = runnerOf(body);
            note(body.used, runner);
            for (Region callee : callees.getOrDefault(body, List.of())) {
                Integer before = runners.get(callee);
                Integer after = join(before, runner);
                if (!after.equals(before)) {
                    runners.put(callee, after);
                    changed.add(callee);
                }
            }
        }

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

    private void note(List<Entry> entries, Integer process) {
        for (Entry entry : entries) {
            users.put(entry, join(users.get(entry), process));
        }
    }

    private Integer runnerOf(Region region) {
        return runners.getOrDefault(bodyOf(region), SEVERAL);
    }

    private static Region bodyOf(Region region) {
        return region.outer == null ? region : bodyOf(region.outer);
    }

    private static Integer join(@Nullable Integer a, Integer b) {
        return a == null || a.equals(b) ? b : Integer.valueOf(SEVERAL);
    }
}
