package dev.ortho.eclipse.workspace;

import dev.ortho.language.DeepStack;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;

/** A job with a part that may run for long, and that ends when the job is cancelled. */
abstract class InterruptibleJob extends Job {

    private static final long POLL_MILLISECONDS = 50;

    InterruptibleJob(String name) {
        super(name);
    }

    protected abstract void work(IProgressMonitor monitor) throws Exception;

    @Override
    protected final IStatus run(IProgressMonitor monitor) {
        try {
            work(monitor);
            return Status.OK_STATUS;
        } catch (OperationCanceledException | InterruptedException e) {
            return Status.CANCEL_STATUS;
        } catch (Exception e) {
            // An error status would open a dialog, and do so again at each keystroke.
            ILog.of(getClass()).error("A fault in Ortho itself: " + getName(), e);
            return Status.CANCEL_STATUS;
        }
    }

    @Override
    public boolean belongsTo(Object family) {
        return Background.FAMILY.equals(family);
    }

    /** Computes on a thread of its own, since an interrupt must not reach Eclipse's locks and files. */
    static <T> T interruptibly(IProgressMonitor monitor, Callable<T> computation) throws Exception {
        FutureTask<T> task = new FutureTask<>(computation);
        Thread thread = DeepStack.thread(task);
        thread.setContextClassLoader(InterruptibleJob.class.getClassLoader());
        thread.setDaemon(true);
        thread.start();
        try {
            while (thread.isAlive()) {
                stopIfCancelled(monitor);
                thread.join(POLL_MILLISECONDS);
            }
            return task.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof Exception cause ? cause : e;
        } finally {
            task.cancel(true);
        }
    }

    static void stopIfCancelled(IProgressMonitor monitor) {
        if (monitor.isCanceled()) {
            throw new OperationCanceledException();
        }
    }
}
