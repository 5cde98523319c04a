package dev.ortho.eclipse.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.console.TextConsole;

/** Running the starter project. */
record LaunchSteps(Robot robot) {
    void all(BiConsumer<String, Driver.Step> take) {
        take.accept("an endless run can be stopped", this::stop);
        take.accept("Run As simulates a mapped model and shows its results", this::runAs);
        take.accept("the dialog sets a parameter, and the error links to its line", this::dialog);
        take.accept("Run As on a project asks for a parameter that has no default", this::incomplete);
    }

    private Composite results() {
        return robot.view("dev.ortho.eclipse.results", "Open Report");
    }

    /** Block b holds b to b + 63. Each of the four takes 64 and 8 * 64 cycles of 10 ns. */
    private void runAs() throws Exception {
        Composite results = results();
        Editor editor = Editor.open(robot, "demo/mapping.ortho");
        robot.act(() -> runAs(editor.widget()));
        robot.eventually(() -> Robot.row(results, "prompt | met in all 4"));
        robot.eventually(
                () -> assertTrue(console().getDocument().get().contains(": " + (63 * 64 / 2 + 3 * 64) + "\n")));
        assertEquals(0, process().getExitValue());
        double busy = 4 * (64 + 8 * 64) * 10;
        double end = 4 * (10_000 + 64 * 10) + 8 * 64 * 10;
        robot.act(() -> {
            assertEquals(
                    String.format(Locale.ROOT, "%.1f%%", 100 * busy / end),
                    Robot.row(results, "board.cpu").getText(1));
            Robot.row(results, "app.analyzer");
        });
        assertTrue(Files.readString(robot.browse(results, "Open Report")).contains("\"prompt\""));
        robot.act(() -> Robot.choose(Robot.row(results, "prompt"), SWT.DefaultSelection));
        Editor.awaitAt(robot, "mapping.ortho", "constraint prompt");
    }

    private void dialog() throws Exception {
        Composite results = results();
        ILaunchConfiguration configuration = process().getLaunch().getLaunchConfiguration();
        robot.post(() -> DebugUITools.openLaunchConfigurationDialogOnGroup(
                Robot.window(), new StructuredSelection(configuration), IDebugUIConstants.ID_RUN_LAUNCH_GROUP));
        Shell dialog = robot.dialog("Run Configurations");
        robot.eventually(() ->
                assertEquals("10 ns", Robot.field(dialog, "cycle:", Text.class).getMessage()));
        robot.act(() -> {
            assertEquals(
                    List.of("App", "Board", "Main"),
                    Stream.of(Robot.field(dialog, "Top netlist:", Combo.class).getItems())
                            .sorted()
                            .toList());
            Robot.field(dialog, "cycle:", Text.class).setText("25 ns");
        });
        robot.screenshot("launch-model");
        robot.act(() -> {
            CTabFolder tabs = Robot.all(dialog, CTabFolder.class).findFirst().orElseThrow();
            tabs.setSelection(1);

            Robot.field(dialog, "Until:", Text.class).setText("soon");
        });
        robot.eventually(() -> {
            Robot.assertShows(dialog, "'soon' is not a time");
            assertFalse(Robot.button(dialog, "Run").isEnabled());
        });
        robot.act(() -> {
            Robot.field(dialog, "Until:", Text.class).setText("");
            Robot.field(dialog, "Scheduler:", Combo.class).setText("out-of-order");
            Robot.field(dialog, "Report file:", Text.class).setText("slow.json");
        });
        robot.eventually(() -> assertTrue(Robot.button(dialog, "Run").isEnabled()));
        robot.screenshot("launch-simulation");
        robot.finish(dialog, "Run");

        robot.eventually(() -> Robot.row(results, "prompt | violated in 4 of 4"));
        assertTrue(process().getAttribute(IProcess.ATTR_CMDLINE).contains("--scheduler=out-of-order"));
        robot.eventually(() -> assertTrue(Editor.file("demo/slow.json").exists()));
        Editor.open(robot, "demo/behavior.ortho");
        robot.eventually(() -> console().getHyperlinks()[0].linkActivated());
        Editor.awaitAt(robot, "mapping.ortho", "constraint prompt");
        Composite design = DesignSteps.view(robot);
        robot.eventually(() -> Robot.assertShows(design, "cycle = 25 ns"));
        robot.act(() -> Robot.choose(Robot.row(design, "analyzer"), SWT.Selection));
        robot.screenshot("results");
    }

    private void stop() throws Exception {
        Composite results = results();
        Editor editor = Editor.open(robot, "demo/behavior.ortho");
        String endless = "warn(\"é spinning\"); while (block == 0) ";
        editor.replace("delay(BLOCK_TIME);", endless + "delay(BLOCK_TIME);");
        robot.act(() -> runAs(editor.widget()));
        robot.eventually(() -> assertTrue(console().getDocument().get().contains("é spinning")));
        IProcess process = process();
        assertFalse(process.isTerminated());
        assertHasTheLaunchersOptions(process);
        process.terminate();
        robot.eventually(() -> assertTrue(process.isTerminated()));
        assertEquals(0, ProcessHandle.current().descendants().count());
        robot.eventually(() -> Robot.assertShows(results, "was stopped"));
        editor.replace(endless, "");
        robot.act(() -> editor.part().doSave(null));
    }

    private static void assertHasTheLaunchersOptions(IProcess process) throws Exception {
        String options = "";
        for (String word : DebugPlugin.parseArguments(process.getAttribute(IProcess.ATTR_CMDLINE))) {
            options += word.startsWith("@") ? Files.readString(Path.of(word.substring(1))) : "";
        }
        assertTrue(
                options.contains("-XX:-DontCompileHugeMethods") && options.contains("-XX:MaxRAMPercentage"), options);
    }

    private void incomplete() throws Exception {
        Editor editor = Editor.open(robot, "demo/mapping.ortho");
        editor.replace("int blocks = 4", "int blocks");
        robot.act(() -> {
            IViewPart files = Robot.page().showView(IPageLayout.ID_PROJECT_EXPLORER);
            files.getSite()
                    .getSelectionProvider()
                    .setSelection(new StructuredSelection(
                            Editor.file("demo/mapping.ortho").getProject()));
        });
        robot.act(() -> runAs(Robot.row(Robot.window(), "demo").getParent()));
        Shell dialog = robot.dialog("Edit Configuration");
        robot.eventually(() -> Robot.assertShows(dialog, "The parameter 'blocks' needs a value."));
        robot.finish(dialog, "Close");
        editor.revert();
        assertEquals(1, DebugPlugin.getDefault().getLaunchManager().getLaunchConfigurations().length);
    }

    /** From a control's context menu. */
    private static void runAs(Control control) {
        Robot.item(Robot.item(control.getMenu(), "Run As").getMenu(), "Ortho Simulation")
                .notifyListeners(SWT.Selection, new Event());
    }

    private static IProcess process() {
        IProcess[] all = DebugPlugin.getDefault().getLaunchManager().getProcesses();
        return all[all.length - 1];
    }

    private static TextConsole console() {
        return (TextConsole) DebugUITools.getConsole(process());
    }
}
