package dev.ortho.spark;

import dev.ortho.simulator.launch.DeepStack;
import dev.ortho.simulator.launch.Progress;
import dev.ortho.sweep.run.Run;
import dev.ortho.sweep.run.RunFiles;
import dev.ortho.sweep.run.RunResult;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.spark.SparkFiles;
import org.apache.spark.broadcast.Broadcast;
import scala.Function1;
import scala.collection.Iterator;

/**
 * Simulates the one run of a partition. Only running a model shows which files it reads, so a run that opens one that
 * is not here is cancelled, and asks for it. Meanwhile it is given an empty file, so that it asks for all at once.
 */
final class RunTask implements Function1<Iterator<Run>, Reply>, Serializable {
    private static final long serialVersionUID = 1L;

    private final Broadcast<Shipment> shipment;
    private final Map<String, Input> inputs;

    RunTask(Broadcast<Shipment> shipment, Map<String, Input> inputs) {
        this.shipment = shipment;
        this.inputs = Map.copyOf(inputs);
    }

    @Override
    public Reply apply(Iterator<Run> partition) {
        Run run = partition.next();
        try {
            Path folder = Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "run-");
            try {
                return simulate(run, folder);
            } finally {
                Staging.remove(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Reply simulate(Run run, Path folder) throws IOException {
        Shipment shipped = shipment.value();
        Progress progress = new Progress();
        Set<String> wanted = ConcurrentHashMap.newKeySet();
        UnaryOperator<String> places = path -> {
            Input input = inputs.get(path);
            if (input != null) {
                return input.place(path);
            }
            wanted.add(path);
            progress.cancel();
            return RunFiles.NULL_DEVICE;
        };
        Optional<RunResult> result =
                new DeepStack<>(() -> shipped.runner().run(run, folder, places, progress)).join(progress::cancel);
        if (!wanted.isEmpty() || result.isEmpty()) {
            return new Reply(run, null, List.copyOf(wanted), Map.of());
        }
        Map<String, byte[]> files = new HashMap<>();
        try (Stream<Path> written = Files.list(folder)) {
            for (Path file : written.toList()) {
                files.put(file.getFileName().toString(), Files.readAllBytes(file));
            }
        }
        return new Reply(run, result.get(), List.of(), files);
    }
}
