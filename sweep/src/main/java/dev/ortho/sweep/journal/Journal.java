package dev.ortho.sweep.journal;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Program;
import dev.ortho.simulator.runtime.OpenFile;
import dev.ortho.sweep.run.Run;
import dev.ortho.sweep.run.RunResult;
import dev.ortho.sweep.run.RunRules;
import dev.ortho.sweep.run.SweepFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The results of all runs that have finished in one output folder, whichever command asked for them. After a header,
 * each line is one run in JSON. Memory holds only where each line is. Any threads may share a journal.
 */
public final class Journal implements AutoCloseable {
    public static final String NAME = "journal.log";
    private static final String FORMAT = "ortho-sweep-journal";
    private static final int VERSION = 1;
    private static final int NAMES_SHOWN = 5;

    /** What to do with the runs that are there. */
    public enum Start {
        RESUME,
        /** Repeat those that broke off. */
        RETRY,
        RESTART
    }

    private record Header(String format, int version, Map<String, String> sources, String standardLibrary) {}

    /** The digests are those of the result's inputs. */
    private record Entry(Run run, RunRules rules, RunResult result, List<String> digests) {}

    private final Gson gson = new GsonBuilder()
            .serializeSpecialFloatingPointValues()
            .disableHtmlEscaping()
            .create();
    private final Fingerprints fingerprints = new Fingerprints();
    private final Map<String, LineFile.Place> places = new HashMap<>();
    private final Map<String, List<String>> stale = new HashMap<>();
    private final Path path;
    private final LineFile file;
    private final RunRules rules;
    private boolean fromAnotherRelease;

    private Journal(Path path, RunRules rules) throws IOException {
        this.path = path;
        this.rules = rules;
        file = new LineFile(path);
    }

    /**
     * Opens or begins the journal of a folder.
     *
     * @throws InvalidModelException if the folder cannot be used, or its results are those of another model
     */
    public static Journal open(Path folder, Program program, RunRules rules, Start start) {
        try {
            if (Files.exists(folder) && !Files.isDirectory(folder)) {
                throw new IOException("it is not a folder");
            }
            Journal journal = new Journal(Files.createDirectories(folder).resolve(NAME), rules);
            try {
                journal.load(
                        new Header(
                                FORMAT,
                                VERSION,
                                Fingerprints.ofSources(program),
                                Fingerprints.ofStandardLibrary(program)),
                        start);
                return journal;
            } catch (IOException | InvalidModelException e) {
                journal.file.close();
                throw e;
            }
        } catch (IOException e) {
            throw new InvalidModelException(null, "cannot write to '" + folder + "': " + OpenFile.reason(e));
        }
    }

    private void load(Header present, Start start) throws IOException {
        if (!file.lock()) {
            throw new InvalidModelException(null, "another sweep is writing to '" + path.getParent() + "'");
        }
        List<LineFile.Place> lines = start == Start.RESTART ? List.of() : file.places();
        Header header = start == Start.RESTART || file.isEmpty() ? null : header(lines);
        if (header == null || lines.size() == 1) {
            file.clear();
            file.append(gson.toJson(present));
            return;
        }
        requireSame(header.sources(), present.sources());
        fromAnotherRelease = !present.standardLibrary().equals(header.standardLibrary());
        file.endAfter(lines.get(lines.size() - 1));
        for (LineFile.Place place : lines.subList(1, lines.size())) {
            Entry entry = gson.fromJson(file.read(place), Entry.class);
            if (entry != null && isUsable(entry, start)) {
                places.put(entry.run().id(), place);
            }
        }
    }

    private Header header(List<LineFile.Place> lines) throws IOException {
        Header header = lines.isEmpty() ? null : gson.fromJson(file.read(lines.get(0)), Header.class);
        if (header == null || !FORMAT.equals(header.format())) {
            throw refusal("'" + path + "' is damaged, or is not the journal of a sweep");
        } else if (header.version() > VERSION) {
            throw refusal("'" + path + "' was written by a later release of Ortho");
        }
        return header;
    }

    private void requireSame(Map<String, String> before, Map<String, String> now) {
        Set<String> names = new TreeSet<>(before.keySet());
        names.addAll(now.keySet());
        List<String> changes = names.stream()
                .filter(name -> !Objects.equals(before.get(name), now.get(name)))
                .map(name -> name
                        + (!before.containsKey(name) ? " is new" : now.containsKey(name) ? " differs" : " is gone"))
                .toList();
        if (!changes.isEmpty()) {
            String some = String.join(", ", changes.subList(0, Math.min(NAMES_SHOWN, changes.size())));
            throw refusal("the model has changed since the sweep in '" + path.getParent() + "' began: " + some
                    + (changes.size() > NAMES_SHOWN ? ", and more" : ""));
        }
    }

    private static InvalidModelException refusal(String problem) {
        return new InvalidModelException(
                null, problem + "; choose another --output, or discard those results with --restart");
    }

    private boolean isUsable(Entry entry, Start start) {
        List<String> inputs = entry.result().inputs();
        List<String> changed = IntStream.range(0, inputs.size())
                .filter(i -> !fingerprints
                        .ofInput(inputs.get(i))
                        .equals(entry.digests().get(i)))
                .mapToObj(inputs::get)
                .toList();
        if (!changed.isEmpty()) {
            stale.put(entry.run().id(), changed);
        }
        return changed.isEmpty()
                && entry.rules().serves(rules, entry.result().status())
                && (start != Start.RETRY || entry.result().status().isMeasured());
    }

    /** Whether it was begun with another standard library. */
    public boolean isFromAnotherRelease() {
        return fromAnotherRelease;
    }

    public synchronized boolean has(Run run) {
        return places.containsKey(run.id());
    }

    /** The files that this run read before, and that are no longer what they were. */
    public synchronized List<String> changedInputs(Run run) {
        return stale.getOrDefault(run.id(), List.of());
    }

    /** Null if the run has not finished. */
    public synchronized @Nullable RunResult resultOf(Run run) {
        LineFile.Place place = places.get(run.id());
        try {
            Entry entry = place == null ? null : gson.fromJson(file.read(place), Entry.class);
            return entry == null ? null : entry.result();
        } catch (IOException e) {
            throw new SweepFailure("cannot read '" + path + "': " + OpenFile.reason(e), e);
        }
    }

    public synchronized void record(Run run, RunResult result) {
        List<String> digests =
                result.inputs().stream().map(fingerprints::ofInput).toList();
        try {
            places.put(run.id(), file.append(gson.toJson(new Entry(run, rules, result, digests))));
        } catch (IOException e) {
            throw SweepFailure.writing(path, e);
        }
    }

    @Override
    public synchronized void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw SweepFailure.writing(path, e);
        }
    }
}
