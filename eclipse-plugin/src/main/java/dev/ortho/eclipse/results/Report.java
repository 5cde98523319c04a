package dev.ortho.eclipse.results;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The members of the JSON report that the view shows; docs/results.md describes them. Times are picoseconds. */
record Report(
        String ending,
        long time,
        @Nullable String bottleneck,
        List<Constraint> constraints,
        List<Resource> resources,
        List<Figure> figures,
        Subject design) {

    record Constraint(
            String name,
            String rule,
            String outcome,
            long instances,
            long violations,
            String detail,
            Source location) {}

    record Source(String file, int line, int column) {}

    record Resource(String path, double utilization, long requests, long waiting, List<User> users) {}

    record User(String process, long requests, long served, long waiting) {}

    /** The value is text, since it may be {@code NaN}. */
    record Figure(String path, String name, String value) {}

    record Subject(String top, List<Mapping> mappings) {}

    record Mapping(@Nullable String process, String instance, String task) {}

    static Report read(Path file) throws IOException {
        try (Reader in = Files.newBufferedReader(file)) {
            return new Gson().fromJson(in, Report.class);
        }
    }

    /** A task is better known by the process that is mapped to it. */
    String nameOf(User user) {
        List<String> mapped = design.mappings.stream()
                .filter(mapping -> mapping.task.equals(user.process))
                .map(mapping -> Objects.requireNonNullElse(mapping.process, mapping.instance))
                .distinct()
                .toList();
        return mapped.size() == 1 ? mapped.get(0) : user.process;
    }
}
