package dev.ortho.simulator.runtime;

/**
 * Exclusion as the baseline checks it (Yang et al., section 4.2): each process records what it uses and holds, and
 * every check asks all of the others. {@link MediumCentric} has the same methods.
 */
public final class ProcessCentric {
    private ProcessCentric() {}

    /** Whether another process holds the interface. */
    public static boolean held(ProcessState asker, InterfaceState entry) {
        for (ProcessState other : asker.peers) {
            if (other != asker && entry.isHeldBy(other)) {
                return true;
            }
        }
        return false;
    }

    /** Whether another process uses or holds an entry of the test list. */
    public static boolean busy(ProcessState asker, InterfaceState[] test) {
        for (ProcessState other : asker.peers) {
            for (InterfaceState entry : test) {
                if (other != asker && (entry.isUsedBy(other) || entry.isHeldBy(other))) {
                    return true;
                }
            }
        }
        return false;
    }

    public static void enter(ProcessState process, InterfaceState entry) {
        process.claims.push(entry.use);
    }

    public static void leave(ProcessState process, InterfaceState entry) {
        process.claims.pop();
        process.touch(entry.medium);
    }

    public static void hold(ProcessState process, InterfaceState[] set) {
        for (InterfaceState entry : set) {
            process.claims.push(entry.hold);
        }
    }

    public static void release(ProcessState process, InterfaceState[] set) {
        for (InterfaceState entry : set) {
            leave(process, entry);
        }
    }
}
