package dev.ortho.editor.lsp;

import dev.ortho.editor.Problem;
import dev.ortho.ir.Diagnostic.Severity;
import dev.ortho.language.editing.Edit;
import dev.ortho.language.editing.OutlineEntry;
import dev.ortho.language.editing.Position;
import dev.ortho.language.editing.Proposal;
import dev.ortho.language.editing.Range;
import dev.ortho.language.editing.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The workspace's records as the protocol's. */
final class Wire {
    private Wire() {}

    static Position read(org.eclipse.lsp4j.Position position) {
        return new Position(position.getLine(), position.getCharacter());
    }

    static Range read(org.eclipse.lsp4j.Range range) {
        return new Range(read(range.getStart()), read(range.getEnd()));
    }

    static org.eclipse.lsp4j.Range range(Range range) {
        return new org.eclipse.lsp4j.Range(position(range.start()), position(range.end()));
    }

    static Diagnostic diagnostic(Problem problem) {
        DiagnosticSeverity severity =
                problem.severity() == Severity.ERROR ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
        return new Diagnostic(range(problem.range()), problem.message(), severity, "ortho");
    }

    static List<TextEdit> edits(List<Edit> edits) {
        return edits.stream().map(Wire::edit).toList();
    }

    static List<CompletionItem> items(List<Proposal> proposals) {
        List<CompletionItem> items = new ArrayList<>();
        for (Proposal proposal : proposals) {
            CompletionItem item = new CompletionItem(proposal.label());
            item.setKind(Kinds.ofCompletion(proposal.kind()));
            item.setSortText(String.format(Locale.ROOT, "%06d", items.size()));
            item.setTextEdit(Either.forLeft(edit(proposal.edit())));
            if (!proposal.detail().isEmpty()) {
                item.setDetail(proposal.detail());
            }
            if (!proposal.documentation().isEmpty()) {
                item.setDocumentation(markdown(proposal.documentation()));
            }
            if (!proposal.imports().isEmpty()) {
                item.setAdditionalTextEdits(edits(proposal.imports()));
            }
            items.add(item);
        }
        return items;
    }

    static Hover hover(dev.ortho.language.editing.Hover hover) {
        String text = Stream.of(
                        "```ortho\n" + hover.declaration() + "\n```",
                        hover.documentation(),
                        hover.owner().isEmpty() ? "" : "In `" + hover.owner() + "`")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("\n\n"));
        return new Hover(markdown(text), range(hover.range()));
    }

    static DocumentSymbol symbol(OutlineEntry entry) {
        return new DocumentSymbol(
                entry.name(),
                Kinds.ofSymbol(entry.kind()),
                range(entry.range()),
                range(entry.nameRange()),
                entry.detail(),
                entry.children().stream().map(Wire::symbol).toList());
    }

    /** Five numbers for each token, of which the first two say how far it is from the one before. */
    static SemanticTokens tokens(List<Token> tokens) {
        List<Integer> data = new ArrayList<>();
        Position previous = new Position(0, 0);
        for (Token token : tokens) {
            Position start = token.range().start();
            data.add(start.line() - previous.line());
            data.add(start.column() - (start.line() == previous.line() ? previous.column() : 0));
            data.add(token.range().end().column() - start.column());
            data.add(Kinds.tokenType(token.kind()));
            data.add(Kinds.tokenModifiers(token));
            previous = start;
        }
        return new SemanticTokens(data);
    }

    private static org.eclipse.lsp4j.Position position(Position position) {
        return new org.eclipse.lsp4j.Position(position.line(), position.column());
    }

    private static TextEdit edit(Edit edit) {
        return new TextEdit(range(edit.range()), edit.text());
    }

    private static MarkupContent markdown(String text) {
        return new MarkupContent(MarkupKind.MARKDOWN, text);
    }
}
