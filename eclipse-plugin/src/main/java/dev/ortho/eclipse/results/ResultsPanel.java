package dev.ortho.eclipse.results;

import dev.ortho.eclipse.widgets.TreeContent;
import dev.ortho.eclipse.widgets.Views;
import dev.ortho.eclipse.workspace.Background;
import dev.ortho.eclipse.workspace.CheckedModel;
import dev.ortho.eclipse.workspace.Icons;
import dev.ortho.eclipse.workspace.Locations;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.jspecify.annotations.Nullable;

/** The controls of the Results view. A table without rows is hidden. */
final class ResultsPanel {
    private static final int BAR_COLUMN = 1;
    private static final int ROWS_UNSCROLLED = 5;

    private final Composite parent;
    private final Label headline;
    private final Button report;
    private final TreeViewer constraints;
    private final TreeViewer resources;
    private final TreeViewer figures;
    private Run run = Run.without("Run a model to see its results.", Path.of(""));

    ResultsPanel(Composite parent) {
        this.parent = parent;
        parent.setLayout(new GridLayout(2, false));
        headline = new Label(parent, SWT.WRAP);
        headline.setLayoutData(GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .create());
        report = new Button(parent, SWT.PUSH);
        report.setText("Open Report");
        Icons icons = new Icons(parent);
        constraints = table(parent, icons, List.of("Constraint", "Verdict", "Detail"), 3, 4, 6);
        resources = table(parent, icons, List.of("Resource", "Utilization", "Requests", "Waiting"), 5, 3, 2, 2);
        figures = table(parent, icons, List.of("Figure", "Value"), 2, 1);

        report.addListener(
                SWT.Selection, event -> Optional.ofNullable(run.page()).ifPresent(Locations::browse));
        resources.getTree().addListener(SWT.PaintItem, ResultsPanel::paintBar);
        Background opening = new Background("Results", parent);
        Views.onOpen(constraints, Run.Row.class, row -> {
            Path folder = run.folder();
            opening.request(
                    () -> CheckedModel.placeNamed(row.source(), folder), place -> place.ifPresent(Locations::open));
        });
        show(run);
    }

    void setFocus() {
        parent.setFocus();
    }

    void show(Run next) {
        run = next;
        headline.setText(run.headline().replace("&", "&&"));
        report.setEnabled(run.page() != null);
        fill(constraints, run.constraints(), false);
        fill(resources, run.resources(), true);
        fill(figures, run.figures(), run.resources().isEmpty());
        if (run.resources().size() == 1) {
            resources.setExpandedState(run.resources().get(0), true);
        }
        parent.layout(true, true);
    }

    private static void fill(TreeViewer table, List<Run.Row> rows, boolean grows) {
        table.setInput(rows);
        Tree tree = table.getTree();
        int height = tree.getHeaderHeight() + tree.getItemHeight() * Math.min(rows.size(), ROWS_UNSCROLLED) + 12;
        tree.getParent().setVisible(!rows.isEmpty());
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, grows)
                .hint(100, height)
                .exclude(rows.isEmpty())
                .applyTo(tree.getParent());
    }

    private static TreeViewer table(Composite parent, Icons icons, List<String> titles, int... weights) {
        Composite holder = new Composite(parent, SWT.NONE);
        TreeColumnLayout layout = new TreeColumnLayout();
        holder.setLayout(layout);
        TreeViewer table = new TreeViewer(holder, SWT.BORDER | SWT.FULL_SELECTION);
        table.getTree().setHeaderVisible(true);
        table.setDisplayIncrementally(500);
        table.setContentProvider(new TreeContent<>(Run.Row.class, Run.Row::children));
        ColumnViewerToolTipSupport.enableFor(table);
        for (int i = 0; i < titles.size(); i++) {
            TreeViewerColumn column = new TreeViewerColumn(table, SWT.LEFT);
            column.getColumn().setText(titles.get(i));
            column.setLabelProvider(new Cells(i, icons));
            layout.setColumnData(column.getColumn(), new ColumnWeightData(weights[i]));
        }
        return table;
    }

    /** Translucent, so that the figure under it can be read in any theme. */
    private static void paintBar(Event event) {
        if (event.index == BAR_COLUMN && event.item instanceof TreeItem item && item.getData() instanceof Run.Row row) {
            Rectangle cell = item.getBounds(BAR_COLUMN);
            GC gc = event.gc;
            Color background = gc.getBackground();
            gc.setBackground(new Color(230, 140, 30));
            gc.setAlpha(75);
            gc.fillRectangle(event.x, event.y + 2, (int) Math.ceil(row.share() * (cell.width - 6)), event.height - 4);
            gc.setAlpha(255);
            gc.setBackground(background);
        }
    }

    private static final class Cells extends ColumnLabelProvider {
        private final int column;
        private final Icons icons;

        Cells(int column, Icons icons) {
            this.column = column;
            this.icons = icons;
        }

        @Override
        public String getText(Object element) {
            return element instanceof Run.Row row ? row.cells().get(column) : "";
        }

        @Override
        public String getToolTipText(Object element) {
            return getText(element);
        }

        @Override
        public @Nullable Image getImage(Object element) {
            return column == 0 && element instanceof Run.Row row ? icons.get(row.icon()) : null;
        }
    }
}
