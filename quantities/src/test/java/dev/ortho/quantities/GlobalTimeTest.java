package dev.ortho.quantities;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class GlobalTimeTest {
    @Test
    void agreesWithAPlainMapUnderRandomUse() {
        int owners = 100;
        SplittableRandom random = new SplittableRandom(1);
        GlobalTime timers = new GlobalTime(owners);
        Map<Integer, Long> expected = new HashMap<>();
        for (int i = 0; i < 20_000; i++) {
            int owner = random.nextInt(owners);
            assertEquals(expected.containsKey(owner), timers.isSet(owner));
            if (!timers.isSet(owner)) {
                long time = random.nextLong(50);
                timers.set(owner, time);
                expected.put(owner, time);
            } else if (random.nextBoolean()) {
                timers.cancel(owner);
                expected.remove(owner);
            } else {
                long earliest = Collections.min(expected.values());
                assertEquals(earliest, timers.earliest());
                assertEquals(earliest, expected.remove(timers.expire()));
            }
            assertEquals(expected.isEmpty(), timers.isEmpty());
        }
    }
}
