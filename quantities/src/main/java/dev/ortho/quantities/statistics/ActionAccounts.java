package dev.ortho.quantities.statistics;

import dev.ortho.ir.Edge;
import dev.ortho.quantities.Catalog;
import dev.ortho.quantities.results.Results;
import dev.ortho.quantities.samples.Tally;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How long the actions with span probes take. */
final class ActionAccounts {
    private final Catalog catalog;
    private final Spans spans;
    private final @Nullable Tally[] durations;
    private final Map<Integer, Deque<Begun>> stacks = new HashMap<>();

    private record Begun(int action, long time) {}

    ActionAccounts(Catalog catalog) {
        this.catalog = catalog;
        spans = new Spans(catalog);
        durations = new Tally[spans.actions().size()];
    }

    void event(int probe, int process, long time) {
        int action = spans.actionOf(probe);
        if (action == Spans.NONE) {
            return;
        }
        Deque<Begun> stack = stacks.computeIfAbsent(process, key -> new ArrayDeque<>());
        if (catalog.probes().get(probe).edge() == Edge.BEG) {
            stack.push(new Begun(action, time));
            return;
        }
        Begun begun = stack.poll();
        if (begun != null) {
            Tally tally = durations[begun.action()];
            if (tally == null) {
                tally = new Tally();
                durations[begun.action()] = tally;
            }
            tally.add(time - begun.time());
        }
    }

    List<Results.Action> actions() {
        return IntStream.range(0, durations.length)
                .filter(number -> durations[number] != null)
                .boxed()
                .sorted(Comparator.comparingInt(
                        number -> spans.actions().get(number).instance()))
                .map(this::action)
                .toList();
    }

    private Results.Action action(int number) {
        Spans.Action action = spans.actions().get(number);
        return new Results.Action(
                catalog.instances().get(action.instance()).path(),
                action.name(),
                Objects.requireNonNull(durations[number]).distribution());
    }
}
