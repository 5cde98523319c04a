package dev.ortho.simulator.runtime;

/**
 * Exclusion with the counts in the medium (Yang et al., section 4.2.1). A process still records its own claims, to
 * tell them from those of others. {@link ProcessCentric} has the same methods.
 */
public final class MediumCentric {
    private MediumCentric() {}

    public static boolean held(ProcessState asker, InterfaceState entry) {
        return byOthers(asker, entry.hold);
    }

    public static boolean busy(ProcessState asker, InterfaceState[] test) {
        for (InterfaceState entry : test) {
            if (byOthers(asker, entry.use) || byOthers(asker, entry.hold)) {
                return true;
            }
        }
        return false;
    }

    public static void enter(ProcessState process, InterfaceState entry) {
        entry.use.count++;
        ProcessCentric.enter(process, entry);
    }

    public static void leave(ProcessState process, InterfaceState entry) {
        entry.use.count--;
        ProcessCentric.leave(process, entry);
    }

    public static void hold(ProcessState process, InterfaceState[] set) {
        for (InterfaceState entry : set) {
            entry.hold.count++;
        }
        ProcessCentric.hold(process, set);
    }

    public static void release(ProcessState process, InterfaceState[] set) {
        for (InterfaceState entry : set) {
            entry.hold.count--;
        }
        ProcessCentric.release(process, set);
    }

    private static boolean byOthers(ProcessState asker, InterfaceState.Claim claim) {
        return claim.count > 0 && claim.count > asker.claims.count(claim);
    }
}
