package dev.ortho.eclipse.workspace;

import dev.ortho.editor.Workspace;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;

/** Collects the unsaved text of models, in whichever editor they are open. */
final class Buffers implements IFileBufferListener {
    /** What the editor services have not been told yet. No text means that the file on disk counts again. */
    private final Map<Path, Optional<String>> news = new ConcurrentHashMap<>();

    private final Map<IFileBuffer, Watcher> watchers = new ConcurrentHashMap<>();
    private final Runnable onChange;

    Buffers(Runnable onChange) {
        this.onChange = onChange;
    }

    void connect() {
        ITextFileBufferManager manager = FileBuffers.getTextFileBufferManager();
        manager.addFileBufferListener(this);
        Stream.of(manager.getFileBuffers(), manager.getFileStoreFileBuffers())
                .flatMap(Arrays::stream)
                .forEach(this::bufferCreated);
    }

    void disconnect() {
        FileBuffers.getTextFileBufferManager().removeFileBufferListener(this);
        List.copyOf(watchers.keySet()).forEach(this::bufferDisposed);
    }

    void update(Workspace workspace) {
        for (Path file : List.copyOf(news.keySet())) {
            Objects.requireNonNull(news.remove(file))
                    .ifPresentOrElse(text -> workspace.edit(file, text), () -> workspace.close(file));
        }
    }

    @Override
    public void bufferCreated(IFileBuffer buffer) {
        Path file = Locations.pathOf(buffer);
        if (buffer instanceof ITextFileBuffer text && file != null && Session.isModelFile(file.getFileName() + "")) {
            Watcher watcher = new Watcher(file, text.getDocument());
            if (watchers.putIfAbsent(buffer, watcher) == null) {
                // First, so that whatever another listener asks about the change is answered from the new text.
                watcher.document.addPrenotifiedDocumentListener(watcher);
                if (buffer.isDirty()) {
                    watcher.edited();
                }
            }
        }
    }

    @Override
    public void bufferDisposed(IFileBuffer buffer) {
        Watcher watcher = watchers.remove(buffer);
        if (watcher != null) {
            watcher.document.removePrenotifiedDocumentListener(watcher);
            watcher.settled();
        }
    }

    @Override
    public void dirtyStateChanged(IFileBuffer buffer, boolean dirty) {
        Watcher watcher = watchers.get(buffer);
        if (watcher != null && !dirty) {
            watcher.settled();
        }
    }

    @Override
    public void bufferContentReplaced(IFileBuffer buffer) {
        dirtyStateChanged(buffer, buffer.isDirty());
    }

    @Override
    public void bufferContentAboutToBeReplaced(IFileBuffer buffer) {}

    @Override
    public void stateChanging(IFileBuffer buffer) {}

    @Override
    public void stateValidationChanged(IFileBuffer buffer, boolean validated) {}

    @Override
    public void underlyingFileMoved(IFileBuffer buffer, IPath path) {}

    @Override
    public void underlyingFileDeleted(IFileBuffer buffer) {}

    @Override
    public void stateChangeFailed(IFileBuffer buffer) {}

    private final class Watcher implements IDocumentListener {
        private final Path file;
        private final IDocument document;
        private volatile boolean unsaved;

        Watcher(Path file, IDocument document) {
            this.file = file;
            this.document = document;
        }

        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {}

        @Override
        public void documentChanged(DocumentEvent event) {
            edited();
        }

        void edited() {
            unsaved = true;
            news.put(file, Optional.of(document.get()));
            onChange.run();
        }

        void settled() {
            if (unsaved) {
                unsaved = false;
                news.put(file, Optional.empty());
                onChange.run();
            }
        }
    }
}
