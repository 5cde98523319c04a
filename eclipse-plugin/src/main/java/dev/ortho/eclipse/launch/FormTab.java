package dev.ortho.eclipse.launch;

import dev.ortho.eclipse.workspace.Icons;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** A tab whose fields each hold one text attribute. Its controls exist from {@link #createControl} on. */
abstract class FormTab extends AbstractLaunchConfigurationTab {
    private record Field(String key, Supplier<String> read, Consumer<String> write) {}

    private final List<Field> fields = new ArrayList<>();
    private final String name;
    private final String icon;
    private @Nullable Image image;
    private boolean loading;

    FormTab(String name, String icon) {
        this.name = name;
        this.icon = icon;
    }

    abstract void fill(Composite page);

    /** Loads what the fields do not hold. */
    abstract void load(ILaunchConfiguration configuration) throws CoreException;

    /** What is wrong with the entries, if anything. */
    abstract @Nullable String fault(ILaunchConfiguration configuration) throws CoreException;

    final Text bind(String key, Text text) {
        fields.add(new Field(key, text::getText, text::setText));
        text.addModifyListener(event -> changed());
        return text;
    }

    /** The first item of a read-only combo is the default, and is stored as nothing. */
    final Combo bind(String key, Combo combo) {
        String standard = combo.getItemCount() == 0 ? "" : combo.getItem(0);
        fields.add(new Field(
                key,
                () -> combo.getText().equals(standard) ? "" : combo.getText(),
                value -> combo.setText(value.isEmpty() ? standard : value)));
        combo.addModifyListener(event -> changed());
        return combo;
    }

    final boolean isLoading() {
        return loading;
    }

    final void changed() {
        if (!loading) {
            updateLaunchConfigurationDialog();
        }
    }

    @Override
    public final void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        page.setLayout(new GridLayout());
        setControl(page);
        image = new Icons(page).get(icon);
        fill(page);
    }

    @Override
    public final void initializeFrom(ILaunchConfiguration configuration) {
        loading = true;
        try {
            for (Field field : fields) {
                field.write.accept(configuration.getAttribute(field.key, ""));
            }
            load(configuration);
        } catch (CoreException e) {
            setErrorMessage(e.getStatus().getMessage());
        } finally {
            loading = false;
        }
    }

    @Override
    public void performApply(ILaunchConfigurationWorkingCopy configuration) {
        for (Field field : fields) {
            String value = field.read.get().strip();
            configuration.setAttribute(field.key, value.isEmpty() ? null : value);
        }
    }

    @Override
    public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {}

    @Override
    public final boolean isValid(ILaunchConfiguration configuration) {
        try {
            setErrorMessage(fault(configuration));
        } catch (CoreException e) {
            setErrorMessage(e.getStatus().getMessage());
        }
        return getErrorMessage() == null;
    }

    @Override
    public final String getName() {
        return name;
    }

    @Override
    public final @Nullable Image getImage() {
        return image;
    }
}
