package dev.ortho.language.editing;

import dev.ortho.language.syntax.ParsedFile;
import dev.ortho.language.validation.Analysis;
import dev.ortho.metamodel.behavior.InterfaceDefinition;
import dev.ortho.metamodel.core.Named;
import dev.ortho.metamodel.core.Reference;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;

/** What each name in a model means, as the checker found it. */
final class Links {
    private final Analysis analysis;
    private final Map<ParsedFile, Document> documents = new LinkedHashMap<>();

    Links(Analysis analysis, List<Document> documents) {
        this.analysis = analysis;
        documents.forEach(document -> this.documents.put(document.tree(), document));
    }

    Collection<Document> documents() {
        return documents.values();
    }

    /** Empty for a built-in name, for an unknown one, and for one after an error in its statement. */
    Optional<Named> target(Document.Occurrence name) {
        return target(name.node());
    }

    Optional<Named> target(EObject name) {
        return Optional.ofNullable(
                name instanceof Reference reference ? analysis.links().get(reference) : (Named) name);
    }

    Span span(Named declaration) {
        Document document = Objects.requireNonNull(documents.get(ParsedFile.containing(declaration)));
        return new Span(document.source(), document.nameRange(declaration));
    }

    /** A declaration, and after it all that must have the same name. */
    Set<Named> family(Named declaration) {
        Set<Named> family = new LinkedHashSet<>(List.of(declaration));
        boolean grown = true;
        while (grown) {
            grown = false;
            for (List<Named> tie : analysis.ties()) {
                grown |= !Collections.disjoint(family, tie) && family.addAll(tie);
            }
        }
        return family;
    }

    List<Span> uses(Set<Named> declarations) {
        return documents().stream()
                .flatMap(document -> document.occurrences().stream()
                        .filter(name -> name.node() instanceof Reference
                                && target(name).filter(declarations::contains).isPresent())
                        .map(name -> new Span(document.source(), name.range())))
                .toList();
    }

    /** A method without a doc comment has that of the function which it implements. */
    String documentation(Named declaration) {
        return family(declaration).stream()
                .filter(named -> named.equals(declaration) || named.eContainer() instanceof InterfaceDefinition)
                .map(Declarations::documentation)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }
}
