package dev.ortho.language.editing;

import dev.ortho.language.scoping.FileScope;
import dev.ortho.language.syntax.Lexeme;
import dev.ortho.language.syntax.ParsedFile;
import dev.ortho.metamodel.core.Import;
import dev.ortho.metamodel.core.Model;
import dev.ortho.metamodel.core.Named;
import java.util.List;
import java.util.Optional;

/** Adds imports to a file. */
final class Imports {
    private final Document document;
    private final Model model;

    Imports(Document document) {
        this.document = document;
        this.model = document.tree().model();
    }

    /** Whether an import could bring a top-level declaration into the file. */
    static boolean canImport(Named declaration, FileScope scope) {
        return scope.isVisible(declaration)
                && !ParsedFile.containing(declaration).packageName().isEmpty();
    }

    /** Puts an import such as {@code a.b.C} or {@code a.b.*} among the others, in alphabetical order. */
    Edit add(String name) {
        String line = "import " + name + ";";
        for (Import other : model.getImports()) {
            if (Declarations.line(other).compareTo(line) > 0) {
                return Edit.insertion(document.range(other).start(), line + "\n");
            }
        }
        if (!model.getImports().isEmpty()) {
            Import last = model.getImports().get(model.getImports().size() - 1);
            return Edit.insertion(afterRemark(document.range(last).end()), "\n" + line);
        }
        Lines lines = document.lines();
        List<Lexeme> words = document.lexemes();
        if (model.getPackageName() != null) {
            Optional<Lexeme> end = words.stream().filter(word -> word.is(";")).findFirst();
            return Edit.insertion(
                    afterRemark(lines.position(end.map(Lexeme::end).orElse(0))), "\n\n" + line);
        }
        // A plain comment at the top is about the file, and a doc comment about the first declaration.
        int start = words.stream()
                .filter(word -> word.category() != Lexeme.Category.COMMENT || word.isDocComment())
                .findFirst()
                .map(Lexeme::offset)
                .orElse(0);
        return Edit.insertion(lines.position(start), line + "\n\n");
    }

    /** A comment that ends a line stays with that line. */
    private Position afterRemark(Position end) {
        Lines lines = document.lines();
        int lineEnd = lines.end(end.line());
        String rest = document.source().text().substring(lines.offset(end), lineEnd);
        return rest.strip().startsWith("//") ? lines.position(lineEnd) : end;
    }
}
