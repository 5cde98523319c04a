package dev.ortho.sweep.tables;

import dev.ortho.project.Folders;
import dev.ortho.sweep.goals.Row;
import dev.ortho.sweep.journal.Journal;
import dev.ortho.sweep.run.SweepFailure;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes the results into the output folder. The old files stay until all of the new ones are whole. */
public final class Tables {
    /** The folder, within the output folder, that holds a folder of files for each run. */
    public static final String FILES = "files";

    public static final String CSV = "results.csv";
    public static final String JSON = "results.json";
    public static final String PAGE = "results.html";
    public static final String PLOT = "pareto.svg";
    public static final List<String> NAMES = List.of(CSV, JSON, PAGE, PLOT);

    private final Path folder;

    public Tables(Path folder) {
        this.folder = folder;
    }

    /** The error, if an input is one of the files that a sweep writes into this folder. */
    public static Optional<String> overwrites(Path folder, String input) {
        try {
            return Stream.concat(NAMES.stream(), Stream.of(Journal.NAME))
                    .filter(name -> Folders.isSame(Path.of(input), folder.resolve(name)))
                    .findFirst()
                    .map(name -> "the results would overwrite '" + input + "'; choose another --output");
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    static List<String> folders(Row row) {
        return row.runs().stream().map(id -> FILES + "/" + id).toList();
    }

    public void write(Overview overview) {
        Path current = folder;
        try {
            try {
                writeDrafts(overview);
                for (String name : NAMES) {
                    current = folder.resolve(name);
                    Files.move(draft(name), current, StandardCopyOption.ATOMIC_MOVE);
                }
            } finally {
                for (String name : NAMES) {
                    Files.deleteIfExists(draft(name));
                }
            }
        } catch (IOException e) {
            throw SweepFailure.writing(current, e);
        }
    }

    private void writeDrafts(Overview overview) throws IOException {
        List<String> plots = ParetoPlot.all(overview);
        try (Writer csv = open(CSV);
                Writer json = open(JSON);
                Writer page = open(PAGE);
                Writer plot = open(PLOT)) {
            plot.write(plots.get(0));
            List<RowWriter> writers = List.of(
                    new CsvTable(overview, csv), new JsonTable(overview, json), new HtmlPage(overview, plots, page));
            Effects effects = new Effects(overview);
            for (RowWriter writer : writers) {
                writer.begin();
            }
            for (int position = 0; position < overview.standings.size(); position++) {
                Row row = overview.row(position);
                effects.add(row);
                for (RowWriter writer : writers) {
                    writer.row(position, row);
                }
            }
            for (RowWriter writer : writers) {
                writer.end(effects);
            }
        }
    }

    /** Unlike the writer of {@link Files}, it does not fail on half a surrogate pair in a model's message. */
    private Writer open(String name) throws IOException {
        return new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(draft(name)), StandardCharsets.UTF_8));
    }

    private Path draft(String name) {
        return folder.resolve("." + name + ".part");
    }
}
