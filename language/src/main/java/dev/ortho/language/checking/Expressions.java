package dev.ortho.language.checking;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Limit;
import dev.ortho.ir.Location;
import dev.ortho.ir.Operator;
import dev.ortho.ir.Type;
import dev.ortho.ir.Type.Primitive;
import dev.ortho.ir.Variable;
import dev.ortho.language.scoping.Scope;
import dev.ortho.language.scoping.Symbol;
import dev.ortho.language.scoping.Wording;
import dev.ortho.language.syntax.Literals;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.language.syntax.Rejection;
import dev.ortho.language.typing.Operand;
import dev.ortho.language.typing.Operators;
import dev.ortho.language.typing.Types;
import dev.ortho.metamodel.core.ArrayCreation;
import dev.ortho.metamodel.core.ArrayDimension;
import dev.ortho.metamodel.core.Assignment;
import dev.ortho.metamodel.core.BinaryOperation;
import dev.ortho.metamodel.core.BoolLiteral;
import dev.ortho.metamodel.core.Braces;
import dev.ortho.metamodel.core.Call;
import dev.ortho.metamodel.core.Cast;
import dev.ortho.metamodel.core.Conditional;
import dev.ortho.metamodel.core.Construction;
import dev.ortho.metamodel.core.Declarator;
import dev.ortho.metamodel.core.Expression;
import dev.ortho.metamodel.core.IndexAccess;
import dev.ortho.metamodel.core.MemberAccess;
import dev.ortho.metamodel.core.NameExpression;
import dev.ortho.metamodel.core.NumberLiteral;
import dev.ortho.metamodel.core.Parenthesized;
import dev.ortho.metamodel.core.PostfixOperation;
import dev.ortho.metamodel.core.QuotedLiteral;
import dev.ortho.metamodel.core.UnaryOperation;
import dev.ortho.metamodel.core.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Checks expressions from the leaves up. The first error rejects the whole expression. */
final class Expressions {
    private final Context context;
    private final Constants constants;
    private final Names names;
    private final Places places;
    private final Calls calls;

    Expressions(Context context) {
        this.context = context;
        this.constants = new Constants(context, this);
        this.names = new Names(context, this, constants);
        this.places = new Places(this, names);
        this.calls = new Calls(context, this, names, places);
    }

    Constants constants() {
        return constants;
    }

    Names names() {
        return names;
    }

    /** An expression whose place, named for a message, needs this type. */
    Expr as(Expression node, Type type, String place, Scope scope) {
        return context.conversions().assign(operand(node, scope), type, place);
    }

    Expr condition(Expression node, Scope scope) {
        if (node instanceof Assignment assignment
                && assignment.getOperator().equals("=")
                && value(assignment.getPlace(), scope).type() != Primitive.BOOL) {
            throw Rejection.at(node, "a condition needs a bool, but this is an assignment; compare with '=='");
        }
        return as(node, Primitive.BOOL, "a condition", scope);
    }

    /** An expression with the type that it has by itself. */
    Expr value(Expression node, Scope scope) {
        Expr value = context.conversions().natural(operand(node, scope));
        TypeResolver.bounded(value.type(), node);
        return value;
    }

    /** An expression that stands as a statement. */
    Expr effect(Expression node, Scope scope) {
        if (check(node, scope) instanceof Operand.Typed typed
                && (typed.expr() instanceof Expr.Assign
                        || typed.expr() instanceof Expr.Update
                        || typed.expr() instanceof Expr.Invocation)) {
            return typed.expr();
        }
        String advice =
                node instanceof BinaryOperation test && test.getOperator().equals("==")
                        ? "assign with '='"
                        : "use its value, or remove it";
        throw Rejection.at(node, "this expression has no effect; " + advice);
    }

    Operand operand(Expression node, Scope scope) {
        Operand operand = check(node, scope);
        if (operand instanceof Operand.Typed typed && Types.known(typed.expr().type()) == Primitive.VOID) {
            throw Rejection.at(node, "this call gives no value, because its function is void");
        } else if (operand instanceof Operand.Typed typed) {
            TypeResolver.bounded(typed.expr().type(), node);
        }
        return operand;
    }

