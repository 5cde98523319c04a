package dev.ortho.simulator.launch;

import dev.ortho.simulator.image.Image;
import java.util.ArrayDeque;
import java.util.Iterator;

/**
 * Keeps the classes of finished runs for later runs of the same code, which then start with what the JIT has compiled.
 * A set of classes serves one run at a time, since cancelling a run spoils them. Any threads may share it.
 */
public final class LoadedCode {
    private final int capacity;
    private final ArrayDeque<ModelLoader> idle = new ArrayDeque<>();

    /** Beyond so many idle sets of classes, the one that was used longest ago is dropped. */
    public LoadedCode(int capacity) {
        this.capacity = capacity;
    }

    synchronized ModelLoader take(Image image) {
        for (Iterator<ModelLoader> loaders = idle.iterator(); loaders.hasNext(); ) {
            ModelLoader loader = loaders.next();
            if (loader.hasCodeOf(image)) {
                loaders.remove();
                return loader;
            }
        }
        return new ModelLoader(image);
    }

    synchronized void putBack(ModelLoader loader) {
        idle.addFirst(loader);
        if (idle.size() > capacity) {
            idle.removeLast();
        }
    }
}
