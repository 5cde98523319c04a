package dev.ortho.quantities.statistics;

import java.util.ArrayList;
import java.util.List;

/**
 * The managers that one process's present event needs. All of its requests stay pending until the last is granted, so
 * if it takes time, that is put down to those managers that show most sign of it. A meter beside a processor thus stays
 * a meter.
 */
final class Suspects {
    private final List<ManagerAccount> managers = new ArrayList<>(2);
    private long since;

    void add(ManagerAccount manager, long time) {
        managers.add(manager);
        since = time;
    }

    /** The event is issued, or the run ends. */
    void settle(long time) {
        if (time > since) {
            int strongest = 0;
            for (ManagerAccount manager : managers) {
                strongest = Math.max(strongest, manager.evidence().weight);
            }
            for (ManagerAccount manager : managers) {
                if (manager.evidence().weight == strongest) {
                    manager.blame();
                }
            }
        }
        managers.clear();
    }
}
