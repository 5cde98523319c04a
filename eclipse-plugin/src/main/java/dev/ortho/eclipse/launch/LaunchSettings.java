package dev.ortho.eclipse.launch;

import dev.ortho.eclipse.workspace.CheckedModel;
import dev.ortho.eclipse.workspace.Locations;
import dev.ortho.eclipse.workspace.Session;
import dev.ortho.ir.Type;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.variables.VariablesPlugin;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;

/** The attributes of a launch configuration. Users keep and share these, so their names are a stored format. */
public final class LaunchSettings {
    static final String TYPE = Session.PLUGIN_ID + ".simulation";
    static final String PREFIX = "dev.ortho.";

    /** Rises when an attribute changes its meaning. */
    private static final int CURRENT_FORMAT = 1;

    private static final String FORMAT = PREFIX + "format";

    /** The workspace path of the model's folder, or of any of its files. */
    static final String MODEL = PREFIX + "model";

    static final String PARAMETERS = PREFIX + "parameters";
    static final String SHOW_RESULTS = PREFIX + "showResults";
    static final String ARGUMENTS = PREFIX + "arguments";
    static final String JVM_OPTIONS = PREFIX + "jvmOptions";

    private LaunchSettings() {}

    /** The parameters of the first configuration that runs this top, or none. */
    public static Map<String, String> parametersOf(CheckedModel model, String top) throws CoreException {
        Optional<ILaunchConfiguration> found = find(model, top);
        return found.isEmpty() ? Map.of() : new TreeMap<>(found.get().getAttribute(PARAMETERS, Map.of()));
    }

    static ILaunchConfigurationType type() {
        return DebugPlugin.getDefault().getLaunchManager().getLaunchConfigurationType(TYPE);
    }

    static Optional<ILaunchConfiguration> find(CheckedModel model, String top) throws CoreException {
        for (ILaunchConfiguration each :
                DebugPlugin.getDefault().getLaunchManager().getLaunchConfigurations(type())) {
            String named = each.getAttribute(Option.TOP.key, "");
            String resolved = named.isEmpty() ? model.defaultTopName() : named;
            if ((resolved.equals(top) || resolved.equals(Type.spell(top, List.of())))
                    && path(each.getAttribute(MODEL, ""))
                            .flatMap(CheckedModel::holding)
                            .map(CheckedModel::home)
                            .equals(Optional.of(model.home()))) {
                return Optional.of(each);
            }
        }
        return Optional.empty();
    }

    static void setModel(ILaunchConfigurationWorkingCopy configuration, String workspacePath) {
        configuration.setAttribute(FORMAT, CURRENT_FORMAT);
        configuration.setAttribute(MODEL, workspacePath);
        configuration.setMappedResources(
                resource(workspacePath).map(found -> new IResource[] {found}).orElse(null));
    }

    static Optional<IResource> resource(String workspacePath) {
        return Optional.ofNullable(ResourcesPlugin.getWorkspace().getRoot().findMember(workspacePath))
                .filter(found -> found.getType() != IResource.ROOT && found.isAccessible());
    }

    static Optional<Path> path(String workspacePath) {
        return resource(workspacePath).map(Locations::pathOf);
    }

    static CheckedModel model(ILaunchConfiguration configuration) throws CoreException {
        if (configuration.getAttribute(FORMAT, CURRENT_FORMAT) > CURRENT_FORMAT) {
            throw new CoreException(Status.error("This launch configuration needs a newer release of Ortho."));
        }
        String named = configuration.getAttribute(MODEL, "");
        return path(named)
                .flatMap(CheckedModel::holding)
                .orElseThrow(() -> new CoreException(Status.error("There is no Ortho model at '" + named + "'.")));
    }

    /** The options of {@code ortho run}, with Eclipse's variables replaced. */
    static List<String> options(ILaunchConfiguration configuration) throws CoreException {
        List<String> options = new ArrayList<>();
        for (Option option : Option.values()) {
            String value = expand(configuration.getAttribute(option.key, ""));
            if (!value.isEmpty()) {
                options.add(option.flag + "=" + value);
            }
        }
        for (Map.Entry<String, String> parameter :
                new TreeMap<>(configuration.getAttribute(PARAMETERS, Map.of())).entrySet()) {
            options.addAll(List.of("--set", parameter.getKey() + "=" + expand(parameter.getValue())));
        }
        options.addAll(words(configuration, ARGUMENTS));
        return options;
    }

    static List<String> words(ILaunchConfiguration configuration, String key) throws CoreException {
        return List.of(DebugPlugin.parseArguments(expand(configuration.getAttribute(key, ""))));
    }

    static String expand(String text) throws CoreException {
        return VariablesPlugin.getDefault().getStringVariableManager().performStringSubstitution(text, false);
    }
}
