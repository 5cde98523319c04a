package dev.ortho.eclipse.driver;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** Hands and eyes. Its own methods are for the driver's thread, and its static ones for the UI thread. */
final class Robot {
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("ortho.driver.patience", 90));

    private final Display display = PlatformUI.getWorkbench().getDisplay();
    private final Path folder;

    Robot(Path folder) {
        this.folder = folder;
    }

    /** {@code Display.syncCall} would swallow a failed assertion. */
    <T> T get(Callable<T> question) {
        FutureTask<T> task = new FutureTask<>(question);
        display.asyncExec(task);
        try {
            return task.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException | InterruptedException | TimeoutException e) {
            throw new AssertionError(Objects.requireNonNullElse(e.getCause(), e));
        }
    }

    void act(Driver.Step action) {
        get(() -> {
            action.take();
            return null;
        });
    }

    /** For an action that may open a dialog, and so not return. */
    void post(Driver.Step action) {
        display.asyncExec(() -> {
            try {
                action.take();
            } catch (Exception e) {
                throw new IllegalStateException(e);
            }
        });
    }

    /** Asks until there is an answer instead of a failure. */
    <T> T await(Callable<T> question) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            try {
                return get(question);
            } catch (AssertionError notYet) {
                if (System.nanoTime() > deadline) {
                    throw notYet;
                }
                pause(40);
            }
        }
    }

    void eventually(Driver.Step assertion) {
        await(() -> {
            assertion.take();
            return null;
        });
    }

    /** Waits until the plugin has checked the latest change, and shown what it found. */
    void settle() {
        for (int i = 0; i < 2; i++) {
            eventually(() -> assertTrue(Job.getJobManager().find("dev.ortho.eclipse").length == 0, "still checking"));
        }
        act(() -> {});
    }

    Shell dialog(String title) {
        return await(() -> Arrays.stream(display.getShells())
                .filter(shell -> shell.isVisible() && shell.getText().startsWith(title))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no dialog '" + title + "'")));
    }

    /** The list of proposals, once it has one that starts so. */
    Table proposals(String first) {
        return await(() -> Arrays.stream(display.getShells())
                .filter(shell -> shell.isVisible() && shell.getText().isEmpty())
                .flatMap(shell -> all(shell, Table.class))
                .filter(table -> rows(table).stream().anyMatch(row -> row.startsWith(first)))
                .findFirst()
                .orElseThrow(() -> new AssertionError("nothing proposes '" + first + "'")));
    }

    void click(Composite root, String label) {
        Button button = await(() -> {
            Button found = button(root, label);
            assertTrue(found.isEnabled(), label + " is disabled");
            return found;
        });
        post(() -> button.notifyListeners(SWT.Selection, new Event()));
    }

    void finish(Shell dialog, String label) {
        click(dialog, label);
        eventually(() -> assertTrue(dialog.isDisposed(), "the dialog is still open"));
        act(() -> window().forceActive());
    }

    /** The file that the browser is given after a click. */
    Path browse(Composite root, String label) {
        act(() -> display.setData(RecordingBrowser.OPENED, null));
        click(root, label);
        return await(
                () -> Path.of(URI.create((String) Objects.requireNonNull(display.getData(RecordingBrowser.OPENED)))));
    }

    Composite view(String id, String member) {
        act(() -> page().showView(id));
        return await(() -> all(window(), Control.class)
                .filter(control ->
                        control instanceof Button button && button.getText().equals(member))
                .findFirst()
                .orElseThrow()
                .getParent());
    }

    void fillScreen() {
        eventually(() -> {
            Rectangle screen = display.getBounds();
            window().setBounds(window().computeTrim(0, 0, screen.width, screen.height - 25));
            window().setLocation(0, 0);
            window().forceActive();
        });
    }

    void closeDialogs() {
        act(() -> Arrays.stream(window().getShells())
                .filter(shell -> !shell.isDisposed() && shell.isVisible())
                .forEach(Shell::close));
        fillScreen();
    }

    void screenshot(String name) {
        pause(250);
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {
            get(() -> {
                Image image = new Image(display, display.getBounds().width, display.getBounds().height);
                GC screen = new GC(display);
                screen.copyArea(image, 0, 0);
                screen.dispose();
                ImageData data = image.getImageData();
                image.dispose();
                return data;
            })
        };
        loader.save(folder.resolve(name + ".png").toString(), SWT.IMAGE_PNG);
    }

    private static void pause(long milliseconds) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(milliseconds));
    }

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    static Shell window() {
        return page().getWorkbenchWindow().getShell();
    }

    static <T> Stream<T> all(Control root, Class<T> type) {
        Stream<T> inner = root instanceof Composite parent
                ? Arrays.stream(parent.getChildren()).flatMap(child -> all(child, type))
                : Stream.empty();
        return Stream.concat(Stream.of(root).filter(type::isInstance).map(type::cast), inner);
    }

    static Button button(Composite root, String label) {
        return all(root, Button.class)
                .filter(button -> button.getText().replace("&", "").equals(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no button '" + label + "'"));
    }

    /** The control that follows a label. */
    static <T> T field(Composite root, String label, Class<T> type) {
        return all(root, Control.class)
                .dropWhile(control -> !(control instanceof Label text
                        && text.getText().replace("&", "").equals(label)))
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow(() -> new AssertionError("no field '" + label + "'"));
    }

    static void assertShows(Composite root, String part) {
        String text = Stream.of(
                        all(root, Label.class).map(Label::getText),
                        all(root, CLabel.class).map(CLabel::getText),
                        all(root, StyledText.class).map(StyledText::getText),
                        all(root, Text.class).map(Text::getText))
                .flatMap(texts -> texts)
                .collect(Collectors.joining("\n"));
        assertTrue(text.contains(part), "'" + part + "' is not in:\n" + text);
    }

    static List<String> rows(Table table) {
        return Arrays.stream(table.getItems()).map(TableItem::getText).toList();
    }

    /** The row that starts so, among those that can be seen in any tree. Its cells are joined by bars. */
    static TreeItem row(Control root, String start) {
        List<TreeItem> items = all(root, Tree.class)
                .filter(Tree::isVisible)
                .flatMap(tree -> open(tree.getItems()))
                .toList();
        return items.stream()
                .filter(item -> text(item).startsWith(start))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no row '" + start + "' in "
                        + items.stream().map(Robot::text).toList()));
    }

    static String text(TreeItem item) {
        return IntStream.range(0, Math.max(1, item.getParent().getColumnCount()))
                .mapToObj(item::getText)
                .collect(Collectors.joining(" | "));
    }

    private static Stream<TreeItem> open(TreeItem[] items) {
        return Arrays.stream(items)
                .flatMap(item ->
                        Stream.concat(Stream.of(item), item.getExpanded() ? open(item.getItems()) : Stream.empty()));
    }

    /** A click with {@code SWT.Selection}, or a double click with {@code SWT.DefaultSelection}. */
    static void choose(TreeItem item, int type) {
        item.getParent().setSelection(item);
        Event event = new Event();
        event.item = item;
        item.getParent().notifyListeners(type, event);
    }

    /** Fills a menu as if it were opened, and gives the item whose text holds a label. */
    static MenuItem item(Menu menu, String label) {
        menu.notifyListeners(SWT.Show, new Event());
        List<String> texts = Arrays.stream(menu.getItems())
                .map(item -> item.getText().replace("&", ""))
                .toList();
        return menu.getItem(IntStream.range(0, texts.size())
                .filter(i -> texts.get(i).contains(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no '" + label + "' in " + texts)));
    }

    /** The workbench's key bindings see it first, as they do a real key. */
    static void press(Control control, int modifiers, int key) {
        Event event = new Event();
        event.stateMask = modifiers;
        event.keyCode = key;
        event.character = (key & SWT.KEYCODE_BIT) == 0 ? (char) key : 0;
        control.notifyListeners(SWT.KeyDown, event);
    }
}
