package dev.ortho.eclipse.workspace;

import dev.ortho.editor.Problem;
import dev.ortho.language.editing.Lines;
import dev.ortho.language.editing.Range;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.IProgressMonitor;

/** Checks the models soon after each change. A newer change cancels a check that is under way. */
final class Checker extends InterruptibleJob {
    private static final long PAUSE_MILLISECONDS = 150;

    private final Session session;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final Map<Path, Fixes> fixes = new ConcurrentHashMap<>();

    Checker(Session session) {
        super("Checking Ortho models");
        this.session = session;
        setSystem(true);
    }

    void restart() {
        cancel();
        schedule(PAUSE_MILLISECONDS);
    }

    List<Runnable> listeners() {
        return listeners;
    }

    Optional<Fixes> fixes(Path file) {
        return Optional.ofNullable(fixes.get(file));
    }

    @Override
    protected void work(IProgressMonitor monitor) throws Exception {
        if (!session.isNeeded()) {
            return;
        }
        Map<Path, List<Problem>> problems =
                interruptibly(monitor, () -> session.workspace().diagnostics());
        Map<Path, String> texts = new HashMap<>();
        for (Map.Entry<Path, List<Problem>> file : problems.entrySet()) {
            if (!file.getValue().isEmpty()) {
                texts.put(file.getKey(), Locations.textOf(file.getKey()));
            }
        }
        stopIfCancelled(monitor);
        Markers.show(problems, texts);
        listeners.forEach(Runnable::run);

        fixes.keySet().retainAll(texts.keySet());
        texts.forEach((file, text) -> {
            stopIfCancelled(monitor);
            Range all = new Lines(text).range(0, text.length());
            fixes.put(file, new Fixes(text, session.workspace().fixes(file, all)));
        });
    }
}
