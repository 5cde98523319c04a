package dev.ortho.systemc;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Intrinsic;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Writes one call of a function that has no body. The run-time support has most of them under the same name. */
final class Natives {
    private final Body body;
    private final CppScope scope;
    private final Expr.Call call;
    private final Routine routine;

    Natives(Body body, Expr.Call call) {
        this.body = body;
        scope = body.scope;
        this.call = call;
        routine = body.context.program.function(call.function());
    }

    /** The position of the link table that a woven operation refers to, or -1. */
    static int tableOf(Expr expr) {
        return expr instanceof Expr.Call call && Variant.LINK_TARGETS.containsKey(call.function())
                ? (Integer) ((Expr.Literal) call.arguments().get(0)).value()
                : -1;
    }

    Code write() {
        if (routine.kind() == Routine.Kind.JAVA) {
            String name = scope.global(scope.globals.function(routine));
            return body.calls.write(call, true, arguments -> Code.call(name, arguments));
        }
        Intrinsic intrinsic = Intrinsic.of(routine);
        if (intrinsic == null) {
            return plain(routine.name(), this::withExactFirst);
        }
        return switch (intrinsic) {
            case ASSERT -> check();
            case WOVEN, WOVEN_WAIT -> woven(call.function().substring(1));
            case PARK, UNPARK_ALL, GRANT, GRANT_VALUE, REVOKE, WAKE, SERVING -> plain(routine.name(), Natives::onThis);
            default -> plain(routine.name(), arguments -> arguments);
        };
    }

    private Code plain(String name, UnaryOperator<List<Code>> adapter) {
        return body.calls.write(call, false, arguments -> Code.call(scope.runtime(name), adapter.apply(arguments)));
    }

    /** The first argument picks the overload. */
    private List<Code> withExactFirst(List<Code> arguments) {
        List<Code> exact = new ArrayList<>(arguments);
        Type type = call.arguments().get(0).type();
        if (type != Type.Primitive.STRING) {
            exact.set(0, body.literals.exact(exact.get(0), type));
        }
        return exact;
    }

    private static List<Code> onThis(List<Code> arguments) {
        return Stream.concat(Stream.of(Code.of("*this")), arguments.stream()).toList();
    }

    private Code check() {
        Code fails = body.expressions.write(call.arguments().get(0)).prefixed("!");
        Lines failure = body.capture(() -> {
            Code text = body.expressions.write(call.arguments().get(1));
            Code where = Code.of(Literals.quoted(call.location().toString()));
            body.out.add(Code.call(scope.runtime("failAssertion"), where, text).text() + ";");
        });
        body.statements.guarded("if (" + fails.text() + ")", failure);
        return Code.NOTHING;
    }

    private Code woven(String operation) {
        int table = tableOf(call);
        if (table < 0) {
            String typed = operation.equals("arguments") ? scope.typeArguments(List.of(call.type())) : "";
            return Code.call(scope.runtime(operation) + typed, operation.equals("due") ? onThis(List.of()) : List.of());
        } else if (operation.equals("row")) {
            return Code.of(link(table) + ".row()");
        }
        List<Code> arguments = new ArrayList<>();
        List<Expr> operands = call.arguments();
        arguments.add(Code.of(link(table)
                + (operands.size() > 1
                        ? "[" + body.expressions.write(operands.get(1)).text() + "]"
                        : "")));
        operands.stream().skip(2).map(body.expressions::writeOwned).forEach(arguments::add);
        return Code.call(scope.runtime(operation), arguments);
    }

    private String link(int table) {
        return scope.member(
                Objects.requireNonNull(body.owner().links.get(table)).name());
    }
}
