package dev.ortho.systemc;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Operator;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import dev.ortho.simulator.codegen.Access;
import dev.ortho.simulator.codegen.Moves;
import dev.ortho.systemc.Code.Precedence;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Writes expressions. What must be computed before one goes to the body's statements. */
final class Expressions {
    private static final int LONGEST_REMARK = 48;
    private static final Pattern HEXADECIMAL = Pattern.compile("0[xX][0-9a-fA-F_]+[lL]?");
    private static final Pattern HAS_NAME = Pattern.compile(
            ".*(\\b[A-Za-z]\\w+\\b.*[-+*/%<>|&]|[-+*/%<>|&].*\\b[A-Za-z]\\w).*|\\w*[A-Z]_?[A-Z]\\w*|'.'");

    private final Body body;
    private final CppScope scope;
    private final Operators operators;

    Expressions(Body body) {
        this.body = body;
        scope = body.scope;
        operators = new Operators(scope);
    }

    /** Adds the statements that evaluate an expression for its effects. */
    void discard(Expr expr) {
        Code code = expr instanceof Expr.Update update ? body.assignments.update(update, false) : write(expr);
        if (!code.text().isEmpty() && !code.isStorage()) {
            body.out.add(code.text() + ";");
        }
    }

    /** For a value that is to be kept: it is moved, if nothing needs its storage any more. */
    Code writeOwned(Expr expr) {
        if (!Passing.isCostly(expr.type())) {
            return write(expr);
        } else if (expr instanceof Expr.Conditional choice) {
            return choose(choice, this::writeOwned);
        }
        return isMovable(expr) ? Code.call("std::move", write(expr)) : write(expr);
    }

    boolean isMovable(Expr expr) {
        Expr base = Moves.base(expr);
        if (base instanceof Expr.Read read) {
            Variable variable = read.variable();
            return body.sequencer.isOwned(variable) || (body.moves.isMovable(read) && body.owns(variable));
        }
        return base instanceof Expr.Invocation && !(expr instanceof Expr.Invocation);
    }

    /** In the model's own type, for a place where C++ would not convert it. */
    Code writeExact(Expr expr) {
        return body.literals.exact(write(expr), expr.type());
    }

