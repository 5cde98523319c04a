package dev.ortho.simulator.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ortho.ir.Variable;
import dev.ortho.simulator.Designs;
import java.util.List;
import org.junit.jupiter.api.Test;

class SuspectsTest {
    /** Two processes call every function of every channel, and of one medium that has no lock. */
    private static final String SHARED = """
            interface Touch { update void touch(); }
            medium Bare implements Touch { int touches; update void touch() { touches++; } }
            process User(
                port Touch bare, port Writer<int>[] out, port Reader<int>[] in, port BulkWriter<int>[] bulkOut,
                port BulkReader<int>[] bulkIn, port FillLevel[] level, port TimedWriter<int> link,
                port Readable<int> signal, port Variable<int> variable, port Lockable mutex, port Permits permits,
                port Meeting barrier) {
              void thread() {
                int[] some = {0};
                bare.touch();
                out[0].write(in[0].read() + level[0].size() + signal.get());
                bulkOut[0].writeAll(some, 0, 1);
                bulkIn[0].readAll(ref some, 0, 1);
                link.send(1, 1 s);
                variable.set(variable.exchange(variable.get()));
                if (!mutex.tryLock()) mutex.lock();
                mutex.unlock();
                if (permits.available() > 0 && !permits.tryAcquire()) permits.acquire();
                permits.release();
                barrier.arrive();
              }
            }
            behavior Main {
              Fifo<int> fifo(capacity = 1); Queue<int> queue; Rendezvous<int> meet; TimedLink<int> link(latency = 1 ns);
              Signal<int> signal(initial = 0); SharedVariable<int> variable(initial = 0); Bare bare;
              Mutex mutex; Semaphore permits(permits = 1); Barrier barrier(parties = 2);
              User user[2](
                  bare = bare, out = {fifo, queue, meet, link, signal}, in = {fifo, queue, meet, link, signal},
                  bulkOut = {fifo, queue}, bulkIn = {fifo, queue}, level = {fifo, queue}, link = link, signal = signal,
                  variable = variable, mutex = mutex, permits = permits, barrier = barrier);
            }
            """;

    @Test
    void noFieldOfALibraryChannelCanRace() {
        assertEquals(List.of("touches"), names(SHARED));
    }

    @Test
    void noFieldOfAMediumWithOneUserCan() {
        assertEquals(List.of(), names(SHARED.replace("user[2]", "user[1]")));
    }

    private static List<String> names(String model) {
        return Suspects.of(Designs.of(model)).stream()
                .map(Variable::name)
                .sorted()
                .toList();
    }
}
