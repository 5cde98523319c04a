package dev.ortho.simulator.runtime;

import dev.ortho.builtins.ModelFailure;
import dev.ortho.quantities.Observer;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The streams and files of one run, acted on at once. Calls must come in key order, except reads. */
public final class World implements Effects {
    private static final int BUFFER = 1 << 16;

    private final OutputStream out;
    private final OutputStream err;
    private final FileNames names;
    private final Map<Integer, OpenFile> open = new ConcurrentHashMap<>();
    private final Set<Object> inputs = new HashSet<>();
    private final Set<Object> outputs = new HashSet<>();
    private int lastHandle;
    private Observer observer = new Observer() {};

    /** Set when a flush by another thread has failed, so that the next print meets the failure. */
    private volatile boolean isOutputBroken;

    public World(OutputStream out, OutputStream err, FileNames names) {
        this.names = names;
        this.out = new BufferedOutputStream(out, BUFFER);
        this.err = err;
    }

    @Override
    public void print(String text) {
        if (isOutputBroken) {
            flush();
        }
        try {
            out.write(text.concat("\n").getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new OutputFailure("standard output", e);
        }
    }

    @Override
    public void warn(String text) {
        flush();
        try {
            err.write(("warning: " + text + "\n").getBytes(StandardCharsets.UTF_8));
            err.flush();
        } catch (IOException e) {
            throw new OutputFailure("standard error", e);
        }
    }

    /** Shows what has been printed so far. Any thread may call it. */
    public void flush() {
        try {
            out.flush();
        } catch (IOException e) {
            isOutputBroken = true;
            throw new OutputFailure("standard output", e);
        }
    }

    @Override
    public int openFile(String path) {
        String place = names.toRead(path);
        Object identity = OpenFile.identify(place);
        if (isOpen(identity, true)) {
            throw new ModelFailure("cannot read '" + path + "': the model is still writing it");
        }
        OpenFile file = OpenFile.forReading(path, place);
        if (identity != null && !outputs.contains(identity)) {
            inputs.add(identity);
        }
        return register(file);
    }

    @Override
    public int createFile(String path) {
        String place = names.toWrite(path);
        Object identity = OpenFile.identify(place);
        if (inputs.contains(identity) || isOpen(identity, false)) {
            throw new ModelFailure("cannot write '" + path + "': it is an input of this run");
        } else if (isOpen(identity, true)) {
            throw new ModelFailure("cannot write '" + path + "': the model is already writing it");
        }
        OpenFile file = OpenFile.forWriting(path, place);
        if (file.identity != null) {
            outputs.add(file.identity);
        }
        return register(file);
    }

    @Override
    public int readFile(int file, byte[] data, int index, int count) {
        ModelFailure.checkRange(index, count, data.length);
        return file(file).read(data, index, count);
    }

    @Override
    public void writeFile(int file, byte[] data, int index, int count) {
        ModelFailure.checkRange(index, count, data.length);
        file(file).write(data, index, count);
    }

    @Override
    public void closeFile(int file) {
        OpenFile closing = open.remove(file);
        if (closing != null) {
            closing.close();
        }
    }

    @Override
    public Observer observer() {
        return observer;
    }

    /** For a run that cannot be finished: writes out what its files have buffered. Any thread may call it. */
    public void flushFiles() {
        open.values().forEach(OpenFile::flush);
    }

    /** Names the observer, before the run. */
    public void observeWith(Observer chosen) {
        observer = chosen;
    }

    /** Closes every file and flushes the output. Gives the first failure, if any. */
    public @Nullable OutputFailure finish() {
        OutputFailure first = null;
        for (int file : new TreeSet<>(open.keySet())) {
            try {
                closeFile(file);
            } catch (OutputFailure failure) {
                first = first == null ? failure : first;
            }
        }
        try {
            flush();
        } catch (OutputFailure failure) {
            first = first == null ? failure : first;
        }
        return first;
    }

    private int register(OpenFile file) {
        open.put(++lastHandle, file);
        return lastHandle;
    }

    private OpenFile file(int handle) {
        OpenFile file = open.get(handle);
        if (file == null) {
            throw new ModelFailure("the file is closed");
        }
        return file;
    }

    private boolean isOpen(@Nullable Object identity, boolean writing) {
        for (OpenFile file : open.values()) {
            if (identity != null && identity.equals(file.identity) && file.isOutput() == writing) {
                return true;
            }
        }
        return false;
    }
}
