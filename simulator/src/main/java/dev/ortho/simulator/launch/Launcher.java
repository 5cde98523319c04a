package dev.ortho.simulator.launch;

import dev.ortho.builtins.Times;
import dev.ortho.ir.Location;
import dev.ortho.quantities.Observer;
import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.kernel.LimitedKernel;
import dev.ortho.simulator.kernel.OverlapKernel;
import dev.ortho.simulator.kernel.OverlapProcess;
import dev.ortho.simulator.kernel.PolledProcess;
import dev.ortho.simulator.kernel.SequentialKernel;
import dev.ortho.simulator.kernel.SequentialProcess;
import dev.ortho.simulator.kernel.SweepLimit;
import dev.ortho.simulator.kernel.SweepLoop;
import dev.ortho.simulator.parallel.ParallelEngine;
import dev.ortho.simulator.parallel.ParallelProcess;
import dev.ortho.simulator.races.Watch;
import dev.ortho.simulator.races.WatchedProcess;
import dev.ortho.simulator.runtime.Ending;
import dev.ortho.simulator.runtime.Jitter;
import dev.ortho.simulator.runtime.Kernel;
import dev.ortho.simulator.runtime.ModelThreads;
import dev.ortho.simulator.runtime.OutputFailure;
import dev.ortho.simulator.runtime.ProcessState;
import dev.ortho.simulator.runtime.Stall;
import dev.ortho.simulator.runtime.Weave;
import dev.ortho.simulator.runtime.Workers;
import dev.ortho.simulator.runtime.World;
import dev.ortho.simulator.scouting.ScoutKernel;
import dev.ortho.simulator.scouting.ScoutedProcess;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Runs a compiled design. Runs share nothing, so any number can go on in one JVM. */
public final class Launcher {
    private static final long REFRESH_MILLIS = 100;

    /** How long a cancelled run is waited for. One that is stuck outside the model, as on a pipe, is left behind. */
    private static final int REFRESHES_OF_GRACE = 25;

    private static final long LAST_FLUSH_MILLIS = 500;

    private static final String CANCELLED = "the run was cancelled";

    private final Image image;
    private final RunOptions options;
    private final World world;
    private final ModelLoader loader;
    private volatile @Nullable Kernel kernel;
    private final long start = System.nanoTime();

    // Set if the run is being ended from outside: whether by its time limit, and whether time had stopped advancing.
    private volatile boolean cancelled;
    private volatile boolean isOverdue;
    private volatile @Nullable Stall stall;
    private @Nullable Thread flusher;

    private Launcher(Image image, RunOptions options, ModelLoader loader) {
        this.image = image;
        this.options = options;
        world = new World(options.out(), options.err(), options.files());
        this.loader = loader;
    }

    /** Returns when the run has ended and all of its output is written. */
    public static Outcome run(Image image, RunOptions options, Progress progress) {
        return new Launcher(image, options, new ModelLoader(image)).supervise(progress);
    }

    /** The same, on the classes of an earlier run if that had the same code. */
    public static Outcome run(Image image, RunOptions options, Progress progress, LoadedCode loaded) {
        ModelLoader loader = loaded.take(image);
        Outcome outcome = new Launcher(image, options, loader).supervise(progress);
        // A failure may have left a class half initialized.
        if (outcome.status() != Outcome.Status.FAILED && !loader.isAbandoned()) {
            loaded.putBack(loader);
        }
        return outcome;
    }

