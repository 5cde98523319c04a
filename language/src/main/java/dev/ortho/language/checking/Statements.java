package dev.ortho.language.checking;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Location;
import dev.ortho.ir.Operator;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Type;
import dev.ortho.ir.Type.Primitive;
import dev.ortho.ir.Variable;
import dev.ortho.language.scoping.Scope;
import dev.ortho.language.scoping.Symbol;
import dev.ortho.language.scoping.Wording;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.language.syntax.Rejection;
import dev.ortho.language.typing.Operand;
import dev.ortho.language.typing.Signature;
import dev.ortho.language.typing.Types;
import dev.ortho.metamodel.architecture.ServeStatement;
import dev.ortho.metamodel.behavior.AwaitStatement;
import dev.ortho.metamodel.core.Block;
import dev.ortho.metamodel.core.BreakStatement;
import dev.ortho.metamodel.core.ContinueStatement;
import dev.ortho.metamodel.core.Declarator;
import dev.ortho.metamodel.core.DoStatement;
import dev.ortho.metamodel.core.EmptyStatement;
import dev.ortho.metamodel.core.Expression;
import dev.ortho.metamodel.core.ExpressionStatement;
import dev.ortho.metamodel.core.ForEachStatement;
import dev.ortho.metamodel.core.ForStatement;
import dev.ortho.metamodel.core.IfStatement;
import dev.ortho.metamodel.core.LabelledStatement;
import dev.ortho.metamodel.core.LoopStatement;
import dev.ortho.metamodel.core.LoopVariable;
import dev.ortho.metamodel.core.ReturnStatement;
import dev.ortho.metamodel.core.Statement;
import dev.ortho.metamodel.core.SwitchStatement;
import dev.ortho.metamodel.core.Variables;
import dev.ortho.metamodel.core.WhileStatement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The statements of one function. One with an error is left out, but those inside it are still checked. */
final class Statements {
    private final Context context;
    private final Expressions expressions;
    private final Signature function;
    private final Jumps jumps;

    Statements(Context context, Expressions expressions, Signature function) {
        this.context = context;
        this.expressions = expressions;
        this.function = function;
        this.jumps = new Jumps(context.report());
    }

    /** Declares its locals in the scope that it is given. */
    Stmt.Block block(List<Statement> statements, Scope scope) {
        List<Stmt> checked = new ArrayList<>();
        for (Statement statement : statements) {
            if (statement instanceof Variables variables) {
                checked.addAll(declare(variables, scope));
            } else {
                checked.add(statement(statement, scope));
            }
        }
        return new Stmt.Block(List.copyOf(checked));
    }

    Stmt statement(@Nullable Statement statement, Scope scope) {
        if (statement == null || statement instanceof EmptyStatement) {
            return nothing();
        }
        return context.report().attempt(() -> check(statement, scope)).orElseGet(Statements::nothing);
    }

    private Stmt check(Statement node, Scope scope) {
        if (node instanceof ExpressionStatement statement) {
            return new Stmt.Evaluate(expressions.effect(statement.getExpression(), scope));
        } else if (node instanceof Block block) {
            return block(block.getStatements(), scope.block());
        } else if (node instanceof IfStatement choice) {
            Expr condition = condition(choice.getCondition(), scope);
            return new Stmt.If(condition, statement(choice.getThen(), scope), statement(choice.getOtherwise(), scope));
        } else if (node instanceof LoopStatement loop) {
            return loop(loop, scope.block());
        } else if (node instanceof ReturnStatement exit) {
            return exit(exit, scope);
        } else if (node instanceof BreakStatement jump) {
            return jumps.leave(jump);
        } else if (node instanceof ContinueStatement jump) {
            return jumps.repeat(jump);
        } else if (node instanceof SwitchStatement choice) {
            return new Switches(context, expressions, this).check(choice, jumps.id(choice), scope);
        } else if (node instanceof AwaitStatement await) {
            return new Awaits(context, expressions, this).check(await, scope);
        } else if (node instanceof LabelledStatement action) {
            return new Stmt.Labelled(
                    jumps.enter(action),
                    action.getName(),
                    statement(action.getBody(), scope),
                    Nodes.nameLocation(action));
        } else if (node instanceof Variables variables) {
            declare(variables, scope);
            throw Rejection.at(node, "a declaration cannot stand alone here; move it out, or put it in a block");
        }
        return Services.serve((ServeStatement) node, context);
    }

    private List<Stmt> declare(Variables variables, Scope scope) {
        Type type = context.types().declared(variables.getType());
        List<Stmt> declarations = new ArrayList<>();
        for (Declarator declarator : variables.getDeclarators()) {
            Expressions.Initialized local = expressions.initialize(declarator, type, Variable.Kind.LOCAL, scope);
            scope.declare(local.symbol(), context.report());
            local.value()
                    .ifPresent(value ->
                            declarations.add(new Stmt.Declare(local.symbol().variable(), value)));
        }
        return declarations;
    }

