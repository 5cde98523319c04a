package dev.ortho.systemc;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Location;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import dev.ortho.simulator.codegen.Access;
import dev.ortho.systemc.Code.Precedence;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes statements. A jump that C++'s {@code break} or {@code continue} cannot make is a {@code goto}. */
final class Statements {
    private static final int LONGEST_ONE_LINER = 100;

    /** A statement that a jump can leave. Its labels are made when the first jump needs them. */
    private static final class Target {
        final Stmt statement;
        final int id;
        final String name;

        @Nullable
        String end;

        @Nullable
        String next;

        Target(Stmt statement, int id, String name) {
            this.statement = statement;
            this.id = id;
            this.name = name;
        }
    }

    private final Body body;
    private final CppScope scope;
    private final Expressions expressions;
    private final ArrayDeque<Target> targets = new ArrayDeque<>();
    private final Namer labels = new Namer();
    private final Set<Integer> commentedLines = new HashSet<>();

    /** The locals of the enclosing switches, which exist from the start of the switch. */
    private final Set<Variable> predeclared = new HashSet<>();

    Statements(Body body) {
        this.body = body;
        scope = body.scope;
        expressions = body.expressions;
        commentedLines.add(body.routine.location().line());
    }

    /** Writes statements that have a C++ block to themselves. */
    void writeAll(List<Stmt> statements) {
        int count = statements.size();
        boolean endsInFor = count >= 2 && isFor(statements.get(count - 2), statements.get(count - 1));
        statements.subList(0, endsInFor ? count - 2 : count).forEach(this::write);
        if (endsInFor) {
            comment(statements.get(count - 2));
            Lines start = body.capture(() -> write(statements.get(count - 2)));
            String single = start.single();
            if (single == null) {
                body.out.add(start);
            }
            loop((Stmt.Loop) statements.get(count - 1), single == null ? ";" : single);
        }
    }

    Lines nested(Stmt stmt) {
        return body.capture(() -> writeAll(stmt instanceof Stmt.Block block ? block.statements() : List.of(stmt)));
    }

    /** Adds a statement under a head such as {@code if (x)}, without braces if it is short. */
    void guarded(String head, Lines inner) {
        String only = inner.single();
        if (only != null && !only.matches("(if|for|while) .*") && head.length() + only.length() < LONGEST_ONE_LINER) {
            body.out.add(head + " " + only);
        } else {
            body.out.block(head, inner, "");
        }
    }

    private void write(Stmt stmt) {
        comment(stmt);
        if (stmt instanceof Stmt.Block block) {
            block(block);
        } else if (stmt instanceof Stmt.Declare declare) {
            declare(declare);
        } else if (stmt instanceof Stmt.Evaluate evaluate) {
            expressions.discard(evaluate.expression());
        } else if (stmt instanceof Stmt.If choice) {
            choose(choice);
        } else if (stmt instanceof Stmt.Loop loop) {
            loop(loop, ";");
        } else if (stmt instanceof Stmt.Switch choice) {
            select(choice);
        } else if (stmt instanceof Stmt.Labelled labelled) {
            Target target = new Target(stmt, labelled.id(), labelled.name());
            Lines inner = inside(target, () -> nested(labelled.body()));
            body.out.add("// " + labelled.name() + ":").block("", inner, "");
            label(target.end);
        } else if (stmt instanceof Stmt.Break || stmt instanceof Stmt.Continue) {
            body.out.add(jump(stmt));
        } else if (stmt instanceof Stmt.Return exit) {
            exit(exit.value());
        } else if (stmt instanceof Stmt.Events events) {
            events(nested(events.body()));
        } else {
            new Awaits(body, (Stmt.Await) stmt).write();
        }
    }

