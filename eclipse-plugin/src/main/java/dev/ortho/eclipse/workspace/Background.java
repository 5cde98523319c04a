package dev.ortho.eclipse.workspace;

import dev.ortho.language.editing.Refusal;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.jspecify.annotations.Nullable;

/** Computes something off the UI thread, and hands it to the UI thread unless a newer request has come since. */
public final class Background {
    /** The family of all of the plugin's jobs. */
    static final String FAMILY = Session.PLUGIN_ID;

    private final String name;
    private final Widget owner;
    private final Display display;
    private final AtomicReference<@Nullable Job> latest = new AtomicReference<>();

    /** Nothing is handed over once the owner is disposed. */
    public Background(String name, Widget owner) {
        this.name = name;
        this.owner = owner;
        this.display = owner.getDisplay();
    }

    /** Any thread may call it. A {@link Refusal} is shown in a dialog. */
    public <T> void request(Callable<T> computation, Consumer<T> use) {
        Job job = new InterruptibleJob(name) {
            @Override
            protected void work(IProgressMonitor monitor) throws Exception {
                try {
                    T result = interruptibly(monitor, computation);
                    handOver(this, () -> use.accept(result));
                } catch (Refusal refusal) {
                    handOver(this, () -> MessageDialog.openInformation(null, name, sentence(refusal.getMessage())));
                }
            }
        };
        job.setSystem(true);
        Job older = latest.getAndSet(job);
        if (older != null) {
            older.cancel();
        }
        job.schedule();
    }

    /** A message of the compiler as a dialog shows it. */
    public static String sentence(@Nullable String message) {
        return message == null || message.isEmpty()
                ? ""
                : Character.toUpperCase(message.charAt(0)) + message.substring(1) + (message.endsWith("?") ? "" : ".");
    }

    private void handOver(Job job, Runnable action) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (!owner.isDisposed() && job.equals(latest.get())) {
                    action.run();
                }
            });
        }
    }
}
