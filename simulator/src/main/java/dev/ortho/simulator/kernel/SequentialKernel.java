package dev.ortho.simulator.kernel;

import dev.ortho.quantities.GlobalTime;
import dev.ortho.quantities.Resolution;
import dev.ortho.simulator.runtime.Cohort;
import dev.ortho.simulator.runtime.Ending;
import dev.ortho.simulator.runtime.Kernel;
import dev.ortho.simulator.runtime.Parking;
import dev.ortho.simulator.runtime.ProcessState;
import dev.ortho.simulator.runtime.Weave;
import dev.ortho.simulator.runtime.World;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The fast kernel for one thread. A sweep visits only the processes that something has woken. One set serves for
 * this sweep and the next: a process woken behind the scan is found when the scan starts over.
 */
public class SequentialKernel implements Kernel {
    private static final long ALL = -1;

    protected final World world;
    final ReadySet ready;
    final GlobalTime timers;
    long now;

    /** The last time to simulate. */
    protected long until;

    /** Counts the sweeps of the whole run. */
    long sweep;

    long steps;

    private final Resolution resolution;
    private final SequentialProcess host;
    private final Reactions reactions = new Reactions(this);
    private final @Nullable Prefetcher prefetcher;

    /** Those whose processes are released at the end of this sweep. */
    private Parking[] unparking = new Parking[4];

    private int unparkingCount;
    private int resumeAt;

    /** The processes are by number, and the host is of the same class as they are. */
    public SequentialKernel(
            List<? extends SequentialProcess> processes, SequentialProcess host, Weave weave, World world) {
        this(processes.size(), host, weave, world);
        admit(processes);
    }

    /** So many processes are to be admitted. */
    protected SequentialKernel(int processCount, SequentialProcess host, Weave weave, World world) {
        this.host = host;
        resolution = weave.resolution;
        this.world = world;
        ready = new ReadySet(processCount);
        timers = GlobalTime.forOwners(processCount);
        prefetcher = processCount < Prefetcher.LEAST_PROCESSES ? null : new Prefetcher(timers, ready);
        host.join(this, ready.nobody);
    }

    protected final void admit(List<? extends SequentialProcess> processes) {
        for (SequentialProcess process : processes) {
            process.join(this, ready.cohortOf(process.number));
            process.moved = true;
            ready.add(process.number);
        }
        Reactions.findKin(processes);
    }

    @Override
    public ProcessState host() {
        return host;
    }

    @Override
    public Ending run(long last) {
        until = last;
        return Objects.requireNonNull(proceed());
    }

    /** Gives null if it has stopped at a turn that is not yet possible. It goes on from there when called again. */
    protected final @Nullable Ending proceed() {
        Cohort cohort = ready.cohortOf(resumeAt);
        long ahead = ALL << resumeAt;
        while (true) {
            for (long due = cohort.ready & ahead; due != 0; due = cohort.ready & ahead) {
                SequentialProcess process = (SequentialProcess) cohort.members[Long.numberOfTrailingZeros(due)];
                if (!isPrepared(process)) {
                    resumeAt = process.number;
                    return null;
                }
                if (process.kin != 0 && (due & (process.bit << 1)) != 0) {
                    ahead = reactions.run(process, cohort, due);
                    if (reactions.ending != null) {
                        return reactions.ending;
                    }
                    continue;
                }
                cohort.ready ^= due & -due;
                ahead = due ^ -due;
                // HotSpot would compile a method for the turn by itself, and then find it too large to inline.
                try {
                    beforeTurn(process);
                    process.suspended = false;
                    process.step();
                    if (isCutShort()) {
                        cohort.ready |= process.bit;
                        resumeAt = process.number;
                        return null;
                    }
                    process.endTurn();
                    afterTurn(process);
                } catch (RuntimeException | VirtualMachineError thrown) {
                    return Ending.thrown(thrown, process, now, steps + 1);
                }
            }
            Cohort next = ready.after(cohort);
            if (next == null) {
                endSweep();
                for (next = ready.first(); next == null; next = ready.first()) {
                    Ending ending = endRound();
                    if (ending != null) {
                        return ending;
                    }
                }
            }
            cohort = next;
            ahead = ALL;
        }
    }

    /** No process can move: resolves, or else advances time, or else ends the run. */
    private @Nullable Ending endRound() {
        if (resolution.isDue(now)) {
            return resolve();
        } else if (!timers.isEmpty()) {
            long earliest = timers.earliest();
            if (!resolution.hasTimer() || earliest <= resolution.earliestTimer()) {
                if (earliest > until) {
                    return Ending.of(Ending.Cause.UNTIL, until, steps);
                }
                expire(earliest);
                return null;
            }
        } else if (!resolution.hasTimer()) {
            return Ending.of(Ending.Cause.QUIET, now, steps);
        }
        if (resolution.earliestTimer() > until) {
            return Ending.of(Ending.Cause.UNTIL, until, steps);
        }
        now = resolution.earliestTimer();
        return resolve();
    }

    /** Time stays where it is if the timers that were set for this moment have all been cancelled. */
    private void expire(long time) {
        if (prefetcher != null) {
            prefetcher.fetchIfDue(steps);
        }
        for (int owner = timers.expire(); owner != GlobalTime.NONE; owner = timers.expiredAfter(owner)) {
            now = time;
            ready.add(owner);
        }
    }

    private @Nullable Ending resolve() {
        try {
            resolution.resolve(now);
            afterResolution();
            return null;
        } catch (RuntimeException | VirtualMachineError thrown) {
            return Ending.thrown(thrown, host, now, steps);
        }
    }

    /** Whether the process can take its turn now. */
    boolean isPrepared(SequentialProcess process) {
        return true;
    }

    void beforeTurn(SequentialProcess process) {}

    /** Whether the step that has just returned is to go on later, as the same turn. */
    protected boolean isCutShort() {
        return false;
    }

    /** The kernel is through with the process, so another thread may be given it. */
    void afterTurn(SequentialProcess process) {}

    void afterResolution() {}

    /** If nothing else happens up to that time, the running process goes there at once, and its step ends on the way. */
    boolean skipsTo(long time, Cohort cohort) {
        if ((!timers.isEmpty() && timers.earliest() <= time)
                || !ready.isEmpty(cohort)
                || reactions.areUnderWay
                || unparkingCount != 0
                || resolution.isDue(time)
                || time > until) {
            return false;
        }
        steps++;
        sweep++;
        now = time;
        return true;
    }

    final void unparkAfterSweep(Parking parking) {
        if (unparkingCount == unparking.length) {
            unparking = Arrays.copyOf(unparking, 2 * unparkingCount);
        }
        unparking[unparkingCount++] = parking;
    }

    private void endSweep() {
        sweep++;
        while (unparkingCount > 0) {
            unparking[--unparkingCount].wakeMasks();
        }
    }

    @Override
    public long time() {
        return now;
    }

    @Override
    public long steps() {
        return steps;
    }
}
