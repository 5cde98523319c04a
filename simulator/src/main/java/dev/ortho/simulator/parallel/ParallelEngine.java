package dev.ortho.simulator.parallel;

import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.runtime.Ending;
import dev.ortho.simulator.runtime.Kernel;
import dev.ortho.simulator.runtime.MediumState;
import dev.ortho.simulator.runtime.ModelThreads;
import dev.ortho.simulator.runtime.ProcessList;
import dev.ortho.simulator.runtime.ProcessState;
import dev.ortho.simulator.runtime.Stopped;
import dev.ortho.simulator.runtime.Weave;
import dev.ortho.simulator.runtime.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Runs processes on worker threads, a slice at a time: from where one was resumed until it suspends. A process stays
 * with its worker, beside its neighbours, unless another worker has nothing to do.
 */
public final class ParallelEngine implements Kernel {
    /** From this many buffered bytes on, workers commit; below it, the supervisor's rounds are enough. */
    private static final long COMMIT_BYTES = 1 << 16;

    /** From this many on, a process with buffered effects runs only when it is first. */
    private static final long THROTTLE_BYTES = 16 << 20;

    /** A process that has buffered this many without suspending waits on its thread. */
    private static final long STALL_BYTES = 32 << 20;

    private static final long ROUND_NANOS = 5_000_000;
    private static final long POLL_NANOS = 100_000;

    /** After this many rounds in which the first process got no worker, all of them may be in endless loops. */
    private static final int STARVED_ROUNDS = 40;

    long until = Long.MAX_VALUE;

    private final List<ParallelProcess> processes;
    private final ParallelProcess host;
    private final List<Gate> gates = new ArrayList<>();
    private final World world;
    private final int threads;
    private final boolean synchronous;
    private final @Nullable Jitter jitter;
    private final EngineLock lock = new EngineLock();
    private final Crew crew;
    private final Agenda agenda;
    private final Journal journal = new Journal();

    // Guarded by the lock.
    private Key firstThrow = Key.NEVER;
    private boolean committing;
    private int stalledWorkers;
    private int idleWorkers;
    private long slices;
    private @Nullable Thread supervisor;

    private volatile @Nullable Ending ending;
    private volatile long frontierTime;

    /**
     * Prepares a run.
     *
     * @param domains the processes that use each domain
     */
    public ParallelEngine(
            List<ParallelProcess> processes,
            List<List<ParallelProcess>> domains,
            Image image,
            Weave weave,
            World world,
            int threads,
            OptionalLong jitterSeed) {
        this.processes = new ArrayList<>(processes);
        this.world = world;
        this.threads = threads;
        synchronous = image.target() == Image.Target.SYNCHRONOUS;
        jitter = jitterSeed.isPresent() ? new Jitter(jitterSeed.getAsLong()) : null;
        crew = new Crew(threads);
        agenda = new Agenda(threads);
        host = new Resolver(weave, processes.size());
        host.engine = this;
        host.effects = world;
        for (List<ParallelProcess> users : domains) {
            List<ParallelProcess> all = new ArrayList<>(users);
            if (gates.size() == weave.bell.domain) {
                all.add(host);
                this.processes.add(host);
            }
            gates.add(new Gate(gates.size(), all));
        }
        for (ParallelProcess process : processes) {
            process.engine = this;
            process.effects = world;
            process.home = (int) ((long) process.number * threads / processes.size());
            process.stepLog = image.mayStop() ? new StepLog(process) : null;
        }
    }

    @Override
    public ProcessState host() {

        return host;
    }

    @Override
    public Ending run(long until) {
        this.until = until;
        supervisor = Thread.currentThread();
        for (ParallelProcess process : processes) {
            process.effects = new JournalledEffects(process, world);
            process.pass();
            agenda.makeReady(process, process.sampleKey());
        }
        for (int i = 0; i < threads; i++) {
            int worker = i;
            startThread(() -> work(worker));
        }
        return supervise();
    }

    /** Commits effects, and sees to it that the first process gets a thread whatever the workers are caught in. */
    private Ending supervise() {
        Key starved = Key.NEVER;
        int rounds = 0;
        while (true) {
            lock.lock();
            try {
                commit();
                if (ending != null) {
                    return ending;
                }
                ParallelProcess first = agenda.first();
                boolean waits = first != null && first.status == Status.READY;
                rounds = waits && agenda.frontier().equals(starved) ? rounds + 1 : 0;
                starved = agenda.frontier();
                frontierTime = Math.min(starved.time(), until);
                if (rounds >= (stalledWorkers > 0 ? 1 : STARVED_ROUNDS)) {
                    rounds = 0;
                    startThread(this::standIn);
                }
            } finally {
                lock.unlock();
            }
            LockSupport.parkNanos(ROUND_NANOS);
        }
    }

