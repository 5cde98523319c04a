package dev.ortho.simulator.scouting;

import dev.ortho.quantities.Observer;
import dev.ortho.simulator.runtime.Chain;
import dev.ortho.simulator.runtime.DeferredEffects;
import dev.ortho.simulator.runtime.Effects;
import dev.ortho.simulator.runtime.Stopped;
import dev.ortho.simulator.runtime.World;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Runs a process's code ahead of the kernel. It writes each shared action on its trail, one that can block beforehand. */
final class Scout extends Errand {
    /** So many pages ahead of its follower, it suspends at the next place where it can. */
    private static final int MOST_PAGES = 8;
    /** If it finds none, it waits on its thread. */
    private static final int STALL_PAGES = 256;

    private static final long POLL_NANOS = 100_000;

    final ScoutedProcess process;
    final Follower follower;
    final Effects deferred;
    final @Nullable Chain chain;

    final List<Pipe.End> ends = new ArrayList<>();

    /** Whether it is to suspend at the next place where it can. */
    volatile boolean isRecalled;

    /** Set before the follower's last look at the trail, so that one of the two sees the other. */
    volatile boolean isAwaited;

    private final Rota rota;
    private final World world;
    private final Trail.Writer trail;

    /** The kind of the action that it is suspended at, if that is on the trail. */
    private int announced = Trail.NOTHING;

    private boolean hasEnded;
    private boolean yields;
    private volatile long pagesFollowed;
    private volatile boolean awaitsFollower;

    Scout(ScoutedProcess process, Rota rota, World world, @Nullable Chain chain) {
        this.process = process;
        this.rota = rota;
        this.world = world;
        this.chain = chain;
        Trail first = new Trail();
        trail = new Trail.Writer(first);
        follower = new Follower(this, new Trail.Reader(first));
        deferred = new Deferred();
    }

    @Override
    boolean run() {
        if (hasEnded) {
            return false;
        } else if (chain != null) {
            chain.resume();
        }
        yields = false;
        try {
            process.suspended = false;
            process.step();
            if (!process.suspended) {
                end(Trail.END, null);
            }
        } catch (RuntimeException | VirtualMachineError thrown) {
            end(Trail.EFFECT, () -> {
                throw thrown;
            });
        }
        return yields;
    }

    /** Only while the rota does not have it. It comes back once its follower has passed all that it has announced. */
    void setAhead(boolean ahead) {
        process.isAhead = ahead;
        // Unlike a meeting, a claim can be made twice.
        announced = announced == Trail.MEET ? announced : Trail.NOTHING;
        process.meetsOnTrail = ahead || announced == Trail.MEET;
        ends.forEach(Pipe.End::noteMove);
    }

    void wake() {
        rota.wake(this);
    }

    /** The follower is through with a page. */
    @SuppressWarnings("NonAtomicVolatileUpdate") // Only the follower writes it.
    void pageFollowed() {
        pagesFollowed++;
        if (awaitsFollower) {
            awaitsFollower = false;
            wake();
        }
    }

    /** Gives whether the next slot is the process's. It is called again until it is. */
    boolean claim(Pipe.End end) {
        return goesOnIf(announce(Trail.CLAIM, end.side) && end.hasSlot());
    }

    void handOver(int side) {
        noteChain();
        trail.add(Trail.entry(Trail.HAND_OVER, side));
    }

    void offer(int table, Object arguments) {
        trail.add(Trail.entry(Trail.OFFER, table), arguments, 0);
    }

    /** Gives whether the process may go on. It is called again until it may. */
    boolean meet(int table) {
        process.meetsOnTrail = process.isAhead;
        return goesOnIf(!process.isAhead || announce(Trail.MEET, table));
    }

    private boolean goesOnIf(boolean may) {
        announced = may ? Trail.NOTHING : announced;
        return may;
    }

    /** Gives whether it may go further ahead. The follower may block here for ever, so it must learn of it at once. */
    private boolean announce(int kind, int operand) {
        if (announced == Trail.NOTHING) {
            announced = kind;
            noteChain();
            trail.add(Trail.marked(Trail.entry(kind, operand), process.mark));
            tellFollower();
        }
        if (isRecalled) {
            yields = true;
            return false;
        } else if (lead() >= MOST_PAGES) {
            awaitsFollower = true;
            return lead() < MOST_PAGES;
        }
        return true;
    }

    private void end(int kind, @Nullable Runnable last) {
        hasEnded = true;
        process.suspended = true;
        noteChain();
        trail.add(kind, last, 0);
        tellFollower();
    }

    private void noteChain() {
        if (chain != null) {
            trail.add(Trail.chainEntry(chain.charge()));
        }
    }

    private void tellFollower() {
        VarHandle.fullFence();
        if (isAwaited) {
            isAwaited = false;
            rota.wakeKernel();
        }
    }

    private long lead() {
        return trail.pages - pagesFollowed;
    }

    /** The observer is given the time at which the follower comes to a call, not the one that the scout passes. */
    private final class Deferred extends DeferredEffects {
        private final Observer observer = new Observer() {
            @Override
            public void event(int probe, int part, long time) {
                defer(0, () -> world.observer().event(probe, part, follower.now()));
            }

            @Override
            public void measured(int instance, String name, double value, long time) {
                defer(name.length(), () -> world.observer().measured(instance, name, value, follower.now()));
            }

            @Override
            public void fillChanged(int medium, int change, long time) {
                defer(0, () -> world.observer().fillChanged(medium, change, follower.now()));
            }
        };

        Deferred() {
            super(world);
        }

        @Override
        protected void defer(int bytes, Runnable effect) {
            trail.add(Trail.EFFECT, effect, bytes);
            tellFollower();
            while (lead() > STALL_PAGES) {
                if (rota.isDismissed()) {
                    throw new Stopped();
                }
                LockSupport.parkNanos(POLL_NANOS);
            }
        }

        @Override
        protected void awaitTurn() {
            throw new IllegalStateException("a scout opens no file");
        }

        @Override
        public Observer observer() {
            return observer;
        }
    }
}
