package dev.ortho.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An M/M/1 queue with a mean gap of 10 us and a mean service of 7 us. */
class QueueingTest {
    /** There are more customers than ever queue, so all the waiting is done in the manager. */
    private static final String MODEL = """
            import ortho.channels.*;
            import ortho.quantities.*;

            struct Arrival { time at; time work; }
            interface Tally { update void add(time response); }

            medium Batches(int size) implements Tally {
              time sum;
              int count;

              update void add(time response) {
                sum += response;
                if (++count % size == 0) print(take(ref sum) / 1 ps / 1e6 / size);
              }
            }

            process Arrivals(port Writer<Arrival> out, int count) {
              Random random = Random(seed = 1);

              void thread() {
                for (int i = 0; i < count; i++) {
                  delay(exponential(ref random, 10 us));
                  out.write({now(), exponential(ref random, 7 us)});
                }
              }
            }

            daemon process Customer(port Reader<Arrival> in, port Tally tally) {
              void visit(time cost) {}

              void thread() {
                while (true) {
                  Arrival arrival = in.read();
                  assert(now() == arrival.at, "too few customers");
                  visit(arrival.work);
                  tally.add(now() - arrival.at);
                }
              }
            }

            architecture Main {
              MANAGER;
              Queue<Arrival> door;
              Batches batches(size = 5000);
              Arrivals arrivals(out = door, count = 41 * 5000);
              Customer customer[48](in = door, tally = batches);
              for (i : 48) annotate end(customer[i].visit) with server(work = cost);
            }
            """;

    /** The mean is the same for every discipline that never idles and does not look at the work. */
    @ParameterizedTest
    @ValueSource(strings = {"FirstComeFirstServed server", "RoundRobin server(slice = 3 us)"})
    void theMeanResponseIsWithinItsConfidenceIntervalOfTheory(String manager) {
        double theory = 1 / (1 / 7.0 - 1 / 10.0);

        Observation seen =
                new Model("queue.ortho", MODEL.replace("MANAGER", manager), Map.of()).run(Configuration.OPTIMIZED);

        assertEquals("", seen.message());
        SummaryStatistics means = new SummaryStatistics();
        seen.output().lines().skip(1).mapToDouble(Double::parseDouble).forEach(means::addValue);
        double quantile = new TDistribution(means.getN() - 1.0).inverseCumulativeProbability(0.975);
        double halfWidth = quantile * means.getStandardDeviation() / Math.sqrt((double) means.getN());
        assertEquals(theory, means.getMean(), halfWidth);
        assertTrue(halfWidth < 0.05 * theory, "the interval is too wide to show anything: " + halfWidth);
    }
}
