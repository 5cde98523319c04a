package dev.ortho.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.project.Folders;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** An LSP4J client drives {@code ortho lsp} in a process of its own, on a copy of the picture-in-picture example. */
@Timeout(180)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class LanguageServerTest {
    private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
    private final BlockingQueue<MessageParams> shown = new LinkedBlockingQueue<>();
    private final CompletableFuture<RegistrationParams> registered = new CompletableFuture<>();
    private final AtomicInteger versions = new AtomicInteger();
    private Path project;
    private Path log;
    private Process process;
    private LanguageServer server;
    private TextDocumentService documents;
    private ServerCapabilities capabilities;

    /** The open document. */
    private String uri;

    private String text;

    @BeforeAll
    @Timeout(120)
    void start(@TempDir Path folder) throws Exception {
        project = folder.resolve("picture in pictüre");
        Path example = Path.of("../examples/pip");
        for (Path file : Folders.sourceFiles(example)) {
            Path copy = project.resolve(example.relativize(file));
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy);
        }
        Files.writeString(project.resolve("ortho.project"), "format = 1\n");
        log = folder.resolve("log");
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "lsp")
                .redirectError(log.toFile());
        builder.environment().put("ORTHO_CACHE", folder.resolve("cache").toString());
        process = builder.start();
        Launcher<LanguageServer> launcher =
                LSPLauncher.createClientLauncher(new Client(), process.getInputStream(), process.getOutputStream());
        Future<Void> unused = launcher.startListening();
        server = launcher.getRemoteProxy();
        documents = server.getTextDocumentService();

        WorkspaceClientCapabilities workspace = new WorkspaceClientCapabilities();
        workspace.setDidChangeWatchedFiles(new DidChangeWatchedFilesCapabilities(true));
        InitializeParams params = new InitializeParams();
        params.setCapabilities(new ClientCapabilities(workspace, null, null));
        params.setWorkspaceFolders(List.of(new WorkspaceFolder(project.toUri().toString(), "pip")));
        capabilities = server.initialize(params).get().getCapabilities();
        server.initialized(new InitializedParams());
    }

    @AfterEach
    void close() {
        documents.didClose(new DidCloseTextDocumentParams(document()));
        assertEquals(List.of(), List.copyOf(shown));
    }

    @AfterAll
    void shutDown() throws Exception {
        try {
            server.shutdown().get(1, TimeUnit.MINUTES);
            server.exit();
            assertTrue(process.waitFor(1, TimeUnit.MINUTES));
            assertEquals(0, process.exitValue());
            assertFalse(Files.readString(log).contains("\tat "), Files.readString(log));
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void errorsComeAndGoWithEditsAndWithChangesOnDisk() throws Exception {
        open("parts/mpeg2/decoder.ortho");
        assertEquals(List.of(), problems());
        replace("STAGES = 6", "STAGES = 5");
        Diagnostic error = problems().get(0);
        assertTrue(error.getMessage().getLeft().startsWith("index 5 is outside"), error.toString());
        assertEquals(find("5]").getLine(), error.getRange().getStart().getLine());
        replace("STAGES = 5", "STAGES = 6");
        assertEquals(List.of(), problems());

        replace("behavior Mpeg2Decoder", "behavior Decoder");
        String user =
                project.resolve("parts/pip/picture-in-picture.ortho").toUri().toString();
        assertFalse(next(user).getDiagnostics().isEmpty());
        replace("behavior Decoder", "behavior Mpeg2Decoder");
        assertEquals(List.of(), next(user).getDiagnostics());

        assertEquals(
                "workspace/didChangeWatchedFiles",
                registered.get().getRegistrations().get(0).getMethod());
        Path stray = Files.writeString(project.resolve("stray.ortho"), "int");
        changedOnDisk(stray, FileChangeType.Created);
        assertEquals(1, next(stray.toUri().toString()).getDiagnostics().size());
        Files.delete(stray);
        changedOnDisk(stray, FileChangeType.Deleted);
        assertEquals(List.of(), next(stray.toUri().toString()).getDiagnostics());
    }

    @Test
    void aHalfTypedLineIsCompleted() throws Exception {
        open("parts/mpeg2/decoder.ortho");
        replace("  FrameReorderer reorderer", "  constraint rate(end(idct.out.\n  FrameReorderer reorderer");
        List<CompletionItem> items = documents
                .completion(new CompletionParams(document(), find("\n  FrameReorderer")))
                .get()
                .getLeft();
        assertEquals(
                List.of("void write(ResidualRow value)"),
                items.stream().map(CompletionItem::getDetail).toList());
    }

    @Test
    void aNameIsExplainedAndLeadsIntoTheLibrary() throws Exception {
        open("parts/mpeg2/decoder.ortho");
        String hover = documents
                .hover(new HoverParams(document(), find("Fifo<Unit>")))
                .get()
                .getContents()
                .getRight()
                .getValue();
        assertTrue(hover.startsWith("```ortho\nmedium Fifo<T>(int capacity") && hover.contains("A queue of"), hover);
        Location fifo = documents
                .definition(new DefinitionParams(document(), find("Fifo<Unit>")))
                .get()
                .getLeft()
                .get(0);
        List<String> lines = Files.readAllLines(Path.of(URI.create(fifo.getUri())));
        assertTrue(lines.get(fifo.getRange().getStart().getLine()).startsWith("medium Fifo<T>"));
        ReferenceParams stages = new ReferenceParams(document(), find("STAGES"), new ReferenceContext(false));
        assertEquals(
                List.of(find("STAGES]")),
                documents.references(stages).get().stream()
                        .map(use -> use.getRange().getStart())
                        .toList());
    }

    @Test
    void aRenameReachesOtherFilesOrIsRefused() throws Exception {
        open("parts/mpeg2/decoder.ortho");
        Position name = find("Mpeg2Decoder");
        assertEquals(
                name,
                documents
                        .prepareRename(new PrepareRenameParams(document(), name))
                        .get()
                        .getFirst()
                        .getStart());
        WorkspaceEdit edit =
                documents.rename(new RenameParams(document(), name, "Decoder")).get();
        assertEquals(
                Set.of(
                        uri,
                        project.resolve("parts/pip/picture-in-picture.ortho")
                                .toUri()
                                .toString()),
                edit.getChanges().keySet());
        Future<WorkspaceEdit> clash = documents.rename(new RenameParams(document(), name, "Sequencer"));
        String reason =
                assertThrows(ExecutionException.class, clash::get).getCause().getMessage();
        assertTrue(reason.contains("'Sequencer' is already declared"), reason);
    }

    @Test
    void aDocumentThatIsNoFileIsFixedFormattedOutlinedAndColoured() throws Exception {
        open("untitled:Untitled-1", "behavior  B{\r\nQueue<int> q;}");
        List<Diagnostic> problems = problems();
        CodeAction fix = documents
                .codeAction(
                        new CodeActionParams(document(), problems.get(0).getRange(), new CodeActionContext(problems)))
                .get()
                .get(0)
                .getRight();
        assertEquals(problems, fix.getDiagnostics());
        apply(fix.getEdit().getChanges().get(uri));
        assertEquals(List.of(), problems());
        apply(documents
                .formatting(new DocumentFormattingParams(document(), new FormattingOptions(4, false)))
                .get());
        assertEquals("import ortho.channels.Queue;\r\n\r\nbehavior B {\r\n  Queue<int> q;\r\n}\r\n", text);

        DocumentSymbol netlist = documents
                .documentSymbol(new DocumentSymbolParams(document()))
                .get()
                .get(0)
                .getRight();
        assertEquals("q", netlist.getChildren().get(0).getName());
        List<Integer> tokens = documents
                .semanticTokensFull(new SemanticTokensParams(document()))
                .get()
                .getData();
        List<String> types =
                capabilities.getSemanticTokensProvider().getLegend().getTokenTypes();
        assertEquals(
                List.of(0, 0, 6, types.indexOf("keyword"), 0, 0, 22, 5, types.indexOf("class"), 0, 2, 0, 8),
                tokens.subList(0, 13));
    }

    @Test
    void aRequestThatIsNotOfferedGetsAPlainAnswer() throws Exception {
        open("main.ortho");
        Future<?> folding = documents.foldingRange(new FoldingRangeRequestParams(document()));
        ResponseErrorException answer = (ResponseErrorException)
                assertThrows(ExecutionException.class, folding::get).getCause();
        assertEquals(
                new ResponseError(ResponseErrorCode.MethodNotFound, "Ortho does not offer this", null),
                answer.getResponseError());
    }

    private void open(String name) throws IOException {
        open(project.resolve(name).toUri().toString(), Files.readString(project.resolve(name)));
    }

    private void open(String address, String content) {
        uri = address;
        text = content;
        documents.didOpen(
                new DidOpenTextDocumentParams(new TextDocumentItem(uri, "ortho", versions.incrementAndGet(), text)));
    }

    private void replace(String old, String replacement) {
        Range range = new Range(find(old), position(text.indexOf(old) + old.length()));
        apply(List.of(new TextEdit(range, replacement)));
    }

    /** From the last to the first, so that each range still holds. */
    private void apply(List<? extends TextEdit> edits) {
        List<TextDocumentContentChangeEvent> changes = new ArrayList<>();
        for (int i = edits.size() - 1; i >= 0; i--) {
            Range range = edits.get(i).getRange();
            text = text.substring(0, offset(range.getStart()))
                    + edits.get(i).getNewText()
                    + text.substring(offset(range.getEnd()));
            changes.add(new TextDocumentContentChangeEvent(range, edits.get(i).getNewText()));
        }
        documents.didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(uri, versions.incrementAndGet()), changes));
    }

    private void changedOnDisk(Path file, FileChangeType type) {
        server.getWorkspaceService()
                .didChangeWatchedFiles(new DidChangeWatchedFilesParams(
                        List.of(new FileEvent(file.toUri().toString(), type))));
    }

    /** Those of the latest version of the open document. */
    private List<Diagnostic> problems() throws InterruptedException {
        PublishDiagnosticsParams latest = next(uri);
        return Objects.equals(latest.getVersion(), versions.get()) ? latest.getDiagnostics() : problems();
    }

    private PublishDiagnosticsParams next(String address) throws InterruptedException {
        PublishDiagnosticsParams next = published.take();
        return next.getUri().equals(address) ? next : next(address);
    }

    private TextDocumentIdentifier document() {
        return new TextDocumentIdentifier(uri);
    }

    private Position find(String part) {
        return position(text.indexOf(part));
    }

    private Position position(int offset) {
        String before = text.substring(0, offset);
        return new Position((int) before.chars().filter(c -> c == '\n').count(), offset - before.lastIndexOf('\n') - 1);
    }

    private int offset(Position position) {
        int start = 0;
        for (int line = 0; line < position.getLine(); line++) {
            start = text.indexOf('\n', start) + 1;
        }
        return start + position.getCharacter();
    }

    private final class Client implements LanguageClient {
        @Override
        public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
            published.add(diagnostics);
        }

        @Override
        public CompletableFuture<Void> registerCapability(RegistrationParams params) {
            registered.complete(params);
            return CompletableFuture.completedFuture(null);
        }

        @Override
        public void showMessage(MessageParams message) {
            shown.add(message);
        }

        @Override
        public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void logMessage(MessageParams message) {}

        @Override
        public void telemetryEvent(Object event) {}
    }
}
