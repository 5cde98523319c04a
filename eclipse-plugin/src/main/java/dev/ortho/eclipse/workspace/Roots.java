package dev.ortho.eclipse.workspace;

import dev.ortho.editor.Workspace;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;

/** Follows which of Eclipse's projects hold models, and changes to the files that a model may depend on. */
final class Roots implements IResourceChangeListener {
    private final AtomicBoolean stale = new AtomicBoolean(true);
    private final Runnable onChange;

    Roots(Runnable onChange) {
        this.onChange = onChange;
    }

    /** The folders of the open projects that hold a model. */
    static List<Path> find() {
        return Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                .filter(project -> project.isOpen() && holdsModel(project))
                .map(Locations::pathOf)
                .filter(Objects::nonNull)
                .toList();
    }

    void connect() {
        ResourcesPlugin.getWorkspace().addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
    }

    void disconnect() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
    }

    void update(Workspace workspace) {
        if (stale.getAndSet(false)) {
            workspace.roots(find());
            workspace.refresh();
        }
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        if (matters(event.getDelta())) {
            stale.set(true);
            onChange.run();
        }
    }

    private static boolean matters(IResourceDelta delta) {
        IResource resource = delta.getResource();
        boolean changed = delta.getKind() != IResourceDelta.CHANGED
                || (delta.getFlags() & (IResourceDelta.CONTENT | IResourceDelta.OPEN | IResourceDelta.REPLACED)) != 0;
        if (resource instanceof IFile) {
            return changed
                    && (Session.isModelFile(resource.getName())
                            || resource.getName().matches(".*\\.(jar|class|xmi)"));
        }
        return (changed && resource instanceof IProject)
                || Arrays.stream(delta.getAffectedChildren()).anyMatch(Roots::matters);
    }

    private static boolean holdsModel(IProject project) {
        AtomicBoolean found = new AtomicBoolean();
        try {
            project.accept(
                    proxy -> {
                        if (proxy.getType() == IResource.FILE && Session.isModelFile(proxy.getName())) {
                            found.set(true);
                        }
                        return !found.get();
                    },
                    IResource.NONE);
        } catch (CoreException closedMeanwhile) {
            return false;
        }
        return found.get();
    }
}
