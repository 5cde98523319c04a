package dev.ortho.quantities;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AlarmsTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5, 100})
    void agreesWithAPlainMapUnderRandomUse(int owners) {
        SplittableRandom random = new SplittableRandom(owners);
        Alarms alarms = new Alarms(owners);
        Map<Integer, Long> expected = new HashMap<>();
        for (int i = 0; i < 5000; i++) {
            if (expected.isEmpty() || random.nextBoolean()) {
                int owner = random.nextInt(owners);
                long time = random.nextInt(20) == 0 ? Long.MAX_VALUE : random.nextLong(50);
                alarms.set(owner, time);
                expected.put(owner, time);
            } else {
                long earliest = Collections.min(expected.values());
                assertEquals(earliest, alarms.earliest());
                assertEquals(earliest <= 25, alarms.hasCome(25));
                assertEquals(earliest, expected.remove(alarms.expire()));
            }
            assertEquals(expected.isEmpty(), alarms.isEmpty());
        }
    }
}
