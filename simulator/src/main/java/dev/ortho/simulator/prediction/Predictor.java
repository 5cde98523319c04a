package dev.ortho.simulator.prediction;

import dev.ortho.mapping.Design;
import dev.ortho.mapping.Instance;
import dev.ortho.simulator.analysis.Domains;
import dev.ortho.simulator.analysis.Preparation;
import dev.ortho.simulator.image.Forecast;
import dev.ortho.simulator.image.Image;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The sites of every process of a design, with their access lists and timing, and the tables that the gates read. */
public final class Predictor {
    /** A table is square, so a process with more sites than this gets none. */
    private static final int MOST_SITES = 400;

    final Design design;
    final Timings timings;
    final Footprints footprints;
    private final Domains domains;
    private final Set<Integer> rings;
    private final Map<Footprint.Place, Long> bits = new HashMap<>();
    private final Map<Integer, Integer> bitsUsed = new HashMap<>();
    private final IdentityHashMap<Footprint, Forecast.Site> folded = new IdentityHashMap<>();

    public Predictor(Preparation prepared) {
        design = prepared.woven().design();
        timings = new Timings(design);
        footprints = new Footprints(prepared.coordination());
        domains = prepared.domains();
        rings = prepared.rings().keySet();
    }

    public Forecast forecast() {

        Map<Integer, List<Integer>> wovenDomains = new HashMap<>();
        for (int domain : domains.woven()) {
            domains.users()
                    .get(domain)
                    .forEach(user -> wovenDomains
                            .computeIfAbsent(user, id -> new ArrayList<>())
                            .add(domain));
        }
        List<Forecast.Itinerary> itineraries = new ArrayList<>();
        List<Forecast.Table> tables = new ArrayList<>();
        Map<Object, Integer> numbers = new HashMap<>();
        for (Instance process :
                design.instances().stream().filter(Instance::isProcess).toList()) {
            Timing timing = timings.of(process);
            int table = timing.graph.sites.size() > MOST_SITES
                    ? Forecast.NO_TABLE
                    : numbers.computeIfAbsent(timing.identity(), key -> {
                        tables.add(table(timing));
                        return tables.size() - 1;
                    });
            List<Integer> woven = wovenDomains.getOrDefault(process.id(), List.of());
            List<Forecast.Site> sites = timing.graph.sites.stream()
                    .map(site -> site(footprints.of(process, site), woven))
                    .toList();
            itineraries.add(new Forecast.Itinerary(table, sites));
        }
        return new Forecast(itineraries, tables);
    }

    private static Forecast.Table table(Timing timing) {
        List<FlowGraph.Site> sites = timing.graph.sites;
        long[] cells = new long[2 * sites.size() * (sites.size() + 1)];
        int cell = 0;
        for (int row = 0; row <= sites.size(); row++) {
            Advance[] least =
                    timing.from(row == 0 ? FlowGraph.ENTRY : sites.get(row - 1).node());
            for (int column = 0; column < sites.size(); column++) {
                // A process that is at a site may have all of it still before it.
                Advance advance = column == row - 1
                        ? Advance.NONE
                        : least[sites.get(column).node()];
                cells[cell++] = advance.time();
                cells[cell++] = advance.sweeps();
            }
        }
        return new Forecast.Table(cells);
    }

    /** A woven event conflicts with everything in the domains that relations use. */
    private Forecast.Site site(List<Footprint> parts, List<Integer> wovenDomains) {
        boolean woven = parts.stream().anyMatch(part -> part.woven);
        long reads = woven ? -1 : 0;
        long writes = reads;
        long wakes = reads;
        long waits = reads;
        Set<Integer> used = new TreeSet<>(woven ? wovenDomains : List.of());
        Set<Integer> usedRings = new TreeSet<>();
        for (Footprint part : parts) {
            Forecast.Site site = folded.computeIfAbsent(part, this::fold);
            reads |= site.reads();
            writes |= site.writes();
            wakes |= site.wakes();
            waits |= site.waits();
            used.addAll(site.domains());
            usedRings.addAll(site.rings());
        }
        return new Forecast.Site(reads, writes, wakes, waits, List.copyOf(used), List.copyOf(usedRings));
    }

    private Forecast.Site fold(Footprint footprint) {
        return new Forecast.Site(
                mask(footprint.reads.stream()),
                mask(footprint.writes.stream()),
                mask(footprint.wakes.stream().map(Footprint.Place::kernelStateOf)),
                mask(footprint.waits.stream().map(Footprint.Place::kernelStateOf)),
                footprint.media.stream()
                        .map(this::domainOf)
                        .filter(domain -> domain != Image.NO_DOMAIN)
                        .distinct()
                        .toList(),
                footprint.media.stream().filter(rings::contains).toList());
    }

    private long mask(Stream<Footprint.Place> places) {
        return places.filter(place -> domainOf(place.medium()) != Image.NO_DOMAIN)
                .mapToLong(place ->
                        bits.computeIfAbsent(place, p -> 1L << bitsUsed.merge(domainOf(p.medium()), 1, Integer::sum)))
                .reduce(0, (a, b) -> a | b);
    }

    int domainOf(int medium) {
        return domains.of(design.instances().get(medium));
    }
}
