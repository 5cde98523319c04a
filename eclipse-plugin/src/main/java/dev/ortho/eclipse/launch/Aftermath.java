package dev.ortho.eclipse.launch;

import com.google.gson.JsonParseException;
import dev.ortho.eclipse.results.ResultsView;
import dev.ortho.eclipse.results.Run;
import dev.ortho.eclipse.workspace.Locations;
import dev.ortho.eclipse.workspace.Session;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;

/** What follows the end of a simulation: the files that it wrote appear in the workspace, and its results in their view. */
final class Aftermath {
    /** Above this exit status, a signal has ended the process. */
    private static final int SIGNALLED = 128;

    private final String name;
    private final Path folder;

    /** Each launch has its own, so that no run is ever shown with the report of another. */
    private final @Nullable Path reports;

    Aftermath(ILaunch launch, Path folder, boolean showResults) throws IOException {
        this.name = launch.getLaunchConfiguration().getName();
        this.folder = folder;
        this.reports = showResults
                ? Files.createTempDirectory(
                        Files.createDirectories(Session.current().scratch()), "run")
                : null;
    }

    /** Those that make the run write what the view reads. */
    List<String> options() {
        return reports == null
                ? List.of()
                : List.of("--report=" + reports.resolve("report.json"), "--report=" + reports.resolve("report.html"));
    }

    void await(Process process) {
        present(Run.without(name + " is running.", folder));
        Job job = Job.createSystem("Reading the results of " + name, monitor -> {
            present(outcome(process.exitValue()));
            Optional<IResource> written = Locations.resourceOf(folder);
            if (written.isPresent()) {
                written.get().refreshLocal(IResource.DEPTH_INFINITE, monitor);
            }
        });
        var unused = process.onExit().thenRun(job::schedule);
    }

    private Run outcome(int status) {
        if (reports == null) {
            return Run.without(name + " has ended. Its launch configuration does not ask for results.", folder);
        }
        Path json = reports.resolve("report.json");
        if (!Files.exists(json)) {
            return Run.without(
                    name
                            + (status > SIGNALLED
                                    ? " was stopped before it had results."
                                    : " has no results; see the console."),
                    folder);
        }
        try {
            Run run = Run.read(name, json, reports.resolve("report.html"), folder);
            Files.delete(json);
            return run;
        } catch (IOException | JsonParseException e) {
            return Run.without("Cannot read the results of " + name + ": " + e.getMessage(), folder);
        }
    }

    private static void present(Run run) {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> ResultsView.present(run));
        }
    }
}
