package dev.ortho.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BulkTransferTest {
    private static final String MODEL = """
            import ortho.channels.*;

            process Source(port BulkWriter<int> out, bool bulk, int id) {
              void thread() {
                Random random = Random(seed = id);
                int[] values = new int[12];
                for (int lap = 0; lap < 40; lap++) {
                  int count = uniform(ref random, 0, 11);
                  for (int i = 0; i < 12; i++) values[i] = uniform(ref random, 0, 1000);
                  if (bulk) out.writeAll(values, 1, count);
                  else for (int i = 0; i < count; i++) out.write(values[1 + i]);
                  print("source " + id + " at " + now());
                  if (bernoulli(ref random, 0.5)) delay(uniform(ref random, 0, 3) * 1 ns);
                }
              }
            }

            daemon process Sink(port BulkReader<int> in, bool bulk, int id) {
              void thread() {
                Random random = Random(seed = 100 + id);
                int[] values = new int[12];
                while (true) {
                  int count = uniform(ref random, 0, 10);
                  if (bulk) in.readAll(ref values, 2, count);
                  else for (int i = 0; i < count; i++) values[2 + i] = in.read();
                  print("sink " + id + " at " + now() + ": " + values);
                  if (bernoulli(ref random, 0.5)) delay(uniform(ref random, 0, 3) * 1 ns);
                }
              }
            }

            behavior Main(bool bulk, int ends) {
              MEDIUM;
              for (i : ends) Sink sink(in = link, bulk = bulk, id = i);
              for (i : ends) Source source(out = link, bulk = bulk, id = i);
            }
            """;

    @ParameterizedTest(name = "{0} with {1} at each end")
    @CsvSource({
        "Fifo<int> link(capacity = 1), 1",
        "Fifo<int> link(capacity = 7), 1",
        "Fifo<int> link(capacity = 5), 3",
        "Queue<int> link, 2"
    })
    void behavesExactlyAsThatManySingleTransfers(String medium, String ends) {
        String text = MODEL.replace("MEDIUM", medium);
        Observation singles =
                new Model("bulk.ortho", text, Map.of("bulk", "false", "ends", ends)).run(Configuration.BASELINE);

        Observation bulk = new Model("bulk.ortho", text, Map.of("bulk", "true", "ends", ends)).runEverywhere();

        assertEquals(0, bulk.exitStatus(), bulk.message());
        bulk.assertSameAs(singles, "bulk against single transfers");
    }
}
