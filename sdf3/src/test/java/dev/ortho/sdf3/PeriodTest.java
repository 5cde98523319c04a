package dev.ortho.sdf3;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.sdf3.TestGraph.Actor;
import dev.ortho.sdf3.TestGraph.Channel;
import dev.ortho.simulator.Result;
import dev.ortho.simulator.Scheduler;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PeriodTest {
    private final Graphs graphs;

    PeriodTest(@TempDir Path folder) {
        graphs = new Graphs(folder);
    }

    /** {@code -Dgraphs=N} tries more. */
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("graphs", 40));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aRandomGraphReachesItsMaximumCycleMeanOrDeadlocks(int seed) throws Exception {
        assertAgreesWithAnalysis(
                TestGraph.random(7919L * seed, seed % 2 == 0 ? 1 : 3),
                seed % 5 == 0 ? Scheduler.OUT_OF_ORDER : Scheduler.SEQUENTIAL);
    }

    /** For 100 iterations in a row, each ends exactly 7 cycles after the one before. */
    @Test
    void aLongPatternIsNotTakenForAShortOne() throws Exception {
        TestGraph graph = new TestGraph();
        graph.actors.add(new Actor(1, 1));
        graph.actors.add(new Actor(100, 7));
        graph.channels.add(new Channel(0, new int[] {100}, 1, new int[] {1}, 0));
        graph.channels.add(loop(1, 101));

        assertEquals("700/101", MaximumCycleMean.of(graph).orElseThrow().toString());
        assertAgreesWithAnalysis(graph, Scheduler.SEQUENTIAL);
    }

    /** For a million iterations the last actor to finish is the one behind the long delay, whose pace is 99. */
    @Test
    void aLongStartUpDoesNotHideTheCriticalCycle() throws Exception {
        TestGraph graph = new TestGraph();
        IntStream.of(1, 100, 1_000_000, 99).forEach(time -> graph.actors.add(new Actor(1, time)));
        int[] one = {1};
        graph.channels.add(new Channel(0, one, 1, one, 0));
        graph.channels.add(new Channel(0, one, 2, one, 0));
        graph.channels.add(new Channel(2, one, 3, one, 0));
        graph.channels.add(loop(1, 1));
        graph.channels.add(loop(3, 1));

        assertEquals("period: 100 cycles, or 100 ns", graphs.period(graph.xml()));
    }

    /** The file's comments work out both periods. */
    @Test
    void anActorOverlapsItsFiringsUnlessASelfLoopLimitsIt() throws Exception {
        String xml = Graphs.example("player.xml");

        assertEquals("period: 1250 cycles, or 1250 ns", graphs.period(xml));
        String oneAtATime = xml.replace("initialTokens=\"8\"", "initialTokens=\"1\"");
        assertEquals("period: 4200 cycles, or 4200 ns", graphs.period(oneAtATime));
    }

    @Test
    void theLastDefaultProcessorCounts() throws Exception {
        String xml = Graphs.example("player.xml").replace("type=\"dsp\" default=\"true\"", "type=\"dsp\"");

        assertEquals("period: 2500 cycles, or 2500 ns", graphs.period(xml));
    }

    @Test
    void theCycloStaticExampleAgreesWithTheAnalysis() throws Exception {
        TestGraph graph = new TestGraph();
        graph.actors.add(new Actor(1, 4, 4, 4, 9));
        graph.actors.add(new Actor(3, 10));
        graph.actors.add(new Actor(1, 5, 2));
        graph.channels.add(new Channel(0, new int[] {1, 1, 1, 0}, 1, new int[] {1}, 0));
        graph.channels.add(new Channel(1, new int[] {1}, 2, new int[] {2, 1}, 0));
        graph.channels.add(new Channel(2, new int[] {4, 0}, 0, new int[] {1, 1, 1, 1}, 8));
        graph.channels.add(new Channel(0, new int[] {1}, 0, new int[] {1}, 2));

        String printed = graphs.period(Graphs.example("decimator.xml"));

        assertTrue(printed.startsWith("period: " + MaximumCycleMean.of(graph).orElseThrow() + " cycles"), printed);
    }

    @Test
    void tooFewIterationsGiveAnEstimateThatSaysSo() throws Exception {
        Graphs.Run run = graphs.run(Graphs.example("player.xml"), simulation -> simulation.set("iterations", 2));

        assertTrue(run.printed().matches("period: about .*; 2 iterations show no pattern yet"), run.printed());
    }

    /** An iteration has 1250 + 6 * 700 + 6 * 100 + 300 cycles of 2 ns, of which the 4200 may go to a second CPU. */
    @Test
    void onAPlatformThePeriodIsTheWorkOfTheBusiestProcessor() throws Exception {
        Files.writeString(graphs.folder().resolve("main.ortho"), Graphs.example("main.ortho"));
        String xml = Graphs.example("player.xml");

        Graphs.Run one = graphs.run(xml, simulation -> simulation.set("cpus", 1));
        Graphs.Run two = graphs.run(xml, simulation -> simulation.set("cpus", 2));

        assertEquals(
                "period: 12700 ns, the mean of 32 iterations",
                one.printed(),
                one.result().message());
        assertEquals("period: 8400 ns, the mean of 32 iterations", two.printed());
    }

    private void assertAgreesWithAnalysis(TestGraph graph, Scheduler scheduler) throws Exception {
        Optional<MaximumCycleMean.Ratio> expected = MaximumCycleMean.of(graph);

        Graphs.Run run = graphs.run(
                graph.xml(), simulation -> simulation.scheduler(scheduler).threads(2));

        String context = run.printed() + run.result().message() + "\n" + graph.xml();
        assertEquals(
                expected.isPresent() ? Result.Status.COMPLETED : Result.Status.DEADLOCK,
                run.result().status(),
                context);
        expected.ifPresent(
                mean -> assertTrue(run.printed().startsWith("period: " + mean + " cycle"), mean + " but " + context));
    }

    private static Channel loop(int actor, int tokens) {
        return new Channel(actor, new int[] {1}, actor, new int[] {1}, tokens);
    }
}
