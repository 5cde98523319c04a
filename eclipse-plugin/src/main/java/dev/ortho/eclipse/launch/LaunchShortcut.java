package dev.ortho.eclipse.launch;

import dev.ortho.eclipse.workspace.Background;
import dev.ortho.eclipse.workspace.CheckedModel;
import dev.ortho.eclipse.workspace.Locations;
import dev.ortho.ir.Declaration;
import dev.ortho.ir.Type;
import dev.ortho.language.editing.Refusal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;

/**
 * Runs the model of a file or a folder. The top is the mapping that the file declares, else the model's own. The launch
 * dialog opens only if the top or a parameter is left to choose.
 */
public final class LaunchShortcut implements ILaunchShortcut {
    private record Prepared(ILaunchConfiguration configuration, boolean complete) {}

    @Override
    public void launch(ISelection selection, String mode) {
        if (selection instanceof IStructuredSelection structured) {
            launch(Adapters.adapt(structured.getFirstElement(), IResource.class), mode);
        }
    }

    @Override
    public void launch(IEditorPart editor, String mode) {
        launch(Adapters.adapt(editor.getEditorInput(), IResource.class), mode);
    }

    private static void launch(@Nullable IResource resource, String mode) {
        Shell shell = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getShell();
        new Background("Ortho Simulation", shell).request(() -> prepare(resource), prepared -> {
            if (prepared.complete) {
                DebugUITools.launch(prepared.configuration, mode);
            } else {
                DebugUITools.openLaunchConfigurationDialog(
                        shell, prepared.configuration, IDebugUIConstants.ID_RUN_LAUNCH_GROUP, null);
            }
        });
    }

    private static Prepared prepare(@Nullable IResource resource) throws CoreException {
        Path path = resource == null ? null : Locations.pathOf(resource);
        if (resource == null || path == null) {
            throw new Refusal("only a model in one of the workspace's projects can be run");
        }
        CheckedModel model = CheckedModel.holding(path)
                .orElseThrow(() ->
                        new Refusal("'" + resource.getName() + "' is not one model; select one of a model's files"));
        if (model.hasErrors()) {
            throw new Refusal("the model has errors; the Problems view lists them");
        }
        Optional<Declaration.Netlist> top = model.mappingIn(path).or(model::defaultTop);
        String name = top.map(Declaration::name).orElse("");
        Optional<ILaunchConfiguration> known = LaunchSettings.find(model, name);
        ILaunchConfiguration configuration = known.isPresent() ? known.get() : create(model, resource, name);
        Set<String> given =
                configuration.getAttribute(LaunchSettings.PARAMETERS, Map.of()).keySet();
        return new Prepared(
                configuration,
                top.isPresent()
                        && top.get().settings().stream()
                                .allMatch(setting -> setting.defaultValue() != null
                                        || given.contains(setting.variable().name())));
    }

    private static ILaunchConfiguration create(CheckedModel model, IResource selected, String top)
            throws CoreException {
        IResource home = Locations.resourceOf(model.home()).orElse(selected);
        String name = DebugPlugin.getDefault()
                .getLaunchManager()
                .generateLaunchConfigurationName((home.getName() + " " + Type.spell(top, List.of())).strip());
        ILaunchConfigurationWorkingCopy configuration = LaunchSettings.type().newInstance(null, name);
        LaunchSettings.setModel(configuration, home.getFullPath().toString());
        configuration.setAttribute(Option.TOP.key, top);
        return configuration.doSave();
    }
}
