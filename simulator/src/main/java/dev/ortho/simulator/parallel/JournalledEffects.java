package dev.ortho.simulator.parallel;

import dev.ortho.builtins.ModelFailure;
import dev.ortho.simulator.runtime.Effects;
import dev.ortho.simulator.runtime.World;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * The effects of one process. Output goes to the journal. Opening a file has a result, so it waits until it is next
 * in key order. Reading is private: no file is open for reading and writing at once.
 */
final class JournalledEffects implements Effects {
    /** Buffers for writes of at least this size are used again, which spares the collector a copy of every frame. */
    private static final int SPARE_BYTES = 1 << 16;

    private @Nullable Queue<byte[]> spares;
    private final ParallelProcess process;
    private final Committer committer;
    private final World world;

    JournalledEffects(ParallelProcess process, Committer committer, World world) {
        this.committer = committer;
        this.process = process;
        this.world = world;
    }

    @Override
    public void print(String text) {
        committer.record(process, text.length(), () -> world.print(text));
    }

    @Override
    public void warn(String text) {
        committer.record(process, text.length(), () -> world.warn(text));
    }

    @Override
    public int openFile(String path) {
        committer.awaitTurn(process);
        return world.openFile(path);
    }

    @Override
    public int createFile(String path) {
        committer.awaitTurn(process);
        return world.createFile(path);
    }

    @Override
    public int readFile(int file, byte[] data, int index, int count) {
        return world.readFile(file, data, index, count);
    }

    @Override
    public void writeFile(int file, byte[] data, int index, int count) {
        ModelFailure.checkRange(index, count, data.length);
        if (count < SPARE_BYTES) {
            byte[] copy = Arrays.copyOfRange(data, index, index + count);
            committer.record(process, count, () -> world.writeFile(file, copy, 0, count));
            return;
        }
        Queue<byte[]> pool = spares();
        byte[] spare = pool.poll();
        byte[] copy = spare != null && spare.length >= count ? spare : new byte[count];
        System.arraycopy(data, index, copy, 0, count);
        committer.record(process, copy.length, () -> {
            world.writeFile(file, copy, 0, count);
            pool.add(copy);
        });
    }

    @Override
    public void closeFile(int file) {
        committer.record(process, 0, () -> world.closeFile(file));
    }

    @Override
    public void observe(Runnable news) {
        committer.record(process, 0, news);
    }

    private Queue<byte[]> spares() {
        if (spares == null) {
            spares = new ConcurrentLinkedQueue<>();
        }
        return spares;
    }
}
