package dev.ortho.spark;

import dev.ortho.ir.Program;
import dev.ortho.simulator.cache.CheckedProgram;
import dev.ortho.sweep.run.RunRules;
import dev.ortho.sweep.run.Runner;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What is broadcast. An executor keeps one copy for all of its tasks, and with it the code that they have compiled. */
final class Shipment implements Serializable {
    private static final long serialVersionUID = 1L;

    final RunRules rules;
    private final byte[] program;
    private transient @Nullable Runner runner;

    Shipment(Program program, RunRules rules) {
        this.program = new CheckedProgram("", program).encode();
        this.rules = rules;
    }

    synchronized Runner runner() {
        if (runner == null) {
            CheckedProgram checked =
                    Objects.requireNonNull(CheckedProgram.decode(program), "the executor has another build of Ortho");
            runner = new Runner(checked.program(), rules, Runtime.getRuntime().availableProcessors());
        }
        return runner;
    }
}