    private void work(int worker) {
        lock.lock();
        try {
            while (ending == null) {
                ParallelProcess process = pick(worker);
                if (process != null) {
                    slices++;
                    runSlice(process, worker);
                } else if (!committing && (journal.hasDue(agenda.frontier()) || isOver())) {
                    commit();
                } else {
                    long seen = crew.version();
                    idleWorkers++;
                    unlocked(() -> crew.idle(seen));
                    idleWorkers--;
                }
            }
        } finally {
            lock.unlock();
        }
    }

    /** Runs the first process for as long as no worker does anything. */
    private void standIn() {
        lock.lock();
        try {
            long seen = slices;
            ParallelProcess first = agenda.first();
            while (slices == seen && first != null && first.status == Status.READY && mayRun(first)) {
                first.onStandIn = true;
                runSlice(first, first.home);
                first = agenda.first();
            }
        } finally {
            lock.unlock();
        }
    }

    /** The lowest key at home, or else the lowest anywhere. */
    private @Nullable ParallelProcess pick(int worker) {
        ParallelProcess best = runnableAt(worker);
        if (best != null) {
            return best;
        }
        for (int i = 0; i < threads; i++) {
            ParallelProcess other = runnableAt(i);
            if (other != null && (best == null || boundOf(other).isBefore(boundOf(best)))) {
                best = other;
            }
        }
        return best;
    }

    private @Nullable ParallelProcess runnableAt(int worker) {
        for (ParallelProcess process : agenda.readyAt(worker)) {
            if (!isWithinHorizon(boundOf(process))) {
                break;
            } else if (!isThrottled(process)) {
                return process;
            }
        }
        return null;
    }

    private boolean mayRun(ParallelProcess process) {
        return isWithinHorizon(boundOf(process)) && !isThrottled(process);
    }

    private boolean isWithinHorizon(Key key) {
        return ending == null
                && key.time() <= until
                && key.isBefore(firstThrow)
                && (!synchronous || key.hasStampOf(agenda.frontier()));
    }

    private boolean isThrottled(ParallelProcess process) {
        return journal.bytes() > THROTTLE_BYTES && process.bufferedBytes > 0 && agenda.first() != process;
    }

    private void runSlice(ParallelProcess process, int worker) {
        agenda.start(process);
        process.home = worker;
        process.wanted = needsWatching(process);
        offerWork();
        lock.unlock();
        try {
            disturb();
            process.suspended = false;
            process.step();
            if (!process.suspended) {
                process.finished = true;
                process.next = Status.FINISHED;
            }
            disturb();
        } catch (RuntimeException | VirtualMachineError thrown) {
            process.thrown = thrown;
            process.next = Status.THROWN;
        } finally {
            lock.lock();
        }
        process.onStandIn = false;
        agenda.file(process);
        if (process.status == Status.THROWN && boundOf(process).isBefore(firstThrow)) {
            firstThrow = boundOf(process);
            agenda.running().forEach(other -> other.wanted = true);
        }
        if (journal.bytes() >= COMMIT_BYTES) {
            commit();
        }
    }

    private boolean needsWatching(ParallelProcess process) {
        return synchronous || jitter != null || process.onStandIn || !process.holdsBack.isEmpty();
    }

    /** Wakes the idle workers if one of them could run something. */
    private void offerWork() {
        if (idleWorkers > 0 && pick(0) != null) {
            crew.announce();
        }
    }

    Gate gate(int domain) {
        return gates.get(domain);
    }

    /** A running process reports a new stamp. Gives whether it should keep its worker. */
    boolean checkIn(ParallelProcess process) {
        disturb();
        lock.lock();
        try {
            agenda.refresh(process);
            process.wanted = needsWatching(process);
            offerWork();
            ParallelProcess rival = idleWorkers > 0 ? null : runnableAt(process.home);
            return mayRun(process)
                    && (!process.onStandIn || agenda.first() == process)
                    && (rival == null || boundOf(process).isBefore(boundOf(rival)))
                    && (jitter == null || !jitter.preempts());
        } finally {
            lock.unlock();
        }
    }

    boolean tryPass(ParallelProcess process, Gate gate) {
        disturb();
        lock.lock();
        try {
            boolean passes = agenda.mayPass(process, gate);
            offerWork();
            return passes;
        } finally {
            lock.unlock();
        }
    }

    void wakeWatchers(ParallelProcess changer, MediumState medium) {
        lock.lock();
        try {
            agenda.refresh(changer);
            Key change = changer.sampleKey();
            agenda.wake((ParallelProcess) Objects.requireNonNull(medium.watcher), medium.domain, change);
            medium.watcher = null;
            ProcessList more = medium.moreWatchers;
            if (more != null) {
                for (int i = 0; i < more.size(); i++) {
                    agenda.wake((ParallelProcess) more.get(i), medium.domain, change);
                }
                more.clear();
            }
            offerWork();
        } finally {
            lock.unlock();
        }
    }

