package dev.ortho.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The library's schedulers jump from decision to decision. Their peer here takes one nanosecond at a time. */
class PolicyTest {
    private static final int JOBS = 60;
    private static final int SLICE = 3;
    private static final int SLOTS = 3;

    private static final String MODEL = """
            import ortho.quantities.*;

            process Job(int id, int[] facts) {
              void thread() {
                delay(facts[0] * 1 ns);
                work: {}
                print(id + " " + now() / 1 ns);
              }
            }

            architecture Main {
              const int[][] JOBS = {%s};
              Scheduler cpu(policy = Policy.%s, slice = %d ns, slots = %d, switchCost = %d ns);
              Job job[i : JOBS.length](id = i, facts = JOBS[i]);
              for (i : JOBS.length) {
                annotate end(job[i].work) with cpu(facts[1] * 1 ns, facts[2], facts[3] * 1 ns);
              }
            }
            """;

    enum Policy {
        FIRST_COME_FIRST_SERVED,
        ROUND_ROBIN,
        NON_PREEMPTIVE_PRIORITY,
        PREEMPTIVE_PRIORITY,
        EARLIEST_DEADLINE_FIRST,
        TDMA
    }

    private record Job(int id, int arrival, int work, int priority, int deadline) {}

    @ParameterizedTest
    @EnumSource(Policy.class)
    void finishesEachJobWhenATimeSteppedSchedulerDoes(Policy policy) {
        for (int switchCost : new int[] {0, 2}) {
            List<Job> jobs = randomJobs(new SplittableRandom(switchCost), 6 + 2 * switchCost);
            String table = jobs.stream()
                    .map(job -> "{%d, %d, %d, %d}".formatted(job.arrival(), job.work(), job.priority(), job.deadline()))
                    .collect(Collectors.joining(", "));

            Model model = new Model("jobs.ortho", MODEL.formatted(table, policy, SLICE, SLOTS, switchCost), Map.of());

            for (Configuration configuration : List.of(Configuration.BASELINE, Configuration.OPTIMIZED)) {
                Observation seen = model.run(configuration);
                assertEquals(
                        stepped(policy, jobs, switchCost), seen.output().lines().toList(), seen.message());
            }
        }
    }

    private static List<Job> randomJobs(SplittableRandom random, int meanGap) {
        List<Job> jobs = new ArrayList<>();
        for (int id = 0, at = 1; id < JOBS; id++, at += random.nextInt(2 * meanGap)) {
            jobs.add(new Job(id, at, random.nextInt(1, 11), random.nextInt(1, 5), at + random.nextInt(40)));
        }
        return jobs;
    }

    private static List<String> stepped(Policy policy, List<Job> jobs, int switchCost) {
        List<String> finishes = new ArrayList<>();
        List<Job> queue = new ArrayList<>();
        int[] done = new int[JOBS];
        Job running = null;
        int switching = 0;
        boolean expired = false;
        for (int time = 0; finishes.size() < JOBS; time++) {
            int now = time;
            jobs.stream().filter(job -> job.arrival() == now).forEach(queue::add);
            if (expired) {
                queue.add(queue.remove(0));
                expired = false;
            }
            if (switching == 0) {
                Job next = next(policy, queue, running, now, switchCost);
                switching = policy == Policy.TDMA || next == null || next.equals(running) ? 0 : switchCost;
                running = next;
            }
            if (switching > 0) {
                switching--;
            } else if (running != null && ++done[running.id()] == running.work()) {
                queue.remove(running);
                finishes.add(running.id() + " " + (now + 1));
                running = null;
            } else if (policy == Policy.ROUND_ROBIN && running != null && done[running.id()] % SLICE == 0) {
                expired = true;
            }
        }
        return finishes;
    }

    private static @Nullable Job next(Policy policy, List<Job> queue, @Nullable Job running, int now, int guard) {
        Comparator<Job> byPriority = Comparator.comparingInt(Job::priority);
        Optional<Job> next = switch (policy) {
            case FIRST_COME_FIRST_SERVED, ROUND_ROBIN -> queue.stream().findFirst();
            case NON_PREEMPTIVE_PRIORITY ->
                Optional.ofNullable(running).or(() -> queue.stream().min(byPriority));
            case PREEMPTIVE_PRIORITY -> queue.stream().min(byPriority);
            case EARLIEST_DEADLINE_FIRST -> queue.stream().min(Comparator.comparingInt(Job::deadline));
            case TDMA ->
                queue.stream()
                        .filter(job -> now % SLICE >= guard && (job.priority() - 1) % SLOTS == now / SLICE % SLOTS)
                        .findFirst();
        };
        return next.orElse(null);
    }
}
