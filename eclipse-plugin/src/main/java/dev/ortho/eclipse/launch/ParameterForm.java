package dev.ortho.eclipse.launch;

import dev.ortho.eclipse.widgets.Forms;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.jspecify.annotations.Nullable;

/** One field for each parameter of the top netlist. An empty field leaves the parameter at its default. */
final class ParameterForm {
    /** The default is as the model spells it; null if there is none. */
    record Parameter(String name, String type, @Nullable String standard) {}

    private final ScrolledComposite scroller;
    private final Composite rows;
    private final Runnable onChange;
    private final Map<String, String> values = new TreeMap<>();
    private @Nullable List<Parameter> known;

    ParameterForm(Composite parent, Runnable onChange) {
        this.onChange = onChange;
        Group group = Forms.group(parent, "Parameters", 1);
        group.setLayoutData(new GridData(SWT.FILL, SWT.FILL, true, true));
        scroller = new ScrolledComposite(group, SWT.V_SCROLL);
        scroller.setLayoutData(
                GridDataFactory.fillDefaults().grab(true, true).hint(300, 160).create());
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        rows = new Composite(scroller, SWT.NONE);
        rows.setLayout(GridLayoutFactory.fillDefaults().numColumns(3).create());
        scroller.setContent(rows);
    }

    Map<String, String> values() {
        return new TreeMap<>(values);
    }

    void setValues(Map<String, String> given) {
        values.clear();
        values.putAll(given);
    }

    /** Forgets the values that were meant for another top. */
    void dropUnknown() {
        if (known != null) {
            unknown().forEach(values::remove);
            show(known, "");
        }
    }

    @Nullable
    String fault() {
        if (known == null) {
            return null;
        }
        return Stream.concat(
                        unknown().stream()
                                .map(name -> "The top netlist has no parameter '" + name + "'; clear its value."),
                        known.stream()
                                .filter(parameter -> parameter.standard == null && !values.containsKey(parameter.name))
                                .map(parameter -> "The parameter '" + parameter.name + "' needs a value."))
                .findFirst()
                .orElse(null);
    }

    /** While the parameters are not known, the fields are those that have a value. */
    void show(@Nullable List<Parameter> parameters, String note) {
        known = parameters;
        Arrays.stream(rows.getChildren()).forEach(Widget::dispose);
        if (parameters != null) {
            parameters.forEach(this::row);
        }
        unknown().forEach(name -> row(new Parameter(name, "", "")));
        Label remark = new Label(rows, SWT.NONE);
        remark.setText(parameters != null && parameters.isEmpty() ? "This netlist has no parameters." : note);
        remark.setLayoutData(new GridData(SWT.FILL, SWT.TOP, true, false, 3, 1));
        rows.layout();
        scroller.setMinHeight(rows.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    }

    private List<String> unknown() {
        List<Parameter> parameters = Objects.requireNonNullElse(known, List.of());
        return values.keySet().stream()
                .filter(name -> parameters.stream().noneMatch(parameter -> parameter.name.equals(name)))
                .toList();
    }

    private void row(Parameter parameter) {
        Text text = Forms.text(rows, parameter.name + ":", Objects.requireNonNullElse(parameter.standard, "required"));
        text.setText(values.getOrDefault(parameter.name, ""));
        new Label(rows, SWT.NONE).setText(parameter.type);
        text.addModifyListener(event -> {
            if (text.getText().isEmpty()) {
                values.remove(parameter.name);
            } else {
                values.put(parameter.name, text.getText());
            }
            onChange.run();
        });
    }
}