    void release(ProcessList parked, long time, long tick) {
        lock.lock();
        try {
            for (int i = 0; i < parked.size(); i++) {
                ParallelProcess process = (ParallelProcess) parked.get(i);
                process.unparked = true;
                process.setStamp(time, tick);
                agenda.makeReady(process, process.sampleKey());
            }
            parked.clear();
            offerWork();
        } finally {
            lock.unlock();
        }
    }

    void wakeOn(Ring ring, ParallelProcess process) {
        disturb();
        lock.lock();
        try {
            // The process may have seen the slot for itself, and be waiting again; then it only looks once more.
            if (process.status == Status.ON_RING && process.ring == ring) {
                agenda.makeReady(process, ring.keyAfterClaim(process));
                offerWork();
            }
        } finally {
            lock.unlock();
        }
    }

    /** Journals an effect of a running process. */
    void record(ParallelProcess process, int bytes, Runnable effect) {
        lock.lock();
        try {
            abandonIfOver();
            journal.add(process, bytes, effect);
            if (journal.bytes() >= COMMIT_BYTES) {
                commit();
            }
            if (journal.bytes() > THROTTLE_BYTES) {
                process.wanted = true;
            }
            if (process.bufferedBytes <= STALL_BYTES) {
                return;
            }
        } finally {
            lock.unlock();
        }
        awaitTurn(process);
    }

    /** Returns once everything before the present action of a running process has been committed. */
    void awaitTurn(ParallelProcess process) {
        lock.lock();
        stalledWorkers++;
        try {
            commit();
            while (agenda.first() != process || committing || journal.hasDue(agenda.frontier())) {
                abandonIfOver();
                unlocked(() -> LockSupport.parkNanos(POLL_NANOS));
                commit();
            }
            abandonIfOver();
        } finally {
            stalledWorkers--;
            lock.unlock();
        }
    }

    private void abandonIfOver() {
        if (ending != null) {
            throw new Stopped();
        }
    }

    /** Performs the effects that are due, unless another thread is at it, and ends the run if nothing is left. */
    private void commit() {
        agenda.refreshAll();
        offerWork();
        if (committing) {
            return;
        }
        while (ending == null && journal.hasDue(agenda.frontier())) {
            List<Journal.Entry> due = journal.takeDue(agenda.frontier());
            committing = true;
            unlocked(() -> perform(due));
            committing = false;
            journal.retire(due);
            offerWork();
        }
        if (ending == null && isOver()) {
            end(result());
        }
    }

    private void perform(List<Journal.Entry> due) {
        for (Journal.Entry entry : due) {
            try {
                entry.effect().run();
            } catch (RuntimeException | VirtualMachineError thrown) {
                abort(Ending.thrown(thrown, entry.process(), entry.key().time(), 0));
                return;
            }
        }
    }

    private boolean isOver() {
        ParallelProcess first = agenda.first();
        return first == null || first.status == Status.THROWN || boundOf(first).time() > until;
    }

    private Ending result() {
        ParallelProcess first = agenda.first();
        if (first == null) {
            long time = processes.stream().mapToLong(ParallelProcess::now).max().orElse(0);
            return Ending.of(Ending.Cause.QUIET, time, steps());
        } else if (first.thrown == null) {
            return Ending.of(Ending.Cause.UNTIL, until, steps());
        }
        long steps = 0;
        for (ParallelProcess process : processes) {
            steps += process.stepLog == null ? 0 : process.stepLog.countUpTo(boundOf(first));
        }
        return Ending.thrown(first.thrown, first, first.time, steps);
    }

    private void abort(Ending how) {
        lock.lock();
        try {
            if (ending == null) {
                end(how);
            }
        } finally {
            lock.unlock();
        }
    }

    private void end(Ending how) {
        ending = how;
        agenda.running().forEach(process -> process.wanted = true);
        crew.announce();
        LockSupport.unpark(supervisor);
    }

    private void startThread(Runnable job) {
        Thread thread = ModelThreads.create("ortho-worker", job);
        thread.setUncaughtExceptionHandler(
                (dead, fault) -> abort(new Ending(Ending.Cause.FAILED, frontierTime, 0, fault, null)));
        thread.start();
    }

    private void unlocked(Runnable job) {
        lock.unlock();
        try {
            job.run();
        } finally {
            lock.lock();
        }
    }

    private void disturb() {
        if (jitter != null) {
            jitter.disturb();
        }
    }

    private static Key boundOf(ParallelProcess process) {
        return Objects.requireNonNull(process.bound);
    }

    @Override
    public long time() {
        return frontierTime;
    }

    @Override
    public long steps() {
        long steps = 0;
        for (ParallelProcess process : processes) {
            steps += process.steps;
        }
        return steps;
    }
}
