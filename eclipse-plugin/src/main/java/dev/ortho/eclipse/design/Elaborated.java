package dev.ortho.eclipse.design;

import dev.ortho.eclipse.launch.LaunchSettings;
import dev.ortho.eclipse.workspace.Background;
import dev.ortho.eclipse.workspace.CheckedModel;
import dev.ortho.ir.Declaration;
import dev.ortho.ir.Declaration.Netlist.Concern;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.mapping.Design;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.CoreException;
import org.jspecify.annotations.Nullable;

/**
 * What the view shows of one model.
 *
 * @param top empty if the model has none
 * @param trees null if there is no design, for the reason in the message
 */
record Elaborated(
        CheckedModel model,
        String top,
        Map<String, String> settings,
        @Nullable Design design,
        @Nullable DesignTrees trees,
        String message) {

    /**
     * Elaborates the model of a file, with the parameters of its launch configuration if it has one.
     *
     * @param chosen the top; without one it is the file's own mapping, or else the same as before
     * @param known given back if it is still right
     */
    static Optional<Elaborated> of(Path file, @Nullable String chosen, @Nullable Elaborated known)
            throws CoreException {
        Optional<CheckedModel> found = CheckedModel.holding(file);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        CheckedModel model = found.get();
        String before = known != null && known.isOf(model) ? known.top : "";
        String wanted = chosen != null
                ? chosen
                : model.mappingIn(file).map(Declaration::name).orElse(before);
        return Optional.of(elaborate(model, wanted, known));
    }

    private static Elaborated elaborate(CheckedModel model, String wanted, @Nullable Elaborated known)
            throws CoreException {
        List<String> tops = model.topNames();
        if (tops.isEmpty()) {
            String reason = model.hasErrors() ? "The model has errors." : "The model has no netlist that can be run.";
            return new Elaborated(model, "", Map.of(), null, null, reason);
        }
        String top = tops.contains(wanted)
                ? wanted
                : model.defaultTop().map(Declaration::name).orElse(tops.get(0));
        Map<String, String> settings = LaunchSettings.parametersOf(model, top);
        if (known != null && known.model.isSameAs(model) && known.top.equals(top) && known.settings.equals(settings)) {
            return known;
        }
        try {
            Design design = model.elaborate(top, settings);
            String given = settings.entrySet().stream()
                    .map(setting -> setting.getKey() + " = " + setting.getValue())
                    .collect(Collectors.joining(", "));
            String message = given.isEmpty() ? "" : "With " + given + ", as in its launch configuration.";
            return new Elaborated(model, top, settings, design, new DesignTrees(design), message);
        } catch (InvalidModelException e) {
            String reason = e.diagnostics().get(0).message().replaceFirst("with --set .*", "in a launch configuration");
            return new Elaborated(model, top, settings, null, null, Background.sentence(reason));
        }
    }

    /** Whether it is of that model, in whatever state. */
    boolean isOf(CheckedModel other) {
        return model.home().equals(other.home());
    }

    List<Part> roots(Concern concern) {
        return trees == null ? List.of() : trees.root(concern).children;
    }
}
