package dev.ortho.simulator.parallel;

import dev.ortho.simulator.image.Forecast;
import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.runtime.Crew;
import dev.ortho.simulator.runtime.Ending;
import dev.ortho.simulator.runtime.EngineLock;
import dev.ortho.simulator.runtime.Governor;
import dev.ortho.simulator.runtime.Jitter;
import dev.ortho.simulator.runtime.Kernel;
import dev.ortho.simulator.runtime.MediumState;
import dev.ortho.simulator.runtime.ProcessList;
import dev.ortho.simulator.runtime.ProcessState;
import dev.ortho.simulator.runtime.Profile;
import dev.ortho.simulator.runtime.Weave;
import dev.ortho.simulator.runtime.Workers;
import dev.ortho.simulator.runtime.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;

/** Runs processes on worker threads, a slice at a time: from where one was resumed until it suspends. */
public final class ParallelEngine implements Kernel {
    /** A process that holds a gate back skips one occasion to report for each so many reports that changed nothing. */
    private static final int REPORTS_PER_SKIP = 16;

    private static final int MOST_SKIPS = 256;

    final Agenda agenda;
    final Dispatcher dispatcher;
    final Committer committer;

    /** Whether the supervisor runs the processes, in the order of their keys. It changes only while none runs. */
    boolean inOrder;

    private final List<ParallelProcess> processes;
    private final ParallelProcess host;
    private final Gate[] gates;
    private final Map<Integer, List<Gate.User>> channelUsers;
    private final World world;
    private final Workers workers;
    private final EngineLock lock = new EngineLock();
    private final Crew crew;
    private final Supervisor supervisor;
    private final Thread supervising = Thread.currentThread();

    /** How many slices the workers have begun. Guarded by the lock. */
    private long slices;

    /** Prepares a run on the calling thread. The processes are in the design's order. */
    public ParallelEngine(List<ParallelProcess> processes, Image image, Weave weave, World world, Workers workers) {
        this.processes = new ArrayList<>(processes);
        this.world = world;
        this.workers = workers;
        crew = new Crew(workers, lock);
        Profile profile = workers.profile();
        Meter meter = profile == null
                ? null
                : new Meter(profile, crew, processes.size() + 1, image.domains().size());
        agenda = new Agenda(workers, meter);
        Journal journal = new Journal();
        dispatcher =
                new Dispatcher(agenda, journal, crew, workers.threads(), image.target() == Image.Target.SYNCHRONOUS);
        committer = new Committer(lock, agenda, journal, dispatcher, this.processes, this::wakeEveryone);
        for (int i = 0; i < processes.size(); i++) {
            ParallelProcess process = processes.get(i);
            process.home = (int) ((long) i * workers.threads() / processes.size());
            process.stepLog = image.mayStop() ? new StepLog(process) : null;
            foresee(process, image.forecast(), i);
        }
        host = new Resolver(weave, processes.size());
        host.engine = this;
        host.effects = world;
        if (weave.bell.domain != Image.NO_DOMAIN) {
            this.processes.add(host);
        }
        for (ParallelProcess process : this.processes) {
            process.engine = this;
            process.effects = world;
            process.meter = process.isCompanion() ? null : meter;
        }
        gates = Gate.forDomains(image.domains().size(), this.processes);
        channelUsers = Gate.usersOf(processes, Forecast.Site::rings);
        boolean adapts = image.target() == Image.Target.ADAPTIVE;
        supervisor = new Supervisor(
                this,
                lock,
                adapts ? new Governor(lock, crew, () -> agenda.search.effort, workers) : null,
                !image.forecast().itineraries().isEmpty());
    }

    private static void foresee(ParallelProcess process, Forecast forecast, int index) {
        if (!forecast.itineraries().isEmpty()) {
            Forecast.Itinerary itinerary = forecast.itineraries().get(index);
            process.sites = itinerary.sites().toArray(new Forecast.Site[0]);
            process.advances = itinerary.table() == Forecast.NO_TABLE
                    ? null
                    : forecast.tables().get(itinerary.table()).advances();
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
            process.effects = committer.effectsOf(process, world);
            process.pass();
            if (process.isCompanion()) {
                runCompanion(process);
            } else {
                agenda.makeReady(process);
            }
        }
        lock.lock();
        try {
            return supervisor.supervise(workers);
        } finally {
            lock.unlock();
        }
    }

    void startWorker(int worker) {
        startThread(() -> work(worker));
    }

