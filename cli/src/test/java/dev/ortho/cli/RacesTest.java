package dev.ortho.cli;

import static dev.ortho.cli.Workbench.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RacesTest {
    /** Two processes, each with the statement that a test gives it. */
    private static final String PAIR = """
            import ortho.channels.*;
            interface Plain { update void set(int to); update void add(); update void setOther(); eval int get(); }
            interface Locked { update void addLocked(); update void addHeld(); update void setWhenAlone(); }
            interface Flag { update void raise(); update void awaitRaised(); }
            medium Cell implements Plain, Locked, Flag, Lock {
              int x;
              int other;
              bool raised;
              update void set(int to) { x = to; }
              update void add() { x++; }
              update void setOther() { other = 1; }
              eval int get() { return x; }
              update void addLocked() { await (true; this.Lock; this.Lock) x++; }
              update void addHeld() { await (true; ; this.Lock) x++; }
              update void setWhenAlone() { await (true; this.Plain; this.Plain) x = 1; }
              update void raise() { raised = true; }
              update void awaitRaised() { await (raised; ; ) {} }
            }
            process A(PORTS) { void thread() { FIRST } }
            process B(PORTS) { void thread() { SECOND } }
            daemon process Task { service run() {} }
            mapping Main {
              Cell cell; Fifo<int> fifo(capacity = 1); Event event; Mutex mutex; Task task;
              A a(BINDINGS);
              B b(BINDINGS);
              RELATION
            }
            """.replace(
                    "PORTS",
                    "port Plain c, port Locked l, port Flag f, port Writer<int> w, port Reader<int> r, port FillLevel n, port Notifier tell, port Waiter hear, port Lockable m")
            .replace(
                    "BINDINGS",
                    "c = cell, l = cell, f = cell, w = fifo, r = fifo, n = fifo, tell = event, hear = event, m = mutex");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | c.set(1);                          | c.set(2);                           |
            1 | c.set(1);                          | print(c.get());                     |
            1 | print(c.get());                    | c.add();                            |
            1 | c.set(1);                          | delay(0 ns); print(c.get());        |
            1 | l.addLocked();                     | c.add();                            |
            1 | l.addHeld();                       | l.addHeld();                        |
            1 | w.write(1); c.set(1);              | r.read(); c.set(2);                 |
            1 | tell.notify(); c.set(1);           | hear.wait(); c.set(2);              |
            1 | p: c.set(1);                       | q: c.set(2);                        | synch(beg(a.p), beg(b.q));
            0 | print(c.get());                    | print(c.get());                     |
            0 | c.set(1);                          | c.setOther();                       |
            0 | c.set(1);                          | delay(1 ps); c.set(2);              |
            0 | l.addLocked();                     | l.addLocked();                      |
            0 | l.setWhenAlone();                  | c.set(2);                           |
            0 | await (true; c.Lock; c.Lock) c.add(); | await (true; c.Lock; c.Lock) c.add(); |
            0 | c.set(1); w.write(1);              | r.read(); c.set(2);                 |
            0 | r.read(); c.set(2);                | c.set(1); w.write(1);               |
            0 | c.set(1); tell.notify();           | hear.wait(); c.set(2);              |
            0 | c.set(1); f.raise();               | f.awaitRaised(); c.set(2);          |
            0 | m.lock(); c.add(); m.unlock();     | m.lock(); c.add(); m.unlock();      |
            0 | w.write(1); c.setOther();          | print(n.size()); c.set(1);          |
            0 | p: c.set(1);                       | q: c.set(2);                        | exclusive(a.p, b.q);
            0 | p: c.set(1);                       | q: c.set(2);                        | synch(end(a.p), beg(b.q));
            0 | p: c.set(1);                       | q: c.set(2);                        | map a.p to task.run; map b.q to task.run;
            """)
    void twoAccessesRaceUnlessTimeExclusionOrACauseOrdersThem(int status, String first, String second, String relation)
            throws IOException {
        Invocation run = ortho("races", pair(first, second, Objects.requireNonNullElse(relation, "")));

        assertEquals(status, run.status(), run.out() + run.err());
        assertHas(status == 0 ? "no races\n" : "race on 'cell.x', first at 0 s, 1 time\n", run.out());
    }

    /** Figure 7.4 of Chen (2013), whose two writers meet at each of five times. */
    @Test
    void aRaceIsGivenWithItsVariableProcessesLinesTimeAndCount() throws IOException {
        Path model = pair(
                "delay(3 ns); for (int i = 0; i < 5; i++) { c.add(); delay(1 ns); }",
                "for (int i = 0; i < 10; i++) { c.set(1); print(i); delay(1 ns); }",
                "");

        assertEquals("""
                m.ortho:9:29: error: race on 'cell.x', first at 3 ns, 5 times
                m.ortho:10:23: note: 'a' writes it
                  update void add() { x++; }
                                      ^
                m.ortho:9:29: note: 'b' writes it
                  update void set(int to) { x = to; }
                                            ^

                1 race; order the accesses with an await, a channel or a delay
                """, ortho("races", model).out().replace(folder + File.separator, ""));
    }

    @Test
    void aRunThatFailsDoesNotPassForClean() throws IOException {
        Invocation run = ortho("races", pair("r.read();", "", ""));

        assertEquals(3, run.status());
        assertEquals("", run.out());
    }

    @Test
    void shufflingShowsAnOrderThatOnlyTheSweepGivesAndRepeatsForOneSeed() throws IOException {
        Path model = pair("c.set(1);", "print(c.get());", "");
        Set<String> outputs = new TreeSet<>();
        for (int seed = 0; seed < 8; seed++) {
            String output = ortho("run", model, "--shuffle", seed).out();
            assertEquals(
                    output,
                    ortho("run", model, "--shuffle", seed, "--scheduler", "out-of-order")
                            .out());
            outputs.add(output);
        }

        assertEquals(Set.of("0\n", "1\n"), outputs);
        assertTrue(ortho("run", model, "--shuffle", "often").err().contains("'often' is not a whole number"));
    }

    private Path pair(String first, String second, String relation) throws IOException {
        return new Workbench(folder)
                .write(
                        "m.ortho",
                        PAIR.replace("FIRST", first).replace("SECOND", second).replace("RELATION", relation));
    }

    private Invocation ortho(Object... arguments) {
        return new Workbench(folder).ortho(arguments);
    }
}
