package dev.ortho.simulator.prediction;

import dev.ortho.ir.Type;
import dev.ortho.simulator.analysis.Preparation;
import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.runtime.Profile;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Says how a design runs in parallel: its segments, what held it back in a run, and what its critical path allows. */
public final class ParallelReport {
    private static final int NAMES_SHOWN = 4;
    private static final int HOLDS_SHOWN = 15;
    private static final int MOST_CORES = 64;

    /** All the waits that have the same two lines, with the pair of processes that lost most. */
    private static final class Row {
        final Profile.Hold worst;
        int pairs;
        long count;
        long waited;
        long idle;

        Row(Profile.Hold worst) {
            this.worst = worst;
        }
    }

    private final SegmentGraph graph;
    private final Preparation prepared;
    private final Image image;
    private final Profile profile;
    private final StringBuilder text = new StringBuilder();

    private ParallelReport(Preparation prepared, SegmentGraph graph, Image image, Profile profile) {
        this.prepared = prepared;
        this.graph = graph;
        this.image = image;
        this.profile = profile;
    }

    /** The image is the one that ran, and the design is prepared for the gates. */
    public static String of(Preparation prepared, SegmentGraph graph, Image image, Profile profile) {
        ParallelReport report = new ParallelReport(prepared, graph, image, profile);
        report.totals();
        report.segments();
        report.holds();
        report.criticalPath();
        return report.text.toString();
    }

    private void totals() {
        add("%s, out of order", prepared.declared().top());
        add(
                "processes: %,d, segments: %,d",
                graph.processes().size(),
                graph.processes().stream().mapToInt(List::size).sum());
        if (image.target() == Image.Target.OVERLAPPED) {
            add("one thread keeps the order, and all threads run the code of mapped actions");
        } else if (image.target() == Image.Target.SCOUTED) {
            add(
                    "one thread keeps the order; processes that run ahead of it: %,d",
                    image.parts().stream().filter(Image.Part::isScout).count());
        } else {
            add(
                    "gates: %,d, channels that need none: %,d",
                    prepared.domains().users().size(), prepared.rings().size());
        }
    }

    private void segments() {
        Map<String, List<List<Segment>>> byType = graph.processes().stream()
                .collect(Collectors.groupingBy(
                        own -> own.get(0).process.component().name(), LinkedHashMap::new, Collectors.toList()));
        byType.forEach((type, instances) -> {
            List<Segment> first = instances.get(0);
            String more = instances.size() == 1 ? "" : ", the first of " + instances.size();
            add("\n%s (%s%s)", first.get(0).process.path(), Type.spell(type, List.of()), more);
            first.forEach(this::describe);
        });
    }

    private void describe(Segment segment) {
        String start = segment.boundary == null ? "from the start" : "from " + segment.boundary;
        String advance = segment.advance.equals(Advance.NONE) ? "" : ", after at least " + segment.advance;
        String next = segment.next.isEmpty()
                ? "the last"
                : "then "
                        + some(segment.next.stream()
                                .map(other -> "" + other.number)
                                .toList());
        add("  segment %d %s%s; %s", segment.number, start, advance, next);
        addList("reads", graph.reads(segment));
        addList("writes", graph.writes(segment));
        Set<Segment> conflicts = graph.conflicts(segment);
        addList("conflicts with", conflicts.stream().map(Segment::toString).toList());
        if (conflicts.isEmpty()) {
            graph.predictConflicts(segment).values().stream()
                    .findFirst()
                    .ifPresent(first -> add(
                            "    no conflict for %d segment%s%s",
                            first.steps(), first.steps() == 1 ? "" : "s", within(", and ", first.after())));
        }
        addList(
                "may wake",
                graph.predictWakeUps(segment).entrySet().stream()
                        .sorted(Map.Entry.comparingByValue())
                        .map(woken -> woken.getKey() + within(" after ", woken.getValue()))
                        .toList());
    }

    private void holds() {
        Map<String, Row> rows = new LinkedHashMap<>();
        profile.losses().entrySet().stream()
                .sorted(Comparator.comparingLong(loss -> -loss.getValue().waited()))
                .forEach(loss -> {
                    Profile.Hold hold = loss.getKey();
                    Row row = rows.computeIfAbsent(
                            place(hold.waiter(), hold.site()) + place(hold.user(), hold.userSite()),
                            key -> new Row(hold));
                    row.pairs++;
                    row.count += loss.getValue().count();
                    row.waited += loss.getValue().waited();
                    row.idle += loss.getValue().idle();
                });
        add(
                rows.isEmpty()
                        ? "\nNothing held a process back in this run."
                        : "\nWhat held processes back in this run, by the time lost with a worker idle:");
        rows.values().stream()
                .sorted(Comparator.<Row>comparingLong(row -> -row.idle).thenComparingLong(row -> -row.waited))
                .limit(HOLDS_SHOWN)
                .forEach(this::describe);
        if (rows.size() > HOLDS_SHOWN) {
            add("  and %,d smaller ones", rows.size() - HOLDS_SHOWN);
        }
    }

