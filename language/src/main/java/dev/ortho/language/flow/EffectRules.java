package dev.ortho.language.flow;

import static dev.ortho.language.flow.Effect.ACTS;
import static dev.ortho.language.flow.Effect.BLOCKS;
import static dev.ortho.language.flow.Effect.QUERIES;
import static dev.ortho.language.flow.Effect.READS_TIME;
import static dev.ortho.language.flow.Effect.USES_PORT;
import static dev.ortho.language.flow.Effect.WRITES_FIELD;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Graphs;
import dev.ortho.ir.Program;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.language.scoping.Report;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Which effects each kind of code may have. */
public final class EffectRules {
    private final Effects effects;
    private final Report report;

    /** The functions that stand for the arguments of maps and annotations, by id. */
    private final Set<String> formulas = new HashSet<>();

    private EffectRules(Effects effects, Report report) {
        this.effects = effects;
        this.report = report;
    }

    public static void check(Program program, Report report) {
        EffectRules rules = new EffectRules(new Effects(program), report);
        program.declarations().values().forEach(rules::declaration);
        rules.effects.routines().forEach(rules::routine);
        rules.recursion();
    }

    private void routine(Routine routine) {
        if (routine.body() == null) {
            return;
        }
        String name = "'" + routine.name() + "'";
        if (formulas.contains(routine.id())) {
            forbid(effects.of(routine), "an argument may only compute and read now()", "", BLOCKS, ACTS);
        } else if (effects.isTopLevel(routine)) {
            forbid(
                    effects.of(routine),
                    "the top-level function " + name + " cannot block",
                    "; make it a method of a process or a medium",
                    BLOCKS);
        } else if (routine.kind() == Routine.Kind.EVAL) {
            forbid(
                    effects.of(routine),
                    "the eval function " + name + " may neither block nor change state",
                    "; declare it 'update'",
                    BLOCKS,
                    WRITES_FIELD,
                    ACTS);
        }
        Trees.eachStatement(routine.body(), stmt -> {
            if (stmt instanceof Stmt.Await await) {
                for (Stmt.Branch branch : await.branches()) {
                    if (branch instanceof Stmt.Guarded guarded) {
                        guard(guarded.guard());
                    }
                }
            }
        });
    }

    private void guard(Expr guard) {
        Footprint footprint = effects.of(guard);
        List<Expr> written = new ArrayList<>();
        Trees.eachExpression(guard, expr -> written.addAll(footprint.written(expr)));
        String rule = "a guard may only read variables and call eval or pure functions";
        if (!written.isEmpty()) {
            Expr place = written.get(0);
            report.error(
                    place.location(),
                    rule + ", but this changes '"
                            + Objects.requireNonNull(Trees.root(place)).name() + "'");
        } else if (!forbid(footprint, rule, "", BLOCKS, WRITES_FIELD, ACTS)) {
            forbid(
                    footprint,
                    "a guard cannot depend on the time",
                    "; wait for a time with a timeout branch or delay()",
                    READS_TIME);
        }
    }

    private void declaration(Declaration declaration) {
        if (declaration instanceof Declaration.Constant constant) {
            pure(constant.value(), "a constant");
        } else if (declaration instanceof Declaration.Instantiable definition) {
            definition.settings().stream()
                    .flatMap(setting -> Stream.ofNullable(setting.defaultValue()))
                    .forEach(value -> pure(value, "a default"));
        }
        if (declaration instanceof Declaration.Component component) {
            if (component.manager() != null) {
                manager(component.manager());
            }
            for (Declaration.Field field : component.fields()) {
                forbid(
                        effects.of(field.value()),
                        "a field is set before the run, and cannot block or call a port",
                        "",
                        BLOCKS,
                        USES_PORT);
            }
        } else if (declaration instanceof Declaration.Netlist netlist) {
            new NetlistWalk(
                            value -> pure(value, "an expression in a netlist"),
                            formula -> formulas.add(formula.function()))
                    .items(netlist.items());
        }
    }

    /** The kernel calls these between sweeps, where there is no process that could wait. */
    private void manager(Declaration.Manager manager) {
        Stream.of(manager.resolve(), manager.stable(), manager.postcond())
                .filter(Objects::nonNull)
                .map(effects::routine)
                .filter(phase -> phase.kind() != Routine.Kind.EVAL)
                .forEach(phase ->
                        forbid(effects.of(phase), "a manager's " + phase.name() + "() cannot block", "", BLOCKS));
    }

    /** A recursive call needs a stack, which a blocked process does not have. */
    private void recursion() {
        List<String> methods = effects.routines().stream()
                .filter(routine -> !effects.isTopLevel(routine))
                .map(Routine::id)
                .toList();
        for (List<String> cycle : Graphs.cycles(
                methods,
                id -> effects.of(effects.routine(id)).uses().stream()
                        .map(use -> use.callee().id())
                        .toList())) {
            // The member that blocks by itself makes the clearest message.
            List<Routine> members = cycle.stream()
                    .map(effects::routine)
                    .filter(routine -> routine.kind() != Routine.Kind.EVAL && !effects.isTopLevel(routine))
                    .sorted(Comparator.comparing(routine -> !blocksDirectly(routine)))
                    .toList();
            for (Routine member : members) {
                if (forbid(
                        effects.of(member),
                        "'" + member.name() + "' is recursive, so it cannot block",
                        "; use a loop instead",
                        BLOCKS,
                        QUERIES)) {
                    break;
                }
            }
        }
    }

    private boolean blocksDirectly(Routine routine) {
        Footprint.Cause cause = effects.of(routine).effects().get(BLOCKS);
        return cause != null && cause.callee() == null;
    }

    private void pure(Expr value, String what) {
        forbid(effects.of(value), what + " is computed before the run, and must be pure", "", Effect.values());
    }

    /** Reports the first of the effects that the code has, and says whether there was one. */
    private boolean forbid(Footprint code, String rule, String advice, Effect... forbidden) {
        for (Effect effect : forbidden) {
            Footprint.Cause cause = code.effects().get(effect);
            if (cause != null) {
                report.error(cause.location(), rule + ", but this " + cause.explain() + advice);
                return true;
            }
        }
        return false;
    }
}
