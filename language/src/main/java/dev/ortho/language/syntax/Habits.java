package dev.ortho.language.syntax;

import dev.ortho.language.syntax.Recognizer.Word;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Advice for syntax errors that come from the habits of Java and C. */
final class Habits {
    private Habits() {}

    /** What to say about the refused word at this index, if it is a known slip. */
    static @Nullable String advice(List<Word> words, int at) {
        Word found = words.get(at);
        int start = at;
        while (start > 0 && !words.get(start - 1).is(";", "{", "}")) {
            start--;
        }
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
        }
        return null;
    }
}
