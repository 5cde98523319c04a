package dev.ortho.eclipse.launch;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.TimeUnit;

/**
 * A run that is asked to end with its streams left open. It goes on to complete its files and to say where it was, and
 * {@link Process#destroy} would close the streams under the console that is reading them.
 */
final class WindingDownProcess extends Process {
    private final Process run;

    WindingDownProcess(Process run) {
        this.run = run;
    }

    @Override
    public void destroy() {
        run.toHandle().destroy();
    }

    @Override
    public Process destroyForcibly() {
        run.destroyForcibly();
        return this;
    }

    @Override
    public ProcessHandle toHandle() {
        return run.toHandle();
    }

    @Override
    public OutputStream getOutputStream() {
        return run.getOutputStream();
    }

    @Override
    public InputStream getInputStream() {
        return run.getInputStream();
    }

    @Override
    public InputStream getErrorStream() {
        return run.getErrorStream();
    }

    @Override
    public int waitFor() throws InterruptedException {
        return run.waitFor();
    }

    @Override
    public boolean waitFor(long timeout, TimeUnit unit) throws InterruptedException {
        return run.waitFor(timeout, unit);
    }

    @Override
    public int exitValue() {
        return run.exitValue();
    }
}
