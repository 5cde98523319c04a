package dev.ortho.sweep.tables;

import dev.ortho.sweep.goals.Goals;
import dev.ortho.sweep.goals.Judge;
import dev.ortho.sweep.goals.ParetoFront;
import dev.ortho.sweep.goals.Row;
import dev.ortho.sweep.goals.Standing;
import dev.ortho.sweep.run.Status;
import dev.ortho.sweep.space.Point;
import dev.ortho.sweep.space.Space;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What must be known about all finished points before the first is written. Points are numbered from 1. */
public final class Overview {
    final Space space;
    final Goals goals;
    final Judge judge;
    final Plan plan;
    final List<Standing> standings = new ArrayList<>();
    final List<Integer> numbers = new ArrayList<>();
    final Set<String> metrics = new LinkedHashSet<>();
    final List<Integer> front;
    private final BitSet onFront = new BitSet();
    private final int planned;

    /**
     * How the points were chosen and run.
     *
     * @param method such as "grid"
     * @param confidence in percent
     * @param cancelled whether points are missing
     */
    public record Plan(
            String model, String method, long seed, double confidence, boolean keepsFiles, boolean cancelled) {}

    public Overview(Space space, Goals goals, Judge judge, Plan plan, List<Point> points) {
        this.space = space;
        this.goals = goals;
        this.judge = judge;
        this.plan = plan;
        planned = points.size();
        for (int i = 0; i < planned; i++) {
            Row row = judge.row(points.get(i));
            if (row != null) {
                standings.add(row.standing());
                numbers.add(i + 1);
                metrics.addAll(row.metrics().keySet());
            }
        }
        front = ParetoFront.of(standings, goals);
        front.forEach(onFront::set);
    }

    public boolean isEmpty() {
        return standings.isEmpty();
    }

    public boolean isCancelled() {
        return plan.cancelled();
    }

    boolean isOnFront(int position) {
        return onFront.get(position);
    }

    Row row(int position) {
        return Objects.requireNonNull(judge.row(standings.get(position).point()));
    }

    String objective(int index) {
        return judge.columnOf(goals.objectives().get(index).measure());
    }

    /** Such as "cpus=2, cycle=5 ns". */
    String values(int position) {
        Map<String, String> values = standings.get(position).point().values();
        return space.columns().stream()
                .filter(values::containsKey)
                .map(column -> column + "=" + values.get(column))
                .collect(Collectors.joining(", "));
    }

    /** Such as "120 points: 100 ok, 20 violated". */
    public String tally() {
        Map<Status, Integer> counts = new EnumMap<>(Status.class);
        standings.forEach(standing -> counts.merge(standing.status(), 1, Integer::sum));
        String total = standings.size()
                + (standings.size() < planned ? " of " + planned : "")
                + (planned == 1 ? " point" : " points");
        return counts.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey().word())
                .collect(Collectors.joining(", ", counts.isEmpty() ? total : total + ": ", ""));
    }

    /** Why the first point broke off, if all of them did. */
    public Optional<String> generalFailure() {
        return standings.isEmpty()
                        || standings.stream()
                                .anyMatch(standing -> standing.status().isMeasured())
                ? Optional.empty()
                : Optional.of(row(0).reason());
    }
}
