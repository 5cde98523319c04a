package dev.ortho.systemc;

import dev.ortho.ir.Stmt;
import dev.ortho.ir.Type;
import dev.ortho.systemc.Code.Precedence;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes one {@code await}: a wait for its conditions, and then the branch that they chose. */
final class Awaits {
    private final Body body;
    private final CppScope scope;
    private final Stmt.Await await;
    private final Variant.AwaitNames names;

    private final List<Code> conditions = new ArrayList<>();
    private final List<Code> deadlines = new ArrayList<>();

    Awaits(Body body, Stmt.Await await) {
        this.body = body;
        scope = body.scope;
        this.await = await;
        names = body.owner().namesOf(await);
    }

    void write() {
        int section = 0;
        List<String> sets = new ArrayList<>();
        for (Stmt.Branch branch : await.branches()) {
            if (branch instanceof Stmt.Guarded guarded) {
                conditions.add(enabled(guarded, names.tests().get(section)));
                sets.add(names.sets().get(section++));
            } else {
                conditions.add(branch instanceof Stmt.Timeout timeout ? expired(timeout) : Code.of("true"));
                sets.add("");
            }
        }
        if (conditions.size() == 1) {
            if (!conditions.get(0).text().equals("true")) {
                body.out.add(waitFor(conditions.get(0).text()) + ";");
            }
            body.out.block("", section(0, sets), "");
            return;
        }
        StringBuilder choice = new StringBuilder();
        for (int i = 0; i < conditions.size(); i++) {
            choice.append(conditions.get(i).at(Precedence.OR_ELSE))
                    .append(" ? ")
                    .append(i + 1)
                    .append(" : ");
        }
        String branch = scope.fresh("branch");
        body.out.add("const int " + branch + " = " + waitFor(choice + "0") + ";");
        for (int i = 0; i < conditions.size(); i++) {
            String test = i == conditions.size() - 1 ? "" : "if (" + branch + " == " + (i + 1) + ") ";
            Lines code = section(i, sets);
            body.out.add((i == 0 ? "" : "} else ") + test + "{").addIndented(code);
        }
        body.out.add("}");
    }

    /** The list comes first, so that no guard sees what a critical section has half done. */
    private Code enabled(Stmt.Guarded branch, String test) {
        body.inGuard = true;
        Code guard = body.sequencer.isolated(Type.Primitive.BOOL, () -> body.expressions.write(branch.guard()));
        body.inGuard = false;
        if (test.isEmpty()) {
            return guard;
        }
        Code free = Code.call(scope.runtime("isFree"), Code.of(scope.member(test)));
        return guard.text().equals("true")
                ? free
                : Code.of(free.text() + " && " + guard.at(Precedence.AND_THEN), Precedence.AND_THEN);
    }

    private Code expired(Stmt.Timeout timeout) {
        Code end = Code.call(scope.runtime("after"), body.expressions.write(timeout.delay()));
        String deadline = scope.fresh("deadline");
        body.out.add("const " + scope.type(Type.Primitive.TIME) + " " + deadline + " = " + end.text() + ";");
        deadlines.add(Code.of(deadline));
        return Code.of(scope.runtime("now") + "() >= " + deadline, Precedence.RELATION);
    }

    private String waitFor(String result) {
        String guards = await.branches().stream()
                .flatMap(branch ->
                        branch instanceof Stmt.Guarded guarded ? Stream.of(guarded.guardText()) : Stream.empty())
                .collect(Collectors.joining(" || "));
        List<Code> arguments = new ArrayList<>();
        arguments.add(Code.of(names.watched().isEmpty() ? "*this" : scope.member(names.watched())));
        arguments.add(Code.of(Literals.quoted(
                guards.equals("true") ? "until its test list is free" : "until '" + guards + "' holds")));
        deadlines.stream()
                .reduce((a, b) -> Code.call(scope.runtime("min"), a, b))
                .ifPresent(arguments::add);
        arguments.add(Code.of("[&] { return " + result + "; }"));
        return Code.call(scope.runtime("await"), arguments).text();
    }

    private Lines section(int branch, List<String> sets) {
        Lines code = new Lines();
        if (!sets.get(branch).isEmpty()) {
            code.add("const " + scope.runtime("Hold") + " " + scope.fresh("hold") + "(" + scope.member(sets.get(branch))
                    + ");");
        }
        return code.add(body.statements.nested(await.branches().get(branch).body()));
    }
}
