package dev.ortho.language.flow;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Intrinsic;
import dev.ortho.ir.Location;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Variable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a piece of code does by itself, and what it calls. */
final class Footprint {
    /**
     * Where code first has an effect.
     *
     * @param deed what happens in the end, as a verb phrase
     * @param callee the routine that is called at that place, if the deed is not done right there
     */
    record Cause(Location location, String deed, @Nullable Routine callee) {
        String explain() {
            return callee == null ? deed : "calls '" + callee.name() + "', which " + deed;
        }
    }

    /** A call of a routine that is not native. */
    record Use(Routine callee, Location location) {}

    private final Map<String, Routine> routines;
    private final Map<Effect, Cause> effects = new EnumMap<>(Effect.class);
    private final List<Use> uses = new ArrayList<>();

    /** Takes all routines by id. */
    Footprint(Map<String, Routine> routines) {
        this.routines = routines;
    }

    Map<Effect, Cause> effects() {
        return effects;
    }

    List<Use> uses() {
        return uses;
    }

    /** Guards are left out: they have a rule of their own, and add nothing to what their {@code await} does. */
    void add(Stmt body) {
        Trees.eachStatement(body, stmt -> {
            if (stmt instanceof Stmt.Await await) {
                note(Effect.BLOCKS, await.location(), "may block in an await");
                for (Stmt.Branch branch : await.branches()) {
                    if (branch instanceof Stmt.Timeout timeout) {
                        add(timeout.delay());
                    }
                }
            } else if (stmt instanceof Stmt.Serve serve) {
                note(Effect.BLOCKS, serve.location(), "blocks in serve");
                serve.services()
                        .forEach(id -> uses.add(new Use(Objects.requireNonNull(routines.get(id)), serve.location())));
            } else {
                Trees.expressions(stmt).forEach(this::add);
            }
        });
    }

    void add(Expr root) {
        Trees.eachExpression(root, expr -> {
            for (Expr place : written(expr)) {
                Variable variable = Trees.root(place);
                if (variable != null && variable.kind() == Variable.Kind.FIELD) {
                    note(Effect.WRITES_FIELD, expr.location(), "changes the field '" + variable.name() + "'");
                }
            }
            Routine callee = callee(expr);
            if (callee != null) {
                call(expr, callee);
            }
        });
    }

    /** The places that this very node writes. */
    List<Expr> written(Expr expr) {
        if (expr instanceof Expr.Assign assign) {
            return List.of(assign.place());
        } else if (expr instanceof Expr.Update update) {
            return List.of(update.place());
        }
        Routine callee = callee(expr);
        if (callee == null) {
            return List.of();
        }
        return IntStream.range(0, callee.parameters().size())
                .filter(i -> callee.parameters().get(i).kind() == Variable.Kind.REFERENCE)
                .mapToObj(((Expr.Invocation) expr).arguments()::get)
                .toList();
    }

    private @Nullable Routine callee(Expr expr) {
        if (expr instanceof Expr.Call call) {
            return routines.get(call.function());
        } else if (expr instanceof Expr.MethodCall call) {
            return routines.get(call.method());
        }
        return expr instanceof Expr.PortCall call ? routines.get(call.function()) : null;
    }

    private void call(Expr expr, Routine callee) {
        Location at = expr.location();
        if (expr instanceof Expr.PortCall call) {
            String name = "'" + call.port().name() + "." + callee.name() + "'";
            note(Effect.USES_PORT, at, "calls " + name + " through a port");
            if (callee.kind() == Routine.Kind.UPDATE) {
                note(Effect.BLOCKS, at, "calls the update function " + name);
            } else {
                note(Effect.QUERIES, at, "may block in the port call " + name);
            }
        }
        Intrinsic intrinsic = Intrinsic.of(callee);
        if (intrinsic == null) {
            uses.add(new Use(callee, at));
            return;
        }
        switch (intrinsic.effect()) {
            case BLOCKS -> note(Effect.BLOCKS, at, "blocks in " + callee.name() + "()");
            case READS_TIME -> note(Effect.READS_TIME, at, "reads " + callee.name() + "()");
            case ACTS -> note(Effect.ACTS, at, deed(intrinsic, callee));
            case NONE -> {}
        }
    }

    private static String deed(Intrinsic intrinsic, Routine callee) {
        return switch (intrinsic) {
            case PRINT, WARN -> "prints";
            case STOP -> "stops the run";
            case OPEN_FILE, CREATE_FILE, READ_FILE, WRITE_FILE, CLOSE_FILE -> "uses a file";
            default -> "changes state with " + callee.name() + "()";
        };
    }

    private void note(Effect effect, Location at, String deed) {
        effects.putIfAbsent(effect, new Cause(at, deed, null));
    }
}
