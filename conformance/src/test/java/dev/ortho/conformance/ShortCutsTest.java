package dev.ortho.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.simulator.analysis.Optimization;
import dev.ortho.simulator.kernel.Scheduler;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Crowds of processes that act at random, on the paths that the fast kernels have and the sweep loop has not. */
class ShortCutsTest {
    private static final String DICE = """
            import ortho.channels.*;
            import ortho.quantities.*;

            int roll(ref long state, int sides) {
              state = state * 6364136223846793005L + 1442695040888963407L;
              return (int) ((state >>> 33) % sides);
            }
            """;

    private static final String SCHEDULERS = """
            process User(int id, int gap) {
              void alone(time work, int priority, time deadline) {}
              void metered(time work, int priority, time deadline) {}
              void both(time work, int priority, time deadline) {}
              void twice(time work, int priority, time deadline) {}

              void thread() {
                long dice = id;
                for (int i = 0; i < 150; i++) {
                  delay(roll(ref dice, gap) * 1 ps);
                  time work = roll(ref dice, 7) * 1 ps;
                  int priority = roll(ref dice, 4);
                  time deadline = now() + roll(ref dice, 30) * 1 ps;
                  switch (i < 100 ? 0 : roll(ref dice, 6)) {
                    case 1 -> metered(work, priority, deadline);
                    case 2 -> both(work, priority, deadline);
                    case 3 -> twice(work, priority, deadline);
                    default -> alone(work, priority, deadline);
                  }
                  print(id + " " + now());
                }
              }
            }

            architecture Site(int seed, int gap, time switchCost) {
              Scheduler cpu(policy = Policy.POLICY, slice = 3 ps, slots = 3, switchCost = switchCost);
              Meter energy;
              RoundRobin bus(slice = 2 ps);
              User user[i : 5](id = 10 * seed + i, gap = gap);
              for (i : 5) {
                annotate end(user[i].alone) with cpu(work, priority, deadline);
                annotate end(user[i].metered) with cpu(work, priority, deadline), energy(priority);
                annotate end(user[i].both) with bus(6 ps - work), cpu(work, priority, deadline);
                annotate end(user[i].twice) with cpu(work, priority, deadline), cpu(2 ps, 3 - priority);
              }
            }

            architecture Main {
              Site site[i : 6](seed = i, gap = i % 2 == 0 ? 6 : 50, switchCost = i / 2 * 1 ps);
            }
            """;

    private static final String FAULTY_REQUEST = """
            process User(time work) {
              void thread() { delay(5 ps); use: {} }
            }

            architecture Main {
              Scheduler cpu(policy = Policy.%s, slice = %s);
              User user[i : 2](work = i == 0 ? 1 ps : %s);
              for (i : 2) annotate end(user[i].use) with cpu(work);
            }
            """;

    private static final String LINES = """
            interface Level {
              update void reach(int mark);
              update void pass(int mark);
              update void exceedAll();
              update void match(int mark);
              update void set(int to, int how);
            }

            void put(ref int place, int value) { place = value; }

            medium Tide implements Level {
              int height = 0;
              update void reach(int mark) { await (height >= mark; ; ) height--; }
              update void pass(int mark) { int own = mark; await (own < height; ; ) {} }
              update void exceedAll() { int most = 2147483647; await (height > most; ; ) {} }
              update void match(int mark) { await (height == mark; ; ) {} }
              update void set(int to, int how) {
                if (how == 0) height = to;
                else if (how == 1) put(ref height, to);
                else { height = 100; height -= 100 - to; }
              }
            }

            process Boat(port Level tide, int id) {
              void thread() {
                long dice = id;
                for (int i = 0; i < 20; i++) {
                  int mark = roll(ref dice, 12);
                  switch (roll(ref dice, 5)) {
                    case 0, 1 -> tide.reach(mark);
                    case 2, 3 -> tide.pass(mark);
                    default -> tide.match(mark);
                  }
                  print(id + " " + now());
                  if (roll(ref dice, 3) == 0) tide.set(roll(ref dice, 8), roll(ref dice, 3));
                  if (roll(ref dice, 2) == 0) delay(roll(ref dice, 3) * 1 ns);
                }
                if (id == 1) tide.exceedAll();
              }
            }

            process Moon(port Level tide) {
              void thread() {
                long dice = 0;
                for (int i = 0; i < 3000; i++) { delay(1 ns); tide.set(roll(ref dice, 14), i % 3); }
              }
            }

            behavior Main {
              Tide tide;
              Boat boat[i : BOATS](tide = tide, id = i);
              Moon moon(tide = tide);
            }
            """;