    private void comment(Stmt stmt) {
        List<Expr> own = Trees.expressions(stmt);
        Location location = stmt instanceof Stmt.Await await
                ? await.location()
                : own.isEmpty() ? null : own.get(0).location();
        Location start = body.routine.location();
        if (location != null
                && location.file().equals(start.file())
                && !body.routine.id().startsWith("$")
                && commentedLines.add(location.line())) {
            body.out.addAll(body.context.comments.above(location));
        }
    }

    private static boolean isFor(Stmt first, Stmt second) {
        return first instanceof Stmt.Declare
                && second instanceof Stmt.Loop loop
                && !loop.updates().isEmpty();
    }

    /** Temporaries have names of their own, so only the model's locals need the braces. */
    private void block(Stmt.Block block) {
        List<Stmt> statements = block.statements();
        statements.stream().limit(1).forEach(this::comment);
        Lines inner = nested(block);
        boolean isOneFor = statements.size() == 2
                && isFor(statements.get(0), statements.get(1))
                && inner.startsWith("for (")
                && !inner.startsWith("for (;");
        if (isOneFor || statements.stream().noneMatch(Stmt.Declare.class::isInstance)) {
            body.out.add(inner);
        } else {
            body.out.block("", inner, "");
        }
    }

    private void events(Lines code) {
        if (!code.isEmpty() && body.owner().mayRunQuietly(body.routine)) {
            guarded("if (" + scope.runtime("callsAreEvents") + "())", code);
        } else {
            body.out.add(code);
        }
    }

    private void declare(Stmt.Declare declare) {
        Variable variable = declare.variable();
        String name = body.nameOf(variable);
        String type = scope.type(variable.type());
        Expr value = declare.value();
        String mark = body.isMentioned(variable) ? "" : "[[maybe_unused]] ";
        if (predeclared.contains(variable)) {
            String code = expressions.writeOwned(value).text();
            body.out.add(name + " = " + code + ";");
        } else if (value instanceof Expr.Zero && Passing.isCostly(variable.type())) {
            body.out.add(mark + type + " " + name + "{};");
        } else if (body.moves.isAlias(variable) && !body.effects.lendsFields) {
            boolean mayDie = Effects.isInsideShared(value)
                    && !Effects.anchors(value).stream().allMatch(this::lasts);
            Code code = expressions.write(mayDie ? body.sequencer.pinShared(value) : value);
            body.out.add(mark + "const " + type + (code.isStorage() ? "& " : " ") + name + " = " + code.text() + ";");
        } else {
            String code = expressions.writeOwned(value).text();
            body.out.add(mark + type + " " + name + " = " + code + ";");
        }
    }

    /** Whether nothing in the function changes a storage, or gives it away. */
    private boolean lasts(Access storage) {
        Variable root = storage.root();
        return root.kind() == Variable.Kind.SETTING || (root.kind() == Variable.Kind.PARAMETER && !body.owns(root));
    }

    private void choose(Stmt.If choice) {
        String head = "if (" + expressions.write(choice.condition()).text() + ")";
        Lines then = nested(choice.then());
        Lines otherwise = nested(choice.otherwise());
        if (otherwise.isEmpty()) {
            guarded(head, then);
            return;
        }
        body.out.add(head + " {").addIndented(then).add("} else");
        boolean chains = choice.otherwise() instanceof Stmt.If
                && otherwise.startsWith("if (")
                && body.effects.of(((Stmt.If) choice.otherwise()).condition()).isPure();
        body.out.join(chains ? otherwise : new Lines().block("", otherwise, ""));
    }

    private void loop(Stmt.Loop loop, String start) {
        String condition = body.sequencer
                .isolated(Type.Primitive.BOOL, () -> expressions.write(loop.condition()))
                .text();
        Target target = new Target(loop, loop.id(), targets.isEmpty() ? "loop" : targets.getFirst().name);
        Lines inner = inside(target, () -> nested(loop.body()));
        if (target.next != null) {
            inner = new Lines().block("", inner, "").add(target.next + ":;");
        }
        if (!loop.testFirst()) {
            body.out.block("do", inner, " while (" + condition + ");");
        } else if (loop.updates().isEmpty()) {
            guarded("while (" + condition + ")", inner);
        } else {
            String updates = loop.updates().stream().map(this::update).collect(Collectors.joining(", "));
            guarded("for (" + start + " " + condition + "; " + updates + ")", inner);
        }
        label(target.end);
    }

