package dev.ortho.quantities.statistics;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The managers that one process's present event needs. All of its requests stay pending until the last is granted, so
 * if it takes time, that is put down to those managers that show most sign of it. A meter beside a processor thus stays
 * a meter.
 */
final class Suspects {
    // Most events have one, which then needs no list.
    private @Nullable ManagerAccount first;
    private final List<ManagerAccount> several = new ArrayList<>(0);
    private boolean areSeveral;
    private long since;

    void add(ManagerAccount manager, long time) {
        since = time;
        if (first == null) {
            first = manager;
            return;
        }
        if (!areSeveral) {
            areSeveral = true;
            several.add(first);
        }
        several.add(manager);
    }

    /** The event is issued, or the run ends. */
    void settle(long time) {
        if (areSeveral) {
            if (time > since) {
                blameStrongest();
            }
            areSeveral = false;
            several.clear();
        } else if (time > since && first != null) {
            first.blame();
        }
        first = null;
    }

    private void blameStrongest() {
        int strongest = 0;
        for (ManagerAccount manager : several) {
            strongest = Math.max(strongest, manager.evidence().weight);
        }
        for (ManagerAccount manager : several) {
            if (manager.evidence().weight == strongest) {
                manager.blame();
            }
        }
    }
}
