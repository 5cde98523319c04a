package dev.ortho.eclipse.editor;

import dev.ortho.eclipse.widgets.Views;
import dev.ortho.eclipse.workspace.Locations;
import dev.ortho.editor.Workspace;
import dev.ortho.language.editing.Lines;
import dev.ortho.language.editing.Position;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** The editor's commands. {@code plugin.xml} gives their names and keys. */
public final class Commands extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof OrthoEditor editor) {
            String id = event.getCommand().getId();
            switch (id.substring(id.lastIndexOf('.') + 1)) {
                case "openDeclaration" -> editor.openDeclaration(editor.caret());
                case "findReferences" -> findReferences(editor);
                case "rename" -> Rename.start(editor);
                case "format" -> format(editor);
                case "toggleComment" -> toggleComment(editor);
                default -> throw new IllegalArgumentException(id);
            }
        }
        return null;
    }

    private static void findReferences(OrthoEditor editor) {
        Position caret = editor.caret();
        editor.ask(
                "Find References",
                (workspace, file) -> ReferencesView.describe(workspace.references(file, caret, true)),
                found -> {
                    if (found.isEmpty()) {
                        editor.tell("There is no name here.");
                    } else {
                        Views.show(ReferencesView.ID, ReferencesView.class).ifPresent(view -> view.show(found));
                    }
                });
    }

    private static void format(OrthoEditor editor) {
        if (editor.validateEditorInputState()) {
            editor.ask("Format", Workspace::format, edits -> {
                IDocument document = editor.document();
                Locations.apply(document, Locations.textEdit(new Lines(document.get()), edits));
            });
        }
    }

    private static void toggleComment(OrthoEditor editor) {
        if (editor.validateEditorInputState()
                && editor.getSelectionProvider().getSelection() instanceof ITextSelection selection) {
            boolean commented = editor.document()
                    .get()
                    .lines()
                    .limit(selection.getEndLine() + 1L)
                    .skip(selection.getStartLine())
                    .allMatch(line -> line.stripLeading().startsWith("//"));
            editor.viewer()
                    .getTextOperationTarget()
                    .doOperation(commented ? ITextOperationTarget.STRIP_PREFIX : ITextOperationTarget.PREFIX);
        }
    }
}
