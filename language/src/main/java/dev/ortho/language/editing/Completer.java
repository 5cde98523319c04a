package dev.ortho.language.editing;

import dev.ortho.ir.ConstraintKind;
import dev.ortho.language.checking.Advisor;
import dev.ortho.language.checking.Candidate;
import dev.ortho.language.checking.Offer;
import dev.ortho.language.scoping.FileScope;
import dev.ortho.language.scoping.Index;
import dev.ortho.language.syntax.Lexeme;
import dev.ortho.language.syntax.Mended;
import dev.ortho.language.syntax.ParsedFile;
import dev.ortho.metamodel.constraints.PerformanceConstraint;
import dev.ortho.metamodel.core.Named;
import dev.ortho.metamodel.core.Reference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * Finds what may be typed at a position. A made-up name takes the place of the word there, the file is mended around
 * it, and the checker's rules say what that name could be.
 */
final class Completer {
    private final Snapshot snapshot;
    private final Document document;
    private final int offset;

    /** The word at the cursor, which may be empty. */
    private int start;

    private int end;

    Completer(Snapshot snapshot, Document document, Position at) {
        this.snapshot = snapshot;
        this.document = document;
        this.offset = document.lines().offset(at);
        this.start = offset;
        this.end = offset;
    }

    List<Proposal> proposals() {
        for (Lexeme word : document.lexemes()) {
            if (word.isWord() && word.offset() < offset && offset <= word.end()) {
                start = word.offset();
                end = word.end();
            } else if (word.offset() < offset && isInside(word)) {
                return List.of();
            }
        }
        List<Lexeme> before = document.lexemes().stream()
                .filter(word -> word.end() <= start && word.category() != Lexeme.Category.COMMENT)
                .toList();
        Optional<String> imported = importSoFar(before);
        if (imported.isPresent()) {
            return inImport(imported.get()).toList();
        }
        Mended mended = Mended.withCursor(document.source().text(), start, end);
        Stream<Proposal> keywords =
                mended.keywords().stream().map(word -> proposal(word, Kind.KEYWORD, "", "", word, List.of()));
        Document trial = document.mendedAs(mended);
        ICompositeNode root = NodeModelUtils.getNode(trial.tree().model());
        if (mended.cursor().isEmpty() || root == null || root.getTotalLength() == 0) {
            return keywords.toList();
        }
        INode leaf = NodeModelUtils.findLeafNodeAtOffset(root, mended.cursor().getAsInt());
        return names(NodeModelUtils.findActualSemanticObjectFor(leaf), trial, keywords);
    }

    /** Nothing is proposed in a comment, a string or a number. */
    private boolean isInside(Lexeme word) {
        return switch (word.category()) {
            case NUMBER, STRAY -> offset <= word.end();
            case COMMENT ->
                offset < word.end() || (offset == word.end() && word.text().startsWith("//"));
            default -> offset < word.end();
        };
    }

    private List<Proposal> names(EObject node, Document trial, Stream<Proposal> keywords) {
        if (node instanceof PerformanceConstraint) {
            return Stream.of(ConstraintKind.values())
                    .map(kind -> kind.name().toLowerCase(Locale.ROOT))
                    .map(kind -> proposal(kind, Kind.CONSTRAINT, "", "", kind, List.of()))
                    .toList();
        }
        if (!(node instanceof Reference place)) {
            return keywords.toList();
        }
        Function<Document, ParsedFile> trees = other -> (other.equals(document) ? trial : other).tree();
        Advisor advisor = new Advisor(snapshot.load(trees));
        Offer offer = advisor.offer(place);
        FileScope scope = advisor.index().scope(place);
        List<Named> visible = scope.all().filter(offer.topLevel()).toList();
        Set<String> taken = scope.all().map(Named::getName).collect(Collectors.toSet());
        Imports imports = new Imports(trial);
        Stream<Proposal> importable = snapshot.catalogue(trees)
                .filter(offer.topLevel())
                .filter(named -> !taken.contains(named.getName()) && Imports.canImport(named, scope))
                .sorted(Comparator.comparing(Named::getName))
                .map(named -> proposal(named, List.of(imports.add(Index.qualifiedName(named)))));
        Stream<Proposal> topLevel = visible.stream()
                .sorted(Comparator.comparing((Named named) ->
                                ParsedFile.containing(named).source().standard())
                        .thenComparing(Named::getName))
                .map(named -> proposal(named, List.of()));

        return Stream.of(
                        offer.near().stream().map(this::proposal),
                        topLevel,
                        keywords.filter(word -> offer.keywords().test(word.label())),
                        importable)
                .flatMap(Function.identity())
                .filter(proposal -> !Mended.isMadeUp(proposal.label()))
                .distinct()
                .toList();
    }

    /** The segments before the cursor, each with its dot, if it is in an import. */
    private static Optional<String> importSoFar(List<Lexeme> before) {
        StringBuilder segments = new StringBuilder();
        int last = before.size() - 1;
        for (; last >= 1 && before.get(last).is(".") && before.get(last - 1).isWord(); last -= 2) {
            segments.insert(0, before.get(last - 1).text() + ".");
        }
        return last >= 0 && before.get(last).is("import") ? Optional.of(segments.toString()) : Optional.empty();
    }

    private Stream<Proposal> inImport(String prefix) {
        String own = document.tree().packageName();
        Set<String> segments = new TreeSet<>();
        List<Named> members = new ArrayList<>();
        snapshot.catalogue(Document::tree).forEach(named -> {
            String home = ParsedFile.containing(named).packageName();
            if (home.equals(own)) {
                return;
            } else if (prefix.equals(home + ".") && !Index.isPrivate(named)) {
                members.add(named);
            } else if (!home.isEmpty() && home.startsWith(prefix)) {
                segments.add(home.substring(prefix.length()).replaceFirst("\\..*", ""));
            }
        });
        members.sort(Comparator.comparing(Named::getName));
        return Stream.concat(
                Stream.concat(segments.stream(), members.isEmpty() ? Stream.empty() : Stream.of("*"))
                        .map(name -> proposal(name, Kind.PACKAGE, "", "", name, List.of())),
                members.stream().map(named -> proposal(named, List.of())));
    }

    private Proposal proposal(Candidate candidate) {
        Named declaration = candidate.declaration();
        boolean hasSign = document.source().text().substring(end).stripLeading().startsWith("=");
        String text = candidate.name() + (candidate.argument() && !hasSign ? " = " : "");
        if (declaration == null) {
            Kind kind = candidate.argument() ? Kind.PARAMETER : Kind.FIELD;
            return proposal(candidate.name(), kind, candidate.detail(), "", text, List.of());
        }
        return proposal(
                candidate.name(),
                Declarations.kind(declaration),
                candidate.detail().isEmpty() ? Declarations.spell(declaration) : candidate.detail(),
                Declarations.documentation(declaration),
                text,
                List.of());
    }

    private Proposal proposal(Named topLevel, List<Edit> imports) {
        String from = imports.isEmpty() ? "" : " (imports it from " + Declarations.owner(topLevel) + ")";
        return proposal(
                topLevel.getName(),
                Declarations.kind(topLevel),
                Declarations.spell(topLevel) + from,
                Declarations.documentation(topLevel),
                topLevel.getName(),
                imports);
    }

    private Proposal proposal(
            String label, Kind kind, String detail, String documentation, String text, List<Edit> imports) {
        Edit edit = new Edit(document.lines().range(start, end), text);
        return new Proposal(label, kind, detail, documentation, edit, imports);
    }
}
