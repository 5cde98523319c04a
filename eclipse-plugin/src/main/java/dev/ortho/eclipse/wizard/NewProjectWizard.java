package dev.ortho.eclipse.wizard;

import dev.ortho.eclipse.workspace.Locations;
import dev.ortho.eclipse.workspace.Session;
import dev.ortho.editor.Place;
import dev.ortho.language.editing.Position;
import dev.ortho.language.editing.Range;
import dev.ortho.project.Project;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.WorkspaceModifyOperation;
import org.eclipse.ui.wizards.newresource.BasicNewProjectResourceWizard;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.jspecify.annotations.Nullable;

/** Makes a project from a {@link Template}. It never replaces a file. */
public final class NewProjectWizard extends Wizard implements INewWizard, IExecutableExtension {
    public static final String ID = Session.PLUGIN_ID + ".newProject";

    private final ProjectPage page = new ProjectPage();
    private @Nullable IConfigurationElement extension;

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        extension = element;
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Ortho Project");
        setNeedsProgressMonitor(true);
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IProject project = page.getProjectHandle();
        Path folder = page.folder();
        Template template = page.template();
        try {
            getContainer().run(true, false, new WorkspaceModifyOperation() {
                @Override
                protected void execute(IProgressMonitor monitor) throws CoreException {
                    create(template, project, folder);
                }
            });
        } catch (InvocationTargetException | InterruptedException e) {
            page.setErrorMessage(Objects.requireNonNullElse(e.getCause(), e).getMessage());
            return false;
        }
        BasicNewProjectResourceWizard.updatePerspective(extension);
        IFile first = Stream.of("main.ortho", "model/main.ortho", "behavior.ortho", "specification.ortho")
                .map(project::getFile)
                .filter(IFile::exists)
                .findFirst()
                .orElse(project.getFile(Project.FILE_NAME));
        BasicNewResourceWizard.selectAndReveal(first, PlatformUI.getWorkbench().getActiveWorkbenchWindow());
        Position start = new Position(0, 0);
        Locations.open(new Place(first.getLocation().toPath(), new Range(start, start)));
        return true;
    }

    private static void create(Template template, IProject project, Path folder) throws CoreException {
        try {
            Map<String, byte[]> files = template.files();
            for (String name : files.keySet()) {
                if (Files.exists(folder.resolve(name))) {
                    throw new CoreException(
                            Status.error(folder.resolve(name) + " is there already; choose another name or place."));
                }
            }
            for (Template neighbour : template.neighbours()) {
                Path beside = folder.resolveSibling(neighbour.name());
                if (!Files.exists(beside)) {
                    create(neighbour, unusedProject(neighbour.name()), beside);
                }
            }
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Path target = folder.resolve(file.getKey());
                Files.createDirectories(target.getParent());
                Files.write(target, file.getValue());
            }
        } catch (IOException e) {
            throw new CoreException(Status.error("Cannot write to " + folder + ": " + e.getMessage(), e));
        }
        IWorkspace workspace = project.getWorkspace();
        IProjectDescription description = workspace.newProjectDescription(project.getName());
        boolean standard =
                folder.equals(workspace.getRoot().getLocation().toPath().resolve(project.getName()));
        description.setLocationURI(standard ? null : folder.toUri());
        project.create(description, null);
        project.open(null);
        project.setDefaultCharset(StandardCharsets.UTF_8.name(), null);
    }

    private static IProject unusedProject(String name) {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        return IntStream.iterate(1, i -> i + 1)
                .mapToObj(i -> root.getProject(i == 1 ? name : name + "-" + i))
                .filter(project -> !project.exists())
                .findFirst()
                .orElseThrow();
    }
}
