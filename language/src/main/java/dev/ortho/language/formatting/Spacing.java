package dev.ortho.language.formatting;

import dev.ortho.language.syntax.Lexeme;

/** What stands between two pieces of one line. */
final class Spacing {
    private Spacing() {}

    /** The flag tells whether they are in braces of values that span several lines, where columns may be aligned. */
    static String between(Piece before, Piece after, boolean inTable) {
        boolean aligned = (after.isComment() && !before.is("(", "[")) || (inTable && before.is(",", "{"));
        if (aligned && after.gap().matches(" +") && !(before.is("{") && after.is("}"))) {
            return after.gap();
        }
        return isSpaced(before, after) || (!after.gap().isEmpty() && wouldMerge(before, after)) ? " " : "";
    }

    private static boolean isSpaced(Piece before, Piece after) {
        if (after.isComment()) {
            return after.text().startsWith("//") || !before.is("(", "[");
        } else if (before.is(";") && after.is(";", ")")) {
            // Both 'for (;;)' and 'for (int i = 0; ; i++)' read well.
            return after.isOf("GuardedBranch") || !after.gap().isEmpty();
        } else if (after.is(";")) {
            return before.is("{", "}", ":", "->") && !before.isOfValues();
        } else if (after.is(",", ")", "]", ".", "[") || before.is("(", "[", ".")) {
            return false;
        } else if (after.is("}") ? before.is("{") || after.isOfValues() : before.is("{") && before.isOfValues()) {
            return false;
        } else if (isAngle(after) || (isAngle(before) && before.is("<")) || isPrefix(before)) {
            return false;
        } else if (after.is("(")) {
            return !isOfArguments(before, after);
        } else if (after.is(":")) {
            return !after.isOf("LabelledStatement", "SwitchCase", "PerformanceConstraint");
        }
        boolean inOperator = before.is(">")
                && after.isOf("ShiftOperator", "AssignmentOperator")
                && before.rule().equals(after.rule());
        return !inOperator && !(after.is("++", "--") && after.isOf("Postfix"));
    }

    private static boolean isAngle(Piece piece) {
        return piece.is("<", ">") && piece.isOf("NamedType", "GenericType", "TypeParameters", "FunctionDefinition");
    }

    private static boolean isPrefix(Piece piece) {
        return piece.isOf("Unary", "Unsigned") && !piece.is("(", ")");
    }

    private static boolean isOfArguments(Piece before, Piece parenthesis) {
        if (parenthesis.isOf("SimplePrimary")) {
            return before.isOf("Name", "TypeName", "Unit");
        }
        return !parenthesis.isOf(
                "Unsigned",
                "IfStatement",
                "WhileStatement",
                "DoStatement",
                "ForStatement",
                "ForEachStatement",
                "SwitchStatement",
                "GuardedBranch",
                "TimeoutBranch",
                "DefaultBranch",
                "Repetition",
                "Choice");
    }

    /** As {@code - -x} would. */
    private static boolean wouldMerge(Piece before, Piece after) {
        return !Lexeme.split(before.text() + after.text()).get(0).text().equals(before.text());
    }
}
