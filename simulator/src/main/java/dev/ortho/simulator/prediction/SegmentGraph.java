package dev.ortho.simulator.prediction;

import dev.ortho.ir.Location;
import dev.ortho.mapping.Instance;
import dev.ortho.simulator.analysis.Preparation;
import dev.ortho.simulator.image.Image;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The sites of a design, gathered into the segments of Chen (2013), with that work's tables. The gates read the same
 * facts site by site, which is finer. No table is stored: a row is worked out from the lists of who touches each
 * variable, so the graph stays linear in the design.
 */
public final class SegmentGraph {
    /** An entry of the combined conflict table: a conflict comes after no fewer segments, and no less time. */
    public record Conflict(int steps, Advance after) {}

    private record Reached(Segment segment, Advance after) {}

    private final Predictor predictor;
    private final Map<Integer, List<Segment>> byProcess = new LinkedHashMap<>();
    private final Map<Integer, Timing> timings = new HashMap<>();
    private final Map<Footprint.Place, List<Segment>> readers = new HashMap<>();
    private final Map<Footprint.Place, List<Segment>> writers = new HashMap<>();
    private final Map<Integer, List<Segment>> waiters = new HashMap<>();

    public SegmentGraph(Preparation prepared) {
        predictor = new Predictor(prepared);
        predictor.design.instances().stream().filter(Instance::isProcess).forEach(this::add);
    }

    /** For each process, its segments by number. */
    public List<List<Segment>> processes() {
        return List.copyOf(byProcess.values());
    }

    /** The shared variables that a segment reads and does not write. */
    public List<String> reads(Segment segment) {
        return names(shared(segment.accesses.reads).filter(place -> !segment.accesses.writes.contains(place)));
    }

    public List<String> writes(Segment segment) {
        return names(shared(segment.accesses.writes));
    }

    /** A row of the data conflict table: the segments of other processes that share a variable which one writes. */
    public Set<Segment> conflicts(Segment segment) {
        Set<Segment> found = new LinkedHashSet<>();
        Footprint own = segment.accesses;
        Stream.concat(shared(own.writes), shared(own.reads))
                .forEach(place -> found.addAll(writers.getOrDefault(place, List.of())));
        shared(own.writes).forEach(place -> found.addAll(readers.getOrDefault(place, List.of())));
        found.removeIf(other -> other.process.id() == segment.process.id());
        return found;
    }

    /** A row of the event notification table: the segments of other processes that this one can let begin. */
    public Set<Segment> notifies(Segment segment) {
        Set<Segment> found = new LinkedHashSet<>();
        segment.accesses.wakes.forEach(medium -> found.addAll(waiters.getOrDefault(medium, List.of())));
        found.removeIf(other -> other.process.id() == segment.process.id());
        return found;
    }

    /** A row of the combined conflict table: each segment that the process may come to conflict with from here. */
    public Map<Segment, Conflict> predictConflicts(Segment from) {
        Map<Segment, Integer> steps = new HashMap<>(Map.of(from, 0));
        ArrayDeque<Segment> pending = new ArrayDeque<>(List.of(from));
        for (Segment segment = pending.poll(); segment != null; segment = pending.poll()) {
            int further = Objects.requireNonNull(steps.get(segment)) + 1;
            segment.next.stream()
                    .filter(next -> steps.putIfAbsent(next, further) == null)
                    .forEach(pending::add);
        }
        Map<Segment, Conflict> row = new LinkedHashMap<>();
        spread(from, null)
                .forEach((own, after) -> conflicts(own)
                        .forEach(other -> row.merge(
                                other,
                                new Conflict(Objects.requireNonNull(steps.get(own)), after),
                                (a, b) -> new Conflict(Math.min(a.steps, b.steps), a.after.min(b.after)))));
        return row;
    }

    /** A row of the event prediction table: how soon this can wake each segment, by itself or through others. */
    public Map<Segment, Advance> predictWakeUps(Segment from) {
        Map<Segment, Advance> woken = new LinkedHashMap<>();
        spread(from, woken);
        return woken;
    }

    /** Where a site of a process is. */
    public Location locate(int process, int site) {
        return siteOf(process, site).location();
    }

    /** The variables over which two sites conflict; failing any, the media that both wait for or wake. */
    public List<String> between(int process, int site, int other, int otherSite) {
        Footprint a = footprint(predictor.design.instances().get(process), siteOf(process, site));
        Footprint b = footprint(predictor.design.instances().get(other), siteOf(other, otherSite));
        List<Footprint.Place> common = Stream.concat(
                        a.writes.stream().filter(place -> b.writes.contains(place) || b.reads.contains(place)),
                        a.reads.stream().filter(b.writes::contains))
                .toList();
        List<String> fields =
                names(common.stream().filter(place -> !place.field().isEmpty()));
        return fields.isEmpty() ? names(common.stream()) : fields;
    }