    Code write(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            return literal(literal);
        } else if (expr instanceof Expr.Read read) {
            return Code.variable(body.nameOf(read.variable()));
        } else if (expr instanceof Expr.Constant constant) {
            return Code.variable(scope.declared(constant.name(), List.of()));
        } else if (expr instanceof Expr.Member || expr instanceof Expr.Index) {
            return Access.of(expr) == null ? part(expr) : place(body.sequencer.settle(expr, List.of(), index -> false));
        } else if (expr instanceof Expr.Assign assign) {
            return body.assignments.assign(assign);
        } else if (expr instanceof Expr.Update update) {
            return body.assignments.update(update, true);
        } else if (expr instanceof Expr.Invocation call) {
            return body.calls.write(call);
        } else if (expr instanceof Expr.Conditional choice) {
            return choose(choice, this::write);
        } else if (expr instanceof Expr.Binary binary) {
            return binary(binary);
        } else if (expr instanceof Expr.Convert convert) {
            return operators.convert(write(convert.operand()), convert.operand().type(), convert.type());
        } else if (expr instanceof Expr.Aggregate aggregate) {
            List<Code> parts = body.sequencer.operands(aggregate.parts(), this::writeOwned);
            return expr.type() instanceof Type.Struct struct
                    ? body.literals.struct(struct, parts)
                    : body.literals.array((Type.Array) expr.type(), parts);
        }
        return simple(expr);
    }

    /** A place whose indices need no ordering. */
    Code place(Expr place) {
        if (place instanceof Expr.Member member) {
            return field(place(member.struct()), member);
        }
        return place instanceof Expr.Index element
                ? place(element.array()).select("[" + write(element.index()).text() + "]")
                : write(place);
    }

    private Code simple(Expr expr) {
        if (expr instanceof Expr.NewArray array) {
            Type element = array.type();
            for (int i = 0; i < array.lengths().size(); i++) {
                element = ((Type.Array) element).element();
            }
            return Code.call(
                    scope.runtime("newArray") + scope.typeArguments(List.of(element)),
                    body.sequencer.operands(array.lengths(), this::write));
        } else if (expr instanceof Expr.Length length) {
            return Code.of(writeExact(length.operand()).select(".length()").text());
        } else if (expr instanceof Expr.PortCount count) {
            return Code.of(scope.member(body.owner().nameOf(count.port())) + ".length()");
        } else if (expr instanceof Expr.Negate negate) {
            return writeExact(negate.operand()).prefixed("-");
        } else if (expr instanceof Expr.Not not) {
            return writeExact(not.operand()).prefixed(expr.type() == Type.Primitive.BOOL ? "!" : "~");
        }
        return body.literals.zero(((Expr.Zero) expr).type());
    }

    private Code part(Expr expr) {
        if (expr instanceof Expr.Member member) {
            return field(write(member.struct()), member);
        }
        List<Code> operands = body.sequencer.operands(Trees.operands(expr), this::write);
        return operands.get(0).select("[" + operands.get(1).text() + "]");
    }

    private Code field(Code struct, Expr.Member member) {
        Type.Struct type = (Type.Struct) member.struct().type();
        return struct.select(type.isShared() ? ".value()" : "." + scope.globals.part(type.name(), member.field()));
    }

    /** The checker has folded constants. The reader gets back their names, or else the text as a remark. */
    private Code literal(Expr.Literal literal) {
        Optional<Declaration.Constant> named = body.context.constantAt(literal);
        if (named.isPresent() && !body.routine.location().equals(named.get().location())) {
            return Code.variable(scope.declared(named.get().name(), List.of()));
        }
        Code code = body.literals.of(literal.value(), literal.type());
        String written = body.context.comments.text(literal.location());
        if (!code.isRaw()
                || !(literal.value() instanceof Number number)
                || !written.equals(written.replace("*/", "")
                        .replace("\"", "")
                        .replace("/*", "")
                        .replace("//", ""))) {
            return code;
        } else if (HEXADECIMAL.matcher(written).matches() && number.longValue() >= 0) {
            return Literals.raw("0x" + Long.toHexString(number.longValue()).toUpperCase(Locale.ROOT));
        }
        return written.length() <= LONGEST_REMARK
                        && HAS_NAME.matcher(written).matches()
                        && !body.routine.location().equals(literal.location())
                ? Literals.raw(code.text() + " /* " + written + " */")
                : code;
    }

    private Code choose(Expr.Conditional choice, Function<Expr, Code> writer) {
        Type type = choice.type();
        Code condition = write(choice.condition());
        Code yes = body.sequencer.isolated(type, () -> writer.apply(choice.whenTrue()));
        Code no = body.sequencer.isolated(type, () -> writer.apply(choice.whenFalse()));
        if (type == Type.Primitive.BYTE || type == Type.Primitive.SHORT) {
            yes = body.literals.exact(yes, type);
            no = body.literals.exact(no, type);
        } else if (type == Type.Primitive.LONG && yes.isRaw() && no.isRaw()) {
            // A hexadecimal literal may be unsigned.
            yes = body.literals.exact(yes, type);
        }
        return new Code(
                condition.at(Precedence.OR_ELSE) + " ? " + yes.at(Precedence.OR_ELSE) + " : " + no.text(),
                Precedence.ASSIGNMENT,
                yes.isRaw() && no.isRaw(),
                yes.isStorage() && no.isStorage() && body.effects.of(choice).isPure());
    }

    private Code binary(Expr.Binary binary) {
        List<Code> operands = binary.operator() == Operator.AND_THEN || binary.operator() == Operator.OR_ELSE
                ? List.of(write(binary.left()), body.sequencer.isolated(binary.type(), () -> write(binary.right())))
                : body.sequencer.operands(Trees.operands(binary), this::write);
        return operators.binary(
                binary.operator(),
                operands.get(0),
                binary.left().type(),
                operands.get(1),
                binary.right().type());
    }
}
