package dev.ortho.sweep.run;

import dev.ortho.simulator.launch.DeepStack;
import dev.ortho.simulator.launch.Progress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;

/** Simulates on this machine, one run to a thread. */
public final class LocalBackend implements Backend {
    private final Runner runner;
    private final int threads;
    private final Path files;
    private final Set<Progress> running = ConcurrentHashMap.newKeySet();
    private volatile boolean cancelled;

    public LocalBackend(Runner runner, int threads, Path files) {
        this.runner = runner;
        this.threads = threads;
        this.files = files;
    }

    @Override
    public void run(List<Run> runs, BiConsumer<Run, RunResult> sink) {
        AtomicInteger next = new AtomicInteger();
        List<DeepStack<Optional<RuntimeException>>> workers = new ArrayList<>();
        for (int i = 0; i < Math.min(threads, runs.size()); i++) {
            workers.add(new DeepStack<>(() -> work(runs, next, sink)));
        }
        List<RuntimeException> failures = workers.stream()
                .flatMap(worker -> worker.join(this::cancel).stream())
                .toList();
        if (!failures.isEmpty()) {
            throw failures.get(0);
        }
    }

    private Optional<RuntimeException> work(List<Run> runs, AtomicInteger next, BiConsumer<Run, RunResult> sink) {
        try {
            for (int i = next.getAndIncrement(); i < runs.size(); i = next.getAndIncrement()) {
                Progress progress = new Progress();
                running.add(progress);
                if (cancelled) {
                    break;
                }
                Run run = runs.get(i);
                runner.run(run, files.resolve(run.id()), path -> path, progress)
                        .ifPresent(result -> sink.accept(run, result));
                running.remove(progress);
            }
            return Optional.empty();
        } catch (RuntimeException e) {
            cancel();
            return Optional.of(e);
        }
    }

    @Override
    public void cancel() {
        cancelled = true;
        running.forEach(Progress::cancel);
    }

    @Override
    public void close() {}
}
