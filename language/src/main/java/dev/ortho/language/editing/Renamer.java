package dev.ortho.language.editing;

import dev.ortho.ir.Diagnostic;
import dev.ortho.ir.Location;
import dev.ortho.ir.SourceFile;
import dev.ortho.language.checking.Advisor;
import dev.ortho.language.syntax.Lexeme;
import dev.ortho.language.syntax.ParsedFile;
import dev.ortho.metamodel.core.Named;
import dev.ortho.metamodel.quantities.RequestSignature;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/**
 * Renames a declaration with all that must share its name. It checks the renamed model, and refuses unless that has no
 * new error and every name in it still means what it meant.
 */
final class Renamer {
    private final Snapshot snapshot;
    private final Links links;
    private final Document.Occurrence chosen;
    private final Set<Named> family;

    Renamer(Snapshot snapshot, SourceFile file, Position at) {
        this.snapshot = snapshot;
        for (ParsedFile tree : snapshot.asTyped().files()) {
            if (!tree.isValid()) {
                throw new Refusal(
                        "mend the syntax errors in " + shortName(tree.source()) + " first; they may hide a use");
            }
        }
        links = snapshot.links();
        chosen = snapshot.document(file).at(at).orElseThrow(() -> new Refusal("there is no name here to rename"));
        Named target = links.target(chosen)
                .orElseThrow(
                        () -> new Refusal("'" + chosen.name() + "' is built in or unknown, and cannot be renamed"));
        family = links.family(target);
        for (Named member : family) {
            if (member instanceof RequestSignature || Advisor.isCalledByKernel(member, chosen.name())) {
                throw new Refusal("the simulator knows '" + chosen.name() + "' by that name");
            } else if (ParsedFile.containing(member).source().standard()) {
                throw new Refusal(
                        "'" + chosen.name() + "' is declared in the standard library, which cannot be changed");
            }
        }
    }

    Range range() {
        return chosen.range();
    }

    Map<SourceFile, List<Edit>> rename(String name) {
        checkName(name);
        checkUsesAreKnown();
        Map<SourceFile, List<Edit>> edits = new LinkedHashMap<>();
        Stream.concat(family.stream().map(links::span), links.uses(family).stream())
                .forEach(span -> edits.computeIfAbsent(span.file(), file -> new ArrayList<>())
                        .add(new Edit(span.range(), name)));
        Map<SourceFile, SourceFile> changed = new HashMap<>();
        edits.forEach((file, inFile) ->
                changed.put(file, new SourceFile(file.name(), new Lines(file.text()).apply(inFile), file.standard())));
        Snapshot renamed = snapshot.with(changed);
        checkNoNewError(renamed, name);
        checkMeaning(renamed.links(), name);
        return edits;
    }

    private void checkName(String name) {
        List<Lexeme> words = Lexeme.split(name);
        if (words.size() != 1
                || !words.get(0).text().equals(name)
                || !words.get(0).isWord()) {
            throw new Refusal(
                    "'" + name + "' is not a name; a name has letters, digits and '_', and starts with no digit");
        } else if (words.get(0).category() == Lexeme.Category.RESERVED) {
            throw new Refusal("'" + name + "' is a reserved word; choose another name");
        } else if (family.stream().anyMatch(member -> Advisor.isCalledByKernel(member, name))) {
            throw new Refusal("the simulator would call a method named '" + name + "'; choose another name");
        }
    }

    /** The checker leaves a statement at its first error, and a use after that would keep the old name. */
    private void checkUsesAreKnown() {
        if (snapshot.asTyped().program() != null) {
            return;
        }
        for (Document document : links.documents()) {
            for (Document.Occurrence name : document.occurrences()) {
                if (name.name().equals(chosen.name())
                        && links.target(name).isEmpty()
                        && !document.source().standard()) {
                    throw new Refusal("mend the errors first; they hide what '" + name.name() + "' means at "
                            + place(document, name));
                }
            }
        }
    }

    private void checkNoNewError(Snapshot renamed, String name) {
        List<String> old = snapshot.asTyped().diagnostics().stream()
                .map(Renamer::line)
                .collect(Collectors.toCollection(ArrayList::new));
        boolean parses = renamed.asTyped().files().stream().allMatch(ParsedFile::isValid);
        // A clash explains the errors that follow from it.
        List<Diagnostic> errors = renamed.asTyped().diagnostics().stream()
                .sorted(Comparator.comparing(error -> !error.message().startsWith("'" + name + "' is already")))
                .toList();
        for (Diagnostic error : errors) {
            if (!parses || !old.remove(line(error))) {
                throw new Refusal(
                        "the name '" + name + "' would cause an error at " + line(error) + ": " + error.message());
            }
        }
    }

    private void checkMeaning(Links after, String name) {
        List<Document.Occurrence> oldNames = occurrences(links);
        List<Document.Occurrence> newNames = occurrences(after);
        Map<EObject, EObject> successors = new HashMap<>();
        for (int i = 0; i < Math.min(oldNames.size(), newNames.size()); i++) {
            successors.put(oldNames.get(i).node(), newNames.get(i).node());
        }
        for (Document document : links.documents()) {
            for (Document.Occurrence old : document.occurrences()) {
                EObject successor = successors.get(old.node());
                Optional<EObject> expected = links.target(old).map(successors::get);
                if (successor == null || !expected.equals(after.target(successor))) {
                    throw new Refusal("the name '" + name + "' would change what '" + old.name() + "' means at "
                            + place(document, old));
                }
            }
        }
    }

    private static List<Document.Occurrence> occurrences(Links links) {
        return links.documents().stream()
                .flatMap(document -> document.occurrences().stream())
                .toList();
    }

    private static String line(Diagnostic error) {
        Location at = Objects.requireNonNull(error.location());
        return shortName(at.file()) + ":" + at.line();
    }

    private static String place(Document document, Document.Occurrence name) {
        return shortName(document.source()) + ":" + (name.range().start().line() + 1);
    }

    private static String shortName(SourceFile file) {
        return file.name().replaceFirst(".*[/\\\\]", "");
    }
}