    private void describe(Row row) {
        Profile.Hold hold = row.worst;
        add(
                "  %.3f s lost, of %.3f s in %,d wait%s",
                row.idle / 1e9, row.waited / 1e9, row.count, row.count == 1 ? "" : "s");
        String others = row.pairs == 1 ? "" : ", and " + (row.pairs - 1) + " more like it";
        if (image.target() == Image.Target.OVERLAPPED) {
            add(
                    "    %s: the task of %s had ended before the action's code had run%s",
                    place(hold.user(), hold.userSite()), name(hold.user()), others);
            return;
        } else if (image.target() == Image.Target.SCOUTED) {
            add(
                    "    %s: the simulation had caught up with %s, which was computing from here%s",
                    place(hold.user(), hold.userSite()), name(hold.user()), others);
            return;
        }
        boolean areProcesses = isProcess(hold.waiter()) && isProcess(hold.user());
        List<String> variables =
                areProcesses ? graph.between(hold.waiter(), hold.site(), hold.user(), hold.userSite()) : List.of();
        add(
                "    %s: %s waits%s%s",
                place(hold.waiter(), hold.site()),
                name(hold.waiter()),
                variables.isEmpty() ? "" : " to use " + some(variables),
                others);
        add(
                "    %s: %s may get here first%s",
                place(hold.user(), hold.userSite()),
                name(hold.user()),
                hold.holder() == hold.user() ? "" : ", if woken through " + name(hold.holder()));
    }

    private void criticalPath() {
        add(
                "\nThe model's code ran for %.3f s, of which %.3f s lie on the critical path.",
                profile.work() / 1e9, profile.criticalPath() / 1e9);
        double most = (double) profile.work() / Math.max(1, profile.criticalPath());
        StringBuilder cores = new StringBuilder("  cores             ");
        StringBuilder bounds = new StringBuilder("  speed-up at most  ");
        for (int count = 2; count <= MOST_CORES; count *= 2) {
            cores.append(String.format(Locale.ROOT, "%7d", count));
            bounds.append(String.format(Locale.ROOT, "%7.2f", Math.max(1, Math.min(count, most))));
        }
        text.append(cores).append('\n').append(bounds).append('\n');
    }

    /**
     * In a run that overlaps mapped actions, a site is a link table, whose first operand is a synch class. In one with
     * scouts it is a mark, or 0 for the start.
     */
    private String place(int part, int site) {
        if (site < 0) {
            return "";
        } else if (!isProcess(part)) {
            return "at the end of a round";
        } else if (image.target() == Image.Target.OVERLAPPED) {
            int synch =
                    image.parts().get(part).links().get(site).get(0).operands().get(0);
            return image.wiring().classes().get(synch).location().toString();
        } else if (image.target() == Image.Target.SCOUTED) {
            return site == 0
                    ? image.parts().get(part).location().toString()
                    : image.markedCall(part, site).location().toString();
        }
        return graph.locate(part, site).toString();
    }

    private boolean isProcess(int part) {
        return part >= 0 && prepared.declared().instances().get(part).isProcess();
    }

    private String name(int part) {
        return isProcess(part) ? "'" + image.parts().get(part).path() + "'" : "quantity resolution";
    }

    private static String within(String lead, Advance advance) {
        return advance.equals(Advance.NONE) ? "" : lead + advance;
    }

    private void addList(String verb, List<String> items) {
        if (!items.isEmpty()) {
            add("    %s %s", verb, some(items));
        }
    }

    private static String some(List<String> items) {
        return items.size() <= NAMES_SHOWN + 1
                ? String.join(", ", items)
                : String.join(", ", items.subList(0, NAMES_SHOWN)) + " and " + (items.size() - NAMES_SHOWN) + " more";
    }

    @SuppressWarnings("AnnotateFormatMethod") // That annotation would be the only use of its library.
    private void add(String template, Object... values) {
        text.append(String.format(Locale.ROOT, template, values)).append('\n');
    }
}
