package dev.ortho.eclipse;

import dev.ortho.eclipse.design.DesignView;
import dev.ortho.eclipse.editor.ReferencesView;
import dev.ortho.eclipse.results.ResultsView;
import dev.ortho.eclipse.wizard.NewProjectWizard;
import java.util.List;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.console.IConsoleConstants;

/** The editor, with the files to its left, the results to its right, and the design below. */
public final class OrthoPerspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editor = layout.getEditorArea();
        layout.createFolder("files", IPageLayout.LEFT, 0.17f, editor).addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.createFolder("outline", IPageLayout.BOTTOM, 0.4f, "files").addView(IPageLayout.ID_OUTLINE);
        IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.62f, editor);
        bottom.addView(DesignView.ID);
        bottom.addView(IPageLayout.ID_PROBLEM_VIEW);
        bottom.addPlaceholder(ReferencesView.ID);
        layout.createFolder("results", IPageLayout.RIGHT, 0.58f, editor).addView(ResultsView.ID);
        layout.createFolder("console", IPageLayout.BOTTOM, 0.62f, "results").addView(IConsoleConstants.ID_CONSOLE_VIEW);

        layout.addActionSet(IDebugUIConstants.LAUNCH_ACTION_SET);
        layout.addNewWizardShortcut(NewProjectWizard.ID);
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.file");
        List.of(DesignView.ID, ResultsView.ID, IConsoleConstants.ID_CONSOLE_VIEW, IPageLayout.ID_PROBLEM_VIEW)
                .forEach(layout::addShowViewShortcut);
    }
}
