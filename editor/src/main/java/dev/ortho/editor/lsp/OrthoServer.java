package dev.ortho.editor.lsp;

import com.google.common.base.Throwables;
import dev.ortho.editor.Workspace;
import dev.ortho.project.Project;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The language server: its start, its capabilities and its end. */
public final class OrthoServer implements LanguageServer {
    private static final List<String> WATCHED = List.of("**/*.ortho", "**/" + Project.FILE_NAME, "**/*.jar");

    private final Session session;
    private final String version;
    private final Documents documents;
    private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
    private boolean canWatch;
    private volatile boolean isShutDown;

    /**
     * A server that has not started.
     *
     * @param folder where it may keep files of its own
     * @param libraries for every model, as {@code --path} gives them
     * @param faults records a fault of Ortho, and gives what to tell the user
     */
    public OrthoServer(Path folder, List<Path> libraries, String version, Function<Throwable, String> faults) {
        this.session = new Session(folder, faults);
        this.documents = new Documents(session);
        this.version = version;
        session.change(null, workspace -> workspace.libraries(libraries));
    }

    /**
     * Serves one client until it says to exit, or goes away, and gives the exit status.
     *
     * @param log takes a line for each message that is not understood
     */
    public int serve(InputStream in, OutputStream out, Consumer<String> log) {
        Logger protocolLog = Logger.getLogger(InitializeParams.class.getPackageName());
        Handler handler = new OneLine(log);
        protocolLog.setUseParentHandlers(false);
        protocolLog.addHandler(handler);
        ExecutorService threads = Executors.newCachedThreadPool(Session::daemon);
        try {
            Launcher<LanguageClient> launcher = new LSPLauncher.Builder<LanguageClient>()
                    .setLocalService(this)
                    .setRemoteInterface(LanguageClient.class)
                    .setInput(in)
                    .setOutput(out)
                    .setExecutorService(threads)
                    .setExceptionHandler(OrthoServer::answerTo)
                    .create();
            session.connect(launcher.getRemoteProxy());
            Future<Void> listening = launcher.startListening();
            threads.execute(() -> {
                try {
                    listening.get();
                } catch (ExecutionException | InterruptedException e) {
                    log.accept("the connection to the editor is broken");
                }
                exit();
            });
            return exitStatus.join();
        } finally {
            session.close();
            threads.shutdown();
            protocolLog.removeHandler(handler);
        }
    }

    /** The library's own answers would hold Java stack traces. */
    private static ResponseError answerTo(Throwable failure) {
        Throwable cause = Throwables.getRootCause(failure);
        if (cause instanceof ResponseErrorException answer) {
            return answer.getResponseError();
        }
        return cause instanceof UnsupportedOperationException
                ? new ResponseError(ResponseErrorCode.MethodNotFound, "Ortho does not offer this", null)
                : new ResponseError(ResponseErrorCode.InvalidParams, "the request is not understood", null);
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        Optional<ClientCapabilities> client = Optional.ofNullable(params.getCapabilities());
        canWatch = client.map(ClientCapabilities::getWorkspace)
                .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
                .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
                .orElse(false);
        session.changeRoots(rootsOf(params), List.of());
        return CompletableFuture.completedFuture(
                new InitializeResult(capabilities(), new ServerInfo("ortho", version)));
    }

    /** Older clients name one root, and no folders. */
    @SuppressWarnings("deprecation")
    private static List<String> rootsOf(InitializeParams params) {
        return params.getWorkspaceFolders() != null
                ? uris(params.getWorkspaceFolders())
                : Stream.ofNullable(params.getRootUri()).toList();
    }

    private static ServerCapabilities capabilities() {
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(true);
        WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
        folders.setSupported(true);
        folders.setChangeNotifications(true);
        ServerCapabilities offered = new ServerCapabilities();
        offered.setTextDocumentSync(sync);
        offered.setWorkspace(new WorkspaceServerCapabilities(folders));
        offered.setCompletionProvider(new CompletionOptions(false, List.of(".")));
        offered.setHoverProvider(true);
        offered.setDefinitionProvider(true);
        offered.setReferencesProvider(true);
        offered.setRenameProvider(new RenameOptions(true));
        offered.setDocumentSymbolProvider(true);
        offered.setDocumentFormattingProvider(true);
        offered.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
        offered.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(Kinds.legend(), true));
        return offered;
    }

    @Override
    public void initialized(InitializedParams params) {
        if (canWatch) {
            List<FileSystemWatcher> watchers = WATCHED.stream()
                    .map(pattern -> new FileSystemWatcher(Either.forLeft(pattern)))
                    .toList();
            Registration registration = new Registration(
                    "sources",
                    "workspace/didChangeWatchedFiles",
                    new DidChangeWatchedFilesRegistrationOptions(watchers));
            // If the client refuses, changes are seen at the next edit or save.
            CompletableFuture<Void> unused =
                    session.client().registerCapability(new RegistrationParams(List.of(registration)));
        }
    }

    @Override
    public void setTrace(SetTraceParams params) {}

    @Override
    public CompletableFuture<Object> shutdown() {
        isShutDown = true;
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        exitStatus.complete(isShutDown ? 0 : 1);
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return documents;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return new Folders();
    }

    private static List<String> uris(List<WorkspaceFolder> folders) {
        return folders.stream().map(WorkspaceFolder::getUri).toList();
    }

    private final class Folders implements WorkspaceService {
        @Override
        public void didChangeConfiguration(DidChangeConfigurationParams params) {}

        @Override
        public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
            session.change(null, Workspace::refresh);
        }

        @Override
        public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
            session.changeRoots(
                    uris(params.getEvent().getAdded()), uris(params.getEvent().getRemoved()));
        }
    }

    /** The library's own handler would print Java stack traces. */
    private static final class OneLine extends Handler {
        private final Consumer<String> log;

        OneLine(Consumer<String> log) {
            this.log = log;
        }

        @Override
        public void publish(LogRecord entry) {
            String.valueOf(entry.getMessage()).lines().limit(1).forEach(log);
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
