package dev.ortho.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Periodic tasks under preemptive scheduling, all released at time 0, against what theory says. */
class ResponseTimeTest {
    private static final int HYPERPERIOD = 4200;
    private static final int[] PERIODS = {20, 28, 35, 50, 60, 70, 84, 100, 140, 175, 300, 420};

    private static final String MODEL = """
            import ortho.quantities.*;

            process Periodic(time cost, time period, int urgency) {
              void job(time due) {}

              void thread() {
                time worst = 0 s;
                for (time release = 0 s; release < %d ns; release += period) {
                  if (now() < release) delay(release - now());
                  job(release + period);
                  worst = max(worst, now() - release);
                }
                delay(1 s - now());
                print(worst / 1 ns);
              }
            }

            architecture Main {
              const int[][] TASKS = {%s};
              %s cpu;
              Periodic task[i : TASKS.length](cost = TASKS[i][0] * 1 ns, period = TASKS[i][1] * 1 ns, urgency = i + 1);
              for (i : TASKS.length) annotate end(task[i].job) with cpu(work = cost, priority = urgency, deadline = due);
            }
            """;

    private record Task(int cost, int period) {}

    /** From Lehoczky, "Fixed priority scheduling of periodic task sets with arbitrary deadlines", 1990. */
    @Test
    void theWorstResponseIsNotAlwaysTheFirst() {
        assertEquals(
                List.of(52, 156), worstResponses("PreemptivePriority", List.of(new Task(52, 100), new Task(52, 140))));
        assertEquals(
                List.of(26, 118), worstResponses("PreemptivePriority", List.of(new Task(26, 70), new Task(62, 100))));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11})
    void worstResponsesEqualBusyWindowAnalysis(int seed) {
        List<Task> tasks = randomTasks(seed);

        List<Integer> analysed = IntStream.range(0, tasks.size())
                .mapToObj(i -> busyWindow(tasks.subList(0, i), tasks.get(i)))
                .toList();

        assertEquals(analysed, worstResponses("PreemptivePriority", tasks), tasks.toString());
    }

    /** Liu and Layland's theorem. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void earliestDeadlineFirstMissesNothingUpToFullLoad(int seed) {
        List<Task> tasks = randomTasks(seed);

        List<Integer> worst = worstResponses("EarliestDeadlineFirst", tasks);

        assertEquals(
                List.of(),
                IntStream.range(0, tasks.size())
                        .filter(i -> worst.get(i) > tasks.get(i).period())
                        .boxed()
                        .toList());
    }

    /** Follows the task's jobs until one ends before the next is released. */
    private static int busyWindow(List<Task> moreUrgent, Task task) {
        int worst = 0;
        for (int jobs = 1; ; jobs++) {
            int window = 0;
            int demand = jobs * task.cost();
            while (demand != window) {
                window = demand;
                demand = jobs * task.cost();
                for (Task other : moreUrgent) {
                    demand += (window + other.period() - 1) / other.period() * other.cost();
                }
            }
            worst = Math.max(worst, window - (jobs - 1) * task.period());
            if (window <= jobs * task.period()) {
                return worst;
            }
        }
    }

    /** Priorities are unrelated to periods, and the last task takes nearly all the load that is left. */
    private static List<Task> randomTasks(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Task> tasks = new ArrayList<>();
        int free = HYPERPERIOD;
        for (int left = random.nextInt(3, 8); left > 0; left--) {
            int period = PERIODS[random.nextInt(PERIODS.length)];
            int most = free / (HYPERPERIOD / period);
            int cost = left == 1 ? most : random.nextInt(1 + 2 * most / (left + 1));
            if (cost > 0) {
                tasks.add(new Task(cost, period));
                free -= cost * (HYPERPERIOD / period);
            }
        }
        return tasks;
    }

    private static List<Integer> worstResponses(String manager, List<Task> tasks) {
        String table = tasks.stream()
                .map(task -> "{" + task.cost() + ", " + task.period() + "}")
                .collect(Collectors.joining(", "));
        Observation seen = new Model("periodic.ortho", MODEL.formatted(HYPERPERIOD, table, manager), Map.of())
                .run(Configuration.OPTIMIZED);
        assertEquals("", seen.message());
        return seen.output().lines().map(Integer::valueOf).toList();
    }
}
