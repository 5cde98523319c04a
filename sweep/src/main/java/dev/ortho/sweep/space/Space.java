package dev.ortho.sweep.space;

import dev.ortho.builtins.ModelFailure;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Type;
import dev.ortho.mapping.TopParameters;
import dev.ortho.sweep.run.Run;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** All the points that a sweep may visit, and the runs that each stands for. */
public final class Space {
    public static final int MOST_POINTS = 1_000_000;
    private static final int MOST_REPLICATIONS = 10_000;

    /**
     * The options that describe a space, as they were written.
     *
     * @param varied each like {@code NAME=VALUES}, as is the replicated parameter
     */
    public record Description(
            List<String> varied,
            @Nullable Path table,
            @Nullable String replicated,
            Map<String, String> settings,
            long until) {}

    private final Parameters parameters;
    private final List<String> columns = new ArrayList<>();
    private final List<Factor> factors = new ArrayList<>();
    private final Map<String, String> settings = new TreeMap<>();
    private final List<Map<String, String>> rows;
    private final @Nullable Factor replicated;
    private final long until;

    /**
     * Checks every name and value.
     *
     * @throws InvalidModelException if one is at fault
     */
    public Space(Description description, Parameters parameters) {
        this.parameters = parameters;
        until = description.until();
        PointTable table = description.table() == null ? null : new PointTable(description.table(), parameters);
        // The tops come first, since they say which parameters there are.
        boolean topIsVaried = false;
        for (String text : description.varied()) {
            if (parameters.isTop(within("--vary " + text, () -> FactorParser.nameOf(text)))) {
                factorsOf("--vary", text);
                topIsVaried = true;
            }
        }
        if (!(table != null && table.addTops()) && !topIsVaried) {
            parameters.defaultTop();
        }
        description
                .settings()
                .forEach((name, text) ->
                        settings.put(name, within("--set " + name + "=" + text, () -> fixed(name, text))));
        rows = table == null ? List.of(Map.of()) : table.rows();
        if (table != null) {
            columns.addAll(table.columns());
        }
        for (String text : description.varied()) {
            for (Factor factor : factorsOf("--vary", text)) {
                requireFree(factor.name(), "--vary " + text);
                factors.add(factor);
                columns.add(factor.name());
            }
        }
        replicated = description.replicated() == null ? null : replicated(description.replicated());
    }

    private String fixed(String name, String text) {
        if (parameters.isTop(name)) {
            throw new ModelFailure("choose the top netlist with --top");
        }
        return parameters.canonical(name, text);
    }

    private List<Factor> factorsOf(String option, String text) {
        return within(option + " " + text, () -> FactorParser.parse(text, parameters));
    }

    private Factor replicated(String text) {
        List<Factor> found = factorsOf("--replicate", text);
        Factor seeds = found.get(0);
        requireFree(seeds.name(), "--replicate " + text);
        if (found.size() > 1
                || parameters.isTop(seeds.name())
                || seeds.size() < 2
                || seeds.size() > MOST_REPLICATIONS) {
            throw new InvalidModelException(
                    null, "--replicate " + text + ": give one parameter from 2 to 10,000 values, as in seed=1..10");
        }
        return seeds;
    }

    private void requireFree(String column, String option) {
        if (columns.contains(column) || settings.containsKey(column)) {
            String other = columns.contains(column) ? "varied" : "fixed by --set";
            throw new InvalidModelException(null, option + ": '" + column + "' is already " + other);
        }
    }

    private static <T> T within(String option, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (ModelFailure failure) {
            throw new InvalidModelException(null, option + ": " + failure.getMessage());
        }
    }

    public Parameters parameters() {
        return parameters;
    }

    public List<String> columns() {
        return columns;
    }

    /** The columns that do not come from a table. */
    public List<Factor> factors() {
        return factors;
    }

    public Map<String, String> settings() {
        return settings;
    }

    public @Nullable Factor replicated() {
        return replicated;
    }

    public int replications() {
        return replicated == null ? 1 : (int) replicated.size();
    }

