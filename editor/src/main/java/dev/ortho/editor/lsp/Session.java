package dev.ortho.editor.lsp;

import com.google.common.base.Suppliers;
import dev.ortho.editor.Problem;
import dev.ortho.editor.Workspace;
import dev.ortho.language.editing.Refusal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/**
 * Takes a client's changes and questions to the workspace in the order in which they came. Checks run beside them, and
 * each change ends the check before it.
 */
final class Session {
    private final ExecutorService inOrder = Executors.newSingleThreadExecutor(Session::daemon);
    private final ExecutorService checker = Executors.newSingleThreadExecutor(Session::daemon);
    private final Supplier<Workspace> workspace;
    private final Function<Throwable, String> faults;
    private final OpenFiles files;
    private final Set<Path> roots = new LinkedHashSet<>();
    private final Map<Path, List<Problem>> published = new HashMap<>();
    private @Nullable LanguageClient client;
    private Future<?> check = CompletableFuture.completedFuture(null);
    private long changes;

    /** The files that have changed since their problems were last published. */
    private final Set<Path> edited = new LinkedHashSet<>();

    Session(Path folder, Function<Throwable, String> faults) {
        this.workspace = Suppliers.memoize(() -> new Workspace(folder.resolve("libraries")));
        this.files = new OpenFiles(folder.resolve("untitled"));
        this.faults = faults;
    }

    static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "ortho-lsp");
        thread.setDaemon(true);
        return thread;
    }

    void connect(LanguageClient remote) {
        client = remote;
    }

    void close() {
        inOrder.shutdownNow();
        checker.shutdownNow();
    }

    LanguageClient client() {
        return Objects.requireNonNull(client);
    }

    /** Only for the work that is given to {@link #change} and {@link #ask}. */
    OpenFiles files() {
        return files;
    }

    void changeRoots(List<String> added, List<String> removed) {
        change(null, workspace -> {
            removed.stream().map(files::path).forEach(roots::remove);
            added.stream().map(files::path).forEach(roots::add);
            workspace.roots(List.copyOf(roots));
        });
    }

    /** Makes a change, to the document of a URI or else to the whole workspace, and then checks again. */
    void change(@Nullable String uri, Consumer<Workspace> change) {
        inOrder.execute(() -> guarded(() -> {
            check.cancel(true);
            long number = ++changes;
            change.accept(workspace.get());
            if (uri != null) {
                edited.add(files.path(uri));
            }
            List<Path> open = files.all();
            List<Path> first = open.stream().filter(edited::contains).toList();
            check = checker.submit(() -> guarded(() -> check(first, open, number)));
        }));
    }

    /** A request that the client cancels before its turn is never worked on. */
    <T> CompletableFuture<T> ask(Function<Workspace, T> question) {
        return CompletableFuture.supplyAsync(
                () -> {
                    try {
                        return question.apply(workspace.get());
                    } catch (Refusal refusal) {
                        throw failure(ResponseErrorCode.RequestFailed, String.valueOf(refusal.getMessage()));
                    } catch (RuntimeException | Error fault) {
                        throw failure(ResponseErrorCode.InternalError, faults.apply(fault));
                    }
                },
                inOrder);
    }

    /** The edited models come first, so that a slow one among the others does not hold their problems up. */
    private void check(List<Path> first, List<Path> open, long number) {
        try {
            if (!first.isEmpty() && first.size() < open.size()) {
                Map<Path, List<Problem>> some = workspace.get().diagnostics(first);
                inOrder.execute(() -> publish(some, number, false));
            }
            Map<Path, List<Problem>> all = workspace.get().diagnostics(open);
            inOrder.execute(() -> publish(all, number, true));
        } catch (InterruptedException e) {
            // A newer check is on its way.
            Thread.currentThread().interrupt();
        }
    }

    private void publish(Map<Path, List<Problem>> problems, long number, boolean isAll) {
        if (number != changes) {
            return;
        }
        Set<Path> concerned = new LinkedHashSet<>(edited);
        concerned.addAll(problems.keySet());
        if (isAll) {
            concerned.addAll(published.keySet());
        } else {
            concerned.retainAll(problems.keySet());
        }
        for (Path file : concerned) {
            List<Problem> now = problems.getOrDefault(file, List.of());
            if (edited.remove(file) || !now.equals(published.getOrDefault(file, List.of()))) {
                published.put(file, now);
                client().publishDiagnostics(new PublishDiagnosticsParams(
                        files.uri(file), now.stream().map(Wire::diagnostic).toList(), files.version(file)));
            }
        }
    }

    /** The server goes on after a fault, since the next edit may well get round it. */
    private void guarded(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | Error fault) {
            if (!inOrder.isShutdown()) {
                String message = fault instanceof Refusal ? String.valueOf(fault.getMessage()) : faults.apply(fault);
                client().showMessage(new MessageParams(MessageType.Error, message));
            }
        }
    }

    private static ResponseErrorException failure(ResponseErrorCode code, String message) {
        return new ResponseErrorException(new ResponseError(code, message, null));
    }
}