    private Stmt loop(LoopStatement node, Scope scope) {
        int id = jumps.id(node);
        if (node instanceof WhileStatement loop) {
            return new Stmt.Loop(
                    id, true, condition(loop.getCondition(), scope), statement(loop.getBody(), scope), List.of());
        } else if (node instanceof DoStatement loop) {
            return new Stmt.Loop(
                    id, false, condition(loop.getCondition(), scope), statement(loop.getBody(), scope), List.of());
        } else if (node instanceof ForEachStatement loop) {
            return forEach(loop, id, scope);
        }
        ForStatement loop = (ForStatement) node;
        List<Stmt> steps =
                new ArrayList<>(loop.getVariables() == null ? List.of() : declare(loop.getVariables(), scope));
        effects(loop.getInitializers(), scope).forEach(effect -> steps.add(new Stmt.Evaluate(effect)));
        Expr condition = loop.getCondition() == null
                ? new Expr.Literal(true, Primitive.BOOL, Nodes.keywordLocation(loop))
                : condition(loop.getCondition(), scope);
        List<Expr> updates = effects(loop.getUpdates(), scope);
        steps.add(new Stmt.Loop(id, true, condition, statement(loop.getBody(), scope), updates));
        return new Stmt.Block(List.copyOf(steps));
    }

    /** An index loop over a local that holds the array, so that the body may change the original. */
    private Stmt forEach(ForEachStatement loop, int id, Scope scope) {
        LoopVariable declaration = loop.getVariable();
        Variable item =
                Signatures.variable(declaration, context.types().declared(declaration.getType()), Variable.Kind.LOCAL);
        Optional<Expr> checked = context.report().attempt(() -> items(loop.getItems(), item, scope));
        scope.declare(new Symbol.Value(declaration, item, declaration.isConstant(), null), context.report());
        Stmt body = statement(loop.getBody(), scope);
        Expr items = checked.orElseThrow(Rejection::silent);
        Location at = items.location();
        Variable array = new Variable(item.name() + "$array", items.type(), Variable.Kind.LOCAL, item.location());
        Variable index = new Variable(item.name() + "$index", Primitive.INT, Variable.Kind.LOCAL, item.location());
        Expr length = new Expr.Length(new Expr.Read(array, at), Primitive.INT, at);
        Expr more = context.operators().binary(Operator.LESS, new Expr.Read(index, at), length, at);
        Expr element = new Expr.Index(
                new Expr.Read(array, at), new Expr.Read(index, at), ((Type.Array) items.type()).element(), at);
        Expr next = context.operators()
                .update(new Expr.Read(index, at), Operator.ADD, new Expr.Literal(1, Primitive.INT, at), false, at);
        Stmt turn = new Stmt.Block(List.of(
                new Stmt.Declare(item, context.conversions().convert(element, item.type(), at)), body));
        return new Stmt.Block(List.of(
                new Stmt.Declare(array, items),
                new Stmt.Declare(index, new Expr.Literal(0, Primitive.INT, at)),
                new Stmt.Loop(id, true, more, turn, List.of(next))));
    }

    private Expr items(Expression node, Variable item, Scope scope) {
        Operand operand = expressions.operand(node, scope);
        Type wanted = new Type.Array(Types.known(item.type()));
        if (!(operand instanceof Operand.Typed typed)) {
            return context.conversions().assign(operand, wanted, "this loop");
        } else if (typed.expr().type() instanceof Type.Array array && Types.widens(array.element(), item.type())) {
            return typed.expr();
        }
        throw Rejection.at(
                node,
                "this loop needs " + Wording.a(wanted) + ", but this is "
                        + Wording.a(typed.expr().type()));
    }

    private Stmt exit(ReturnStatement exit, Scope scope) {
        boolean isVoid = Types.known(function.result()) == Primitive.VOID;
        if (isVoid && exit.getValue() != null) {
            throw Rejection.at(exit.getValue(), "'" + function.name() + "' is void, and returns no value");
        } else if (!isVoid && exit.getValue() == null) {
            throw Rejection.at(exit, "'" + function.name() + "' must return " + Wording.a(function.result()));
        }
        return new Stmt.Return(
                isVoid
                        ? null
                        : expressions.as(
                                exit.getValue(), function.result(), "the result of '" + function.name() + "'", scope));
    }

    Expr condition(Expression node, Scope scope) {
        return context.report()
                .attempt(() -> expressions.condition(node, scope))
                .orElseGet(() -> new Expr.Zero(Primitive.BOOL, Nodes.location(node)));
    }

    private List<Expr> effects(List<Expression> nodes, Scope scope) {
        return nodes.stream()
                .flatMap(node -> context.report().attempt(() -> expressions.effect(node, scope)).stream())
                .toList();
    }

    private static Stmt nothing() {
        return new Stmt.Block(List.of());
    }
}
