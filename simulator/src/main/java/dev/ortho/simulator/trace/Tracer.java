package dev.ortho.simulator.trace;

import dev.ortho.ir.Edge;
import dev.ortho.quantities.Catalog;
import dev.ortho.quantities.Observer;
import dev.ortho.quantities.statistics.Occupancy;
import dev.ortho.quantities.statistics.Spans;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToLongFunction;

/** Filters what an observer is told, lets the levels of each instant settle, and passes both on to the formats. */
public final class Tracer implements Observer {
    private final Subject subject;
    private final List<TraceFormat> formats;
    private final IntToLongFunction violations;
    private final Map<Integer, Levels> levels = new HashMap<>();
    private final BitSet changed = new BitSet();
    private final Map<Integer, List<Watched>> watched = new HashMap<>();
    private final long[] knownViolations;
    private long now;

    /** The function gives the number of violations of a constraint so far, which includes the present event's. */
    public Tracer(Subject subject, List<TraceFormat> formats, IntToLongFunction violations) {
        this.subject = subject;
        this.formats = formats;
        this.violations = violations;
        List<Catalog.Constraint> constraints = subject.catalog().constraints();
        knownViolations = new long[constraints.size()];
        for (int number = 0; number < constraints.size(); number++) {
            List<Integer> probes = constraints.get(number).probes();
            for (int event = 0; event < probes.size() && subject.has(constraints.get(number)); event++) {
                watched.computeIfAbsent(probes.get(event), key -> new ArrayList<>())
                        .add(new Watched(number, event));
            }
        }
    }

    @Override
    public void event(int probe, int process, long time) {
        advance(time);
        Catalog.Probe site = subject.catalog().probes().get(probe);
        int action = subject.spans().actionOf(probe);
        if (action != Spans.NONE && (subject.has(site.instance()) || subject.has(process))) {
            for (TraceFormat format : formats) {
                if (site.edge() == Edge.BEG) {
                    format.begin(action, process, time);
                } else {
                    format.end(action, process, time);
                }
            }
        }
        for (Watched watch : watched.getOrDefault(probe, List.of())) {
            long instance = watch.instances++;
            formats.forEach(format -> format.constrained(watch.constraint, watch.event, instance, time));
            noteViolations(watch.constraint);
        }
    }

    @Override
    public void requested(int manager, int process, long time) {
        if (subject.has(manager)) {
            change(manager, time).occupancy.add(process);
        }
    }

    @Override
    public void issued(int manager, int process, long time, double value) {
        if (subject.has(manager)) {
            change(manager, time).occupancy.remove(process);
        }
    }

    @Override
    public void serving(int manager, int process, long time) {
        if (subject.has(manager)) {
            change(manager, time).occupancy.name(process);
        }
    }

    @Override
    public void measured(int instance, String name, double value, long time) {
        if (subject.has(instance)) {
            advance(time);
            formats.forEach(format -> format.figure(instance, name, value, time));
        }
    }

    @Override
    public void fillChanged(int medium, int change, long time) {
        if (subject.has(medium)) {
            change(medium, time).fill += change;
        }
    }

    /** Ends every trace. By now the violations include the instances that are overdue. */
    public void finish(long end) {
        advance(end);
        settle();
        for (int constraint = 0; constraint < knownViolations.length; constraint++) {
            if (subject.has(subject.catalog().constraints().get(constraint))) {
                noteViolations(constraint);
            }
        }
        formats.forEach(format -> format.finish(now));
    }

    private void noteViolations(int constraint) {
        long count = violations.applyAsLong(constraint);
        if (count > knownViolations[constraint]) {
            knownViolations[constraint] = count;
            formats.forEach(format -> format.violations(constraint, count, now));
        }
    }

    private Levels change(int instance, long time) {
        advance(time);
        changed.set(instance);
        return levels.computeIfAbsent(instance, key -> new Levels(subject.abilities(key)));
    }

    private void advance(long time) {
        if (time > now) {
            settle();
            now = time;
        }
    }

    private void settle() {
        for (int id = changed.nextSetBit(0); id >= 0; id = changed.nextSetBit(id + 1)) {
            Levels state = Objects.requireNonNull(levels.get(id));
            for (TraceFormat format : formats) {
                if (state.occupancy.holder() != state.shownHolder) {
                    format.holder(id, state.shownHolder, state.occupancy.holder(), now);
                }
                if (state.occupancy.size() != state.shownPending) {
                    format.pending(id, state.occupancy.size(), now);
                }
                if (state.fill != state.shownFill) {
                    format.fill(id, state.fill, now);
                }
            }
            state.shownHolder = state.occupancy.holder();
            state.shownPending = state.occupancy.size();
            state.shownFill = state.fill;
        }
        changed.clear();
    }

    private static final class Levels {
        final Occupancy occupancy = new Occupancy();
        long fill;
        int shownHolder = IDLE;
        int shownPending;
        long shownFill;

        Levels(Abilities abilities) {
            if (abilities.namesHolder()) {
                occupancy.name(IDLE);
            }
        }
    }

    private static final class Watched {
        final int constraint;
        final int event;
        long instances;

        Watched(int constraint, int event) {
            this.constraint = constraint;
            this.event = event;
        }
    }
}
