package dev.ortho.spark;

import dev.ortho.sweep.run.Backend;
import dev.ortho.sweep.run.Run;
import dev.ortho.sweep.run.RunFiles;
import dev.ortho.sweep.run.RunResult;
import dev.ortho.sweep.run.SweepFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;
import scala.util.Try;

/** The driver's side. Spark repeats the tasks of a lost executor, and reports each partition's result once. */
final class SparkBackend implements Backend {
    /** The runs of one job. It bounds the driver's memory. */
    private static final int BATCH = 5000;

    private static final long POLL_MILLIS = 20;
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(60);

    private final JavaSparkContext context;
    private final Broadcast<Shipment> shipment;
    private final Staging staging;
    private final Path files;
    private final Consumer<String> notes;
    private final Map<String, Input> inputs = new HashMap<>();
    private long lastLook = System.nanoTime();
    private volatile boolean cancelled;

    SparkBackend(JavaSparkContext context, Shipment shipment, Staging staging, Path files, Consumer<String> notes) {
        this.context = context;
        this.shipment = context.broadcast(shipment);
        this.staging = staging;
        this.files = files;
        this.notes = notes;
    }

    @Override
    public void run(List<Run> runs, BiConsumer<Run, RunResult> sink) {
        try {
            for (int first = 0; first < runs.size(); first += BATCH) {
                List<Run> pending = List.copyOf(runs.subList(first, Math.min(runs.size(), first + BATCH)));
                while (!pending.isEmpty() && !cancelled) {
                    pending = round(pending, sink);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (IllegalStateException stopped) {
            fail(stopped);
        }
    }

    /** One job. Gives the runs that asked for files, which are there for the next. */
    private List<Run> round(List<Run> runs, BiConsumer<Run, RunResult> sink) throws InterruptedException {
        BlockingQueue<Reply> replies = new LinkedBlockingQueue<>();
        SimpleFutureAction<BoxedUnit> job = submit(runs, replies);
        Set<Run> left = new LinkedHashSet<>(runs);
        while (!cancelled && !(job.isCompleted() && replies.isEmpty())) {
            Reply reply = replies.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
            if (reply == null) {
                mentionIdleness();
            } else if (reply.result() == null) {
                reply.wanted().forEach(path -> inputs.computeIfAbsent(path, name -> Input.of(name, this::ship)));
            } else {
                keep(reply);
                sink.accept(reply.run(), reply.result());
                left.remove(reply.run());
            }
        }
        if (!cancelled) {
            Try<BoxedUnit> end = job.value().get();
            if (end.isFailure()) {
                fail(end.failed().get());
            }
        }
        return List.copyOf(left);
    }

    private SimpleFutureAction<BoxedUnit> submit(List<Run> runs, Queue<Reply> replies) {
        List<Object> partitions =
                IntStream.range(0, runs.size()).<Object>mapToObj(i -> i).toList();
        return context.sc()
                .submitJob(
                        context.parallelize(runs, runs.size()).rdd(),
                        new RunTask(shipment, inputs),
                        CollectionConverters.asScala(partitions).toSeq(),
                        (partition, reply) -> {
                            replies.add(reply);
                            return BoxedUnit.UNIT;
                        },
                        () -> BoxedUnit.UNIT);
    }

    private String ship(Path input) {
        Path copy = staging.copy(input);
        context.addFile(copy.toUri().toString());
        return copy.getFileName().toString();
    }

    private void keep(Reply reply) {
        if (reply.files().isEmpty()) {
            return;
        }
        Path folder = files.resolve(reply.run().id());
        try {
            RunFiles.empty(folder);
            for (Map.Entry<String, byte[]> file : reply.files().entrySet()) {
                Files.write(folder.resolve(Path.of(file.getKey()).getFileName()), file.getValue());
            }
        } catch (IOException e) {
            throw SweepFailure.writing(folder, e);
        }
    }

    /** Spark would wait for an executor for ever, and in silence. */
    private void mentionIdleness() {
        if (System.nanoTime() - lastLook > PATIENCE_NANOS) {
            lastLook = System.nanoTime();
            if (!context.isLocal() && context.sc().getExecutorIds().isEmpty()) {
                notes.accept(
                        "waiting for Spark to start an executor; has the cluster a worker with free cores and memory?");
            }
        }
    }

    /** Ctrl-C also makes Spark stop itself, which is then no failure. */
    private void fail(Throwable cause) {
        if (!cancelled) {
            throw new SweepFailure(
                    "Spark gave up: " + firstLine(cause) + "; the same command goes on from the finished points",
                    cause);
        }
    }

    static String firstLine(Throwable failure) {
        return String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    }

    @Override
    public void cancel() {
        cancelled = true;
    }

    @Override
    public void close() {
        try (staging) {
            context.close();
        }
    }
}
