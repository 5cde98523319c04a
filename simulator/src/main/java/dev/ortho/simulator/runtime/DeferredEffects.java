package dev.ortho.simulator.runtime;

import dev.ortho.builtins.ModelFailure;
import dev.ortho.quantities.Observer;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * The effects of code that may have run ahead. Output is put off until its turn. Opening a file has a result, so it
 * waits for that turn. Reading is private: no file is open for reading and writing at once.
 */
public abstract class DeferredEffects implements Effects, Observer {
    /** Buffers for writes of at least this size are used again, which spares the collector a copy of every frame. */
    private static final int SPARE_BYTES = 1 << 16;

    private final World world;
    private @Nullable Queue<byte[]> spares;

    protected DeferredEffects(World world) {
        this.world = world;
    }

    /** Keeps an effect, which holds so many bytes of data, for its turn. */
    protected abstract void defer(int bytes, Runnable effect);

    /** Returns once every earlier effect has been performed. */
    protected abstract void awaitTurn();

    @Override
    public final void print(String text) {
        defer(text.length(), () -> world.print(text));
    }

    @Override
    public final void warn(String text) {
        defer(text.length(), () -> world.warn(text));
    }

    @Override
    public final int openFile(String path) {
        awaitTurn();
        return world.openFile(path);
    }

    @Override
    public final int createFile(String path) {
        awaitTurn();
        return world.createFile(path);
    }

    @Override
    public final int readFile(int file, byte[] data, int index, int count) {
        return world.readFile(file, data, index, count);
    }

    @Override
    public final void writeFile(int file, byte[] data, int index, int count) {
        ModelFailure.checkRange(index, count, data.length);
        if (count < SPARE_BYTES) {
            byte[] copy = Arrays.copyOfRange(data, index, index + count);
            defer(count, () -> world.writeFile(file, copy, 0, count));
            return;
        }
        Queue<byte[]> pool = spares();
        byte[] spare = pool.poll();
        byte[] copy = spare != null && spare.length >= count ? spare : new byte[count];
        System.arraycopy(data, index, copy, 0, count);
        defer(copy.length, () -> {
            world.writeFile(file, copy, 0, count);
            pool.add(copy);
        });
    }

    @Override
    public final void closeFile(int file) {
        defer(0, () -> world.closeFile(file));
    }

    @Override
    public Observer observer() {
        return this;
    }

    @Override
    public final void event(int probe, int process, long time) {
        defer(0, () -> world.observer().event(probe, process, time));
    }

    @Override
    public final void requested(int manager, int process, long time) {
        defer(0, () -> world.observer().requested(manager, process, time));
    }

    @Override
    public final void issued(int manager, int process, long time, double value) {
        defer(0, () -> world.observer().issued(manager, process, time, value));
    }

    @Override
    public final void serving(int manager, int process, long time) {
        defer(0, () -> world.observer().serving(manager, process, time));
    }

    @Override
    public final void measured(int instance, String name, double value, long time) {
        defer(0, () -> world.observer().measured(instance, name, value, time));
    }

    @Override
    public final void fillChanged(int medium, int change, long time) {
        defer(0, () -> world.observer().fillChanged(medium, change, time));
    }

    private Queue<byte[]> spares() {
        if (spares == null) {
            spares = new ConcurrentLinkedQueue<>();
        }
        return spares;
    }
}
