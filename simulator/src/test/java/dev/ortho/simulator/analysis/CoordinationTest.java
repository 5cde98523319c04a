package dev.ortho.simulator.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.mapping.Design;
import dev.ortho.mapping.Instance;
import dev.ortho.simulator.Designs;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What each level leaves, by the definitions and lemmas of Yang et al., section 4.2. */
class CoordinationTest {
    private static final String CELL = """
            interface Quick { update void add(); }
            interface Slow { update void soak(); }
            medium Cell implements Quick, Slow {
              int n;
              update void add() { n++; }
              update void soak() { delay(1 ns); }
            }
            process Caller(port Quick quick, port Slow slow) { void thread() { quick.add(); slow.soak(); } }
            """;

    @Test
    void theBaselineAndMediumCentricCheckingNameEveryEvent() {
        Design design = withUser("c.add();");
        assertFalse(at(design, Optimization.NONE).mediumCentric());
        assertTrue(at(design, Optimization.MC).mediumCentric());
        for (Optimization level : List.of(Optimization.NONE, Optimization.MC)) {
            assertEquals("counted [a.Quick, a.Slow], checked [a.Quick, a.Slow]", events(design, level));
        }
    }

    @Test
    void theReductionKeepsOnlyTheEventsThatAListNames() {
        Design design = withUser("await (true; c.Slow; c.Quick) c.add();");
        assertEquals("counted [a.Slow], checked [a.Quick]", events(design, Optimization.NER));
    }

    @Test
    void anAtomicSectionLosesItsSetListAndAtomicFunctionsTheirTest() {
        Design design = withUser("await (true; c.Quick; c.Quick) c.add();");
        assertEquals("counted [], checked []", events(design, Optimization.FULL));
        Coordination left = at(design, Optimization.FULL);
        assertFalse(left.canBlock(left.graph().awaits().get(0)));
    }

    @Test
    void aTestStaysWhileOneOfItsFunctionsCanBlock() {
        Design design = withUser("await (true; c.Quick, c.Slow; ) c.add();");
        assertEquals("counted [a.Slow], checked []", events(design, Optimization.FULL));
    }

    @Test
    void aTestOfAtomicFunctionsStaysWhileASetListNamesThem() {
        Design design = withUser("await (true; c.Quick; c.Quick) delay(1 ns);");
        assertEquals("counted [a.Quick], checked [a.Quick]", events(design, Optimization.FULL));
    }

    @Test
    void sectionsThatCouldOnlyBlockEachOtherAreFreed() {
        Design design = withUser("await (true; c.Quick; c.Quick) { await (true; c.Quick; c.Quick) c.add(); }");
        assertEquals("counted [], checked []", events(design, Optimization.FULL));
    }

    @Test
    void aSectionThatCallsAHeldInterfaceIsNotAtomic() {
        Design design = withUser("await (true; ; c.Quick) delay(1 ns); await (true; ; c.Slow) c.add();");
        assertEquals("counted [], checked [a.Quick, a.Slow]", events(design, Optimization.FULL));
    }

    @Test
    void eachInstanceIsAnalysedByItself() {
        Design design = Designs.of(CELL + """
                process Holder(port Quick c) { void thread() { await (true; ; c.Quick) delay(1 ns); } }
                behavior Main {
                  Cell a; Cell b;
                  Holder holder(c = b);
                  Caller one(quick = a, slow = a); Caller two(quick = b, slow = b);
                }
                """);
        assertEquals("counted [], checked [b.Quick]", events(design, Optimization.FULL));
    }

    @Test
    void theLibraryFifoKeepsNothingButItsGuards() {
        Design design = Designs.of("""
                process P(port Writer<int> out, port Reader<int> in) { void thread() { out.write(1); in.read(); } }
                behavior Main { Fifo<int> f(capacity = 1); P p[2](out = f, in = f); }
                """);
        assertEquals("counted [f.FillLevel, f.Lock], checked [f.FillLevel, f.Lock]", events(design, Optimization.NER));
        assertEquals("counted [], checked []", events(design, Optimization.FULL));
    }

    @Test
    void aTestGoesWhereOneProcessHasTheEntryToItself() {
        Design design = Designs.of("""
                interface Door { update void pass(); }
                medium Gate implements Door { update void pass() { await (true; this.Door; ) delay(1 ns); } }
                process Walker(port Door door) { void thread() { door.pass(); } }
                behavior Main { Gate own; Gate shared; Walker alone(door = own); Walker both[2](door = shared); }
                """);
        assertEquals("counted [shared.Door], checked []", events(design, Optimization.FULL));
        String text = Explanation.of(design, Optimization.FULL);
        assertTrue(text.contains("test this.Door: removed: only the process that tests it"), text);
    }

    @Test
    void theExplanationGivesTheLemmaOrThePlaceThatBlocks() {
        String text = Explanation.of(withUser("await (true; c.Quick, c.Slow; c.Quick) c.add();"), Optimization.FULL);
        assertTrue(text.contains("test a.Quick: removed: its functions are atomic"), text);
        assertTrue(text.contains("test a.Slow: stays: one of its functions delays at m.ortho:7:24"), text);
        assertTrue(text.contains("set a.Quick: removed: the section is atomic (Lemma 1)"), text);
        assertTrue(text.contains("Quick.add: events removed"), text);
        assertTrue(text.contains("Slow.soak: events stay: use is counted"), text);
    }

    private static Design withUser(String statements) {
        return Designs.of(CELL + "process User(port Quick c) { void thread() { " + statements + " } }\n"
                + "behavior Main { Cell a; User user(c = a); Caller caller(quick = a, slow = a); }");
    }

    private static Coordination at(Design design, Optimization level) {
        return Coordination.of(new CallGraph(design), level);
    }

    private static String events(Design design, Optimization level) {
        Coordination left = at(design, level);
        return "counted " + names(design, left.counted()) + ", checked " + names(design, left.checked());
    }

    private static List<String> names(Design design, Set<Entry> entries) {
        return entries.stream()
                .map(entry -> {
                    Instance medium = design.instances().get(entry.medium());
                    return medium.path() + "." + medium.component().interfaces().get(entry.index());
                })
                .sorted()
                .toList();
    }
}
