package dev.ortho.eclipse.launch;

import dev.ortho.eclipse.widgets.Forms;
import dev.ortho.eclipse.workspace.Background;
import dev.ortho.eclipse.workspace.CheckedModel;
import dev.ortho.eclipse.workspace.Session;
import dev.ortho.editor.Place;
import dev.ortho.ir.Declaration;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import dev.ortho.language.editing.Hover;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.FilteredResourcesSelectionDialog;
import org.jspecify.annotations.Nullable;

/** What is run: the model, its top netlist, and that one's parameters. */
@SuppressWarnings("NullAway.Init") // Eclipse has the controls made before it calls anything that uses them.
final class ModelTab extends FormTab {
    /** What the model has to offer. The default top also goes by the empty name. */
    private record Offer(List<String> tops, Map<String, List<ParameterForm.Parameter>> parameters, String note) {
        static final Offer UNKNOWN = new Offer(List.of(), Map.of(), "");
    }

    private Text model;
    private Combo top;
    private ParameterForm parameters;
    private Background reading;
    private Offer offer = Offer.UNKNOWN;

    ModelTab() {
        super("Model", "ortho");
    }

    @Override
    void fill(Composite page) {
        reading = new Background("Reading the model", page);
        Group design = Forms.group(page, "Design", 3);
        model = bind(LaunchSettings.MODEL, Forms.text(design, "&Model:", "a project, or a file of the model"));
        createPushButton(design, "&Browse...", null).addListener(SWT.Selection, event -> browse());
        top = bind(Option.TOP.key, Forms.combo(design, "&Top netlist:", SWT.DROP_DOWN));
        parameters = new ParameterForm(page, this::changed);
        model.addModifyListener(event -> read());
        top.addModifyListener(event -> showParameters());
        top.addListener(SWT.Selection, event -> {
            parameters.dropUnknown();
            changed();
        });
    }

    @Override
    public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
        IResource selected = DebugUITools.getSelectedResource();
        IResource start =
                selected == null || Session.isModelFile(selected.getName()) ? selected : selected.getProject();
        LaunchSettings.setModel(
                configuration, start == null ? "" : start.getFullPath().toString());
    }

    @Override
    void load(ILaunchConfiguration configuration) throws CoreException {
        parameters.setValues(configuration.getAttribute(LaunchSettings.PARAMETERS, Map.of()));
        showParameters();
    }

    @Override
    public void performApply(ILaunchConfigurationWorkingCopy configuration) {
        super.performApply(configuration);
        LaunchSettings.setModel(configuration, model.getText().strip());
        Map<String, String> values = parameters.values();
        configuration.setAttribute(LaunchSettings.PARAMETERS, values.isEmpty() ? null : values);
    }

    @Override
    @Nullable
    String fault(ILaunchConfiguration configuration) throws CoreException {
        String named = configuration.getAttribute(LaunchSettings.MODEL, "");
        if (LaunchSettings.resource(named).isEmpty()) {
            return named.isEmpty() ? "Choose a model." : "The workspace has no '" + named + "'.";
        } else if (!offer.tops.isEmpty() && !offer.parameters.containsKey(topName())) {
            return topName().isEmpty()
                    ? "Choose the top netlist."
                    : "The model has no netlist '" + topName() + "' to run.";
        }
        return parameters.fault();
    }

    private String topName() {
        return top.getText().strip();
    }

    private void browse() {
        FilteredResourcesSelectionDialog dialog = new FilteredResourcesSelectionDialog(
                getShell(), false, ResourcesPlugin.getWorkspace().getRoot(), IResource.FILE);
        dialog.setTitle("Choose Any File of the Model");
        dialog.setInitialPattern("*.ortho");
        if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof IResource chosen) {
            model.setText(chosen.getFullPath().toString());
        }
    }

    private void read() {
        Optional<Path> path = LaunchSettings.path(model.getText().strip());
        offer = Offer.UNKNOWN;
        reading.request(() -> offer(path.flatMap(CheckedModel::holding)), found -> {
            offer = found;
            // Unlike setItems, this leaves the text alone.
            if (top.getItemCount() > 0) {
                String chosen = top.getText();
                top.remove(0, top.getItemCount() - 1);
                top.setText(chosen);
            }
            found.tops.forEach(top::add);
            showParameters();
            changed();
        });
    }

    private void showParameters() {
        parameters.show(offer.parameters.get(topName()), offer.note);
    }

    private static Offer offer(Optional<CheckedModel> found) {
        if (found.isEmpty() || found.get().hasErrors()) {
            return new Offer(
                    List.of(),
                    Map.of(),
                    found.isEmpty()
                            ? "There is no model here."
                            : "The model has errors, so its parameters are not known.");
        }
        CheckedModel model = found.get();
        Map<String, List<ParameterForm.Parameter>> parameters = new HashMap<>();
        for (Declaration.Netlist netlist : model.tops()) {
            List<ParameterForm.Parameter> own = netlist.settings().stream()
                    .map(setting -> parameter(model, setting))
                    .toList();
            parameters.put(netlist.name(), own);
            parameters.putIfAbsent(Type.spell(netlist.name(), List.of()), own);
        }
        model.defaultTop()
                .ifPresent(netlist -> parameters.put("", Objects.requireNonNull(parameters.get(netlist.name()))));
        return new Offer(model.topNames(), parameters, "");
    }

    private static ParameterForm.Parameter parameter(CheckedModel model, Declaration.Setting setting) {
        Variable variable = setting.variable();
        Place place = model.place(variable.location());
        String declaration = Session.current()
                .workspace()
                .hover(place.file(), place.range().start())
                .map(Hover::declaration)
                .orElse("");
        int equals = declaration.indexOf('=');
        String standard =
                equals < 0 ? "its default" : declaration.substring(equals + 1).strip();
        return new ParameterForm.Parameter(
                variable.name(), variable.type().toString(), setting.defaultValue() == null ? null : standard);
    }
}