    /** How many combinations there are. Some may be the same point, where a top lacks a parameter. */
    public double size() {
        return factors.stream().mapToDouble(Factor::size).reduce(rows.size(), (a, b) -> a * b);
    }

    public boolean isListable() {
        return factors.stream().noneMatch(factor -> factor.kind() == Factor.Kind.CONTINUOUS);
    }

    /** Every row of the table with every combination of the factors. The last factor changes fastest. */
    public List<Point> all() {
        String instead = "draw from it with --sobol, --latin-hypercube or --search";
        for (Factor factor : factors) {
            if (factor.kind() == Factor.Kind.CONTINUOUS) {
                throw new InvalidModelException(
                        null, "the range of '" + factor.name() + "' has no step; write FROM..TO:STEP, or " + instead);
            }
        }
        if (size() > MOST_POINTS) {
            throw new InvalidModelException(
                    null,
                    "the space has " + Numbers.rounded(size(), 3) + " points, and a million can be listed; " + instead);
        }
        Set<Point> points = new LinkedHashSet<>();
        long[] positions = new long[factors.size()];
        for (Map<String, String> row : rows) {
            do {
                points.add(point(row, positions));
            } while (advance(positions));
        }
        return List.copyOf(points);
    }

    private boolean advance(long[] positions) {
        for (int i = positions.length - 1; i >= 0; i--) {
            positions[i] = (positions[i] + 1) % factors.get(i).size();
            if (positions[i] != 0) {
                return true;
            }
        }
        return false;
    }

    /** The point at a share from 0 to 1 of each factor. */
    public Point at(double[] shares) {
        long[] positions = new long[shares.length];
        Arrays.setAll(positions, i -> factors.get(i).position(shares[i]));
        return point(Map.of(), positions);
    }

    private Point point(Map<String, String> row, long[] positions) {
        Map<String, String> values = new HashMap<>(row);
        for (int i = 0; i < positions.length; i++) {
            values.put(factors.get(i).name(), factors.get(i).level(positions[i]));
        }
        Set<String> own = parameters.topOf(values).types().keySet();
        values.keySet().removeIf(column -> !parameters.isTop(column) && !own.contains(Parameters.parameterOf(column)));
        return new Point(values);
    }

    /** Every point gets the same seeds, so that chance favours none of them. */
    public Run run(Point point, int replication) {
        TopParameters top = parameters.topOf(point.values());
        SortedMap<String, String> values = new TreeMap<>(settings);
        values.putAll(point.values());
        if (replicated != null) {
            values.put(replicated.name(), replicated.level(replication));
        }
        Set<String> own = top.types().keySet();
        values.keySet().removeIf(column -> parameters.isTop(column) || !own.contains(Parameters.parameterOf(column)));
        joinElements(values);
        return new Run(top.netlist().name(), values, until);
    }

    /** Replaces the columns that are elements by whole arrays. */
    private void joinElements(SortedMap<String, String> values) {
        Map<String, SortedMap<Integer, String>> arrays = new TreeMap<>();
        for (String column : List.copyOf(values.keySet())) {
            Matcher element = Parameters.ELEMENT.matcher(column);
            if (element.matches()) {
                String value = values.remove(column);
                arrays.computeIfAbsent(element.group(1), name -> new TreeMap<>())
                        .put(
                                Integer.valueOf(element.group(2)),
                                parameters.typeOf(column) == Type.Primitive.STRING ? '"' + value + '"' : value);
            }
        }
        arrays.forEach((name, elements) -> {
            List<String> base = parameters.elements(name, values.getOrDefault(name, "{}"));
            IntStream.range(0, base.size()).forEach(i -> elements.putIfAbsent(i, base.get(i)));
            IntStream.range(0, elements.lastKey())
                    .filter(i -> !elements.containsKey(i))
                    .findFirst()
                    .ifPresent(gap -> {
                        throw new InvalidModelException(
                                null,
                                "'%s[%s]' has no value; vary it too, or give the whole array with --set %1$s=..."
                                        .formatted(name, gap));
                    });
            values.put(name, "{" + String.join(", ", elements.values()) + "}");
        });
    }
}
