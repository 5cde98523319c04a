package dev.ortho.language.syntax;

import dev.ortho.language.syntax.Recognizer.Word;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Advice for syntax errors that come from the habits of Java and C. */
final class Habits {
    private Habits() {}

    /** The index at which the statement or declaration around a word begins. */
    static int statementStart(List<Word> words, int at) {
        int start = at;
        while (start > 0 && !words.get(start - 1).is(";", "{", "}")) {
            start--;
        }
        return start;
    }

    /**
     * What to say about the refused word at an index, if it is a known slip.
     *
     * @param accepts whether the parser would take a word there
     */
    static @Nullable String advice(List<Word> words, int start, int at, Predicate<String> accepts) {
        Word found = words.get(at);
        Word first = words.get(start);
        if (found.is("import", "package") && start == at) {
            return "a file starts with its package line, then has its imports, and then its declarations";
        } else if (first.is("class") && start < at) {
            return "there are no classes; declare a struct for data, a process for what runs, or a medium for what is shared";
        } else if (first.is("public", "protected", "static", "final", "unsigned") && start < at) {
            return "there is no modifier '" + first.text() + "'; "
                    + (first.is("final") ? "write 'const'" : "leave it out");
        } else if (found.is("(") && at >= 2 && words.get(at - 2).is("new")) {
            return "'new' makes only arrays; write a struct value as "
                    + words.get(at - 1).text() + "(field = value)";
        } else if (found.is("[") && at == start + 2 && at + 1 < words.size()) {
            String type = first.text();
            return "the brackets go after the type: " + type + "[] "
                    + words.get(at - 1).text() + " = new " + type + "[length];";
        } else if (first.is("for") && at == start + 2 && found.is("int")) {
            return "a netlist repeats with 'for (i : count)', where i runs from 0";
        } else if (start == at
                && found.is("bool", "int", "long", "double", "time", "string")
                && accepts.test("const")) {
            return "a value in a netlist is declared 'const'";
        } else if (first.is("await") && found.is(")") && accepts.test(";")) {
            return "an await has three parts, of which the lists may be empty: await (guard; test list; set list)";
        }
        return null;
    }
}
