package dev.ortho.simulator.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ortho.simulator.runtime.Cohort;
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
        for (int sweep = 0; sweep < 2000; sweep++) {
            for (int woken = random.nextInt(6); woken > 0; woken--) {
                int number = random.nextInt(size);
                ready.add(number);
                expected.add(number);
            }
            for (Cohort cohort = ready.first(); cohort != null; cohort = ready.after(cohort)) {
                for (; cohort.ready != 0; cohort.ready &= cohort.ready - 1) {
                    assertEquals(expected.pollFirst(), 64 * cohort.index + Long.numberOfTrailingZeros(cohort.ready));
                }
            }
            assertEquals(0, expected.size());
        }
    }
}
