package dev.ortho.quantities;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GlobalTimeTest {
    @ParameterizedTest
    @CsvSource({"100, 2", "100, 6", "100, 13", "100, 30", "100, 50", "1, 6", "5, 2", "32, 13"})
    void agreesWithAPlainMapUnderRandomUse(int owners, int bitsOfDelay) {
        SplittableRandom random = new SplittableRandom(bitsOfDelay);
        GlobalTime timers = GlobalTime.forOwners(owners);
        Map<Integer, Long> expected = new HashMap<>();
        long now = 0;
        for (int i = 0; i < 20_000; i++) {
            int owner = random.nextInt(owners);
            assertEquals(expected.containsKey(owner), timers.isSet(owner));
            if (!timers.isSet(owner)) {
                long time = now + random.nextLong(1L << random.nextInt(bitsOfDelay + 1));
                timers.set(owner, time);
                expected.put(owner, time);
            } else if (random.nextBoolean()) {
                timers.cancel(owner);
                expected.remove(owner);
            } else {
                assertTrue(now <= timers.earliest() && timers.earliest() <= Collections.min(expected.values()));
                now = timers.earliest();
                for (int due = timers.expire(); due != GlobalTime.NONE; due = timers.expiredAfter(due)) {
                    assertEquals(now, expected.remove(due));
                }
                assertTrue(expected.isEmpty() || Collections.min(expected.values()) > now);
            }
            assertEquals(expected.isEmpty(), timers.isEmpty());
        }
    }

    @Test
    void foreseesTheOwnersWhoseTimersComeNext() {
        int owners = 100;
        GlobalTime timers = GlobalTime.forOwners(owners);
        int[] foreseen = new int[8];
        assertEquals(0, timers.foresee(foreseen));
        for (int owner = 0; owner < owners; owner++) {
            timers.setFirm(owner, 7L * owner);
        }
        for (int turn = 0; turn < 5000; turn++) {
            // At first the timers are in the wheel, which foresees nothing.
            if (turn >= 1000) {
                int first = turn;
                assertEquals(foreseen.length, timers.foresee(foreseen));
                assertArrayEquals(
                        IntStream.range(0, foreseen.length)
                                .map(i -> (first + i) % owners)
                                .toArray(),
                        foreseen);
            }
            long now = timers.earliest();
            int due = timers.expire();
            while (due == GlobalTime.NONE) {
                now = timers.earliest();
                due = timers.expire();
            }
            assertEquals(GlobalTime.NONE, timers.expiredAfter(due));
            timers.setFirm(due, now + 7L * owners);
        }
    }

    /** The delays change their unit now and then, so a calendar's days grow and shrink. */
    @ParameterizedTest
    @ValueSource(ints = {7, 33, 500, 3000})
    void grantsFirmTimersAmongOthersInOrder(int owners) {
        SplittableRandom random = new SplittableRandom(owners);
        GlobalTime timers = GlobalTime.forOwners(owners);
        TreeMap<Long, Set<Integer>> expected = new TreeMap<>();
        Set<Integer> due = IntStream.range(0, owners).boxed().collect(Collectors.toSet());
        long now = 0;
        for (int set = 0; set < 400_000; ) {
            for (int owner : due) {
                long unit = List.of(1L, 1000L, 3L, 1L << 18).get(set++ / 50_000 % 4);
                long time = now + unit * random.nextInt(1, random.nextInt(50) == 0 ? 100_000 : 2000);
                if (random.nextInt(10) == 0) {
                    timers.set(owner, time - 1);
                    timers.cancel(owner);
                    timers.set(owner, time);
                } else {
                    timers.setFirm(owner, time);
                }
                expected.computeIfAbsent(time, key -> new HashSet<>()).add(owner);
            }
            long time = timers.earliest();
            due = new HashSet<>();
            for (int owner = timers.expire(); owner != GlobalTime.NONE; owner = timers.expiredAfter(owner)) {
                assertTrue(due.add(owner));
                now = time;
            }
            if (!due.isEmpty()) {
                assertEquals(expected.pollFirstEntry(), Map.entry(now, due));
            }
            assertEquals(expected.isEmpty(), timers.isEmpty());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 100})
    void theLastTimeThereIsCanBeGranted(int owners) {
        GlobalTime timers = GlobalTime.forOwners(owners);
        timers.setFirm(0, Long.MAX_VALUE);
        assertEquals(Long.MAX_VALUE, timers.earliest());
        assertEquals(0, timers.expire());
        assertEquals(GlobalTime.NONE, timers.expiredAfter(0));
        assertTrue(timers.isEmpty());
    }
}
