package dev.ortho.eclipse.wizard;

import dev.ortho.eclipse.widgets.Forms;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;

/** The project's name and place, and what it starts as. */
final class ProjectPage extends WizardNewProjectCreationPage {
    private Template template = Template.STARTER;

    ProjectPage() {
        super("project");
        setTitle("Ortho Project");
        setDescription("Start a model from a small design, or from a copy of an example.");
    }

    Template template() {
        return template;
    }

    Path folder() {
        return useDefaults()
                ? getLocationPath().toPath().resolve(getProjectName())
                : getLocationPath().toPath();
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        Group group = Forms.group((Composite) getControl(), "Start from", 2);
        group.setLayoutData(new GridData(SWT.FILL, SWT.FILL, true, true));
        List<Template> templates = Template.all();
        org.eclipse.swt.widgets.List names = new org.eclipse.swt.widgets.List(group, SWT.BORDER | SWT.V_SCROLL);
        names.setItems(templates.stream().map(Template::name).toArray(String[]::new));
        GridDataFactory.fillDefaults().grab(false, true).hint(190, 230).applyTo(names);
        Label description = new Label(group, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(330, SWT.DEFAULT)
                .indent(8, 0)
                .applyTo(description);
        names.select(0);
        description.setText(template.description());
        names.addListener(SWT.Selection, event -> {
            template = templates.get(Math.max(0, names.getSelectionIndex()));
            String needs = template.neighbours().stream()
                    .map(other -> "\n\nIt uses the project '" + other.name()
                            + "' beside it, which is made too if it is missing.")
                    .collect(Collectors.joining());
            description.setText((template.description() + needs).strip().replace("&", "&&"));
            setPageComplete(validatePage());
        });
    }

    @Override
    protected boolean validatePage() {
        if (!super.validatePage()) {
            return false;
        } else if (template.neighbours().contains(new Template(String.valueOf(folder().getFileName())))) {
            setErrorMessage("This example needs that name for the project beside it.");
            return false;
        }
        return true;
    }
}
