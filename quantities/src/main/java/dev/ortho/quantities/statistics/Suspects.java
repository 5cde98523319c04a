package dev.ortho.quantities.statistics;

import java.util.Arrays;

/**
 * The managers that one process's present event needs. All of its requests stay pending until the last is granted, so
 * if it takes time, that is put down to those managers that show most sign of it. A meter beside a processor thus stays
 * a meter.
 */
final class Suspects {
    private ManagerAccount[] managers = new ManagerAccount[2];
    private int count;
    private long since;

    void add(ManagerAccount manager, long time) {
        if (count == managers.length) {
            managers = Arrays.copyOf(managers, 2 * count);
        }
        managers[count++] = manager;
        since = time;
    }

    /** The event is issued, or the run ends. */
    void settle(long time) {
        if (time > since && count == 1) {
            managers[0].blame();
        } else if (time > since) {
            blameStrongest();
        }
        count = 0;
    }

    private void blameStrongest() {
        int strongest = 0;
        for (int i = 0; i < count; i++) {
            strongest = Math.max(strongest, managers[i].evidence().weight);
        }
        for (int i = 0; i < count; i++) {
            if (managers[i].evidence().weight == strongest) {
                managers[i].blame();
            }
        }
    }
}
