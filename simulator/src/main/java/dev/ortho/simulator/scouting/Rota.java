package dev.ortho.simulator.scouting;

import dev.ortho.simulator.runtime.Crew;
import dev.ortho.simulator.runtime.EngineLock;
import dev.ortho.simulator.runtime.Workers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides which worker runs the kernel and each scout, and when. An errand stays with its worker, unless that is busy
 * while another has nothing to do. The methods take the lock themselves, and may be called with it.
 */
final class Rota {
    final EngineLock lock = new EngineLock();
    final Crew crew;

    /** How many errands the workers have begun. Guarded by the lock. */
    long slices;

    private final Workers workers;
    private final Errand kernel;
    private final List<Scout> scouts = new ArrayList<>();
    private final List<ArrayDeque<Errand>> queues = new ArrayList<>();
    private final boolean[] isIdle;
    private volatile boolean sendsScouts;
    private volatile boolean isDismissed;

    Rota(Workers workers, Errand kernel) {
        this.workers = workers;
        this.kernel = kernel;
        crew = new Crew(workers, lock);
        isIdle = new boolean[workers.threads()];
        while (queues.size() < workers.threads()) {
            queues.add(new ArrayDeque<>());
        }
    }

    /** Before the run. Neighbours in the list start at one worker. */
    void enlist(List<Scout> all) {
        for (Scout scout : all) {
            scout.home = (int) ((long) scouts.size() * queues.size() / all.size());
            scouts.add(scout);
        }
    }

    /** If not, the workers run only the kernel, and each follower takes its scout back when it has caught up. */
    boolean sendsScouts() {
        return sendsScouts;
    }

    void sendScouts(boolean sends) {
        lock.lock();
        try {
            sendsScouts = sends;
            scouts.forEach(scout -> scout.isRecalled = !sends);
            wakeKernel();
            crew.announce();
        } finally {
            lock.unlock();
        }
    }

    /** Takes a withdrawn errand on. */
    void admit(Errand errand) {
        lock.lock();
        try {
            enqueue(errand);
        } finally {
            lock.unlock();
        }
    }

    /** Gives whether it has let go of a scout, which it does if that is not running and the condition holds. */
    boolean withdraw(Scout scout, BooleanSupplier condition) {
        lock.lock();
        try {
            if (scout.state == Errand.State.RUNNING || scout.state == Errand.State.WOKEN || !condition.getAsBoolean()) {
                return false;
            }
            dequeue(scout);
            scout.state = Errand.State.WITHDRAWN;
            return true;
        } finally {
            lock.unlock();
        }
    }

    void wakeKernel() {
        wake(kernel);
    }

    void wake(Errand errand) {
        workers.disturb();
        lock.lock();
        try {
            if (errand.state == Errand.State.WAITING) {
                enqueue(errand);
            } else if (errand.state == Errand.State.RUNNING) {
                errand.state = Errand.State.WOKEN;
            }
        } finally {
            lock.unlock();
        }
    }

    boolean isDismissed() {
        return isDismissed;
    }

    /** Ends the workers, and any scout that comes to a shared action. */
    void dismiss() {
        isDismissed = true;
        sendScouts(false);
    }

    /** The life of a worker. It needs the lock. */
    void work(int worker) {
        while (!isDismissed) {
            Errand errand = pick(worker);
            if (errand != null) {
                slices++;
                errand.home = worker;
                run(errand);
            } else {
                isIdle[worker] = true;
                if (!crew.pause()) {
                    crew.sleep();
                }
                isIdle[worker] = false;
            }
        }
    }

    /** The kernel or the scout that it waits for, if that lacks only a thread. It needs the lock. */
    @Nullable
    Errand neglected(@Nullable Scout awaited) {
        if (kernel.state == Errand.State.QUEUED) {
            return kernel;
        }
        return kernel.state == Errand.State.WAITING && awaited != null && awaited.state == Errand.State.QUEUED
                ? awaited
                : null;
    }

    /** Runs such errands on one more thread, for as long as no worker begins any. It needs the lock. */
    void standIn(Supplier<@Nullable Scout> awaited) {
        long seen = slices;
        Errand errand = neglected(awaited.get());
        for (; errand != null && slices == seen && !isDismissed; errand = neglected(awaited.get())) {
            dequeue(errand);
            run(errand);
        }
    }

    private @Nullable Errand pick(int worker) {
        if (!sendsScouts) {
            boolean mayTake = kernel.home == worker || !isIdle[kernel.home];
            return mayTake && dequeue(kernel) ? kernel : null;
        }
        Errand errand = queues.get(worker).poll();
        for (int other = 0; errand == null && other < isIdle.length; other++) {
            errand = isIdle[other] ? null : queues.get(other).poll();
        }
        return errand;
    }

    private void run(Errand errand) {
        errand.state = Errand.State.RUNNING;
        if (sendsScouts && !queues.get(errand.home).isEmpty()) {
            offerWork();
        }
        boolean yields;
        lock.unlock();
        try {
            workers.disturb();
            yields = errand.run();
            workers.disturb();
        } finally {
            lock.lock();
        }
        if (yields || errand.state == Errand.State.WOKEN) {
            enqueue(errand);
        } else {
            errand.state = Errand.State.WAITING;
        }
        if (!sendsScouts && errand != kernel) {
            wakeKernel();
        }
    }

    private void enqueue(Errand errand) {
        errand.state = Errand.State.QUEUED;
        queues.get(errand.home).add(errand);
        offerWork();
    }

    /** Gives whether it was in its queue. */
    private boolean dequeue(Errand errand) {
        return errand.state == Errand.State.QUEUED && queues.get(errand.home).remove(errand);
    }

    private void offerWork() {
        if (crew.clock.hasIdle()) {
            crew.announce();
        }
    }
}
