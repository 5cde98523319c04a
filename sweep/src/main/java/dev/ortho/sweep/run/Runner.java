package dev.ortho.sweep.run;

import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Program;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Elaborator;
import dev.ortho.project.InternalFault;
import dev.ortho.simulator.analysis.Optimization;
import dev.ortho.simulator.cache.CodeInMemory;
import dev.ortho.simulator.codegen.Compiler;
import dev.ortho.simulator.codegen.Request;
import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.kernel.Scheduler;
import dev.ortho.simulator.launch.Launcher;
import dev.ortho.simulator.launch.LoadedCode;
import dev.ortho.simulator.launch.Outcome;
import dev.ortho.simulator.launch.Progress;
import dev.ortho.simulator.launch.RunOptions;
import dev.ortho.simulator.observation.Observation;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;

/**
 * Elaborates and simulates designs of one program, each on one core. Code is generated, loaded and compiled by the JIT
 * again only if it differs. Any threads may share a runner, and they need deep stacks.
 */
public final class Runner {
    private static final int LOADED_PER_THREAD = 8;

    private final Program program;
    private final RunRules rules;
    private final CodeInMemory code;
    private final LoadedCode loaded;
    private final Map<Class<?>, String> faults = new HashMap<>();

    public Runner(Program program, RunRules rules, int threads) {
        this.program = program;
        this.rules = rules;
        code = new CodeInMemory(program);
        loaded = new LoadedCode(LOADED_PER_THREAD * threads);
    }

    /** How often code has been generated. */
    public int compilations() {
        return code.generated();
    }

    /**
     * Gives nothing if the caller has cancelled the run.
     *
     * @param folder for the run's files, if they are kept
     * @param inputs says where a file is that the model reads
     */
    public Optional<RunResult> run(Run run, Path folder, UnaryOperator<String> inputs, Progress progress) {
        try (RunFiles files = new RunFiles(rules.keepsFiles() ? folder : null, inputs)) {
            return attempt(run, files, progress);
        } catch (IOException e) {
            throw SweepFailure.writing(folder, e);
        }
    }

    private Optional<RunResult> attempt(Run run, RunFiles files, Progress progress) {
        try {
            Design design = Elaborator.elaborate(program, run.top(), run.settings());
            Image image = Compiler.compile(
                    design, new Request(Optimization.FULL, Scheduler.SEQUENTIAL, false, rules.probed()), code);
            return simulate(image, run, files, progress);
        } catch (InvalidModelException e) {
            return broken(Status.INVALID, String.valueOf(e.getMessage()), files);
        } catch (RuntimeException | LinkageError | VirtualMachineError e) {
            return broken(Status.FAILED, InternalFault.isLackOfMemory(e) ? "out of memory" : describe(e, run), files);
        }
    }

    /** A fault is likely to come again at every point, so one file of details serves for each kind. */
    private synchronized String describe(Throwable fault, Run run) {
        return faults.computeIfAbsent(
                fault.getClass(),
                kind -> InternalFault.describe(
                        fault, Path.of(System.getProperty("java.io.tmpdir")), "a point of a sweep: " + run.settings()));
    }

    private Optional<RunResult> simulate(Image image, Run run, RunFiles files, Progress progress) {
        Observation observation = new Observation(image, rules.probed());
        RunOptions options = new RunOptions(
                run.until(), 1, OptionalLong.empty(), files.printed(), files.warned(), observation, files);
        CompletableFuture<Boolean> late = new CompletableFuture<>();
        if (rules.limitMillis() != Long.MAX_VALUE) {
            var unused = late.completeOnTimeout(true, rules.limitMillis(), TimeUnit.MILLISECONDS)
                    .thenRun(progress::cancel);
        }
        Outcome outcome;
        try {
            outcome = Launcher.run(image, options, progress, loaded);
        } finally {
            late.complete(false);
        }
        return switch (outcome.status()) {
            case ENDED -> Optional.of(measured(observation.finish(outcome), files));
            case FAILED -> broken(Status.FAILED, outcome.message(), files);
            case DEADLOCK -> broken(Status.DEADLOCK, outcome.message(), files);
            case CANCELLED -> late.join() ? broken(Status.TIMEOUT, overdue(outcome), files) : Optional.empty();
        };
    }

    private String overdue(Outcome outcome) {
        return "passed its time limit of "
                + BigDecimal.valueOf(rules.limitMillis(), 3)
                        .stripTrailingZeros()
                        .toPlainString() + " s\n" + outcome.message();
    }

    private static RunResult measured(Observation.Findings findings, RunFiles files) {
        Metrics metrics = new Metrics(findings.results());
        return new RunResult(
                findings.errors().isEmpty() ? Status.OK : Status.VIOLATED,
                Reasons.oneLine(String.join("\n", findings.errors())),
                metrics.excess,
                metrics.shown,
                metrics.details,
                files.inputs());
    }

    private static Optional<RunResult> broken(Status status, String message, RunFiles files) {
        return Optional.of(RunResult.broken(status, Reasons.oneLine(message), files.inputs()));
    }
}
