package dev.ortho.eclipse.workspace;

import dev.ortho.editor.Workspace;
import dev.ortho.project.Project;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** The plugin's one {@link Workspace}, and what keeps it current. */
public final class Session {
    public static final String PLUGIN_ID = "dev.ortho.eclipse";

    private final Path state;
    private final Buffers buffers = new Buffers(this::changed);
    private final Roots roots = new Roots(this::changed);
    private final Checker checker = new Checker(this);
    private @Nullable Workspace workspace;

    /** The folder is the plugin's own, in the workspace's metadata. */
    public Session(Path state) {
        this.state = state;
    }

    public static Session current() {
        BundleContext context = FrameworkUtil.getBundle(Session.class).getBundleContext();
        return context.getService(context.getServiceReference(Session.class));
    }

    public static boolean isModelFile(String name) {
        return name.endsWith(".ortho") || name.equals(Project.FILE_NAME);
    }

    public void start() {
        ICoreRunnable tidy = monitor -> EFS.getStore(scratch().toUri()).delete(EFS.NONE, monitor);
        Job.createSystem("Deleting the reports of the last session", tidy).schedule();
        buffers.connect();
        roots.connect();
        changed();
    }

    public void stop() {
        buffers.disconnect();
        roots.disconnect();
        checker.cancel();
        Job.getJobManager().cancel(Background.FAMILY);
    }

    /** The editor services, with every keystroke so far. They may take seconds, so the UI thread is refused. */
    public Workspace workspace() {
        if (Display.getCurrent() != null) {
            throw new IllegalStateException("the UI thread must not wait for a model");
        }
        synchronized (this) {
            if (workspace == null) {
                workspace = new Workspace(state.resolve("libraries"));
            }
            roots.update(workspace);
            buffers.update(workspace);
            return workspace;
        }
    }

    /** A folder for files that need not outlive the session. It may not exist yet. */
    public Path scratch() {
        return state.resolve("scratch");
    }

    /** Has the listener called on a background thread whenever the models have been checked again. */
    public void onChecked(Widget owner, Runnable listener) {
        checker.listeners().add(listener);
        owner.addDisposeListener(event -> checker.listeners().remove(listener));
    }

    /** What the last check found to mend a file's errors. */
    public Optional<Fixes> fixes(Path file) {
        return checker.fixes(file);
    }

    /** A workspace without models never pays for starting the compiler. */
    synchronized boolean isNeeded() {
        return workspace != null || !Roots.find().isEmpty();
    }

    private void changed() {
        checker.restart();
    }
}
