package dev.ortho.quantities.statistics;

import dev.ortho.quantities.Books;
import dev.ortho.quantities.Catalog;
import dev.ortho.quantities.Observer;
import dev.ortho.quantities.constraints.Monitor;
import dev.ortho.quantities.results.Resource;
import dev.ortho.quantities.results.Results;
import dev.ortho.quantities.samples.Detail;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Observes one run, and gives its results. */
public final class Recorder implements Observer {
    private final Catalog catalog;
    private final @Nullable Detail detail;
    private final @Nullable ActionAccounts actions;
    private final @Nullable ManagerAccount[] managers;
    private final @Nullable Suspects[] suspects;
    private final @Nullable BufferAccount[] buffers;
    private final TreeMap<Integer, Map<String, double[]>> figures = new TreeMap<>();
    private final List<Monitor> monitors = new ArrayList<>();
    private final List<List<Listener>> listeners = new ArrayList<>();

    private record Listener(Monitor monitor, int event) {}

    /** Only a detailed recorder keeps timelines, buffers and actions. */
    public Recorder(Catalog catalog, @Nullable Detail detail) {
        this(catalog, detail, true);
    }

    /** For a summary, which shows no distribution of response times. Those of its results are empty. */
    public static Recorder forSummary(Catalog catalog) {
        return new Recorder(catalog, null, false);
    }

    private Recorder(Catalog catalog, @Nullable Detail detail, boolean keepsResponses) {
        this.catalog = catalog;
        this.detail = detail;
        actions = detail == null ? null : new ActionAccounts(catalog);
        int instances = catalog.instances().size();
        managers = new ManagerAccount[instances];
        suspects = new Suspects[instances];
        buffers = new BufferAccount[instances];
        for (int id = 0; id < instances; id++) {
            if (catalog.instances().get(id).kind() == Catalog.Kind.MANAGER) {
                managers[id] = new ManagerAccount(detail, keepsResponses, this::suspects);
            }
        }
        for (int probe = 0; probe < catalog.probes().size(); probe++) {
            listeners.add(new ArrayList<>(0));
        }
        for (Catalog.Constraint constraint : catalog.constraints()) {
            Monitor monitor = Monitor.of(catalog, constraint);
            monitors.add(monitor);
            for (int event = 0; event < constraint.probes().size(); event++) {
                listeners.get(constraint.probes().get(event)).add(new Listener(monitor, event));
            }
        }
    }

    @Override
    public void event(int probe, int process, long time) {
        for (Listener listener : listeners.get(probe)) {
            listener.monitor().observe(listener.event(), time);
        }
        if (actions != null) {
            actions.event(probe, process, time);
        }
    }

    @Override
    public void requested(int manager, int process, long time) {
        manager(manager).requested(process, time);
    }

    @Override
    public void issued(int manager, int process, long time, double value) {
        manager(manager).issued(process, time);
    }

    @Override
    public void serving(int manager, int process, long time) {
        manager(manager).serving(process, time);
    }

    @Override
    public Books booksOf(int manager) {
        return manager(manager);
    }

    @Override
    public void measured(int instance, String name, double value, long time) {
        figures.computeIfAbsent(instance, key -> new LinkedHashMap<>()).computeIfAbsent(name, key -> new double[1])[0] =
                value;
    }

    @Override
    public void fillChanged(int medium, int change, long time) {
        if (detail == null) {
            return;
        }
        BufferAccount buffer = buffers[medium];
        if (buffer == null) {
            buffer = new BufferAccount(detail);
            buffers[medium] = buffer;
        }
        buffer.change(change, time);
    }

    /** How many violations of the constraint at this position in the catalog are known so far. */
    public long violations(int constraint) {
        return monitors.get(constraint).violations();
    }

    /** Ends the run, as {@link Monitor#finish} does. Call it once. */
    public Results finish(long end, boolean cutShort) {
        for (Suspects waiting : suspects) {
            if (waiting != null) {
                waiting.settle(end);
            }
        }
        List<Resource> resources = new ArrayList<>();
        List<Results.Meter> meters = new ArrayList<>();
        List<Results.Buffer> filled = new ArrayList<>();
        for (int id = 0; id < managers.length; id++) {
            Catalog.Item item = catalog.instances().get(id);
            ManagerAccount manager = managers[id];
            BufferAccount buffer = buffers[id];
            if (manager != null && manager.isResource(end)) {
                resources.add(manager.resource(catalog, id, end));
            } else if (manager != null) {
                meters.add(new Results.Meter(item.path(), item.type(), manager.requests()));
            }
            if (buffer != null) {
                filled.add(buffer.buffer(item, end));
            }
        }
        return new Results(
                end,
                List.copyOf(resources),
                List.copyOf(meters),
                figures(),
                List.copyOf(filled),
                actions == null ? List.of() : actions.actions(),
                monitors.stream().map(monitor -> monitor.finish(end, cutShort)).toList());
    }

    /** Only for a detailed recorder, after {@link #finish}. */
    public Timelines timelines(long end) {
        return new Timelines(
                Arrays.stream(managers)
                        .filter(manager -> manager != null && manager.isResource(end))
                        .map(manager -> manager.timelines(end))
                        .toList(),
                Arrays.stream(buffers)
                        .filter(Objects::nonNull)
                        .map(buffer -> buffer.timeline(end))
                        .toList());
    }

    private List<Results.Figure> figures() {
        List<Results.Figure> all = new ArrayList<>();
        figures.forEach((instance, named) -> named.forEach((name, value) ->
                all.add(new Results.Figure(catalog.instances().get(instance).path(), name, value[0]))));
        return List.copyOf(all);
    }

    private ManagerAccount manager(int id) {
        return Objects.requireNonNull(managers[id]);
    }

    private Suspects suspects(int process) {
        Suspects found = suspects[process];
        if (found == null) {
            found = new Suspects();
            suspects[process] = found;
        }
        return found;
    }
}
