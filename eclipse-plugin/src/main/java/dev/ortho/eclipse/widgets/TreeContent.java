package dev.ortho.eclipse.widgets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.jspecify.annotations.Nullable;

/** A tree whose input is the list of its roots. */
public record TreeContent<T>(Class<T> type, Function<T, List<T>> children) implements ITreeContentProvider {
    /** Gives a tree new content, and leaves the branches of the same names open or closed as they were. */
    public static <T> void replaceInput(TreeViewer viewer, List<T> roots, Class<T> type, Function<T, String> name) {
        Tree tree = viewer.getTree();
        Function<TreeItem, String> key =
                item -> type.isInstance(item.getData()) ? name.apply(type.cast(item.getData())) : "";
        Map<String, Boolean> open = new HashMap<>();
        visit(tree.getItems(), "", key, (path, item) -> open.put(path, item.getExpanded()));
        tree.setRedraw(false);
        viewer.setInput(roots);
        visit(tree.getItems(), "", key, (path, item) -> {
            Boolean wasOpen = open.get(path);
            if (wasOpen != null && wasOpen != item.getExpanded()) {
                viewer.setExpandedState(item.getData(), wasOpen);
            }
        });
        tree.setRedraw(true);
    }

    private static void visit(
            TreeItem[] items, String parent, Function<TreeItem, String> key, BiConsumer<String, TreeItem> visitor) {
        for (TreeItem item : items) {
            if (item.getItemCount() > 0) {
                String path = parent + "/" + key.apply(item);
                visitor.accept(path, item);
                if (item.getExpanded()) {
                    visit(item.getItems(), path, key, visitor);
                }
            }
        }
    }

    @Override
    public Object[] getElements(Object input) {
        return ((List<?>) input).toArray();
    }

    @Override
    public Object[] getChildren(Object parent) {
        return children.apply(type.cast(parent)).toArray();
    }

    @Override
    public boolean hasChildren(Object element) {
        return type.isInstance(element) && !children.apply(type.cast(element)).isEmpty();
    }

    @Override
    public @Nullable Object getParent(Object element) {
        return null;
    }
}
