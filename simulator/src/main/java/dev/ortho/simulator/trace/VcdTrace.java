package dev.ortho.simulator.trace;

import dev.ortho.quantities.Catalog;
import dev.ortho.quantities.Observer;
import dev.ortho.quantities.statistics.Spans;
import dev.ortho.simulator.trace.VcdFile.Kind;
import dev.ortho.simulator.trace.VcdFile.Signal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Shows a run as waveforms, in scopes that follow the netlists. */
public final class VcdTrace implements TraceFormat {
    private static final String VERSION = "Ortho trace 1";

    private final Subject subject;
    private final VcdFile file;
    private final Map<Integer, ActionSignals> actions = new HashMap<>();
    private final Map<Integer, ManagerSignals> managers = new HashMap<>();
    private final Map<Integer, Signal> fills = new HashMap<>();
    private final Map<FigureKey, Signal> figures = new HashMap<>();
    private final Map<Integer, ConstraintSignals> constraints = new HashMap<>();

    private record ManagerSignals(Signal busy, Signal serving, Signal pending) {}

    private record ConstraintSignals(List<Signal> events, Signal violations) {}

    private record FigureKey(int instance, String name) {}

    private static final class ActionSignals {
        final Signal active;
        final Signal completed;
        long inside;
        long ends;

        ActionSignals(Signal active, Signal completed) {
            this.active = active;
            this.completed = completed;
        }
    }

    /** Writes the declarations. */
    public VcdTrace(Subject subject, TraceFile out) {
        this.subject = subject;
        file = new VcdFile(out, VERSION);
        List<Spans.Action> spans = subject.spans().actions();
        Map<Integer, List<Integer>> actionsByInstance = IntStream.range(0, spans.size())
                .boxed()
                .collect(Collectors.groupingBy(action -> spans.get(action).instance()));
        for (int id = 0; id < subject.size(); id++) {
            if (subject.has(id)) {
                declareInstance(id, actionsByInstance.getOrDefault(id, List.of()));
            }
        }
        for (int number = 0; number < subject.catalog().constraints().size(); number++) {
            declareConstraint(number);
        }
        if (file.isEmpty()) {
            // GTKWave refuses a dump without variables.
            file.declare(List.of(subject.top()), "nothing_to_trace", Kind.BIT);
        }
        file.endDefinitions();
        managers.values().forEach(manager -> manager.serving().setText(subject.holderName(Observer.IDLE), 0));
    }

    private void declareInstance(int id, List<Integer> ownActions) {
        List<String> scope = List.of((subject.top() + "." + subject.path(id)).split("\\.", -1));
        if (subject.catalog().instances().get(id).kind() == Catalog.Kind.MANAGER) {
            managers.put(
                    id,
                    new ManagerSignals(
                            file.declare(scope, "busy", Kind.BIT),
                            file.declare(scope, "serving", Kind.TEXT),
                            file.declare(scope, "pending", Kind.NUMBER)));
        }
        if (subject.abilities(id).reportsFill()) {
            fills.put(id, file.declare(scope, "fill", Kind.NUMBER));
        }
        for (String name : subject.abilities(id).figures()) {
            figures.put(new FigureKey(id, name), file.declare(below(scope, "figures"), name, Kind.REAL));
        }
        for (int action : ownActions) {
            List<String> own =
                    below(scope, subject.spans().actions().get(action).name());
            actions.put(
                    action,
                    new ActionSignals(
                            file.declare(own, "active", Kind.BIT), file.declare(own, "completed", Kind.NUMBER)));
        }
    }

    private void declareConstraint(int number) {
        Catalog.Constraint constraint = subject.catalog().constraints().get(number);
        if (subject.has(constraint)) {
            List<String> scope = List.of("constraints", constraint.name().replace('.', '_'));
            List<String> names = constraint.probes().size() == 1 ? List.of("events") : List.of("starts", "ends");
            List<Signal> events = names.stream()
                    .map(name -> file.declare(scope, name, Kind.NUMBER))
                    .toList();
            constraints.put(number, new ConstraintSignals(events, file.declare(scope, "violations", Kind.NUMBER)));
        }
    }

    private static List<String> below(List<String> scope, String name) {
        return Stream.concat(scope.stream(), Stream.of(name)).toList();
    }

    @Override
    public void begin(int action, int process, long time) {
        ActionSignals signals = actions.get(action);
        if (signals != null) {
            signals.active.setBit(++signals.inside > 0, time);
        }
    }

    @Override
    public void end(int action, int process, long time) {
        ActionSignals signals = actions.get(action);
        if (signals != null) {
            signals.active.setBit(--signals.inside > 0, time);
            signals.completed.setNumber(++signals.ends, time);
        }
    }

    @Override
    public void holder(int manager, int previous, int holder, long time) {
        ManagerSignals signals = Objects.requireNonNull(managers.get(manager));
        signals.busy().setBit(holder != Observer.IDLE, time);
        signals.serving().setText(subject.holderName(holder), time);
    }

    @Override
    public void pending(int manager, int requests, long time) {
        Objects.requireNonNull(managers.get(manager)).pending().setNumber(requests, time);
    }

    @Override
    public void fill(int medium, long fill, long time) {
        Signal signal = fills.get(medium);
        if (signal != null) {
            signal.setNumber(fill, time);
        }
    }

    @Override
    public void figure(int instance, String name, double value, long time) {
        Signal signal = figures.get(new FigureKey(instance, name));
        if (signal != null) {
            signal.setReal(value, time);
        }
    }

    @Override
    public void constrained(int constraint, int event, long instance, long time) {
        Objects.requireNonNull(constraints.get(constraint)).events().get(event).setNumber(instance + 1, time);
    }

    @Override
    public void violations(int constraint, long count, long time) {
        Objects.requireNonNull(constraints.get(constraint)).violations().setNumber(count, time);
    }

    @Override
    public void finish(long end) {
        file.finish(end);
    }
}
