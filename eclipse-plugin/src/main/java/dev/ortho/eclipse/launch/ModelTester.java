package dev.ortho.eclipse.launch;

import dev.ortho.eclipse.workspace.Session;
import java.util.Arrays;
import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.runtime.CoreException;

/** Tells Eclipse for which folders to offer Run As. It asks on the UI thread, so only the folder itself is searched. */
public final class ModelTester extends PropertyTester {
    @Override
    public boolean test(Object receiver, String property, Object[] arguments, Object expected) {
        try {
            return receiver instanceof IContainer folder
                    && folder.isAccessible()
                    && Arrays.stream(folder.members()).anyMatch(member -> Session.isModelFile(member.getName()));
        } catch (CoreException closedMeanwhile) {
            return false;
        }
    }
}
