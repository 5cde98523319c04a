package dev.ortho.sweep.goals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The feasible points that no other feasible point beats in one objective without losing in another. */
public final class ParetoFront {
    /** The same amounts added in another order differ in their last digits, which must not put a point on the front. */
    private static final MathContext SIGNIFICANT = new MathContext(12);

    private ParetoFront() {}

    /** The positions of those points, best in the first objective first. Equally good points are all on the front. */
    public static List<Integer> of(List<Standing> standings, Goals goals) {
        List<Integer> feasible = IntStream.range(0, standings.size())
                .filter(i -> standings.get(i).isFeasible())
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        double[][] costs = new double[standings.size()][];
        feasible.forEach(i -> costs[i] = costs(standings.get(i), goals));
        // In this order a point can only be beaten by an earlier one.
        feasible.sort((a, b) -> Arrays.compare(costs[a], costs[b]));
        List<Integer> front = new ArrayList<>();
        List<double[]> distinct = new ArrayList<>();
        for (int candidate : feasible) {
            double[] cost = costs[candidate];
            if (!distinct.isEmpty() && Arrays.equals(distinct.get(distinct.size() - 1), cost)) {
                front.add(candidate);
            } else if (distinct.stream().noneMatch(other -> isNoWorse(other, cost))) {
                front.add(candidate);
                distinct.add(cost);
            }
        }
        return front;
    }

    /** The objectives, each turned so that less is better. */
    static double[] costs(Standing standing, Goals goals) {
        double[] costs = new double[goals.objectives().size()];
        for (int i = 0; i < costs.length; i++) {
            BigDecimal value = new BigDecimal(standing.objectives().get(i), SIGNIFICANT);
            costs[i] = (goals.objectives().get(i).maximized() ? value.negate() : value).doubleValue();
        }
        return costs;
    }

    private static boolean isNoWorse(double[] one, double[] other) {
        for (int i = 0; i < one.length; i++) {
            if (one[i] > other[i]) {
                return false;
            }
        }
        return true;
    }
}
