package dev.ortho.eclipse.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.texteditor.ITextEditorExtension;
import org.eclipse.ui.texteditor.MarkerUtilities;

/** The editor's services, by their keys. Each step leaves the project as the wizard made it. */
record EditingSteps(Robot robot) {
    void all(BiConsumer<String, Driver.Step> take) {
        take.accept("an error appears and goes as one types", this::errors);
        take.accept("an unsaved change marks a file that is not open", this::otherFile);
        take.accept("completion offers the functions of a port", this::completion);
        take.accept("a quick fix adds an import, from the marker and from the editor", this::quickFix);
        take.accept("hover shows the doc comment", this::hover);
        take.accept("declarations open in other files and in the library", this::navigation);
        take.accept("references and the outline lead to their lines", this::references);
        take.accept("rename changes every file, and refuses a clash", this::rename);
        take.accept("format, comments and indentation lay out the text", this::layout);
    }

    private Editor behavior() {
        return Editor.open(robot, "demo/behavior.ortho");
    }

    private void errors() throws Exception {
        Editor editor = behavior();
        editor.moveTo(";\n    return total");
        editor.type("s");
        robot.eventually(() -> assertEquals(1, Editor.problems().size()));
        IMarker marker = Editor.file("demo/behavior.ortho").findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO)[0];
        assertEquals(
                "values",
                editor.text().substring(MarkerUtilities.getCharStart(marker), MarkerUtilities.getCharEnd(marker)));
        assertEquals(IMarker.SEVERITY_ERROR, MarkerUtilities.getSeverity(marker));
        robot.act(() -> Robot.page().showView(IPageLayout.ID_PROBLEM_VIEW, null, IWorkbenchPage.VIEW_VISIBLE));
        robot.screenshot("error");
        editor.press(SWT.NONE, SWT.BS);
        robot.eventually(() -> assertEquals(List.of(), Editor.problems()));
        editor.revert();
    }

    private void otherFile() throws Exception {
        Editor editor = behavior();
        editor.replace("Sensor sensor(", "Sensor probe(");
        robot.eventually(() -> assertTrue(Editor.problems().get(0).matches("mapping.ortho:.*sensor.*")));
        robot.act(() -> Robot.page().closeEditor(editor.part(), false));
        robot.eventually(() -> assertEquals(List.of(), Editor.problems()));
    }

    private void completion() {
        Editor editor = behavior();
        editor.replace("out.write(", "(");
        editor.moveTo("(sample(block))");
        editor.type("out.");
        robot.proposals("write");
        robot.screenshot("completion");
        editor.type("wr");
        Table list = robot.proposals("write");
        robot.eventually(() -> assertTrue(Robot.rows(list).stream().allMatch(row -> row.startsWith("wr"))));
        robot.act(() -> list.notifyListeners(SWT.DefaultSelection, new Event()));
        editor.awaitText("out.write(sample(block));");
        editor.revert();
    }

    private void quickFix() throws CoreException {
        Editor editor = behavior();
        editor.replace("import ortho.channels.*;", "import ortho.channels.Reader;\nimport ortho.channels.Writer;");
        robot.settle();
        IMarker marker = Editor.file("demo/behavior.ortho").findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO)[0];
        robot.act(() -> IDE.getMarkerHelpRegistry().getResolutions(marker)[0].run(marker));
        editor.awaitText("import ortho.channels.Fifo;");
        robot.act(() -> editor.part().getAction(ITextEditorActionConstants.UNDO).run());
        robot.settle();
        editor.moveTo("Fifo<");
        editor.press(SWT.MOD1, '1');
        Table list = robot.proposals("Import");
        robot.screenshot("quick-fix");
        robot.act(() -> list.notifyListeners(SWT.DefaultSelection, new Event()));
        robot.eventually(() -> assertEquals(List.of(), Editor.problems()));
        editor.revert();
    }

    private void hover() {
        Editor editor = behavior();
        editor.moveTo("Sensor sensor");
        int offset = editor.offsetOf("ensor sensor");
        robot.act(() -> {
            Point at = editor.widget().getLocationAtOffset(offset);
            editor.widget().getDisplay().setCursorLocation(editor.widget().toDisplay(at.x + 2, at.y + 4));
        });
        Shell popup = robot.await(() -> Arrays.stream(Robot.window().getShells())
                .filter(shell -> shell.isVisible()
                        && Robot.all(shell, StyledText.class).findAny().isPresent())
                .findFirst()
                .orElseThrow());
        robot.act(() -> Robot.assertShows(popup, "Delivers a block of samples"));
        robot.screenshot("hover");
        robot.act(() -> popup.getDisplay().setCursorLocation(0, 0));
        editor.press(SWT.NONE, SWT.ESC);
    }

    private void navigation() {
        Editor mapping = Editor.open(robot, "demo/mapping.ortho");
        mapping.moveTo("sum to");
        mapping.press(SWT.NONE, SWT.F3);
        Editor behavior = Editor.awaitAt(robot, "behavior.ortho", "int sum(");
        behavior.moveTo("Fifo<");
        robot.settle();
        int offset = behavior.offsetOf("ifo<");
        robot.act(() -> {
            StyledText text = behavior.widget();
            Point at = text.getLocationAtOffset(offset);
            text.getDisplay().setCursorLocation(text.toDisplay(at.x + 2, at.y + 4));
            for (int type : List.of(SWT.MouseMove, SWT.MouseDown, SWT.MouseUp)) {
                Event event = new Event();
                event.x = at.x + 2;
                event.y = at.y + 4;
                event.stateMask = SWT.MOD1;
                event.count = 1;
                event.button = type == SWT.MouseMove ? 0 : 1;
                text.notifyListeners(type, event);
            }
        });
        robot.act(() -> Display.getCurrent().setCursorLocation(0, 0));
        Editor library = Editor.awaitAt(robot, "Fifo.ortho", "medium Fifo");
        assertTrue(robot.get(() -> ((ITextEditorExtension) library.part()).isEditorInputReadOnly()));
        robot.act(() -> Robot.page().closeEditor(library.part(), false));
    }

    private void references() {
        Editor editor = behavior();
        robot.eventually(() -> Robot.choose(Robot.row(Robot.window(), "BLOCK_TIME"), SWT.Selection));
        Editor.awaitAt(robot, "behavior.ortho", "const time BLOCK_TIME");
        robot.act(() ->
                Robot.item(editor.widget().getMenu(), "Find References").notifyListeners(SWT.Selection, new Event()));
        Table found = robot.await(() -> Robot.all(Robot.window(), Table.class)
                .filter(table -> Robot.rows(table).toString().contains("BLOCK_TIME"))
                .findFirst()
                .orElseThrow());
        List<String> rows = robot.get(() -> Robot.rows(found));
        assertEquals(3, rows.size(), rows.toString());
        robot.screenshot("references");
        robot.act(() -> {
            found.setSelection(2);
            Event event = new Event();
            event.item = found.getItem(2);
            found.notifyListeners(SWT.DefaultSelection, event);
        });
        Editor.awaitAt(robot, "mapping.ortho", "constraint prompt");
    }

    private void rename() throws Exception {
        robot.act(() -> Robot.page().closeAllEditors(false));
        Editor editor = behavior();
        editor.moveTo("analyzer(in");
        editor.press(SWT.MOD2 | SWT.MOD3, 'r');
        Shell dialog = robot.dialog("Rename");
        robot.act(() -> Robot.field(dialog, "New name:", Text.class).setText("sensor"));
        robot.click(dialog, "OK");
        robot.eventually(() -> Robot.assertShows(dialog, "'sensor' is already declared"));
        robot.screenshot("rename-refused");

        robot.act(() -> Robot.field(dialog, "New name:", Text.class).setText("adder"));

        robot.click(dialog, "Preview >");
        robot.eventually(() -> Robot.row(dialog, "mapping.ortho"));
        robot.screenshot("rename-preview");
        robot.finish(dialog, "OK");
        editor.awaitText("Analyzer adder(in");
        IFile mapping = Editor.file("demo/mapping.ortho");
        assertTrue(mapping.readString().contains("map app.adder.sum to"));
        robot.settle();
        assertEquals(List.of(), Editor.problems());

        robot.post(
                () -> editor.part().getAction(ITextEditorActionConstants.UNDO).run());
        Shell question =
                robot.await(() -> Robot.button(Robot.window().getDisplay().getActiveShell(), "Discard Undo")
                        .getShell());
        robot.finish(question, "OK");
        editor.awaitText("Analyzer analyzer(in");
        robot.eventually(() -> assertTrue(mapping.readString().contains("map app.analyzer.sum to")));
    }

    private void layout() {
        Editor editor = behavior();
        String original = editor.text();
        editor.replace("    int total = 0;", "int   total=0 ;");
        editor.press(SWT.MOD1 | SWT.MOD2, 'f');
        editor.awaitText(original);
        editor.moveTo("return total");
        editor.press(SWT.MOD1, '/');
        editor.awaitText("//     return total;");
        editor.press(SWT.MOD1, '/');
        editor.awaitText(original);
        editor.moveTo("return total");
        editor.type("{\rtotal++;\r}\r");
        editor.awaitText("    {\n      total++;\n    }\n    return total;");
        editor.revert();
    }
}
