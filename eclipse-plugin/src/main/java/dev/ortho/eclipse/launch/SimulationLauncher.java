package dev.ortho.eclipse.launch;

import dev.ortho.eclipse.workspace.CheckedModel;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.osgi.framework.FrameworkUtil;

/** Starts a simulation, and shows its results when it has ended. */
public final class SimulationLauncher extends LaunchConfigurationDelegate {
    private static final String PROCESS_TYPE = "dev.ortho";

    private static final Pattern COLLECTOR = Pattern.compile("-XX:\\+Use\\w*GC\\b");
    private static final Path HUGE_PAGES = Path.of("/sys/kernel/mm/transparent_hugepage");
    private static final int FIRST_JAVA_TO_WARN_OF_UNSAFE = 23;

    @Override
    public boolean buildForLaunch(ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
        return false;
    }

    @Override
    public void launch(ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
            throws CoreException {
        CheckedModel model = LaunchSettings.model(configuration);
        Path folder = model.folder();
        try {
            Aftermath aftermath =
                    new Aftermath(launch, folder, configuration.getAttribute(LaunchSettings.SHOW_RESULTS, true));
            List<String> command = java(LaunchSettings.words(configuration, LaunchSettings.JVM_OPTIONS));
            command.add("run");
            for (Path path : model.paths()) {
                command.add(
                        path.equals(folder)
                                ? "."
                                : (path.startsWith(folder) ? folder.relativize(path) : path).toString());
            }
            command.addAll(LaunchSettings.options(configuration));
            command.addAll(aftermath.options());
            if (monitor.isCanceled()) {
                return;
            }
            String[] words = command.toArray(String[]::new);
            launch.setAttribute(DebugPlugin.ATTR_CONSOLE_ENCODING, StandardCharsets.UTF_8.name());
            Process process = DebugPlugin.exec(
                    words,
                    folder.toFile(),
                    DebugPlugin.getDefault().getLaunchManager().getEnvironment(configuration));
            DebugPlugin.newProcess(
                    launch,
                    new WindingDownProcess(process),
                    "ortho run",
                    Map.of(
                            IProcess.ATTR_PROCESS_TYPE, PROCESS_TYPE,
                            IProcess.ATTR_CMDLINE, DebugPlugin.renderArguments(words, null),
                            DebugPlugin.ATTR_WORKING_DIRECTORY, folder.toString()));
            aftermath.await(process);
        } catch (IOException e) {
            throw new CoreException(Status.error("Cannot start the simulation: " + e.getMessage(), e));
        }
    }

    /** The Java that runs Eclipse, with the options of the command line's launcher, on the jar that the editor uses. */
    private static List<String> java(List<String> own) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("@" + packed("jvm.options"));
        if (!choosesCollector(own)) {
            command.add("@" + packed("collector.options"));
            if (Files.isDirectory(HUGE_PAGES)) {
                command.add("-XX:+UseTransparentHugePages");
            }
        }
        if (Runtime.version().feature() >= FIRST_JAVA_TO_WARN_OF_UNSAFE) {
            command.add("--sun-misc-unsafe-memory-access=allow");
        }
        command.addAll(own);
        command.addAll(List.of("-jar", packed("ortho.jar")));
        return command;
    }

    /** A JVM that is given two collectors does not start. */
    private static boolean choosesCollector(List<String> own) {
        return Stream.concat(
                        own.stream(),
                        Stream.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS")
                                .map(name -> System.getenv().getOrDefault(name, "")))
                .anyMatch(COLLECTOR.asPredicate());
    }

    private static String packed(String name) throws IOException {
        URL file = FileLocator.toFileURL(
                FrameworkUtil.getBundle(SimulationLauncher.class).getEntry("lib/" + name));
        return new File(file.getPath()).getPath();
    }
}
