package dev.ortho.simulator.parallel;

import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.runtime.Chain;
import dev.ortho.simulator.runtime.Crew;
import dev.ortho.simulator.runtime.Profile;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Measures a run for its {@link Profile}. The critical path is that of the model's own dependences: each process has a
 * clock of the host time that it would have needed on unlimited cores, and an access puts it forward to the end of the
 * last access that conflicts with it.
 */
final class Meter {
    /** For each bit of a domain's masks, when it was last written, and then when it was last read. */
    private final long[][] accessed;

    private final Profile profile;
    private final Crew crew;
    private final Clock[] clocks;
    private final Map<Gate, Wait> waits = new HashMap<>();

    private static final class Clock {
        final Chain chain;
        int domain = Image.NO_DOMAIN;
        long reads;
        long writes;

        Clock(Profile profile) {
            chain = new Chain(profile);
        }
    }

    private record Wait(Profile.Hold hold, long since, long slackBefore) {}

    Meter(Profile profile, Crew crew, int processes, int domains) {
        this.profile = profile;
        this.crew = crew;
        accessed = new long[domains][2 * Long.SIZE];

        clocks = new Clock[processes];
        Arrays.setAll(clocks, number -> new Clock(profile));
    }

    /** The process's own code runs from now on. */
    void resume(ParallelProcess process) {
        clocks[process.number].chain.resume();
    }

    /** Charges the time since then, and gives the process's clock. */
    long charge(ParallelProcess process) {
        return clocks[process.number].chain.charge();
    }

    /** What the process does next depends on something that was done at this reading of another's clock. */
    void dependOn(ParallelProcess process, long chain) {
        clocks[process.number].chain.dependOn(chain);
    }

    /** The process has passed a gate, for the access of its present site. */
    synchronized void beginAccess(ParallelProcess process, int domain) {
        endAccess(process);
        Clock clock = clocks[process.number];
        clock.domain = domain;
        clock.reads = process.site().reads();
        clock.writes = process.site().writes();
        long latest = 0;
        for (long bits = clock.reads | clock.writes; bits != 0; bits &= bits - 1) {
            int bit = Long.numberOfTrailingZeros(bits);
            long read = (clock.writes >>> bit & 1) == 0 ? 0 : accessed[domain][Long.SIZE + bit];
            latest = Math.max(latest, Math.max(accessed[domain][bit], read));
        }
        clock.chain.resumeAfter(latest);
    }

    synchronized void endAccess(ParallelProcess process) {
        long chain = charge(process);
        Clock clock = clocks[process.number];
        for (long bits = clock.domain == Image.NO_DOMAIN ? 0 : clock.reads | clock.writes;
                bits != 0;
                bits &= bits - 1) {
            int bit = Long.numberOfTrailingZeros(bits);
            int slot = (clock.writes >>> bit & 1) == 0 ? Long.SIZE + bit : bit;
            accessed[clock.domain][slot] = Math.max(accessed[clock.domain][slot], chain);
        }
        clock.domain = Image.NO_DOMAIN;
        resume(process);
    }

    /** The first at a gate has been found held back, or free to pass. It needs the engine's lock. */
    void examined(Gate gate, ParallelProcess head, @Nullable ParallelProcess hazard, HazardSearch search) {
        Wait earlier = waits.get(gate);
        Profile.Hold hold = hazard == null
                ? null
                : new Profile.Hold(
                        head.part,
                        head.samplePosition() - 1,
                        Objects.requireNonNull(search.user).part,
                        search.userSite,
                        hazard.part);
        if (earlier != null && !earlier.hold.equals(hold)) {
            profile.addLoss(
                    earlier.hold, System.nanoTime() - earlier.since, crew.clock.slackNanos() - earlier.slackBefore);
        }
        if (earlier == null || !earlier.hold.equals(hold)) {
            waits.compute(
                    gate,
                    (key, old) -> hold == null ? null : new Wait(hold, System.nanoTime(), crew.clock.slackNanos()));
        }
    }
}