    private Outcome supervise(Progress progress) {
        FutureTask<Outcome> run = new FutureTask<>(() -> simulate(progress));
        ModelThreads.create("ortho-kernel", run).start();
        boolean interrupted = false;
        try {
            for (int grace = REFRESHES_OF_GRACE; grace > 0; grace -= cancelled ? 1 : 0) {
                try {
                    return run.get(REFRESH_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException e) {
                    refresh(progress);
                } catch (InterruptedException e) {
                    interrupted = true;
                } catch (ExecutionException e) {
                    if (!cancelled) {
                        throw new IllegalStateException("the simulator failed", e.getCause());
                    }
                    break;
                }
            }
            interrupted |= leaveBehind();
            return failed("error: " + loader.abandonment(), progress.time());
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void refresh(Progress progress) {

        Kernel running = kernel;
        if (running != null) {
            progress.update(running.time(), running.steps());
        }
        Duration limit = progress.limit();
        if (!cancelled && progress.isCancelled()) {
            cancel(CANCELLED, progress);
        } else if (!cancelled && limit != null && limit.compareTo(Duration.ofNanos(System.nanoTime() - start)) < 0) {
            isOverdue = true;
            String seconds =
                    BigDecimal.valueOf(limit.toMillis(), 3).stripTrailingZeros().toPlainString();
            cancel("the run has passed its limit of " + seconds + " s of wall time", progress);
        }
        // On a thread of its own, since a pipe that nobody reads would keep this one from seeing a cancellation.
        if (flusher == null || !flusher.isAlive()) {
            flusher = aside(this::flush);
        }
    }

    private void cancel(String why, Progress progress) {
        stall = progress.stall();
        cancelled = true;
        loader.abandon(why);
    }

    private void flush() {
        try {
            world.flush();
        } catch (OutputFailure e) {
            // The bytes stay in the buffer, so the run meets the same failure, and reports it.
        }
    }

    /** Cuts the run off from its observer, and saves what it has written. Tells whether that was interrupted. */
    private boolean leaveBehind() {
        world.observeWith(new Observer() {});
        try {
            aside(world::flushFiles).join(LAST_FLUSH_MILLIS);
            return false;
        } catch (InterruptedException e) {
            return true;
        }
    }

    private static Thread aside(Runnable job) {
        Thread thread = new Thread(job, "ortho-flush");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    private Outcome simulate(Progress progress) {
        Outcome outcome = simulateUnflushed(progress);
        OutputFailure failure = world.finish();
        if (failure == null) {
            return outcome;
        }
        String error = FailureReport.of(failure, "", null, loader);
        if (outcome.status() == Outcome.Status.ENDED) {
            return failed(error, outcome.time());
        }
        return outcome.message().contains(error) ? outcome : outcome.adding(error);
    }

    private Outcome simulateUnflushed(Progress progress) {
        Network network = new Network(image, loader, options.inquiry().shuffle());
        Weave weave = new Weave(image, network.components(), options.observer() != null);
        if (options.observer() != null) {
            world.observeWith(options.observer());
        }
        OptionalLong maxSweeps = options.inquiry().maxSweeps();
        SweepLimit limit = maxSweeps.isPresent() ? new SweepLimit(maxSweeps.getAsLong(), image.parts()) : null;
        Kernel started = createKernel(network, weave, limit);
        if (limit != null) {
            started.host().turnsPerStep = limit.turnsPerStep();
            network.processes(ProcessState.class).forEach(process -> process.turnsPerStep = limit.turnsPerStep());
        }
        weave.resolveIn(started.host());
        String failure = network.initialize(started.host());
        if (failure != null) {
            return failed(failure, 0);
        }
        world.observer().begin();
        progress.watchWith(new StallWatch(network));
        kernel = started;
        Ending ending = started.run(options.until());
        if (image.target().usesThreads() && ending.cause() != Ending.Cause.QUIET) {
            loader.abandon(CANCELLED);
        }
        if (ending.failure() != null) {
            Image.Part part = ending.process() == null ? null : image.parts().get(ending.process().part);
            String kind = part != null && part.role() == Image.Role.MANAGER ? "quantity manager" : "process";
            String context =
                    part == null ? "" : "in " + kind + " '" + part.path() + "' at " + Times.format(ending.time());
            Location origin = ending.process() == null ? null : network.origin(ending.process());
            return failed(FailureReport.of(ending.failure(), context, origin, loader), ending.time());
        }
        String deadlock =
                ending.cause() == Ending.Cause.QUIET ? DeadlockReport.of(network, ending.time(), loader) : null;
        if (image.target() == Image.Target.SCOUTED) {
            // A scout may be in a loop beyond the place where its follower is blocked for ever.
            loader.abandon(CANCELLED);
        }
        return new Outcome(
                deadlock == null ? Outcome.Status.ENDED : Outcome.Status.DEADLOCK,
                deadlock == null ? "" : deadlock,
                deadlock != null || ending.cause() != Ending.Cause.QUIET,
                ending.time(),
                OptionalLong.of(ending.steps()),
                threads());
    }

    private Kernel createKernel(Network network, Weave weave, @Nullable SweepLimit limit) {
        return switch (image.target()) {
            case SWEEP_LOOP -> new SweepLoop(network.processes(PolledProcess.class), weave, world, limit);
            case SEQUENTIAL -> {
                List<SequentialProcess> processes = network.processes(SequentialProcess.class);
                yield limit == null
                        ? new SequentialKernel(processes, new SequentialProcess(), weave, world)
                        : new LimitedKernel(processes, weave, world, limit);
            }
            case RACES -> {
                List<WatchedProcess> processes = network.processes(WatchedProcess.class);
                Watch watch = new Watch(image, options.inquiry().races());
                processes.forEach(process -> process.watchWith(watch));
                yield new SequentialKernel(processes, new WatchedProcess(), weave, world);
            }
            case OVERLAPPED -> new OverlapKernel(network.processes(OverlapProcess.class), weave, world, workers());
            case SCOUTED -> new ScoutKernel(network.processes(ScoutedProcess.class), image, weave, world, workers());
            case SYNCHRONOUS, OUT_OF_ORDER, ADAPTIVE -> {
                List<ParallelProcess> processes = network.processes(ParallelProcess.class);
                processes.sort(Comparator.comparingInt(process -> process.part));
                yield new ParallelEngine(processes, image, weave, world, workers());
            }
        };
    }

    private Workers workers() {
        OptionalLong seed = options.jitterSeed();
        Inquiry inquiry = options.inquiry();
        return new Workers(
                threads(),
                inquiry.predictions(),
                seed.isPresent() ? new Jitter(seed.getAsLong()) : null,
                inquiry.profile());
    }

    private int threads() {
        return image.target().usesThreads() ? options.threads() : 1;
    }

    private Outcome failed(String message, long time) {
        Outcome.Status status = cancelled && !isOverdue ? Outcome.Status.CANCELLED : Outcome.Status.FAILED;
        Stall seen = stall;
        return new Outcome(
                status,
                seen == null ? message : message + "\n  " + seen.describe(),
                true,
                time,
                OptionalLong.empty(),
                threads());
    }
}
