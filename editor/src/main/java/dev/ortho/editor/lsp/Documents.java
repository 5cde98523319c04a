package dev.ortho.editor.lsp;

import dev.ortho.editor.Place;
import dev.ortho.editor.Workspace;
import dev.ortho.language.editing.Edit;
import dev.ortho.language.editing.Fix;
import dev.ortho.language.editing.Lines;
import dev.ortho.language.editing.Refusal;
import dev.ortho.project.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** The notifications and the requests about one document. */
final class Documents implements TextDocumentService {
    private final Session session;
    private final OpenFiles files;

    Documents(Session session) {
        this.session = session;
        this.files = session.files();
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem document = params.getTextDocument();
        session.change(document.getUri(), workspace -> {
            files.put(document.getUri(), document.getVersion(), document.getText());
            workspace.edit(files.path(document.getUri()), document.getText());
        });
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        String uri = params.getTextDocument().getUri();
        session.change(
                uri,
                workspace -> files.text(uri).ifPresent(old -> {
                    String text = old;
                    for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
                        text = change.getRange() == null
                                ? change.getText()
                                : new Lines(text)
                                        .apply(List.of(new Edit(Wire.read(change.getRange()), change.getText())));
                    }
                    files.put(
                            uri,
                            Objects.requireNonNullElse(params.getTextDocument().getVersion(), 0),
                            text);
                    workspace.edit(files.path(uri), text);
                }));
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        String uri = params.getTextDocument().getUri();
        session.change(null, workspace -> {
            files.remove(uri);
            workspace.close(files.path(uri));
        });
    }

    /** A client that watches no files still tells this much. */
    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        session.change(null, Workspace::refresh);
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return session.ask(workspace -> Either.forLeft(
                isCode(params.getTextDocument())
                        ? Wire.items(workspace.complete(file(params), at(params)))
                        : List.of()));
    }

    @Override
    public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
        return session.<@Nullable Hover>ask(workspace ->
                workspace.hover(file(params), at(params)).map(Wire::hover).orElse(null));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return session.ask(workspace -> Either.forLeft(workspace.definition(file(params), at(params)).stream()
                .map(this::location)
                .toList()));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        return session.ask(workspace ->
                workspace
                        .references(
                                file(params), at(params), params.getContext().isIncludeDeclaration())
                        .stream()
                        .map(this::location)
                        .toList());
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return session.ask(
                workspace -> Either3.forFirst(Wire.range(workspace.prepareRename(file(params), at(params)))));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return session.ask(workspace -> edit(workspace.rename(file(params), at(params), params.getNewName())));
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return session.ask(workspace -> workspace.outline(file(params.getTextDocument())).stream()
                .map(entry -> Either.<SymbolInformation, DocumentSymbol>forRight(Wire.symbol(entry)))
                .toList());
    }

    /** Editors format on saving, when a syntax error is no news, so a refusal only goes to their log. */
    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return session.ask(workspace -> {
            try {
                return Wire.edits(workspace.format(file(params.getTextDocument())));
            } catch (Refusal refusal) {
                session.client()
                        .logMessage(new MessageParams(MessageType.Info, "not formatted: " + refusal.getMessage()));
                return List.of();
            }
        });
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        return session.ask(workspace -> {
            Path file = file(params.getTextDocument());
            List<Either<Command, CodeAction>> actions = new ArrayList<>();
            for (Fix fix : workspace.fixes(file, Wire.read(params.getRange()))) {
                CodeAction action = new CodeAction(fix.title());
                action.setKind(CodeActionKind.QuickFix);
                action.setEdit(edit(Map.of(file, fix.edits())));
                action.setDiagnostics(params.getContext().getDiagnostics().stream()
                        .filter(problem -> Wire.read(problem.getRange()).equals(fix.problem()))
                        .toList());
                actions.add(Either.forRight(action));
            }
            return actions;
        });
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return session.ask(workspace -> Wire.tokens(
                isCode(params.getTextDocument()) ? workspace.tokens(file(params.getTextDocument())) : List.of()));
    }

    /** A project file is open only for its problems. */
    private boolean isCode(TextDocumentIdentifier document) {
        return !file(document).endsWith(Project.FILE_NAME);
    }

    private WorkspaceEdit edit(Map<Path, List<Edit>> edits) {
        Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
        edits.forEach((file, inFile) -> changes.put(files.uri(file), Wire.edits(inFile)));
        return new WorkspaceEdit(changes);
    }

    private Location location(Place place) {
        return new Location(files.uri(place.file()), Wire.range(place.range()));
    }

    private Path file(TextDocumentPositionParams params) {
        return file(params.getTextDocument());
    }

    private Path file(TextDocumentIdentifier document) {
        return files.path(document.getUri());
    }

    private static dev.ortho.language.editing.Position at(TextDocumentPositionParams params) {
        return Wire.read(params.getPosition());
    }
}
