package dev.ortho.sweep.goals;

import dev.ortho.sweep.space.Point;
import dev.ortho.sweep.space.Space;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.comparator.ChainedComparator;
import org.moeaframework.core.comparator.CrowdingComparator;
import org.moeaframework.core.comparator.ParetoDominanceComparator;
import org.moeaframework.core.constraint.LessThanOrEqual;
import org.moeaframework.core.initialization.RandomInitialization;
import org.moeaframework.core.operator.CompoundVariation;
import org.moeaframework.core.operator.UniformCrossover;
import org.moeaframework.core.population.NondominatedSortingPopulation;
import org.moeaframework.core.selection.TournamentSelection;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;

/**
 * NSGA-II of the MOEA Framework, with one variable from 0 to 1 for each factor. Its course depends only on the seed and
 * on the results, so a search resumes by starting over, with the journal answering for the points that it has seen.
 */
public final class Search {
    private static final double CROSSOVER_RATE = 0.7;

    private final Space space;
    private final Goals goals;
    private final int budget;
    private final Function<List<Point>, List<Standing>> evaluator;
    private final Map<Point, Standing> visited = new LinkedHashMap<>();
    private boolean over;

    /**
     * The budget is the number of different points to visit.
     *
     * @param evaluator simulates a generation at once; it gives fewer standings than points if the sweep is cancelled
     */
    public Search(Space space, Goals goals, int budget, Function<List<Point>, List<Standing>> evaluator) {
        this.space = space;
        this.goals = goals;
        this.budget = budget;
        this.evaluator = evaluator;
    }

    /** Gives the points in the order in which it visited them. */
    public List<Point> run(int population, long seed) {
        // The library has a generator for each thread.
        PRNG.setSeed(seed);
        NSGAII algorithm = new Generations(new Encoding(), population);
        while (!over) {
            algorithm.step();
        }
        return List.copyOf(visited.keySet());
    }

    private void evaluate(Iterable<Solution> generation) {
        Set<Point> fresh = new LinkedHashSet<>();
        for (Solution solution : generation) {
            Point point = space.at(RealVariable.getReal(solution));
            if (!visited.containsKey(point) && visited.size() + fresh.size() < budget) {
                fresh.add(point);
            }
        }
        List<Standing> standings = evaluator.apply(List.copyOf(fresh));
        standings.forEach(standing -> visited.put(standing.point(), standing));
        over = fresh.isEmpty() || standings.size() < fresh.size() || visited.size() == budget;
        for (Solution solution : generation) {
            Standing standing = visited.get(space.at(RealVariable.getReal(solution)));
            boolean hopeless = standing == null || standing.shortfall() >= Standing.HOPELESS;
            solution.setObjectiveValues(
                    standing == null || hopeless
                            ? new double[goals.objectives().size()]
                            : ParetoFront.costs(standing, goals));
            solution.setConstraintValue(0, standing == null ? Standing.HOPELESS : standing.shortfall());
        }
    }

    private final class Generations extends NSGAII {
        Generations(Encoding problem, int population) {
            super(
                    problem,
                    population,
                    new NondominatedSortingPopulation(),
                    null,
                    new TournamentSelection(
                            2, new ChainedComparator(new ParetoDominanceComparator(), new CrowdingComparator())),
                    new CompoundVariation(
                            new UniformCrossover(CROSSOVER_RATE), new NovelMutation(space, visited::containsKey)),
                    new RandomInitialization(problem));
        }

        @Override
        public void evaluateAll(Iterable<Solution> generation) {
            Search.this.evaluate(generation);
        }

        @Override
        public void evaluateAll(Solution[] generation) {
            evaluateAll(List.of(generation));
        }
    }

    private final class Encoding extends AbstractProblem {
        Encoding() {
            super(space.factors().size(), goals.objectives().size(), 1);
        }

        @Override
        public Solution newSolution() {
            Solution solution = new Solution(numberOfVariables, numberOfObjectives, 1);
            for (int i = 0; i < numberOfVariables; i++) {
                solution.setVariable(i, new RealVariable(0, 1));
            }
            solution.setConstraint(0, LessThanOrEqual.to(0, 0));
            return solution;
        }

        @Override
        public void evaluate(Solution solution) {
            Search.this.evaluate(List.of(solution));
        }
    }
}
