package dev.ortho.simulator.parallel;

import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.runtime.Ending;
import dev.ortho.simulator.runtime.Kernel;
import dev.ortho.simulator.runtime.MediumState;
import dev.ortho.simulator.runtime.ModelThreads;
import dev.ortho.simulator.runtime.ProcessList;
import dev.ortho.simulator.runtime.ProcessState;
import dev.ortho.simulator.runtime.Weave;
import dev.ortho.simulator.runtime.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Runs processes on worker threads, a slice at a time: from where one was resumed until it suspends. */
public final class ParallelEngine implements Kernel {
    /** How often the supervisor looks. It also catches a gate that has missed a process moving on, which is rare. */
    private static final long ROUND_NANOS = 50_000_000;

    private static final long GATED_ROUND_NANOS = 5_000_000;

    /** If the first process gets no worker for this long, all of them may be in endless loops. */
    private static final long STARVED_NANOS = 200_000_000;

    final Dispatcher dispatcher;
    final Committer committer;

    private final List<ParallelProcess> processes;
    private final ParallelProcess host;
    private final List<Gate> gates = new ArrayList<>();
    private final World world;
    private final int threads;
    private final @Nullable Jitter jitter;
    private final EngineLock lock = new EngineLock();
    private final Crew crew;
    private final Agenda agenda;
    private final Thread supervisor = Thread.currentThread();

    /** How many slices the workers have begun. Guarded by the lock. */
    private long slices;

    private volatile long frontierTime;

    /**
     * Prepares a run on the calling thread.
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
        jitter = jitterSeed.isPresent() ? new Jitter(jitterSeed.getAsLong()) : null;
        crew = new Crew(threads, lock);
        agenda = new Agenda(threads);
        Journal journal = new Journal();
        dispatcher = new Dispatcher(agenda, journal, crew, threads, image.target() == Image.Target.SYNCHRONOUS);
        committer = new Committer(lock, agenda, journal, dispatcher, this.processes, this::wakeEveryone);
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
        dispatcher.until = until;
        for (ParallelProcess process : processes) {
            process.effects = new JournalledEffects(process, committer, world);
            process.pass();
            agenda.makeReady(process, process.sampleKey());
        }
        for (int i = 0; i < threads; i++) {
            int worker = i;
            startThread(() -> work(worker));
        }
        lock.lock();
        try {
            return supervise();
        } finally {
            lock.unlock();
        }
    }

    /** Commits effects, and sees to it that the first process gets a thread whatever the workers are caught in. */
    private Ending supervise() {
        Key starved = Key.NEVER;
        long waited = 0;
        while (true) {
            committer.commit();
            Ending ending = committer.ending();
            if (ending != null) {
                return ending;
            }
            ParallelProcess first = agenda.first();
            boolean waits = first != null && first.status == Status.READY;
            long round = gates.isEmpty() && !committer.hasStalledWorker() ? ROUND_NANOS : GATED_ROUND_NANOS;
            waited = waits && agenda.frontier().equals(starved) ? waited + round : 0;
            starved = agenda.frontier();
            frontierTime = first == null ? frontierTime : Math.min(starved.time(), dispatcher.until);
            if (waited >= (committer.hasStalledWorker() ? round : STARVED_NANOS)) {
                waited = 0;
                startThread(this::standIn);
            }
            lock.releasedFor(() -> LockSupport.parkNanos(round));
        }
    }

    private void work(int worker) {
        while (committer.ending() == null) {
            ParallelProcess process = dispatcher.pick(worker);
            if (process != null) {
                slices++;
                runSlice(process, worker);
            } else if (committer.hasWork()) {
                committer.commit();
            } else {
                crew.idle();
            }
        }
    }

    /** Runs the first process for as long as no worker does anything. */
    private void standIn() {
        long seen = slices;
        ParallelProcess first = agenda.first();
        while (slices == seen && first != null && first.status == Status.READY && dispatcher.mayRun(first)) {
            first.onStandIn = true;
            runSlice(first, first.home);
            first = agenda.first();
        }
        dispatcher.offerWork();
    }

    private void runSlice(ParallelProcess process, int worker) {
        agenda.start(process);
        process.home = worker;
        watch(process);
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
        if (process.status == Status.THROWN) {
            dispatcher.endAt(process.bound());
        }
        committer.commitIfFull();
    }

    private void watch(ParallelProcess running) {
        running.wanted = jitter != null || dispatcher.needsWatching(running);
        dispatcher.offerWork();
    }

    Gate gate(int domain) {
        return gates.get(domain);
    }

    /** A running process reports a new stamp. Gives whether it should keep its worker. */
    boolean checkIn(ParallelProcess process) {
        enter();
        try {
            agenda.refresh(process);
            watch(process);
            return dispatcher.mayKeepRunning(process) && (jitter == null || !jitter.preempts());
        } finally {
            lock.unlock();
        }
    }

    boolean tryPass(ParallelProcess process, Gate gate) {
        enter();
        try {
            return agenda.mayPass(process, gate);
        } finally {
            leave();
        }
    }

    void wakeWatchers(ParallelProcess changer, MediumState medium) {
        enter();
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
        } finally {
            leave();
        }
    }

    void release(ProcessList parked, long time, long tick) {
        enter();
        try {
            for (int i = 0; i < parked.size(); i++) {
                ParallelProcess process = (ParallelProcess) parked.get(i);
                process.unparked = true;
                process.setStamp(time, tick);
                agenda.makeReady(process, process.sampleKey());
            }
            parked.clear();
        } finally {
            leave();
        }
    }

    void wakeOn(Ring ring, ParallelProcess process) {
        enter();
        try {
            // The process may have seen the slot for itself, and be waiting again; then it only looks once more.
            if (process.status == Status.ON_RING && process.ring == ring) {
                agenda.makeReady(process, ring.keyAfterClaim(process));
            }
        } finally {
            leave();
        }
    }

    /** A running process calls the engine. */
    private void enter() {
        disturb();
        lock.lock();
    }

    private void leave() {
        dispatcher.offerWork();
        lock.unlock();
    }

    private void wakeEveryone() {
        crew.announce();
        LockSupport.unpark(supervisor);
    }

    /** The job starts with the lock. */
    private void startThread(Runnable job) {
        Thread thread = ModelThreads.create("ortho-worker", () -> {
            lock.lock();
            try {
                job.run();
            } finally {
                lock.unlock();
            }
        });
        thread.setUncaughtExceptionHandler(
                (dead, fault) -> committer.end(new Ending(Ending.Cause.FAILED, frontierTime, 0, fault, null)));
        thread.start();
    }

    private void disturb() {
        if (jitter != null) {
            jitter.disturb();
        }
    }

    @Override
    public long time() {
        return frontierTime;
    }

    @Override
    public long steps() {
        return committer.steps();
    }
}
