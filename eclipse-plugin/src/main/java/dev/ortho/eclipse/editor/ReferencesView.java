package dev.ortho.eclipse.editor;

import dev.ortho.eclipse.widgets.StyledLabels;
import dev.ortho.eclipse.widgets.Views;
import dev.ortho.eclipse.workspace.Icons;
import dev.ortho.eclipse.workspace.Locations;
import dev.ortho.eclipse.workspace.Session;
import dev.ortho.editor.Place;
import dev.ortho.language.editing.Position;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** The lines that use a name. */
public final class ReferencesView extends ViewPart {
    public static final String ID = Session.PLUGIN_ID + ".references";

    private @Nullable TableViewer table;

    record Reference(Place place, String where, String line) {
        String name() {
            return line.substring(
                    column(place.range().start()), column(place.range().end()));
        }

        StyledString label() {
            StyledString label = new StyledString(line.stripLeading());
            int indent = line.length() - label.length();
            label.setStyle(
                    Math.max(0, column(place.range().start()) - indent), name().length(), StyledString.COUNTER_STYLER);
            return new StyledString(where + "  ", StyledString.QUALIFIER_STYLER).append(label);
        }

        private int column(Position position) {
            return Math.min(position.column(), line.length());
        }
    }

    /** Reads the files. */
    static List<Reference> describe(List<Place> places) {
        Map<Path, List<String>> texts = new HashMap<>();
        List<Reference> references = new ArrayList<>();
        for (Place place : places) {
            List<String> lines = texts.computeIfAbsent(
                    place.file(), file -> Locations.textOf(file).lines().toList());
            int line = place.range().start().line();
            String file = Locations.fileOf(place.file())
                    .map(found -> found.getFullPath().makeRelative().toString())
                    .orElse(String.valueOf(place.file().getFileName()));
            references.add(new Reference(place, file + ":" + (line + 1), line < lines.size() ? lines.get(line) : ""));
        }
        return references;
    }

    @Override
    public void createPartControl(Composite parent) {
        table = new TableViewer(parent, SWT.SINGLE | SWT.FULL_SELECTION);
        Icons icons = new Icons(parent);
        table.setContentProvider(ArrayContentProvider.getInstance());
        table.setLabelProvider(new StyledLabels<>(Reference.class, Reference::label, reference -> icons.get("ortho")));
        Views.onOpen(table, Reference.class, reference -> Locations.open(reference.place()));
        setContentDescription("Put the caret on a name in an Ortho editor, and choose Find References.");
    }

    void show(List<Reference> references) {
        Objects.requireNonNull(table).setInput(references);
        setContentDescription("'" + references.get(0).name() + "' occurs "
                + (references.size() == 1 ? "once" : references.size() + " times"));
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(table).getControl().setFocus();
    }
}
