package dev.ortho.language.xmi;

import dev.ortho.metamodel.core.Assignment;
import dev.ortho.metamodel.core.BinaryOperation;
import dev.ortho.metamodel.core.NumberLiteral;
import dev.ortho.metamodel.core.UnaryOperation;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** What the text attributes may hold. Each must be one token, or the text would say more than the tree does. */
final class Tokens {
    private static final String WORD =
            "[\\p{L}\\p{M}_\\u0370-\\u167F\\u3041-\\uD7A3][\\p{L}\\p{M}0-9_\\u0370-\\u167F\\u3041-\\uD7A3]*+";
    private static final Pattern NAME = Pattern.compile(WORD);
    private static final Pattern PACKAGE = Pattern.compile(WORD + "(?: ?\\. ?" + WORD + ")*+");
    private static final Pattern NUMBER = Pattern.compile("0[xX]\\w*+|\\.?[0-9](?:[eE][-+]|[\\w.])*+");
    private static final Pattern QUOTED =
            Pattern.compile("\"(?:\\\\[^\r\n]|[^\\\\\"\r\n])*+\"|'(?:\\\\[^\r\n]|[^\\\\'\r\n])*+'");
    private static final Pattern ASSIGNMENT = Pattern.compile("(?:[-+*/%&|^]|<<|>>>?)?=");
    private static final Set<String> PREFIXES = Set.of("+", "-", "++", "--", "!", "~");
    private static final Set<String> PRIMITIVES =
            Set.of("void", "bool", "byte", "short", "int", "long", "float", "double", "time", "string");

    /** As a name, one of these would parse, and mean something else. */
    private static final Set<String> OTHER_MEANINGS = Set.of("true", "false", "this", "break", "continue", "return");

    private Tokens() {}

    /** What the value should have been; null if it is fine. */
    static @Nullable String expected(EObject owner, String feature, String value) {
        return switch (feature) {
            case "operator" ->
                isOperator(owner, value)
                        ? null
                        : "an operator of a " + owner.eClass().getName();
            case "packageName" -> PACKAGE.matcher(value).matches() ? null : "names with dots between";
            case "keyword" -> PRIMITIVES.contains(value) ? null : "a primitive type";
            case "text", "javaMethod" -> {
                if (owner instanceof NumberLiteral) {
                    yield NUMBER.matcher(value).matches() ? null : "a number without a sign";
                }
                yield QUOTED.matcher(value).matches() ? null : "a literal with its quotes and escapes";
            }
            default -> isName(value) ? null : "a name";
        };
    }

    static boolean isName(String value) {
        return NAME.matcher(value).matches() && !OTHER_MEANINGS.contains(value) && !PRIMITIVES.contains(value);
    }

    private static boolean isOperator(EObject owner, String operator) {
        if (owner instanceof BinaryOperation) {
            return Grouping.isBinary(operator);
        } else if (owner instanceof Assignment) {
            return ASSIGNMENT.matcher(operator).matches();
        }
        return owner instanceof UnaryOperation ? PREFIXES.contains(operator) : operator.matches("\\+\\+|--");
    }
}
