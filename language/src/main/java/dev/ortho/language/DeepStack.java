package dev.ortho.language;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Runs recursive passes on a thread whose stack holds the most deeply nested model that is allowed. */
public final class DeepStack {
    /** Address space only: a page costs memory once it is used. */
    private static final long BYTES = 256L << 20;

    private DeepStack() {}

    /** A thread that has not been started. */
    public static Thread thread(Runnable work) {
        return new Thread(null, work, "ortho-check", BYTES);
    }

    public static <T> T call(Supplier<T> work) {
        try {
            return CompletableFuture.supplyAsync(work, task -> thread(task).start())
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }
}
