package dev.ortho.simulator.launch;

import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.parallel.ParallelEngine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Loads the generated classes of one run, and reads their stack traces. */
final class ModelLoader extends ClassLoader {
    private final Map<String, Image.ClassFile> classes = new HashMap<>();

    private final List<Image.ClassFile> code;
    private volatile @Nullable String abandonment;

    ModelLoader(Image image) {
        super(ModelLoader.class.getClassLoader());
        code = image.classes();
        for (Image.ClassFile file : image.classes()) {
            classes.put(file.name().replace('/', '.'), file);
        }
    }

    /** Images that share code share the very list of classes. */
    @SuppressWarnings("ReferenceEquality")
    boolean hasCodeOf(Image image) {
        return code == image.classes();
    }

    /** From now on, every loop and recursion of these classes throws a {@link NullPointerException}. */
    void abandon(String why) {
        abandonment = abandonment == null ? why : abandonment;
        initialized(Image.ABANDON);
    }

    boolean isAbandoned() {
        return abandonment != null;
    }

    /** The words for the failure that being abandoned causes. */
    @Nullable
    String abandonment() {
        return abandonment;
    }

    /** Loads and initializes a generated class. */
    Class<?> initialized(String internalName) {
        try {
            return Class.forName(internalName.replace('/', '.'), true, this);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("the image lacks " + internalName, e);
        }
    }

    /** Generated classes skip the search of the class path, which is slow to fail. */
    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        Image.ClassFile file = classes.get(name);
        if (file == null) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : defineClass(name, file.code(), 0, file.code().length);
        }
    }

    /** The model's own call stack, innermost first. */
    List<Image.Site> callStack(Throwable thrown) {
        List<Image.Site> sites = new ArrayList<>();
        for (StackTraceElement frame : thrown.getStackTrace()) {
            if (frame.getClassName().equals(ParallelEngine.class.getName())) {
                // A companion runs on top of its client, which has not called it.
                break;
            }
            Image.ClassFile file = classes.get(frame.getClassName());
            Image.Site site = file == null ? null : file.sites().get(frame.getLineNumber());
            if (site != null && !site.subject().equals(Image.Site.WRAPPER)) {
                sites.add(site);
            }
        }
        return sites;
    }

    /**
     * The part of a call stack that the user wrote. The library's frames are left out: its code is not the user's
     * concern, and the compiler may have swapped it for other code that does the same.
     */
    static List<Image.Site> userFrames(List<Image.Site> stack) {
        return stack.stream().filter(site -> !site.location().file().standard()).toList();
    }
}
