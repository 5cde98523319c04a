package dev.ortho.simulator.cache;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.ortho.ir.Program;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Elaborator;
import dev.ortho.simulator.Designs;
import dev.ortho.simulator.analysis.Optimization;
import dev.ortho.simulator.codegen.CodeStore;
import dev.ortho.simulator.codegen.Compiler;
import dev.ortho.simulator.codegen.Request;
import dev.ortho.simulator.kernel.Scheduler;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class CodeReuseTest {
    private final Program program = Designs.of("""
            import ortho.channels.*;
            import ortho.platform.*;
            import ortho.quantities.*;
            process Source(port Writer<int> out) { void make() {} void thread() { make(); out.write(1); } }
            daemon process Sink(port Reader<int> in) { void use() {} void thread() { in.read(); use(); } }
            mapping Main(time period = 1 ns, int core = 0, Policy policy = Policy.TDMA, int sinks = 1, bool paid = true) {
              Fifo<int> link(capacity = 2);
              Source source(out = link);
              Sink sink[sinks](in = link);
              Memory memory;
              Cpu cpu[2](bus = memory.device, tasks = 2, period = period, policy = policy);
              map source.make to cpu[0].task[0].compute(10);
              if (paid) map sink[0].use to cpu[core].task[1].compute(20);
            }
            """).program();

    @Test
    void valuesOfParametersShareCode() throws IOException {
        CodeInMemory store = new CodeInMemory(program);
        for (String period : List.of("1ns", "2ns")) {
            for (String policy : List.of("TDMA", "ROUND_ROBIN")) {
                compiled(program, Map.of("period", period, "policy", policy), Optimization.FULL, false, store);
            }
        }
        assertEquals(1, store.generated());
    }

    @Test
    void reusedCodeIsWhatWouldHaveBeenGenerated() throws IOException {
        CodeInMemory store = new CodeInMemory(program);
        List<Map<String, String>> points = List.of(
                Map.of(),
                Map.of("period", "3ns"),
                Map.of("core", "1"),
                Map.of("sinks", "2"),
                Map.of("sinks", "3"),
                Map.of("paid", "false"));
        for (Map<String, String> point : points) {
            for (Optimization level : List.of(Optimization.MC, Optimization.FULL)) {
                for (boolean traced : List.of(false, true)) {
                    assertArrayEquals(
                            compiled(program, point, level, traced, CodeStore.NONE),
                            compiled(program, point, level, traced, store),
                            point + " " + level + " " + traced);
                }
            }
        }
    }

    @Test
    void aProgramComesBackFromItsBytesAndGivesTheSameCode() throws IOException {
        byte[] bytes = new CheckedProgram("warning: é", program).encode();
        CheckedProgram read = CheckedProgram.decode(bytes);
        assertEquals(new CheckedProgram("warning: é", program), read);
        assertArrayEquals(
                compiled(program, Map.of(), Optimization.FULL, false, CodeStore.NONE),
                compiled(read.program(), Map.of(), Optimization.FULL, false, CodeStore.NONE));
        assertNull(CheckedProgram.decode(Arrays.copyOf(bytes, bytes.length / 2)));
    }

    @Test
    void theFactsOfAShapeCoverEachOfItsFields() throws ClassNotFoundException {
        assertEquals(
                Set.of("className", "component", "bindings", "traits", "awaits", "ports"),
                Arrays.stream(Class.forName("dev.ortho.simulator.codegen.Shape").getDeclaredFields())
                        .map(Field::getName)
                        .collect(Collectors.toSet()),
                "add a new field to Shape.facts(), or designs that differ in it would share code");
    }

    private static byte[] compiled(
            Program program, Map<String, String> settings, Optimization level, boolean traced, CodeStore store)
            throws IOException {
        Design design = Elaborator.elaborate(program, null, settings);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Compiler.compile(design, new Request(level, Scheduler.SEQUENTIAL, false, traced), store)
                .write(bytes);
        return bytes.toByteArray();
    }
}
