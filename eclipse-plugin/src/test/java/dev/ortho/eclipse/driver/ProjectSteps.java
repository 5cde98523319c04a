package dev.ortho.eclipse.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.MarkerUtilities;

/** The wizard, and what a project's files and settings do to the markers. */
record ProjectSteps(Robot robot) {
    void first(BiConsumer<String, Driver.Step> take) {
        take.accept("the wizard makes a project without errors", this::starter);
    }

    void rest(BiConsumer<String, Driver.Step> take) {
        take.accept("the wizard never replaces a file", this::occupied);
        take.accept("markers follow the project file and a library in another project", this::library);
        take.accept("markers are in place however a file is encoded", this::encodings);
        take.accept("an example comes with the example that it uses", this::example);
    }

    private void starter() throws Exception {
        robot.finish(wizard("demo", "Starter"), "Finish");
        Editor.awaitAt(robot, "behavior.ortho", "import");
        robot.settle();
        assertEquals(
                "dev.ortho.eclipse.perspective",
                robot.get(() -> Robot.page().getPerspective().getId()));
        assertTrue(Editor.file("demo/mapping.ortho").exists());
        assertEquals(List.of(), Editor.problems());
    }

    private void occupied() throws Exception {
        Path folder =
                ResourcesPlugin.getWorkspace().getRoot().getLocation().toPath().resolve("taken");
        Path mine = Files.writeString(Files.createDirectories(folder).resolve("mapping.ortho"), "// mine");
        Shell wizard = wizard("taken", "Starter");
        robot.click(wizard, "Finish");
        robot.eventually(() -> Robot.assertShows(wizard, "mapping.ortho is there already"));
        robot.finish(wizard, "Cancel");
        assertEquals("// mine", Files.readString(mine));
        assertFalse(Files.exists(folder.resolve("behavior.ortho")));
    }

    private void library() throws Exception {
        IProject dsp = ResourcesPlugin.getWorkspace().getRoot().getProject("dsp");
        dsp.create(null);
        dsp.open(null);
        IFile gain = dsp.getFile("gain.ortho");
        gain.write("package dsp;\nconst int GAIN = 2;\n".getBytes(StandardCharsets.UTF_8), true, false, false, null);
        IFile user = Editor.file("demo/user.ortho");
        user.write(
                "import dsp.*;\nconst int TWICE = 2 * GAIN;\n".getBytes(StandardCharsets.UTF_8),
                true,
                false,
                false,
                null);
        robot.eventually(() -> assertTrue(Editor.problems().get(0).startsWith("user.ortho:1:")));

        Editor settings = Editor.open(robot, "demo/ortho.project");
        settings.replace("# library = ../dsp", "library = ../dsp");
        robot.act(() -> Robot.page().closeEditor(saved(settings), false));
        robot.eventually(() -> assertEquals(List.of(), Editor.problems()));

        gain.write("package dsp;\nconst int LOSS = 2;\n".getBytes(StandardCharsets.UTF_8), true, false, false, null);
        robot.eventually(() -> assertTrue(Editor.problems().get(0).matches("user.ortho:2: .*GAIN.*")));
        user.delete(true, null);
        robot.eventually(() -> assertEquals(List.of(), Editor.problems()));
    }

    private void encodings() throws Exception {
        String text = "// Größe 😀\r\n\r\nconst int SIZE = missing;\r\n";
        IFile file = Editor.file("demo/size.ortho");
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            file.write(("\uFEFF" + text).getBytes(charset), true, false, false, null);
            robot.settle();
            IMarker marker = file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO)[0];
            assertEquals(text.indexOf("missing"), MarkerUtilities.getCharStart(marker), charset.name());
        }
        file.write(text.getBytes(StandardCharsets.ISO_8859_1), true, false, false, null);
        robot.eventually(() -> assertTrue(
                Editor.problems().get(0).matches("size.ortho:1: .*UTF-8.*"),
                Editor.problems().toString()));
        file.delete(true, null);
        robot.eventually(() -> assertEquals(List.of(), Editor.problems()));
    }

    private static org.eclipse.swt.widgets.List templates(Shell wizard) {
        return Robot.all(wizard, org.eclipse.swt.widgets.List.class).findFirst().orElseThrow();
    }

    private static ITextEditor saved(Editor editor) {
        editor.part().doSave(null);
        return editor.part();
    }

    private void example() throws Exception {
        Shell wizard = wizard("platforms", "pip-platforms");
        robot.screenshot("wizard");
        robot.finish(wizard, "Finish");
        assertTrue(Editor.file("pip/sample.ts").exists());
        Editor.open(robot, "platforms/single-cpu.ortho");
        Composite design = DesignSteps.view(robot);
        robot.eventually(() -> Robot.row(design, "board  SingleCpuBoard"));
        robot.settle();
        assertEquals(List.of(), Editor.problems());
        robot.screenshot("pip");
    }

    private Shell wizard(String name, String template) {
        robot.post(() -> {
            IWorkbench workbench = PlatformUI.getWorkbench();
            IWorkbenchWizard wizard = workbench
                    .getNewWizardRegistry()
                    .findWizard("dev.ortho.eclipse.newProject")
                    .createWizard();
            wizard.init(workbench, StructuredSelection.EMPTY);
            new WizardDialog(Robot.window(), wizard).open();
        });
        Shell dialog = robot.dialog("New Ortho Project");
        robot.act(() -> {
            Robot.field(dialog, "Project name:", Text.class).setText(name);
            templates(dialog).setSelection(new String[] {template});
            templates(dialog).notifyListeners(SWT.Selection, new Event());
        });
        return dialog;
    }
}
