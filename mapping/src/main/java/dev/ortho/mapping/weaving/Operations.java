package dev.ortho.mapping.weaving;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Intrinsic;
import dev.ortho.ir.Location;
import dev.ortho.ir.Operator;
import dev.ortho.ir.Program;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Type;
import dev.ortho.ir.Type.Primitive;
import dev.ortho.ir.Variable;
import java.util.Arrays;
import java.util.List;

/** Builds the calls that woven code makes, and declares in the program what they need. */
final class Operations {
    final Program program;

    Operations(Program program) {
        this.program = program;
    }

    /** A call of the simulator's operation of this name. */
    Expr call(String operation, Type result, Location location, Expr... arguments) {
        return nativeCall(operation, Intrinsic.WOVEN, result, location, arguments);
    }

    Stmt act(String operation, Location location, Expr... arguments) {
        return new Stmt.Evaluate(call(operation, Primitive.VOID, location, arguments));
    }

    /** A call of an operation that can block. It is made again, with the same arguments, until it succeeds. */
    Stmt await(String operation, Location location, Expr... arguments) {
        return new Stmt.Evaluate(nativeCall(operation, Intrinsic.WOVEN_WAIT, Primitive.VOID, location, arguments));
    }

    Stmt delay(Expr duration, Location location) {
        return new Stmt.Evaluate(nativeCall("delay", Intrinsic.DELAY, Primitive.VOID, location, duration));
    }

    static Expr number(int value, Location location) {
        return new Expr.Literal(value, Primitive.INT, location);
    }

    static Expr compare(Operator operator, Variable variable, int value) {
        Location location = variable.location();
        return new Expr.Binary(operator, read(variable), number(value, location), Primitive.BOOL, location);
    }

    static Expr read(Variable variable) {
        return new Expr.Read(variable, variable.location());
    }

    static Stmt assign(Variable variable, Expr value) {
        return new Stmt.Evaluate(new Expr.Assign(read(variable), value, variable.type(), variable.location()));
    }

    static Stmt when(Expr condition, Stmt then) {
        return new Stmt.If(condition, then, new Stmt.Block(List.of()));
    }

    /** Only the number of the parameters means anything: the simulator's method has the types. */
    private Expr nativeCall(String operation, Intrinsic intrinsic, Type result, Location location, Expr... arguments) {
        Routine routine = program.functions()
                .computeIfAbsent(
                        "$" + operation,
                        id -> new Routine(
                                id,
                                intrinsic.functionName(),
                                Routine.Kind.NATIVE,
                                List.of(),
                                Arrays.stream(arguments)
                                        .map(argument ->
                                                new Variable("", argument.type(), Variable.Kind.PARAMETER, location))
                                        .toList(),
                                result,
                                null,
                                location));
        return new Expr.Call(routine.id(), List.of(), List.of(arguments), result, location);
    }
}
