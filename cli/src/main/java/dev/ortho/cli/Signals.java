package dev.ortho.cli;

import dev.ortho.simulator.Result;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;

/** Turns Ctrl-C, and a request to terminate, into an interrupt of a command that has files to complete. */
final class Signals {
    private static final int SECONDS_TO_WIND_UP = 30;

    private Signals() {}

    /** After a signal, the process lives on until the command has returned, and then exits with the signal's status. */
    static int interrupting(IntSupplier command) {
        CountDownLatch done = new CountDownLatch(1);
        Thread caller = Thread.currentThread();
        Thread hook = new Thread(() -> {
            caller.interrupt();
            try {
                var unused = done.await(SECONDS_TO_WIND_UP, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException signalled) {
            return Result.Status.INTERRUPTED.exitStatus();
        }
        try {
            return command.getAsInt();
        } finally {
            done.countDown();
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException expected) {
                // The hook is what ended the command.
            }
        }
    }
}
