package dev.ortho.mapping.evaluation;

import dev.ortho.builtins.ModelFailure;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Variable;
import java.util.List;

/** One call of a function: runs the statements of its body. */
final class Activation {
    private enum Ending {
        NORMAL,
        BREAK,
        CONTINUE,
        RETURN
    }

    private final Evaluator evaluator;
    private final Values values;
    private final Budget budget;
    private Scope scope;
    private int jumpTarget;
    private Object result = Calls.NOTHING;

    Activation(Evaluator evaluator, Values values, Budget budget, Scope parameters) {
        this.evaluator = evaluator;
        this.values = values;
        this.budget = budget;
        this.scope = parameters;
    }

    Object run(Stmt.Block body) {
        execute(body);
        return result;
    }

    private Ending execute(Stmt stmt) {
        budget.enter();
        Ending ending = perform(stmt);
        budget.leave();
        return ending;
    }

    private Ending perform(Stmt stmt) {
        if (stmt instanceof Stmt.Evaluate s) {
            evaluator.value(s.expression(), scope);
        } else if (stmt instanceof Stmt.Block s) {
            Scope outer = scope;
            Ending ending = executeAll(s.statements());
            scope = outer;
            return ending;
        } else if (stmt instanceof Stmt.Declare s) {
            scope = scope.with(s.variable(), evaluator.owned(s.value(), scope));
        } else if (stmt instanceof Stmt.If s) {
            return execute(evaluator.holds(s.condition(), scope) ? s.then() : s.otherwise());
        } else if (stmt instanceof Stmt.Loop s) {
            return absorbBreak(s.id(), loop(s));
        } else if (stmt instanceof Stmt.Switch s) {
            return absorbBreak(s.id(), choose(s));
        } else if (stmt instanceof Stmt.Labelled s) {
            return absorbBreak(s.id(), execute(s.body()));
        } else if (stmt instanceof Stmt.Break s) {
            jumpTarget = s.target();
            return Ending.BREAK;
        } else if (stmt instanceof Stmt.Continue s) {
            jumpTarget = s.target();
            return Ending.CONTINUE;
        } else if (stmt instanceof Stmt.Return s) {
            Expr value = s.value();
            result = value == null ? Calls.NOTHING : returned(value);
            return Ending.RETURN;
        } else {
            throw new EvaluationException(((Stmt.Await) stmt).location(), "nothing can wait before the run");
        }
        return Ending.NORMAL;
    }

    private Object returned(Expr value) {
        Variable root = Trees.root(value);
        boolean dying = root != null && root.kind() == Variable.Kind.LOCAL;
        return dying ? evaluator.value(value, scope) : evaluator.owned(value, scope);
    }

    private Ending executeAll(List<Stmt> statements) {
        for (Stmt statement : statements) {
            Ending ending = execute(statement);
            if (ending != Ending.NORMAL) {
                return ending;
            }
        }
        return Ending.NORMAL;
    }

    private Ending absorbBreak(int id, Ending ending) {
        return ending == Ending.BREAK && jumpTarget == id ? Ending.NORMAL : ending;
    }

    private Ending loop(Stmt.Loop loop) {
        boolean again = !loop.testFirst() || evaluator.holds(loop.condition(), scope);
        while (again) {
            try {
                budget.check();
            } catch (ModelFailure failure) {
                throw new EvaluationException(loop.condition().location(), failure.getMessage());
            }
            Ending ending = execute(loop.body());
            if (ending != Ending.NORMAL && !(ending == Ending.CONTINUE && jumpTarget == loop.id())) {
                return ending;
            }
            for (Expr update : loop.updates()) {
                evaluator.value(update, scope);
            }
            again = evaluator.holds(loop.condition(), scope);
        }
        return Ending.NORMAL;
    }

    private Ending choose(Stmt.Switch choice) {
        int first = matchingCase(choice.cases(), evaluator.value(choice.selector(), scope));
        Scope outer = scope;
        Ending ending = Ending.NORMAL;
        for (int i = 0; i < choice.cases().size() && ending == Ending.NORMAL; i++) {
            List<Stmt> statements = choice.cases().get(i).statements();
            if (i < first) {
                declareSkipped(statements);
            } else {
                ending = executeAll(statements);
            }
        }
        scope = outer;
        return ending;
    }

    private static int matchingCase(List<Stmt.Case> cases, Object selector) {
        int fallback = cases.size();
        for (int i = 0; i < cases.size(); i++) {
            if (cases.get(i).labels().contains(selector)) {
                return i;
            } else if (cases.get(i).isDefault()) {
                fallback = i;
            }
        }
        return fallback;
    }

    /** A local of an earlier case is in scope in the later ones, and starts as zero there. */
    private void declareSkipped(List<Stmt> statements) {
        for (Stmt statement : statements) {
            if (statement instanceof Stmt.Declare s) {
                scope = scope.with(
                        s.variable(), values.zero(scope.resolve(s.variable().type())));
            }
        }
    }
}