    private String update(Expr expr) {
        Lines code = body.capture(() -> expressions.discard(expr));
        String only = code.single();
        return only != null && !only.startsWith("if (")
                ? only.substring(0, only.length() - 1)
                : new Lines().block("[&]", code, "()").toString();
    }

    private void select(Stmt.Switch choice) {
        Type type = choice.selector().type();
        Code selector = expressions.writeExact(choice.selector());
        Lines whole = new Lines();
        for (Stmt stmt : Trees.children(choice)) {
            if (stmt instanceof Stmt.Declare declare && predeclared.add(declare.variable())) {
                whole.add(scope.type(declare.variable().type()) + " " + body.nameOf(declare.variable()) + "{};");
            }
        }
        boolean declares = !whole.isEmpty();
        List<Object> texts =
                choice.cases().stream().flatMap(each -> each.labels().stream()).toList();
        if (type == Type.Primitive.STRING) {
            String cases = Code.list(
                    texts.stream().map(text -> body.literals.of(text, type)).toList());
            selector = Code.call(scope.runtime("caseOf"), selector, Code.of("{" + cases + "}"));
        }
        Target target = new Target(choice, choice.id(), "switch");
        Lines cases =
                inside(target, () -> body.capture(() -> choice.cases().forEach(each -> writeCase(each, type, texts))));
        whole.block(
                "switch (" + (Operators.isWrapped(type) ? selector.at(Precedence.PRIMARY) + ".value" : selector.text())
                        + ")",
                cases,
                "");
        body.out.add(declares ? new Lines().block("", whole, "") : whole);
        label(target.end);
    }

    private void writeCase(Stmt.Case each, Type type, List<Object> texts) {
        StringJoiner heads = new StringJoiner("\n");
        for (Object label : each.labels()) {
            String value = body.literals.of(label, type).text();
            heads.add("case "
                    + (type == Type.Primitive.STRING
                            ? texts.indexOf(label) + " /* " + value.replaceAll("[^\\w ]", "") + " */"
                            : value)
                    + ":");
        }
        if (each.isDefault()) {
            heads.add("default:");
        }
        body.out.block(heads.toString(), body.capture(() -> each.statements().forEach(this::write)), "");
    }

    private void exit(@Nullable Expr value) {
        // C++ moves a variable out by itself.
        String result = value == null
                ? ""
                : " " + (value instanceof Expr.Read ? expressions.write(value) : expressions.writeOwned(value)).text();
        body.out.add("return" + result + ";");
    }

    private String jump(Stmt stmt) {
        boolean breaks = stmt instanceof Stmt.Break;
        int id = stmt instanceof Stmt.Break exit ? exit.target() : ((Stmt.Continue) stmt).target();
        Target target =
                targets.stream().filter(each -> each.id == id).findFirst().orElseThrow();
        boolean isNearest = targets.stream()
                .filter(each ->
                        each.statement instanceof Stmt.Loop || (breaks && each.statement instanceof Stmt.Switch))
                .limit(1)
                .anyMatch(target::equals);
        if (isNearest) {
            return breaks ? "break;" : "continue;";
        } else if (breaks) {
            target.end = target.end == null ? labels.claim(target.name + "End") : target.end;
            return "goto " + target.end + ";";
        }
        target.next = target.next == null ? labels.claim(target.name + "Next") : target.next;
        return "goto " + target.next + ";";
    }

    private void label(@Nullable String name) {
        if (name != null) {
            body.out.add(name + ":;");
        }
    }

    private Lines inside(Target target, Supplier<Lines> writer) {
        targets.push(target);
        Lines lines = writer.get();
        targets.pop();
        return lines;
    }
}
