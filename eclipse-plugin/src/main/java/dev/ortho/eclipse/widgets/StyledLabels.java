package dev.ortho.eclipse.widgets;

import java.util.function.Function;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.graphics.Image;

/** Labels with an icon, and text in several colours. */
public final class StyledLabels<T> extends StyledCellLabelProvider {
    private final Class<T> type;
    private final Function<T, StyledString> text;
    private final Function<T, Image> icon;

    public StyledLabels(Class<T> type, Function<T, StyledString> text, Function<T, Image> icon) {
        this.type = type;
        this.text = text;
        this.icon = icon;
    }

    /** A name, and after it a detail in a quieter colour. */
    public static StyledString of(String name, String detail) {
        return new StyledString(name).append(detail.isEmpty() ? "" : "  " + detail, StyledString.QUALIFIER_STYLER);
    }

    @Override
    public void update(ViewerCell cell) {
        T element = type.cast(cell.getElement());
        StyledString label = text.apply(element);
        cell.setText(label.getString());
        cell.setStyleRanges(label.getStyleRanges());
        cell.setImage(icon.apply(element));
    }

    @Override
    public String getToolTipText(Object element) {
        return type.isInstance(element) ? text.apply(type.cast(element)).getString() : "";
    }
}
