package dev.ortho.eclipse.editor;

import dev.ortho.eclipse.workspace.Background;
import dev.ortho.eclipse.workspace.Locations;
import dev.ortho.eclipse.workspace.Session;
import dev.ortho.language.editing.Lines;
import dev.ortho.language.editing.Position;
import dev.ortho.language.editing.Refusal;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.TreeMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.ltk.ui.refactoring.RefactoringWizard;
import org.eclipse.ltk.ui.refactoring.RefactoringWizardOpenOperation;
import org.eclipse.ltk.ui.refactoring.UserInputWizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Renaming as a refactoring, which gives it a preview, and one undo for all files. */
final class Rename extends Refactoring {
    private final Path file;
    private final Position at;
    private final String oldName;

    private CompositeChange change = new CompositeChange("Rename");

    private Rename(Path file, Position at, String oldName) {
        this.file = file;
        this.at = at;
        this.oldName = oldName;
    }

    static void start(OrthoEditor editor) {
        Position caret = editor.caret();
        String text = editor.document().get();
        editor.ask(
                "Rename",
                (workspace, file) -> {
                    IRegion name = Locations.region(new Lines(text), workspace.prepareRename(file, caret));
                    return new Rename(
                            file, caret, text.substring(name.getOffset(), name.getOffset() + name.getLength()));
                },
                rename -> rename.open(editor.getSite().getShell()));
    }

    private void open(Shell shell) {
        RefactoringWizard wizard =
                new RefactoringWizard(
                        this,
                        RefactoringWizard.DIALOG_BASED_USER_INTERFACE | RefactoringWizard.PREVIEW_EXPAND_FIRST_NODE) {
                    @Override
                    protected void addUserInputPages() {
                        addPage(new NamePage());
                    }
                };
        wizard.setDefaultPageTitle(getName());
        try {
            new RefactoringWizardOpenOperation(wizard).run(shell, getName());
        } catch (InterruptedException cancelled) {
            // Nothing has been changed.
        }
    }

    @Override
    public String getName() {
        return "Rename '" + oldName + "'";
    }

    @Override
    public RefactoringStatus checkInitialConditions(IProgressMonitor monitor) {
        return new RefactoringStatus();
    }

    @Override
    public RefactoringStatus checkFinalConditions(IProgressMonitor monitor) {
        return new RefactoringStatus();
    }

    /** Throws a {@link Refusal} if the name will not do. */
    private void plan(String newName) {
        change = new CompositeChange(getName());
        new TreeMap<>(Session.current().workspace().rename(file, at, newName)).forEach((path, edits) -> {
            IFile target = Locations.fileOf(path)
                    .orElseThrow(() -> new Refusal("the name is used in " + path + ", which is in no open project"));
            TextFileChange fileChange = new TextFileChange(target.getName(), target);
            fileChange.setEdit(Locations.textEdit(new Lines(Locations.textOf(path)), edits));
            change.add(fileChange);
        });
    }

    @Override
    public Change createChange(IProgressMonitor monitor) {
        return change;
    }

    private final class NamePage extends UserInputWizardPage {
        private String newName = "";

        NamePage() {
            super("name");
        }

        @Override
        public void createControl(Composite parent) {
            Composite page = new Composite(parent, SWT.NONE);
            page.setLayout(new GridLayout(2, false));
            new Label(page, SWT.NONE).setText("New &name:");
            Text name = new Text(page, SWT.BORDER);
            name.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false));
            name.setText(oldName);
            name.selectAll();
            name.addModifyListener(event -> {
                newName = name.getText().strip();
                setErrorMessage(null);
                setPageComplete(!newName.isEmpty() && !newName.equals(oldName));
            });
            setPageComplete(false);
            setControl(page);
        }

        @Override
        public IWizardPage getNextPage() {
            return isPlanned() ? super.getNextPage() : this;
        }

        @Override
        protected boolean performFinish() {
            return isPlanned() && super.performFinish();
        }

        /** A refusal is shown here, where the name can be changed, and not on the wizard's page for fatal errors. */
        private boolean isPlanned() {
            try {
                getContainer().run(true, false, monitor -> plan(newName));
                return true;
            } catch (InvocationTargetException | InterruptedException e) {
                if (!(e.getCause() instanceof Refusal refusal)) {
                    throw new IllegalStateException("renaming failed", e);
                }
                setErrorMessage(Background.sentence(refusal.getMessage()));
                return false;
            }
        }
    }
}