    private void work(int worker) {
        boolean hasPaused = false;
        while (committer.ending() == null) {
            ParallelProcess process = dispatcher.pick(worker);
            if (process != null) {
                slices++;
                runSlice(process, worker);
                hasPaused = false;
            } else if (committer.hasWork()) {
                committer.commit();
            } else if (hasPaused) {
                crew.sleep();
                hasPaused = false;
            } else if (!crew.pause()) {
                // A process may have moved on just as it was asked to report.
                agenda.refreshAll();
                hasPaused = true;
            }
        }
    }

    /** Runs the first process on one more thread, for as long as no worker does anything. */
    void startStandIn() {
        startThread(() -> {
            long seen = slices;
            ParallelProcess first = agenda.first();
            while (slices == seen && first != null && first.status == Status.READY && dispatcher.mayRun(first)) {
                first.onStandIn = true;
                runSlice(first, first.home);
                first = agenda.first();
            }
            dispatcher.offerWork();
        });
    }

    private void runSlice(ParallelProcess process, int worker) {
        agenda.start(process);
        process.home = worker;
        watch(process);
        lock.unlock();
        try {
            workers.disturb();
            measuredStep(process);
            workers.disturb();
        } finally {
            lock.lock();
        }
        process.onStandIn = false;
        file(process);
        committer.commitIfFull();
    }

    private void measuredStep(ParallelProcess process) {
        Meter meter = process.meter;
        if (meter != null) {
            meter.resume(process);
            if (process.gate != null && process.gate.link == null && process.hasPassed(process.gate)) {
                meter.beginAccess(process, process.gate.domain);
            }
        }
        step(process);
        if (meter != null) {
            meter.endAccess(process);
        }
    }

    /** Runs a process until it suspends, and leaves in it why. */
    void step(ParallelProcess process) {
        try {
            process.suspended = false;
            process.step();
            if (!process.suspended) {
                process.finished = true;
                process.next = Status.FINISHED;
            }
        } catch (RuntimeException | VirtualMachineError thrown) {
            process.thrown = thrown;
            process.next = Status.THROWN;
        }
    }

    /** Runs a companion up to its next event. It comes on the agenda only if it fails, or passes the end of the run. */
    void runCompanion(ParallelProcess task) {
        step(task);
        if (!task.awaitsClient()) {
            enter();
            try {
                file(task);
            } finally {
                leave();
            }
        }
    }

    private void file(ParallelProcess process) {
        agenda.file(process);
        if (process.status == Status.THROWN) {
            dispatcher.endAt(process.bound());
        }
    }

    private void watch(ParallelProcess running) {
        boolean closely = isDisturbed() || dispatcher.needsWatching(running);
        running.patience = closely ? 0 : Math.min(running.futileReports / REPORTS_PER_SKIP, MOST_SKIPS);
        running.wanted = closely || !running.holdsBack.isEmpty();
        dispatcher.offerWork();
    }

    boolean isDisturbed() {
        return workers.jitter() != null;
    }

    /** The processes that use a stamped ring or link. A design without gates lists none. */
    List<Gate.User> usersOf(MediumState channel) {
        return channelUsers.getOrDefault(channel.part, List.of());
    }

    Gate gate(int domain) {
        return gates[domain];
    }

    /** A running process reports how far it has come. Gives whether it should keep its worker. */
    boolean checkIn(ParallelProcess process) {
        if (inOrder) {
            return true;
        }
        enter();
        try {
            process.futileReports = process.holdsBack.isEmpty()
                    ? 0
                    : Math.min(process.futileReports + 1, MOST_SKIPS * REPORTS_PER_SKIP);
            agenda.refresh(process);
            watch(process);
            Jitter jitter = workers.jitter();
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
            agenda.wake((ParallelProcess) Objects.requireNonNull(medium.watcher), medium.domain, changer);
            medium.watcher = null;
            ProcessList more = medium.moreWatchers;
            if (more != null) {
                for (int i = 0; i < more.size(); i++) {
                    agenda.wake((ParallelProcess) more.get(i), medium.domain, changer);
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
                agenda.makeReady(process);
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
                ring.makeReady(process, agenda);
            }
        } finally {
            leave();
        }
    }

    /** A running process calls the engine. */
    void enter() {
        if (!inOrder) {
            workers.disturb();
            lock.lock();
        }
    }

    void leave() {
        if (!inOrder) {
            dispatcher.offerWork();
            lock.unlock();
        }
    }

    private void wakeEveryone() {
        crew.announce();
        LockSupport.unpark(supervising);
    }

    private void startThread(Runnable job) {
        lock.startWorker(job, fault -> committer.end(new Ending(Ending.Cause.FAILED, supervisor.time, 0, fault, null)));
    }

    @Override
    public long time() {
        return supervisor.time;
    }

    @Override
    public long steps() {
        return committer.steps();
    }
}
