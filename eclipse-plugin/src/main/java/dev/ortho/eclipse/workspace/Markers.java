package dev.ortho.eclipse.workspace;

import dev.ortho.editor.Problem;
import dev.ortho.ir.Diagnostic;
import dev.ortho.language.editing.Lines;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;

/** Makes the problem markers agree with the findings of a check. */
final class Markers {
    private static final String TYPE = Session.PLUGIN_ID + ".problem";

    private Markers() {}

    /** Each file that has a problem also has a text. */
    static void show(Map<Path, List<Problem>> problems, Map<Path, String> texts) throws CoreException {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        Map<IResource, List<Map<String, Object>>> wanted = new HashMap<>();
        texts.forEach((file, text) -> {
            Lines lines = new Lines(text);
            List<Map<String, Object>> markers = problems.getOrDefault(file, List.of()).stream()
                    .map(problem -> attributes(problem, lines, text.length()))
                    .toList();
            Locations.resourceOf(file)
                    .ifPresentOrElse(
                            resource -> wanted.put(resource, markers),
                            () -> markers.forEach(
                                    marker -> wanted.computeIfAbsent(workspace.getRoot(), root -> new ArrayList<>())
                                            .add(outside(file, marker))));
        });

        ICoreRunnable update = monitor -> {
            for (IMarker marker : workspace.getRoot().findMarkers(TYPE, false, IResource.DEPTH_INFINITE)) {
                wanted.putIfAbsent(marker.getResource(), List.of());
            }
            for (Map.Entry<IResource, List<Map<String, Object>>> entry : wanted.entrySet()) {
                replace(entry.getKey(), entry.getValue());
            }
        };
        workspace.run(update, null, IWorkspace.AVOID_UPDATE, null);
    }

    private static void replace(IResource resource, List<Map<String, Object>> wanted) throws CoreException {
        if (!resource.isAccessible()) {
            return;
        }
        Set<Map<String, Object>> present = new HashSet<>();
        for (IMarker marker : resource.findMarkers(TYPE, false, IResource.DEPTH_ZERO)) {
            present.add(new HashMap<>(marker.getAttributes()));
        }
        // An editor drops the underline of text that is deleted, even if the same text is then typed again.
        if (!present.equals(new HashSet<>(wanted)) || isBeingEdited(resource)) {
            resource.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
            for (Map<String, Object> attributes : wanted) {
                resource.createMarker(TYPE, attributes);
            }
        }
    }

    /** A file that is in no project, as a library's may be, has no resource of its own to mark. */
    private static Map<String, Object> outside(Path file, Map<String, Object> marker) {
        return Map.of(
                IMarker.MESSAGE, Objects.requireNonNull(marker.get(IMarker.MESSAGE)),
                IMarker.SEVERITY, Objects.requireNonNull(marker.get(IMarker.SEVERITY)),
                IMarker.LOCATION, file + ":" + marker.get(IMarker.LINE_NUMBER));
    }

    private static boolean isBeingEdited(IResource resource) {
        return resource instanceof IFile
                && FileBuffers.getTextFileBufferManager().getFileBuffer(resource.getFullPath(), LocationKind.IFILE)
                        != null;
    }

    private static Map<String, Object> attributes(Problem problem, Lines lines, int length) {
        int start = lines.offset(problem.range().start());
        int end = lines.offset(problem.range().end());
        if (start == end && length > 0) {
            // An empty range has no underline.
            start = Math.max(0, start - 1);
            end = start + 1;
        }
        return Map.of(
                IMarker.MESSAGE,
                problem.message(),
                IMarker.SEVERITY,
                problem.severity() == Diagnostic.Severity.ERROR ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
                IMarker.LINE_NUMBER,
                problem.range().start().line() + 1,
                IMarker.CHAR_START,
                start,
                IMarker.CHAR_END,
                end);
    }
}
