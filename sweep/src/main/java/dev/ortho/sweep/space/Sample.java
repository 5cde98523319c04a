package dev.ortho.sweep.space;

import dev.ortho.ir.InvalidModelException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.util.MathArrays;

/** Ways to spread a few points over a space. Draws that fall on the same point count once. */
public enum Sample {
    /** The seed shifts the digits of the sequence, which keeps its balance. A longer sample begins with a shorter. */
    SOBOL,
    /** Each factor is cut into as many slices as there are draws, and each slice is drawn from once. */
    LATIN_HYPERCUBE;

    private static final int MOST_SOBOL_FACTORS = 1000;
    private static final int BITS = 52;

    public List<Point> draw(Space space, int count, long seed) {
        int factors = space.factors().size();
        RandomGenerator random = new MersenneTwister(seed);
        Supplier<double[]> draws = this == SOBOL ? sobol(factors, random) : latin(factors, count, random);
        Set<Point> points = new LinkedHashSet<>();
        for (int i = 0; i < count; i++) {
            points.add(space.at(draws.get()));
        }
        return List.copyOf(points);
    }

    private static Supplier<double[]> sobol(int factors, RandomGenerator random) {
        if (factors > MOST_SOBOL_FACTORS) {
            throw new InvalidModelException(null, "a Sobol sample can vary 1,000 parameters at most");
        }
        SobolSequenceGenerator sequence = new SobolSequenceGenerator(factors);
        long[] shifts = new long[factors];
        Arrays.setAll(shifts, i -> random.nextLong() >>> (Long.SIZE - BITS));
        return () -> {
            double[] shares = sequence.nextVector();
            Arrays.setAll(shares, i -> Math.scalb((double) ((long) Math.scalb(shares[i], BITS) ^ shifts[i]), -BITS));
            return shares;
        };
    }

    private static Supplier<double[]> latin(int factors, int count, RandomGenerator random) {
        int[][] slices = new int[factors][];
        for (int i = 0; i < factors; i++) {
            slices[i] = MathArrays.natural(count);
            MathArrays.shuffle(slices[i], random);
        }
        Iterator<Integer> draws = IntStream.range(0, count).iterator();
        return () -> {
            int draw = draws.next();
            return Arrays.stream(slices)
                    .mapToDouble(slice -> (slice[draw] + random.nextDouble()) / count)
                    .toArray();
        };
    }
}
