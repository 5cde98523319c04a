package dev.ortho.eclipse.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/** The Design view. */
record DesignSteps(Robot robot) {
    static Composite view(Robot robot) {
        return robot.view("dev.ortho.eclipse.design", "Open Diagram");
    }

    void all(BiConsumer<String, Driver.Step> take) {
        take.accept("the design ties a process to its task and its source", this::ties);
        take.accept("the design follows unsaved text, and outlasts an error", this::follows);
        take.accept("a large array is listed in portions", this::large);
        take.accept("the diagram opens in the browser", this::diagram);
    }

    private void ties() {
        Editor.open(robot, "demo/mapping.ortho");
        Composite view = view(robot);
        robot.eventually(() -> Robot.choose(Robot.row(view, "analyzer  Analyzer(blocks = 4)"), SWT.Selection));
        robot.act(() -> {
            assertEquals("task[1]", selected(view, "Architecture").get(0).split(" ", -1)[0]);
            assertEquals(
                    "app.analyzer.sum  to board.cpu.task[1].compute",
                    selected(view, "Mapping").get(0));
        });
        robot.screenshot("design");
        robot.act(() -> Robot.choose(Robot.row(view, "cpu"), SWT.Selection));
        robot.act(() -> Robot.choose(Robot.row(view, "sensor"), SWT.DefaultSelection));
        Editor.awaitAt(robot, "behavior.ortho", "Sensor sensor(");
        robot.act(() -> Robot.choose(Robot.row(view, "app.analyzer.sum"), SWT.DefaultSelection));
        Editor.awaitAt(robot, "mapping.ortho", "map app.analyzer.sum");
    }

    private static List<String> selected(Composite view, String pane) {
        return Arrays.stream(Robot.field(view, pane, Tree.class).getSelection())
                .map(Robot::text)
                .toList();
    }

    private void follows() {
        Composite view = view(robot);
        Editor editor = Editor.open(robot, "demo/behavior.ortho");
        editor.replace("capacity = 2", "capacity = 7");
        robot.eventually(() -> Robot.row(view, "samples  Fifo<int[]>(capacity = 7)"));
        editor.type("+");
        robot.eventually(() -> Robot.assertShows(view, "The model has errors"));
        robot.act(() -> Robot.row(view, "samples  Fifo<int[]>(capacity = 7)"));
        editor.revert();
        robot.eventually(() -> Robot.row(view, "samples  Fifo<int[]>(capacity = 2)"));
    }

    private void large() {
        Composite view = view(robot);
        Editor editor = Editor.open(robot, "demo/behavior.ortho");
        editor.replace("Sensor sensor(", "Fifo<int> spare[20000](capacity = 1);\n  Sensor sensor(");
        TreeItem array = robot.await(() -> Robot.row(view, "spare[]"));
        robot.act(() -> {
            Event event = new Event();
            event.item = array;
            array.getParent().notifyListeners(SWT.Expand, event);
            array.setExpanded(true);
            Robot.row(view, "spare[499]");
            assertTrue(array.getItemCount() < 1000);
        });
        editor.revert();
    }

    private void diagram() throws IOException {
        String svg = Files.readString(robot.browse(view(robot), "Open Diagram"));
        assertTrue(svg.startsWith("<svg") && svg.contains(">analyzer<"), svg);
    }
}
