package dev.ortho.eclipse.driver;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;

/** Takes the steps, inside the workbench, and writes down how each went. An error in Eclipse's log fails the step. */
public final class Driver {
    /** The system property that names the folder to write to. */
    public static final String FOLDER = "ortho.driver.folder";

    /** The file that lists the steps taken, and then {@link #END}. */
    public static final String STEPS = "steps.txt";

    public static final String END = "end";

    /** After a step's name, the file that tells why it failed. */
    public static final String FAILURE = ".failure";

    private final Path folder = Path.of(System.getProperty(FOLDER));
    private final Robot robot = new Robot(folder);
    private final List<Throwable> faults = new CopyOnWriteArrayList<>();

    interface Step {
        void take() throws Exception;
    }

    public static final class Startup implements IStartup {
        @Override
        public void earlyStartup() {
            new Thread(() -> new Driver().drive(), "driver").start();
        }
    }

    private void drive() {
        Platform.addLogListener((status, plugin) -> {
            if (status.matches(IStatus.ERROR)) {
                faults.add(new AssertionError("logged: " + status, status.getException()));
            }
        });
        try {
            robot.fillScreen();
            ProjectSteps projects = new ProjectSteps(robot);
            projects.first(this::take);
            new EditingSteps(robot).all(this::take);
            new DesignSteps(robot).all(this::take);
            new LaunchSteps(robot).all(this::take);
            projects.rest(this::take);
            new ThemeSteps(robot).all(this::take);
            note(END);
        } finally {
            robot.post(() -> {
                Robot.page().closeAllEditors(false);
                PlatformUI.getWorkbench().close();
            });
        }
    }

    private void take(String name, Step step) {
        long start = System.nanoTime();
        try {
            step.take();
        } catch (Exception | AssertionError e) {
            faults.add(e);
            robot.screenshot(name);
            robot.closeDialogs();
        }
        System.out.println(Duration.ofNanos(System.nanoTime() - start).toMillis() + " ms: " + name);
        if (!faults.isEmpty()) {
            try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(folder.resolve(name + FAILURE)))) {
                faults.forEach(fault -> fault.printStackTrace(out));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            faults.clear();
        }
        note(name);
    }

    private void note(String line) {
        try {
            Files.writeString(folder.resolve(STEPS), line + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