    private static final String REACTIONS = """
            process Listener(port Waiter ear, port Waiter other, port Notifier bell, port Writer<int> out,
                port Reader<int> in, int id) {
              void thread() {
                long dice = id;
                int sum = 0;
                for (int i = 0; i < 40 + id % 7; i++) {
                  int before = sum * 3 + i;
                  ear.wait();
                  sum = before ^ roll(ref dice, 100);
                  if (id == 30 && i == 25) { ENDING }
                  switch (roll(ref dice, 40)) {
                    case 0 -> delay(roll(ref dice, 3) * 1 ps);
                    case 1 -> other.wait();
                    case 2 -> bell.notify();
                    case 3, 4, 5 -> out.write(sum);
                    case 6 -> sum += in.read();
                    case 7, 8 -> print(id + " " + sum + " " + now());
                    default -> {}
                  }
                }
              }
            }

            process Clock(port Notifier first, port Notifier second, port Writer<int> out) {
              void thread() {
                for (int i = 0; i < 42; i++) { delay(1 ns); first.notify(); if (i % 2 == 0) second.notify(); }
              }
            }

            behavior Main {
              Event event[2];
              Fifo<int> mail(capacity = 500);
              Listener listener[i : 100](
                  ear = event[i / 45 % 2], other = event[i % 2], bell = event[1], out = mail, in = mail, id = i);
              Clock clock(first = event[0], second = event[1], out = mail);
            }
            """;

    @ParameterizedTest
    @EnumSource(PolicyTest.Policy.class)
    void theNativeSchedulerDoesWhatTheLibrarysCodeDoes(PolicyTest.Policy policy) {
        assertEquals(
                6 * 5 * 150,
                agree(SCHEDULERS.replace("POLICY", policy.name()))
                        .output()
                        .lines()
                        .count());
    }

    @ParameterizedTest
    @CsvSource({
        "ROUND_ROBIN, 1 ns, -2 ps, cannot be for -2 ps",
        "PREEMPTIVE_PRIORITY, 1 ns, TIME_MAX, time",
        "TDMA, TIME_MAX, 1 ps, time"
    })
    void itFailsAsThatCodeFails(PolicyTest.Policy policy, String slice, String work, String message) {
        Observation seen = agree(FAULTY_REQUEST.formatted(policy, slice, work));
        assertEquals(1, seen.exitStatus());
        assertTrue(seen.message().contains(message) && seen.message().contains("manager 'cpu'"), seen.message());
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 80})
    void aLineWakesAllWhoseGuardsHold(int boats) {
        Observation seen = agree(LINES.replace("BOATS", "" + boats));
        assertEquals(20L * boats, seen.output().lines().count());
        assertTrue(seen.message().contains("waits until 'height > most' holds"), seen.message());
    }

    @ParameterizedTest
    @CsvSource({"'', 3", "return;, 3", "stop();, 0", "sum /= id - 30;, 1"})
    void listenersThatReactTogetherKeepTheirOrder(String ending, int status) {
        Observation seen = agree(REACTIONS.replace("ENDING", ending));
        assertEquals(status, seen.exitStatus(), seen.message());
        assertTrue(seen.output().lines().count() > 50);
    }

    private static Observation agree(String source) {
        Model model = new Model("crowd.ortho", DICE + source, Map.of());
        Observation baseline = model.run(Configuration.BASELINE);
        model.run(Configuration.OPTIMIZED).assertSameAs(baseline, "sequential");
        model.run(new Configuration(Optimization.FULL, Scheduler.OUT_OF_ORDER, 2))
                .assertSameAs(baseline, "out of order");
        return baseline;
    }
}