    /** The least advance to each segment, earliest first. With a map for them, wake-ups are followed too. */
    private Map<Segment, Advance> spread(Segment from, @Nullable Map<Segment, Advance> woken) {
        Map<Segment, Advance> least = new LinkedHashMap<>();
        PriorityQueue<Reached> queue = new PriorityQueue<>(Comparator.comparing(Reached::after));
        Set<Integer> signalled = new HashSet<>();
        queue.add(new Reached(from, Advance.NONE));
        for (Reached reached = queue.poll(); reached != null; reached = queue.poll()) {
            Advance after = reached.after;
            if (least.putIfAbsent(reached.segment, after) != null) {
                continue;
            }
            reached.segment.next.forEach(next -> queue.add(new Reached(next, after.then(next.advance))));
            // Whoever signals a medium first has woken all of its waiters no later than a second would.
            if (woken != null && signalled.addAll(reached.segment.accesses.wakes)) {
                for (Segment other : notifies(reached.segment)) {
                    Advance wakeUp = other.entry.watches ? after : after.then(Advance.SWEEP);
                    woken.merge(other, wakeUp, Advance::min);
                    queue.add(new Reached(other, wakeUp));
                }
            }
        }
        return least;
    }

    private void add(Instance process) {
        Timing timing = predictor.timings.of(process);
        timings.put(process.id(), timing);
        List<Footprint> footprints = timing.graph.sites.stream()
                .map(site -> footprint(process, site))
                .toList();
        Map<Integer, Segment> byNode = new HashMap<>();
        List<Segment> segments = new ArrayList<>(List.of(new Segment(process, 0, null, Advance.NONE)));
        List<Integer> starts = new ArrayList<>(List.of(FlowGraph.ENTRY));
        Advance[] reachable = timing.from(FlowGraph.ENTRY);
        for (int site = 0; site < footprints.size(); site++) {
            FlowGraph.Site boundary = timing.graph.sites.get(site);
            if (footprints.get(site).canBlock() && !reachable[boundary.node()].isNever()) {
                Segment segment = new Segment(process, segments.size(), boundary.location(), timing.advances.get(site));
                segment.entry.add(footprints.get(site));
                segment.accesses.add(footprints.get(site));
                byNode.put(boundary.node(), segment);
                segments.add(segment);
                starts.add(boundary.node());
            }
        }
        for (Segment segment : segments) {
            Set<Integer> seen = new HashSet<>();
            ArrayDeque<Integer> pending = new ArrayDeque<>(timing.successors(starts.get(segment.number)));
            for (Integer node = pending.poll(); node != null; node = pending.poll()) {
                if (seen.add(node)) {
                    int site = timing.graph.siteAt(node);
                    if (site != FlowGraph.NO_SITE) {
                        segment.accesses.add(footprints.get(site));
                    }
                    if (byNode.containsKey(node)) {
                        segment.next.add(byNode.get(node));
                    } else {
                        pending.addAll(timing.successors(node));
                    }
                }
            }
            segment.next.sort(Comparator.comparingInt(next -> next.number));
            index(segment);
        }
        byProcess.put(process.id(), segments);
    }

    private void index(Segment segment) {
        segment.accesses.reads.forEach(place ->
                readers.computeIfAbsent(place, key -> new ArrayList<>()).add(segment));
        segment.accesses.writes.forEach(place ->
                writers.computeIfAbsent(place, key -> new ArrayList<>()).add(segment));
        segment.entry.waits.forEach(medium ->
                waiters.computeIfAbsent(medium, key -> new ArrayList<>()).add(segment));
    }

    private FlowGraph.Site siteOf(int process, int site) {
        return Objects.requireNonNull(timings.get(process)).graph.sites.get(site);
    }

    private Footprint footprint(Instance process, FlowGraph.Site site) {
        Footprint all = new Footprint();
        predictor.footprints.of(process, site).forEach(all::add);
        return all;
    }

    /** The fields that are behind a gate. */
    private Stream<Footprint.Place> shared(Set<Footprint.Place> places) {
        return places.stream()
                .filter(place -> !place.field().isEmpty() && predictor.domainOf(place.medium()) != Image.NO_DOMAIN);
    }

    private List<String> names(Stream<Footprint.Place> places) {
        return places.map(place ->
                        predictor.design.instances().get(place.medium()).path()
                                + (place.field().isEmpty() ? "" : "." + place.field()))
                .distinct()
                .sorted()
                .toList();
    }
}
