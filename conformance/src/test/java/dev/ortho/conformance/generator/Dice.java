package dev.ortho.conformance.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/** The choices of one generated model. */
final class Dice {
    private final SplittableRandom random;

    Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    /** Both ends are included. */
    int between(int low, int high) {
        return random.nextInt(low, high + 1);
    }

    boolean percent(int chance) {
        return random.nextInt(100) < chance;
    }

    <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    int pickNumber(int... options) {
        return options[random.nextInt(options.length)];
    }

    String pickText(String... options) {
        return pick(List.of(options));
    }

    <T> List<T> shuffled(List<T> items) {
        List<T> result = new ArrayList<>(items);
        for (int i = result.size() - 1; i > 0; i--) {
            Collections.swap(result, i, random.nextInt(i + 1));
        }
        return result;
    }

    /** Short, so that processes often meet at one time. */
    String duration() {
        return pickText("0 ns", "0 ns", "1 ns", "1 ns", "2 ns", "3 ns", "1500 ps", "x % 3 * 1 ns");
    }
}
