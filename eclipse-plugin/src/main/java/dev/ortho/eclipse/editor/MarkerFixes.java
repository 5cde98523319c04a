package dev.ortho.eclipse.editor;

import dev.ortho.eclipse.workspace.Locations;
import dev.ortho.eclipse.workspace.Session;
import dev.ortho.editor.Place;
import dev.ortho.language.editing.Fix;
import dev.ortho.language.editing.Lines;
import java.nio.file.Path;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;

/** The quick fixes, as the Problems view offers them. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
    @Override
    public boolean hasResolutions(IMarker marker) {
        return getResolutions(marker).length > 0;
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        Path file = Locations.pathOf(marker.getResource());
        int start = marker.getAttribute(IMarker.CHAR_START, -1);
        if (file == null || start < 0) {
            return new IMarkerResolution[0];
        }
        return Session.current().fixes(file).stream()
                .flatMap(fixes -> fixes.at(start, marker.getAttribute(IMarker.CHAR_END, start)).stream()
                        .map(fix -> new Resolution(file, fixes.text(), fix)))
                .toArray(IMarkerResolution[]::new);
    }

    private record Resolution(Path file, String text, Fix fix) implements IMarkerResolution {
        @Override
        public String getLabel() {
            return fix.title();
        }

        @Override
        public void run(IMarker marker) {
            Locations.open(new Place(file, fix.problem()))
                    .map(Locations::documentOf)
                    .filter(document -> document.get().equals(text))
                    .ifPresent(document -> Locations.apply(document, Locations.textEdit(new Lines(text), fix.edits())));
        }
    }
}
