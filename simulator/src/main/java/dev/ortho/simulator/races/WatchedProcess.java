package dev.ortho.simulator.races;

import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.kernel.SequentialProcess;
import dev.ortho.simulator.runtime.InterfaceState;
import dev.ortho.simulator.runtime.MediumState;
import dev.ortho.simulator.runtime.ProcessState;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A process that knows what has caused its present step, and under what exclusion it runs. */
public class WatchedProcess extends SequentialProcess {
    private static final int NO_INDEX = -1;

    /** Null for the host, whose initializers and managers run when no process does. */
    private @Nullable Watch watch;

    private Clock clock = Clock.NONE;

    /** Whether another may know the present count of its own clock, which must then tick before its next access. */
    private boolean isKnown = true;

    private int index = NO_INDEX;
    private @Nullable Protection protection;

    /** What {@link #protection} was outside each function and section that the process is in. */
    private final List<@Nullable Protection> outside = new ArrayList<>();

    private boolean inGuard;
    private long call;

    public final void watchWith(Watch shared) {
        watch = shared;
    }

    /** The process reads or writes a field of a medium. The number is the place's among the image's accesses. */
    public final void access(MediumState medium, int number) {
        if (watch == null) {
            return;
        }
        Image.Access access = watch.accesses[number];
        Shadow shadow = watch.shadow(medium, access.field());
        long now = now();
        if (!access.writes()) {
            clock = clock.join(
                    access.suspect() ? shadow.causesOfRead(protection, inGuard) : shadow.causesOfRead(null, true), now);
        }
        if (access.suspect() && !inGuard) {
            index = index == NO_INDEX ? watch.clockSize++ : index;
            if (isKnown || count() == 0) {
                clock = clock.tick(index, now);
                isKnown = false;
            }
            shadow.check(this, medium.part, number, access, protection, now);
        }
        if (access.writes()) {
            shadow.noteWrite(publish(), protection, now);
        }
    }

    public final void enterFunction(InterfaceState entry) {
        if (watch != null && outside.isEmpty()) {
            call = watch.calls++;
        }
        outside.add(protection);
        protection = new Protection(Protection.Kind.USES, entry, protection);
    }

    public final void enterSection(InterfaceState[] test, InterfaceState[] set) {
        outside.add(protection);
        for (InterfaceState entry : test) {
            protection = new Protection(Protection.Kind.TESTED, entry, protection);
        }
        for (InterfaceState entry : set) {
            protection = new Protection(Protection.Kind.HOLDS, entry, protection);
        }
    }

    /** Leaves the innermost function or section. */
    public final void leave() {
        protection = outside.remove(outside.size() - 1);
    }

    public final void beginGuard() {
        inGuard = true;
    }

    public final void endGuard() {
        inGuard = false;
    }

    @Override
    public final void noteLock(Object lock, boolean taken) {
        if (taken) {
            outside.add(protection);
            protection = new Protection(Protection.Kind.LOCKS, lock, protection);
        } else {
            leave();
        }
    }

    @Override
    public final void follow(ProcessState cause) {
        clock = clock.join(((WatchedProcess) cause).publish(), now());
    }

    @Override
    public final boolean park(MediumState medium) {
        boolean released = super.park(medium);
        if (released && watch != null) {
            clock = clock.join(watch.notified(medium), now());
        }
        return released;
    }

    @Override
    public final void unparkAll(MediumState medium) {
        if (watch != null) {
            watch.notify(medium, publish(), now());
        }
        super.unparkAll(medium);
    }

    /** The count of its own clock. */
    final int count() {
        return clock.count(index, now());
    }

    /** Logs a race unless the other access, which nothing excludes, is among the causes of this one. */
    final void compare(int medium, Image.Access access, WatchedProcess other, Image.Access earlier, int count) {
        if (other != this && watch != null && clock.count(other.index, now()) < count) {
            watch.log.add(medium, now(), other.part, earlier, part, access, call);
        }
    }

    private Clock publish() {
        isKnown = true;
        return clock;
    }
}
