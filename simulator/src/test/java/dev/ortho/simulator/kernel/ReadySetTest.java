package dev.ortho.simulator.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadySetTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 63, 64, 65, 4095, 4096, 20_000})
    void agreesWithASortedSet(int size) {
        SplittableRandom random = new SplittableRandom(size);
        ReadySet ready = new ReadySet(size);
        TreeSet<Integer> expected = new TreeSet<>();
        for (int i = 0; i < 20_000; i++) {
            if (random.nextInt(5) < 2) {
                int number = random.nextInt(size);
                ready.add(number);
                expected.add(number);
            } else {
                int from = random.nextInt(size + 1);
                Integer next = expected.tailSet(from, true).pollFirst();
                assertEquals(next == null ? ReadySet.NONE : next, ready.takeFrom(from));
            }
        }
    }
}
