package dev.ortho.language.xmi;

import dev.ortho.metamodel.behavior.Choice;
import dev.ortho.metamodel.behavior.Repetition;
import dev.ortho.metamodel.core.ArrayCreation;
import dev.ortho.metamodel.core.Assignment;
import dev.ortho.metamodel.core.BinaryOperation;
import dev.ortho.metamodel.core.Cast;
import dev.ortho.metamodel.core.Conditional;
import dev.ortho.metamodel.core.DoStatement;
import dev.ortho.metamodel.core.Expression;
import dev.ortho.metamodel.core.IfStatement;
import dev.ortho.metamodel.core.IndexAccess;
import dev.ortho.metamodel.core.LabelledStatement;
import dev.ortho.metamodel.core.LoopStatement;
import dev.ortho.metamodel.core.NamedType;
import dev.ortho.metamodel.core.UnaryOperation;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Where text needs brackets to say what a tree says. A tree that came from text has them; another tool's may not. */
final class Grouping {
    /** From the loosest to the tightest. */
    private static final List<List<String>> BINARY = List.of(
            List.of("||"),
            List.of("&&"),
            List.of("|"),
            List.of("^"),
            List.of("&"),
            List.of("==", "!="),
            List.of("<", "<=", ">", ">="),
            List.of("<<", ">>", ">>>"),
            List.of("+", "-"),
            List.of("*", "/", "%"));

    private static final int CONDITIONAL = 1;
    private static final int LOOSEST_BINARY = 2;
    private static final int UNARY = LOOSEST_BINARY + BINARY.size();
    private static final int POSTFIX = UNARY + 1;

    private Grouping() {}

    static boolean isBinary(String operator) {
        return BINARY.stream().anyMatch(level -> level.contains(operator));
    }

    static boolean needsParentheses(EObject node) {
        return node instanceof Expression expression && level(expression) < levelNeeded(expression);
    }

    /** Whether the {@code else} that follows would attach to an {@code if} inside. */
    static boolean needsBraces(EObject node) {
        EObject parent = node.eContainer();
        return ((parent instanceof IfStatement test && test.getOtherwise() != null)
                        || (parent instanceof Choice choice && choice.getOtherwise() != null))
                && node.eContainingFeature().getName().equals("then")
                && endsInOpenIf(node);
    }

    private static boolean endsInOpenIf(@Nullable EObject node) {
        if (node instanceof IfStatement test) {
            return test.getOtherwise() == null || endsInOpenIf(test.getOtherwise());
        } else if (node instanceof Choice choice) {
            return choice.getOtherwise() == null || endsInOpenIf(choice.getOtherwise());
        } else if (node instanceof LoopStatement loop) {
            return !(loop instanceof DoStatement) && endsInOpenIf(loop.getBody());
        } else if (node instanceof Repetition loop) {
            return endsInOpenIf(loop.getBody());
        }
        return node instanceof LabelledStatement labelled && endsInOpenIf(labelled.getBody());
    }

    private static int level(Expression expression) {
        if (expression instanceof BinaryOperation binary) {
            return LOOSEST_BINARY
                    + IntStream.range(0, BINARY.size())
                            .filter(i -> BINARY.get(i).contains(String.valueOf(binary.getOperator())))
                            .findFirst()
                            .orElse(0);
        } else if (expression instanceof UnaryOperation || expression instanceof Cast) {
            return UNARY;
        } else if (expression instanceof ArrayCreation creation) {
            return creation.getInitializer() == null && creation.eContainer() instanceof IndexAccess ? UNARY : POSTFIX;
        } else if (expression instanceof Conditional) {
            return CONDITIONAL;
        }
        return expression instanceof Assignment ? 0 : POSTFIX;
    }

    private static int levelNeeded(Expression operand) {
        EObject parent = operand.eContainer();
        return switch (parent.eClass().getName() + "."
                + operand.eContainingFeature().getName()) {
            case "BinaryOperation.left" -> level((Expression) parent);
            case "BinaryOperation.right" -> level((Expression) parent) + 1;
            case "Conditional.condition" -> LOOSEST_BINARY;
            case "Conditional.whenFalse", "Assignment.place", "Argument.value", "SwitchCase.labels" -> CONDITIONAL;
            case "UnaryOperation.operand" -> UNARY;
            // '(E) -x' would be a difference.
            case "Cast.operand" ->
                ((Cast) parent).getType() instanceof NamedType
                                && operand instanceof UnaryOperation unary
                                && String.valueOf(unary.getOperator()).matches("[-+]+")
                        ? POSTFIX
                        : UNARY;
            case "IndexAccess.array", "Call.receiver", "MemberAccess.receiver", "PostfixOperation.operand" -> POSTFIX;
            default -> 0;
        };
    }
}