    /** Declares a variable or a constant with its first value, which is empty after an error. */
    record Initialized(Symbol.Value symbol, Optional<Expr> value) {}

    Initialized initialize(Declarator declarator, Type type, Variable.Kind kind, Scope scope) {
        boolean constant = ((Variables) declarator.eContainer()).isConstant();
        Optional<Expr> value = context.report().attempt(() -> Constants.initial(declarator, type, this, scope));
        Expr.Literal literal = constant && value.orElse(null) instanceof Expr.Literal folded ? folded : null;
        Variable variable = Signatures.variable(declarator, constant && value.isEmpty() ? Types.UNKNOWN : type, kind);
        return new Initialized(new Symbol.Value(declarator, variable, constant, literal), value);
    }

    private Operand check(Expression node, Scope scope) {
        if (node instanceof Parenthesized group) {
            return check(group.getInner(), scope);
        }
        Location at = Nodes.location(node);
        if (node instanceof Call call) {
            return calls.call(call, at, scope);
        } else if (node instanceof Braces braces) {
            List<Operand> parts = new ArrayList<>();
            for (Expression part : braces.getParts()) {
                parts.add(operand(part, scope));
            }
            return new Operand.Braced(parts, at);
        } else if (node instanceof Conditional choice) {
            return conditional(choice, at, scope);
        }
        return new Operand.Typed(typed(node, at, scope));
    }

    private Expr typed(Expression node, Location at, Scope scope) {
        if (node instanceof NameExpression name) {
            return names.read(name.getReference(), at, scope);
        } else if (node instanceof NumberLiteral number) {
            return Literals.number(number, false, at);
        } else if (node instanceof BinaryOperation operation) {
            return binary(operation, at, scope);
        } else if (node instanceof MemberAccess access) {
            return names.member(access, at, scope);
        } else if (node instanceof IndexAccess access) {
            return element(access, at, scope);
        } else if (node instanceof Assignment assignment) {
            return assignment(assignment, at, scope);
        } else if (node instanceof UnaryOperation operation) {
            return unary(operation, at, scope);
        } else if (node instanceof PostfixOperation operation) {
            return step(operation.getOperand(), operation.getOperator(), true, at, scope);
        } else if (node instanceof Cast cast) {
            return cast(cast, at, scope);
        } else if (node instanceof QuotedLiteral quoted) {
            return Literals.quoted(quoted, at);
        } else if (node instanceof BoolLiteral truth) {
            return new Expr.Literal(truth.isValue(), Primitive.BOOL, at);
        } else if (node instanceof ArrayCreation creation) {
            return array(creation, at, scope);
        } else if (node instanceof Construction construction) {
            return calls.construction(construction, at, scope);
        }
        throw Rejection.at(at, "'this' is not a value; it only stands before a field, a method or an interface");
    }

    private Operand conditional(Conditional choice, Location at, Scope scope) {
        Expr condition = condition(choice.getCondition(), scope);
        Operand whenTrue = operand(choice.getWhenTrue(), scope);
        Operand whenFalse = operand(choice.getWhenFalse(), scope);
        return whenTrue instanceof Operand.Typed a && whenFalse instanceof Operand.Typed b
                ? new Operand.Typed(context.operators().conditional(condition, a.expr(), b.expr(), at))
                : new Operand.Either(condition, whenTrue, whenFalse, at);
    }

    private Expr binary(BinaryOperation operation, Location at, Scope scope) {
        Operator operator = Operators.named(operation.getOperator(), at);
        Operand left = operand(operation.getLeft(), scope);
        Operand right = operand(operation.getRight(), scope);
        return context.operators().binary(operator, beside(left, right, operator), beside(right, left, operator), at);
    }

    /** In {@code a == {1, 2}}, the braces take their type from the other side. */
    private Expr beside(Operand operand, Operand other, Operator operator) {
        return operator.isComparison() && !(operand instanceof Operand.Typed) && other instanceof Operand.Typed typed
                ? context.conversions().assign(operand, typed.expr().type(), "this comparison")
                : context.conversions().natural(operand);
    }

