package dev.ortho.language.checking;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Intrinsic;
import dev.ortho.ir.Location;
import dev.ortho.ir.Operator;
import dev.ortho.ir.Type.Primitive;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.language.syntax.ParsedFile;
import dev.ortho.language.syntax.Rejection;
import dev.ortho.language.typing.Signature;
import dev.ortho.metamodel.behavior.ComponentDefinition;
import dev.ortho.metamodel.behavior.MediumDefinition;
import dev.ortho.metamodel.core.Call;
import dev.ortho.metamodel.core.FunctionDefinition;
import dev.ortho.metamodel.core.Modifier;
import dev.ortho.metamodel.core.Named;
import dev.ortho.metamodel.quantities.QuantityDefinition;
import java.io.File;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;

/** The native functions that are allowed only in some places, or that the checker rewrites. */
final class Intrinsics {
    private Intrinsics() {}

    static @Nullable Intrinsic of(Signature function) {
        FunctionDefinition definition = function.definition();
        return definition.getModifier() == Modifier.NATIVE && definition.getJavaMethod() == null
                ? Intrinsic.named(function.name())
                : null;
    }

    /** The call of a top-level function, which may be one of these. */
    static Expr call(Call node, Arguments.Bound bound, Location at, Context context) {
        Signature callee = bound.match().signature();
        Intrinsic intrinsic = of(callee);
        if (intrinsic != null) {
            checkPlace(intrinsic, node);
        }
        if (intrinsic == Intrinsic.SOURCE_FOLDER) {
            return new Expr.Literal(folder(ParsedFile.containing(node).path()), Primitive.STRING, at);
        } else if (intrinsic == Intrinsic.GRANT && bound.values().size() == 2) {
            return grantValue(callee, bound.values().get(0), bound.values().get(1), at, context);
        }
        return new Expr.Call(callee.id(), bound.match().typeArguments(), bound.values(), callee.result(), at);
    }

    private static void checkPlace(Intrinsic intrinsic, Call node) {
        FunctionDefinition caller = EcoreUtil2.getContainerOfType(node, FunctionDefinition.class);
        EObject owner = caller == null ? null : caller.eContainer();
        String needed = switch (intrinsic) {
            case GRANT, GRANT_VALUE, REVOKE, WAKE, SERVING ->
                owner instanceof QuantityDefinition ? null : "a quantity manager";
            case FILL_CHANGED -> owner instanceof MediumDefinition ? null : "a medium";
            case MEASURE -> owner instanceof ComponentDefinition ? null : "a process or a medium";
            default -> null;
        };
        if (needed != null) {
            throw Rejection.at(
                    node.getCallee(),
                    "only the methods of " + needed + " can call '" + Nodes.name(node.getCallee()) + "'");
        }
    }

    private static Expr grantValue(Signature grant, Expr index, Expr value, Location at, Context context) {
        Named target = context.index()
                .scope(grant.definition())
                .levels("grantValue", FunctionDefinition.class::isInstance)
                .get(0)
                .get(0);
        Expr number = value.type() == Primitive.TIME
                ? context.operators()
                        .binary(Operator.DIVIDE, value, new Expr.Literal(1L, Primitive.TIME, at), value.location())
                : value;
        List<Expr> arguments =
                List.of(index, context.conversions().convert(number, Primitive.DOUBLE, value.location()));
        return new Expr.Call(
                context.signatures().of((FunctionDefinition) target).id(), List.of(), arguments, Primitive.VOID, at);
    }

    private static String folder(String file) {
        int end = Math.max(file.lastIndexOf('/'), file.lastIndexOf(File.separatorChar));
        return end < 0 ? "." : file.substring(0, Math.max(1, end));
    }
}
