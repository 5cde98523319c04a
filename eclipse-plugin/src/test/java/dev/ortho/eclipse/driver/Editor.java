package dev.ortho.eclipse.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;

/** An open editor, for the driver's thread. */
record Editor(Robot robot, ITextEditor part, StyledText widget) {
    static Editor open(Robot robot, String path) {
        return robot.get(() -> {
            ITextEditor part = (ITextEditor) IDE.openEditor(Robot.page(), file(path));
            part.setFocus();
            return new Editor(robot, part, (StyledText) part.getAdapter(Control.class));
        });
    }

    static IFile file(String path) {
        return ResourcesPlugin.getWorkspace().getRoot().getFile(IPath.fromPortableString(path));
    }

    /** Each as its file's name, its line and its message. */
    static List<String> problems() throws CoreException {
        IMarker[] markers = ResourcesPlugin.getWorkspace()
                .getRoot()
                .findMarkers("dev.ortho.eclipse.problem", true, IResource.DEPTH_INFINITE);
        return Arrays.stream(markers)
                .map(marker -> marker.getResource().getName() + ":" + marker.getAttribute(IMarker.LINE_NUMBER, 0) + ": "
                        + marker.getAttribute(IMarker.MESSAGE, ""))
                .sorted()
                .toList();
    }

    /** Waits until the active editor shows a file, with a selection that starts on a line that has this text. */
    static Editor awaitAt(Robot robot, String name, String line) {
        return robot.await(() -> {
            ITextEditor part = (ITextEditor) Robot.page().getActiveEditor();
            StyledText widget = (StyledText) part.getAdapter(Control.class);
            assertEquals(name, part.getEditorInput().getName());
            String found = widget.getLine(widget.getLineAtOffset(widget.getSelection().x));
            assertTrue(found.contains(line), found);
            return new Editor(robot, part, widget);
        });
    }

    String text() {
        return robot.get(widget::getText);
    }

    int offsetOf(String text) {
        int offset = text().indexOf(text);
        assertTrue(offset >= 0, "the editor has no '" + text + "'");
        return offset;
    }

    void moveTo(String text) {
        int offset = offsetOf(text);
        robot.act(() -> part.selectAndReveal(offset, 0));
    }

    /** Leaves the caret after the new text. */
    void replace(String old, String text) {
        int offset = offsetOf(old);
        robot.act(() -> {
            part.getDocumentProvider().getDocument(part.getEditorInput()).replace(offset, old.length(), text);
            part.selectAndReveal(offset + text.length(), 0);
        });
    }

    void type(String text) {
        text.chars().forEach(key -> press(SWT.NONE, key));
    }

    void press(int modifiers, int key) {
        robot.act(() -> Robot.press(widget, modifiers, key));
    }

    void awaitText(String text) {
        robot.eventually(() -> assertTrue(widget.getText().contains(text), widget.getText()));
    }

    void revert() {
        robot.act(part::doRevertToSaved);
        robot.settle();
    }
}