    private Expr unary(UnaryOperation operation, Location at, Scope scope) {
        String symbol = operation.getOperator();
        if (symbol.equals("++") || symbol.equals("--")) {
            return step(operation.getOperand(), symbol, false, at, scope);
        } else if (symbol.equals("-") && operation.getOperand() instanceof NumberLiteral number) {
            return Literals.number(number, true, at);
        }
        return context.operators().unary(symbol, value(operation.getOperand(), scope), at);
    }

    private Expr step(Expression target, String symbol, boolean yieldsOld, Location at, Scope scope) {
        Expr place = places.writable(target, scope);
        if (!Types.isNumeric(place.type())) {
            throw Rejection.at(at, "'" + symbol + "' does not apply to " + Wording.a(place.type()));
        }
        Operator operator = symbol.equals("++") ? Operator.ADD : Operator.SUBTRACT;
        return context.operators().update(place, operator, new Expr.Literal(1, Primitive.INT, at), yieldsOld, at);
    }

    private Expr assignment(Assignment assignment, Location at, Scope scope) {
        Expr place = places.writable(assignment.getPlace(), scope);
        String symbol = assignment.getOperator();
        if (symbol.equals("=")) {
            Expr value = as(assignment.getValue(), place.type(), "'" + Nodes.text(assignment.getPlace()) + "'", scope);
            return new Expr.Assign(place, value, place.type(), at);
        }
        Operator operator = Operators.named(symbol.substring(0, symbol.length() - 1), at);
        return context.operators().update(place, operator, value(assignment.getValue(), scope), false, at);
    }

    private Expr cast(Cast cast, Location at, Scope scope) {
        Type type = context.types().value(cast.getType());
        Operand operand = operand(cast.getOperand(), scope);
        return operand instanceof Operand.Typed typed
                ? context.conversions().cast(typed.expr(), type, at)
                : context.conversions().assign(operand, type, "this cast");
    }

    private Expr element(IndexAccess access, Location at, Scope scope) {
        Expr array = value(access.getArray(), scope);
        if (!(array.type() instanceof Type.Array type)) {
            String advice = array.type() == Primitive.STRING ? "; use charAt(text, index)" : "";
            throw Rejection.at(
                    array.location(), "only an array has elements, but this is " + Wording.a(array.type()) + advice);
        }
        return new Expr.Index(array, as(access.getIndex(), Primitive.INT, "an index", scope), type.element(), at);
    }

    private Expr array(ArrayCreation creation, Location at, Scope scope) {
        Type type = context.types().value(creation.getElement());
        List<Expr> lengths = new ArrayList<>();
        boolean open = false;
        for (ArrayDimension dimension : creation.getDimensions()) {
            type = new Type.Array(type);
            if (dimension.getLength() == null) {
                open = true;
            } else if (open) {
                throw Rejection.at(dimension, "a length cannot follow an empty pair of brackets");
            } else {
                lengths.add(as(dimension.getLength(), Primitive.INT, "the length of an array", scope));
            }
        }
        if (lengths.isEmpty() == (creation.getInitializer() == null)) {
            throw Rejection.at(
                    at, "a new array needs either a length, as in new int[8], or elements, as in new int[] {1, 2}");
        }
        checkSize(lengths, at);
        return lengths.isEmpty()
                ? as(creation.getInitializer(), type, "this array", scope)
                : new Expr.NewArray(List.copyOf(lengths), type, at);
    }

    /** Lengths that are not constants are checked in the run. */
    private static void checkSize(List<Expr> lengths, Location at) {
        long elements = 1;
        for (Expr length : lengths) {
            elements *= length instanceof Expr.Literal known ? Math.max(0, (Integer) known.value()) : 0;
            if (elements > Limit.ARRAY.most()) {
                throw Rejection.at(
                        at, String.valueOf(Limit.ARRAY.arrayTooLarge(elements).getMessage()));
            }
        }
    }
}
