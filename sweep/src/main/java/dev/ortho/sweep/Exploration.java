package dev.ortho.sweep;

import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Program;
import dev.ortho.project.Sources;
import dev.ortho.simulator.cache.CheckedProgram;
import dev.ortho.simulator.cache.ModelCache;
import dev.ortho.simulator.front.Checker;
import dev.ortho.sweep.goals.Goals;
import dev.ortho.sweep.goals.Judge;
import dev.ortho.sweep.goals.Row;
import dev.ortho.sweep.goals.Search;
import dev.ortho.sweep.goals.Standing;
import dev.ortho.sweep.journal.Journal;
import dev.ortho.sweep.run.RunRules;
import dev.ortho.sweep.run.SweepFailure;
import dev.ortho.sweep.space.Parameters;
import dev.ortho.sweep.space.Point;
import dev.ortho.sweep.space.Sample;
import dev.ortho.sweep.space.Space;
import dev.ortho.sweep.tables.FrontSummary;
import dev.ortho.sweep.tables.Overview;
import dev.ortho.sweep.tables.Tables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One sweep from its options to its tables. All that can be checked is checked before the output folder is touched. */
final class Exploration {
    private final Options options;
    private final Dispatcher dispatcher;

    Exploration(Options options) {
        this.options = options;
        dispatcher = new Dispatcher(options);
    }

    void cancel() {
        dispatcher.cancel();
    }

    SweepResult run() {
        try {
            return explore();
        } catch (InvalidModelException e) {
            return result(SweepResult.Status.INVALID, String.valueOf(e.getMessage()), List.of());
        } catch (SweepFailure e) {
            return result(SweepResult.Status.FAILED, "error: " + e.getMessage(), List.of());
        }
    }

    private SweepResult explore() {
        checkOptions();
        Goals goals = Goals.of(
                options.objectives.stream()
                        .map(objective -> Goals.Objective.parse(objective.measure(), objective.maximized()))
                        .toList(),
                options.requirements,
                options.metrics);
        Sources sources = Sources.load(options.paths, options.libraries);
        CheckedProgram checked = ModelCache.of(options.cache, sources).program(() -> Checker.program(sources));
        if (!checked.warnings().isEmpty()) {
            options.notes.accept(checked.warnings());
        }
        Program program = checked.program();
        Parameters parameters = new Parameters(
                program,
                Set.copyOf(sources.libraries()),
                options.top == null ? sources.top() : options.top,
                options.top != null);
        Space space = new Space(
                new Space.Description(
                        options.varied, options.table, options.replicated, options.settings, options.until),
                parameters);
        List<Point> listed = listed(space);
        // Only a whole run shows an array with a gap.
        var unused =
                space.run(listed.isEmpty() ? space.at(new double[space.factors().size()]) : listed.get(0), 0);
        RunRules rules = new RunRules(options.limitMillis, goals.needProbes(), options.keepsFiles);
        try (Journal journal = Journal.open(options.output, program, rules, options.start)) {
            if (journal.isFromAnotherRelease()) {
                options.notes.accept(
                        "warning: this sweep began with another release of the standard library; its results are kept unless you give --restart");
            }
            Judge judge = new Judge(space, goals, journal, options.confidence / 100);
            List<Point> points = listed;
            try (Dispatcher.Session session = dispatcher.open(program, rules, space, journal)) {
                if (listed.isEmpty()) {
                    points = new Search(space, goals, options.count, some -> generation(some, session, judge))
                            .run(options.population, options.seed);
                } else {
                    session.simulate(listed);
                }
            }
            return conclude(new Overview(space, goals, judge, plan(), points), judge);
        }
    }

    private void checkOptions() {
        if (options.varied.isEmpty() && options.table == null && options.replicated == null) {
            throw new InvalidModelException(
                    null, "there is nothing to sweep; give --vary NAME=A,B,C, --points or --replicate");
        } else if (options.method != Options.Method.GRID && (options.table != null || options.varied.isEmpty())) {
            throw new InvalidModelException(
                    null, "a sample or a search draws its points from --vary, and takes no --points");
        }
        if (options.table != null) {
            Tables.overwrites(options.output, options.table.toString()).ifPresent(problem -> {
                throw new InvalidModelException(null, problem);
            });
        }
        dispatcher.check();
    }

    /** None for a search, unless its budget covers the whole space. */
    private List<Point> listed(Space space) {
        return switch (options.method) {
            case GRID -> space.all();
            case SOBOL -> Sample.SOBOL.draw(space, options.count, options.seed);
            case LATIN_HYPERCUBE -> Sample.LATIN_HYPERCUBE.draw(space, options.count, options.seed);
            case SEARCH -> space.isListable() && space.size() <= options.count ? space.all() : List.of();
        };
    }

    private static List<Standing> generation(List<Point> points, Dispatcher.Session session, Judge judge) {
        session.simulate(points);
        List<Standing> standings = points.stream()
                .flatMap(point -> Stream.ofNullable(judge.row(point)))
                .map(Row::standing)
                .toList();
        // A misspelt objective must not use up the budget.
        judge.unknownMeasure().ifPresent(problem -> {
            throw new InvalidModelException(null, problem);
        });
        return standings;
    }

    private Overview.Plan plan() {
        return new Overview.Plan(
                options.paths.stream().map(Path::toString).collect(Collectors.joining(" ")),
                options.method.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                options.seed,
                options.confidence,
                options.keepsFiles,
                dispatcher.isCancelled());
    }

    private SweepResult conclude(Overview overview, Judge judge) {
        List<String> summary = new ArrayList<>(List.of(dispatcher.account(), overview.tally()));
        if (dispatcher.isCancelled() && overview.isEmpty()) {
            return result(SweepResult.Status.CANCELLED, "interrupted before any point had finished", List.of());
        }
        new Tables(options.output).write(overview);
        if (overview.isCancelled()) {
            return result(SweepResult.Status.CANCELLED, "interrupted; the same command goes on from here", summary);
        }
        Optional<String> failure = overview.generalFailure();
        Optional<String> unknown = judge.unknownMeasure();
        if (failure.isPresent()) {
            return result(
                    SweepResult.Status.FAILED, "error: no point ran to its end; the first: " + failure.get(), summary);
        } else if (unknown.isPresent()) {
            return result(SweepResult.Status.INVALID, "error: " + unknown.get(), summary);
        }
        summary.addAll(FrontSummary.lines(overview));
        summary.add("the results are in " + options.output.resolve(Tables.CSV) + ", " + Tables.JSON + " and "
                + Tables.PAGE);
        return result(SweepResult.Status.COMPLETED, "", summary);
    }

    private SweepResult result(SweepResult.Status status, String message, List<String> summary) {
        return new SweepResult(status, message, List.copyOf(summary), dispatcher.simulated());
    }
}
