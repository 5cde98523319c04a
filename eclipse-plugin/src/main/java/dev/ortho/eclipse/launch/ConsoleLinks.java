package dev.ortho.eclipse.launch;

import dev.ortho.eclipse.workspace.CheckedModel;
import dev.ortho.eclipse.workspace.Locations;
import dev.ortho.editor.Place;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.console.IHyperlink;
import org.eclipse.ui.console.IPatternMatchListenerDelegate;
import org.eclipse.ui.console.PatternMatchEvent;
import org.eclipse.ui.console.TextConsole;
import org.jspecify.annotations.Nullable;

/** Links each {@code file:line:column} in a simulation's console to the source. Eclipse matches in the background. */
public final class ConsoleLinks implements IPatternMatchListenerDelegate {
    private @Nullable TextConsole console;

    @Override
    public void connect(TextConsole connected) {
        console = connected;
    }

    @Override
    public void disconnect() {
        console = null;
    }

    /** A match is only the end of a name. A name may hold spaces, so it begins wherever the longest that exists does. */
    @Override
    public void matchFound(PatternMatchEvent event) {
        TextConsole target = console;
        if (target == null
                || !(target.getAttribute(IDebugUIConstants.ATTR_CONSOLE_PROCESS) instanceof IProcess process)) {
            return;
        }
        Path folder = Path.of(process.getAttribute(DebugPlugin.ATTR_WORKING_DIRECTORY));
        try {
            IDocument document = target.getDocument();
            int lineStart =
                    document.getLineInformationOfOffset(event.getOffset()).getOffset();
            String line = document.get(lineStart, event.getOffset() + event.getLength() - lineStart);
            for (int i = 0; i <= event.getOffset() - lineStart; i++) {
                if (line.charAt(i) != ' ' && (i == 0 || " ('".indexOf(line.charAt(i - 1)) >= 0)) {
                    Optional<Place> place = CheckedModel.placeNamed(line.substring(i), folder);
                    if (place.isPresent()) {
                        target.addHyperlink(new Link(place.get()), lineStart + i, line.length() - i);
                        return;
                    }
                }
            }
        } catch (BadLocationException trimmed) {
            // The console has dropped that line meanwhile.
        }
    }

    private record Link(Place place) implements IHyperlink {
        @Override
        public void linkActivated() {
            Locations.open(place);
        }

        @Override
        public void linkEntered() {}

        @Override
        public void linkExited() {}
    }
}
