package dev.ortho.cli;

import dev.ortho.project.FileErrors;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.locks.ReentrantLock;

/** The two standard streams, and a progress line that gets out of the way of whatever else is written to them. */
final class Console {
    private static final String ERASE_LINE = "\r\u001B[K";

    private final OutputStream rawError;
    private final OutputStream output;
    private final OutputStream error;
    private final boolean terminal;
    private final ReentrantLock lock = new ReentrantLock();
    private boolean showing;
    private boolean inMidLine;
    private boolean ended;

    /** How many writes are under way. The lock is not held for them, since a full pipe may hold one up for ever. */
    private int writing;

    /** The flag tells whether the error stream is a terminal. */
    Console(OutputStream output, OutputStream error, boolean terminal) {
        this.rawError = error;
        this.output = terminal ? new Erasing(output) : output;
        this.error = terminal ? new Erasing(error) : error;
        this.terminal = terminal;
    }

    OutputStream output() {
        return output;
    }

    OutputStream error() {
        return error;
    }

    boolean isTerminal() {
        return terminal;
    }

    /** Writes to the output. If that fails, it reports why, and gives false. */
    boolean print(String text) {
        try {
            output.write(text.getBytes(StandardCharsets.UTF_8));
            output.flush();
            return true;
        } catch (IOException e) {
            report("error: cannot write standard output: " + FileErrors.reason(e));
            return false;
        }
    }

    /** Writes a line to the error stream. */
    void report(String line) {
        write(error, line + "\n");
    }

    void showProgress(String line) {
        lock.lock();
        try {
            if (!inMidLine && !ended && writing == 0) {
                write(rawError, ERASE_LINE + line);
                showing = true;
            }
        } finally {
            lock.unlock();
        }
    }

    /** Never waits, since an interrupted run must end even while a full pipe holds up its output. */
    void endProgress() {
        if (lock.tryLock()) {
            try {
                erase();
                ended = true;
            } finally {
                lock.unlock();
            }
        }
    }

    private void erase() {
        if (showing) {
            write(rawError, ERASE_LINE);
            showing = false;
        }
    }

    private static void write(OutputStream stream, String text) {
        try {
            stream.write(text.getBytes(StandardCharsets.UTF_8));
            stream.flush();
        } catch (IOException ignored) {
            // There is nowhere left to say so, and the exit status still tells how the run ended.
        }
    }

    private final class Erasing extends OutputStream {
        private final OutputStream target;

        Erasing(OutputStream target) {
            this.target = target;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            if (length == 0) {
                return;
            }
            lock.lock();
            try {
                erase();
                inMidLine = bytes[offset + length - 1] != '\n';
                writing++;
            } finally {
                lock.unlock();
            }
            try {
                target.write(bytes, offset, length);
            } finally {
                lock.lock();
                try {
                    writing--;
                } finally {
                    lock.unlock();
                }
            }
        }

        @Override
        public void flush() throws IOException {
            target.flush();
        }
    }
}
