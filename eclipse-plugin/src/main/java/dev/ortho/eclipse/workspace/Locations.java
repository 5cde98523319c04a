package dev.ortho.eclipse.workspace;

import dev.ortho.editor.Place;
import dev.ortho.language.editing.Edit;
import dev.ortho.language.editing.Lines;
import dev.ortho.language.editing.Position;
import dev.ortho.language.editing.Range;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/** Translates between the paths and positions of the editor services, and Eclipse's resources and documents. */
public final class Locations {
    public static final String EDITOR_ID = Session.PLUGIN_ID + ".editor";

    private Locations() {}

    public static @Nullable Path pathOf(IResource resource) {
        IPath location = resource.getLocation();
        return location == null ? null : location.toPath();
    }

    public static @Nullable Path pathOf(IEditorInput input) {
        return input instanceof IURIEditorInput located ? pathOf(located.getURI()) : null;
    }

    static @Nullable Path pathOf(IFileBuffer buffer) {
        return buffer.getFileStore() == null
                ? null
                : pathOf(buffer.getFileStore().toURI());
    }

    private static @Nullable Path pathOf(@Nullable URI uri) {
        return uri != null && "file".equals(uri.getScheme()) ? new File(uri).toPath() : null;
    }

    /** Of nested projects, the innermost has the file. */
    public static Optional<IFile> fileOf(Path file) {
        return Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri()))
                .filter(IFile::isAccessible)
                .min(Comparator.comparingInt(each -> each.getFullPath().segmentCount()));
    }

    public static Optional<IResource> resourceOf(Path path) {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        return Stream.<IResource>concat(
                        fileOf(path).stream(), Arrays.stream(root.findContainersForLocationURI(path.toUri())))
                .filter(IResource::isAccessible)
                .findFirst();
    }

    /** The text that an editor shows or would show; empty if the file cannot be read. */
    public static String textOf(Path path) {
        ITextFileBufferManager manager = FileBuffers.getTextFileBufferManager();
        Optional<IFile> file = fileOf(path);
        IPath location = file.map(IFile::getFullPath).orElse(IPath.fromPath(path));
        LocationKind kind = file.isPresent() ? LocationKind.IFILE : LocationKind.LOCATION;
        try {
            manager.connect(location, kind, null);
            try {
                return manager.getTextFileBuffer(location, kind).getDocument().get();
            } finally {
                manager.disconnect(location, kind, null);
            }
        } catch (CoreException unreadable) {
            return "";
        }
    }

    public static Position position(IDocument document, int offset) {
        return new Lines(document.get()).position(offset);
    }

    public static IRegion region(Lines lines, Range range) {
        int start = lines.offset(range.start());
        return new Region(start, lines.offset(range.end()) - start);
    }

    public static TextEdit textEdit(Lines lines, List<Edit> edits) {
        MultiTextEdit all = new MultiTextEdit();
        for (Edit edit : edits) {
            IRegion region = region(lines, edit.range());
            all.addChild(new ReplaceEdit(region.getOffset(), region.getLength(), edit.text()));
        }
        return all;
    }

    /** Changes a document, as one step to undo. */
    public static void apply(IDocument document, TextEdit edit) {
        IDocumentUndoManager undo = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
        undo.beginCompoundChange();
        try {
            edit.apply(document, TextEdit.UPDATE_REGIONS);
        } catch (BadLocationException e) {
            throw new IllegalStateException("an edit does not fit its document", e);
        } finally {
            undo.endCompoundChange();
        }
    }

    /** Opens an editor on the place, which may lie outside the workspace. */
    public static Optional<ITextEditor> open(Place place) {
        IWorkbenchPage page =
                PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
        IEditorInput input = fileOf(place.file())
                .<IEditorInput>map(FileEditorInput::new)
                .orElseGet(() -> new FileStoreEditorInput(
                        EFS.getLocalFileSystem().getStore(place.file().toUri())));
        try {
            String id = input.getName().endsWith(".ortho") ? EDITOR_ID : EditorsUI.DEFAULT_TEXT_EDITOR_ID;
            ITextEditor editor = (ITextEditor) page.openEditor(input, id);
            IRegion region = region(new Lines(documentOf(editor).get()), place.range());
            editor.selectAndReveal(region.getOffset(), region.getLength());
            return Optional.of(editor);
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
            return Optional.empty();
        }
    }

    public static IDocument documentOf(ITextEditor editor) {
        return editor.getDocumentProvider().getDocument(editor.getEditorInput());
    }

    /** Shows a file in the browser that the user has chosen for Eclipse. */
    public static void browse(Path file) {
        try {
            PlatformUI.getWorkbench()
                    .getBrowserSupport()
                    .getExternalBrowser()
                    .openURL(file.toUri().toURL());
        } catch (PartInitException | IOException e) {
            StatusManager.getManager().handle(Status.error("Cannot open " + file, e), StatusManager.SHOW);
        }
    }
}
