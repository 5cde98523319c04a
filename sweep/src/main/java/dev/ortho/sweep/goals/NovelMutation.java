package dev.ortho.sweep.goals;

import dev.ortho.sweep.space.Factor;
import dev.ortho.sweep.space.Point;
import dev.ortho.sweep.space.Space;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.operator.Mutation;
import org.moeaframework.core.variable.RealVariable;

/**
 * Mutates a child until it is a point that has not been tried. A simulation costs far more than a mutation, and in a
 * small space the usual operators would mostly propose points again.
 */
final class NovelMutation implements Mutation {
    private static final int MOST_TRIES = 2000;

    /** After so many tries, each changes one factor more. */
    private static final int TRIES_PER_DISTANCE = 20;

    /** The deviation of a step along ordered values, as a share of their range. */
    private static final double SPREAD = 0.1;

    private final Space space;
    private final Predicate<Point> isVisited;
    private final Set<Point> proposed = new HashSet<>();

    NovelMutation(Space space, Predicate<Point> isVisited) {
        this.space = space;
        this.isVisited = isVisited;
    }

    @Override
    public String getName() {
        return "novel";
    }

    @Override
    public Solution mutate(Solution parent) {
        double[] start = RealVariable.getReal(parent);
        double[] shares = PRNG.nextBoolean() ? start : changed(start, 1);
        for (int tries = 0; tries < MOST_TRIES && !isNovel(space.at(shares)); tries++) {
            shares = changed(start, 1 + tries / TRIES_PER_DISTANCE);
        }
        Solution child = parent.copy();
        RealVariable.setReal(child, shares);
        return child;
    }

    private boolean isNovel(Point point) {
        return !isVisited.test(point) && proposed.add(point);
    }

    private double[] changed(double[] start, int changes) {
        double[] shares = start.clone();
        for (int i = 0; i < changes; i++) {
            int index = PRNG.nextInt(shares.length);
            Factor factor = space.factors().get(index);
            if (factor.kind() == Factor.Kind.UNORDERED || changes > shares.length) {
                shares[index] = PRNG.nextDouble();
            } else {
                double step = PRNG.nextGaussian(0, SPREAD);
                step = Math.copySign(Math.max(Math.abs(step), 1.0 / factor.size()), step);
                shares[index] = Math.max(0, Math.min(1, shares[index] + step));
            }
        }
        return shares;
    }
}
