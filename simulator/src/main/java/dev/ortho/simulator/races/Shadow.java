package dev.ortho.simulator.races;

import dev.ortho.simulator.image.Image;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What is remembered about one field of one medium: its accesses of the present time, and what its writers knew. */
final class Shadow {
    /** The accesses at one place under one protection, with the last count of each process's own clock there. */
    private record Group(
            int place, Image.Access access, @Nullable Protection protection, Map<WatchedProcess, Integer> counts) {}

    private final List<Group> groups = new ArrayList<>(2);
    private long time = -1;
    private Clock written = Clock.NONE;
    private @Nullable Protection lastWrite;

    /** A read that cannot overlap the last write takes what the writers knew. So does a guard, which is atomic. */
    Clock causesOfRead(@Nullable Protection protection, boolean inGuard) {
        return inGuard || Protection.excludes(protection, lastWrite) ? written : Clock.NONE;
    }

    void noteWrite(Clock clock, @Nullable Protection protection, long now) {
        written = written.join(clock, now);
        lastWrite = protection;
    }

    /** Tells the process of each earlier access that this one races with, and remembers this one. */
    void check(
            WatchedProcess process,
            int medium,
            int place,
            Image.Access access,
            @Nullable Protection protection,
            long now) {
        if (time != now) {
            time = now;
            groups.clear();
        }
        Group own = null;
        for (Group group : groups) {
            if (group.place == place && Objects.equals(group.protection, protection)) {
                own = group;
            }
            if ((access.writes() || group.access.writes()) && !Protection.excludes(protection, group.protection)) {
                group.counts.forEach((other, count) -> process.compare(medium, access, other, group.access, count));
            }
        }
        if (own == null) {
            own = new Group(place, access, protection, new LinkedHashMap<>());
            groups.add(own);
        }
        own.counts.put(process, process.count());
    }
}
