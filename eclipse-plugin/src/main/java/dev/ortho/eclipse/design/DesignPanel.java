package dev.ortho.eclipse.design;

import dev.ortho.eclipse.widgets.Forms;
import dev.ortho.eclipse.widgets.StyledLabels;
import dev.ortho.eclipse.widgets.TreeContent;
import dev.ortho.eclipse.widgets.Views;
import dev.ortho.eclipse.workspace.Background;
import dev.ortho.eclipse.workspace.CheckedModel;
import dev.ortho.eclipse.workspace.Icons;
import dev.ortho.eclipse.workspace.Locations;
import dev.ortho.eclipse.workspace.Session;
import dev.ortho.ir.Declaration.Netlist.Concern;
import dev.ortho.ir.Location;
import dev.ortho.mapping.Design;
import dev.ortho.simulator.graph.DesignGraph;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.TreePath;
import org.eclipse.jface.viewers.TreeSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;

/** The controls of the Design view. A selection in one pane selects what it is tied to in the others. */
final class DesignPanel {
    private static final int ROWS_AT_ONCE = 500;

    private final Map<Concern, TreeViewer> panes = new EnumMap<>(Concern.class);
    private final Combo tops;
    private final Label message;
    private final Button diagram;
    private final Background elaborating;
    private final Background opening;
    private @Nullable Path file;
    private @Nullable Elaborated shown;
    /** What the user has chosen since the editor's file last changed. */
    private @Nullable String chosen;

    DesignPanel(Composite parent) {
        elaborating = new Background("Elaborating the design", parent);
        opening = new Background("Design", parent);
        parent.setLayout(new GridLayout(4, false));
        tops = Forms.combo(parent, "Top:", SWT.READ_ONLY);
        tops.setLayoutData(new GridData(220, SWT.DEFAULT));
        message = new Label(parent, SWT.NONE);
        message.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false));
        diagram = new Button(parent, SWT.PUSH);
        diagram.setText("Open Diagram");
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        sash.setLayoutData(new GridData(SWT.FILL, SWT.FILL, true, true, 4, 1));
        Icons icons = new Icons(parent);
        for (Concern concern : List.of(Concern.BEHAVIOR, Concern.MAPPING, Concern.ARCHITECTURE)) {
            panes.put(concern, pane(sash, concern, icons));
        }
        tops.addListener(SWT.Selection, event -> {
            chosen = tops.getText();
            refresh(null);
        });
        diagram.addListener(SWT.Selection, event -> openDiagram());
        clear();
    }

    void setFocus() {
        Objects.requireNonNull(panes.get(Concern.BEHAVIOR)).getControl().setFocus();
    }

    /** Shows the model that holds a file; without one, the same model as before. */
    void refresh(@Nullable Path next) {
        Path source = next == null ? file : next;
        if (source == null) {
            return;
        }
        if (!source.equals(file)) {
            file = source;
            chosen = null;
        }
        String top = chosen;
        Elaborated known = shown;
        elaborating.request(
                () -> Elaborated.of(source, top, known), found -> found.ifPresentOrElse(this::show, this::clear));
    }

    private void clear() {
        shown = null;
        tops.removeAll();
        message.setText("Open a file of a model to see its design.");
        diagram.setEnabled(false);
        panes.values().forEach(pane -> pane.setInput(List.of()));
    }

    private void show(Elaborated next) {
        Elaborated before = shown;
        if (before != null && next.model().hasErrors() && before.design() != null && before.isOf(next.model())) {
            message.setText("The model has errors. This is its design from before them.");
            return;
        }
        message.setText(next.message().replace("&", "&&"));
        if (next.equals(before)) {
            return;
        }
        shown = next;
        tops.setItems(next.model().topNames().toArray(String[]::new));
        tops.setText(next.top());
        diagram.setEnabled(next.design() != null);
        panes.forEach(
                (concern, pane) -> TreeContent.replaceInput(pane, next.roots(concern), Part.class, part -> part.name));
    }

    private TreeViewer pane(Composite parent, Concern concern, Icons icons) {
        Composite holder = new Composite(parent, SWT.NONE);
        holder.setLayout(GridLayoutFactory.fillDefaults().spacing(0, 2).create());
        Label title = new Label(holder, SWT.NONE);
        title.setText(concern.name().charAt(0) + concern.name().substring(1).toLowerCase(Locale.ROOT));
        title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        TreeViewer pane = new TreeViewer(holder, SWT.MULTI | SWT.BORDER);
        pane.getTree().setLayoutData(new GridData(SWT.FILL, SWT.FILL, true, true));
        pane.setUseHashlookup(true);
        pane.setDisplayIncrementally(ROWS_AT_ONCE);
        pane.setAutoExpandLevel(2);
        pane.setContentProvider(new TreeContent<>(Part.class, part -> part.children));
        pane.setLabelProvider(new StyledLabels<>(
                Part.class, part -> StyledLabels.of(part.name, part.detail), part -> icons.get(part.icon)));
        ColumnViewerToolTipSupport.enableFor(pane);
        pane.getTree().addListener(SWT.Selection, event -> selected(pane).ifPresent(this::selectTies));
        Views.onOpen(pane, Part.class, part -> open(part.location));

        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(items -> selected(pane).ifPresent(part -> {
            if (part.location != null) {
                items.add(Views.action("&Open Source", () -> open(part.location)));
            }
            if (part.type != null) {
                items.add(Views.action("Open &Type", () -> open(part.type)));
            }
        }));
        pane.getTree().setMenu(menu.createContextMenu(pane.getTree()));
        return pane;
    }

    private static Optional<Part> selected(TreeViewer pane) {
        return pane.getStructuredSelection().getFirstElement() instanceof Part part
                ? Optional.of(part)
                : Optional.empty();
    }

    /** From an instance, the ties lead to the mapping's relations, and on to their other instances. */
    private void selectTies(Part origin) {
        DesignTrees trees = shown == null ? null : shown.trees();
        if (trees == null) {
            return;
        }
        Set<Part> tied = new LinkedHashSet<>(origin.ties);
        origin.ties.stream()
                .filter(part -> part.type == null && part.ancestry().get(0) == trees.root(Concern.MAPPING))
                .forEach(relation -> tied.addAll(relation.ties));
        panes.forEach((concern, pane) -> {
            if (origin.ancestry().get(0) != trees.root(concern)) {
                TreePath[] paths = tied.stream()
                        .map(Part::ancestry)
                        .filter(parts -> parts.get(0) == trees.root(concern))
                        .limit(ROWS_AT_ONCE)
                        .map(parts ->
                                new TreePath(parts.subList(1, parts.size()).toArray()))
                        .toArray(TreePath[]::new);
                pane.setSelection(new TreeSelection(paths), true);
            }
        });
    }

    private void open(@Nullable Location location) {
        if (location != null && shown != null) {
            CheckedModel model = shown.model();
            opening.request(() -> model.place(location), Locations::open);
        }
    }

    private void openDiagram() {
        Design design = shown == null ? null : shown.design();
        if (design != null) {
            opening.request(
                    () -> {
                        Path folder = Files.createDirectories(Session.current().scratch());
                        return Files.writeString(folder.resolve("design.svg"), DesignGraph.svg(design));
                    },
                    Locations::browse);
        }
    }
}
