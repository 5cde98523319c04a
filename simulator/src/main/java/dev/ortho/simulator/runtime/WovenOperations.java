package dev.ortho.simulator.runtime;

import dev.ortho.quantities.PolicyManager;
import dev.ortho.quantities.Server;
import dev.ortho.simulator.image.Image;
import java.util.List;
import java.util.Objects;

/**
 * What woven code calls. Each method is given the running process, the component that has the code, and then the
 * call's own arguments: mostly a link table and a row of it. One that gives a bool can block, and is called again
 * until it gives true.
 */
public final class WovenOperations {
    private WovenOperations() {}

    public static int row(ProcessState process, ComponentState self, int table) {
        return self.links[table].rowOf(process.part);
    }

    public static boolean exclude(ProcessState process, ComponentState self, int table, int row) {
        int[] locks = self.links[table].operands[row];
        List<Exclusion> exclusions = process.weave.exclusions;
        if (!process.gate(exclusions.get(locks[0]).domain)) {
            return false;
        }
        for (int lock : locks) {
            if (!exclusions.get(lock).isFreeFor(process)) {
                process.block(exclusions.get(lock));
                return false;
            }
        }
        for (int lock : locks) {
            exclusions.get(lock).take(process);
            process.noteLock(exclusions.get(lock), true);
        }
        process.pass();
        return true;
    }

    public static boolean release(ProcessState process, ComponentState self, int table, int row) {
        int[] locks = self.links[table].operands[row];
        List<Exclusion> exclusions = process.weave.exclusions;
        if (!process.gate(exclusions.get(locks[0]).domain)) {
            return false;
        }
        for (int lock : locks) {
            exclusions.get(lock).release(process);
            process.noteLock(exclusions.get(lock), false);
        }
        return true;
    }

    public static void offer(ProcessState process, ComponentState self, int table, int row, Object arguments) {
        process.mailbox().offer(self.links[table].first(row), arguments);
    }

    public static boolean meet(ProcessState process, ComponentState self, int table, int row) {
        LinkTable links = self.links[table];
        return process.weave.classes[links.first(row)].meet(process, links.second(row));
    }

    /**
     * Before the private code of a mapped action: arrives at the action's end, and if the process must wait there, ends
     * the step so that another thread can go on with it.
     */
    public static boolean detach(ProcessState process, ComponentState self, int table) {
        Detachable detachable = (Detachable) process;
        if (detachable.isDetached() || !detachable.wantsToDetach(table)) {
            return true;
        }
        LinkTable links = self.links[table];
        Mailbox mailbox = process.mailbox();
        process.weave.classes[links.first(0)].arrive(mailbox, links.second(0));
        if (mailbox.isReleased()) {
            return true;
        }
        process.block(mailbox);
        detachable.detach(table);
        return false;
    }

    /** After that code: the other thread stops here. */
    public static boolean attach(ProcessState process, ComponentState self) {
        process.suspended = ((Detachable) process).isDetached();
        return !process.suspended;
    }

    /** A companion that is probed, here or at the end of its service, goes the usual way, which can say what it awaits. */
    public static boolean serve(ProcessState process, ComponentState self, int table) {
        if (process.companion != null && !process.probing) {
            return process.companion.serve();
        }
        Mailbox mailbox = process.mailbox();
        if (mailbox.task == null) {
            mailbox.task = new Task(mailbox, Image.NO_DOMAIN);
        }
        return mailbox.task.serve(self.links[table].operands[0]);
    }

    public static int service(ProcessState process, ComponentState self) {
        return process.companion != null
                ? process.companion.service
                : task(process).current().mapping().service();
    }

    public static Object arguments(ProcessState process, ComponentState self) {
        return process.companion != null
                ? process.companion.arguments
                : task(process).current().arguments();
    }

    public static boolean served(ProcessState process, ComponentState self) {
        Companion companion = process.companion;
        if (companion == null) {
            return task(process).finish();
        }
        return process.probing
                ? companion.mapping.end().queue(process, companion.mapping.endMember())
                : companion.finish();
    }

    /** Adds a request to the process's next event. */
    public static void request(ProcessState process, ComponentState self, int table, int row, Object fields) {
        process.mailbox().event.add((PolicyManager) process.weave.managerOf(self.links[table].first(row)), fields);
    }

    /** The same, for one of the library's schedulers. */
    public static void requestWork(
            ProcessState process, ComponentState self, int table, int row, long work, int priority, long deadline) {
        Server server = (Server) process.weave.managerOf(self.links[table].first(row));
        process.mailbox().event.add(server, work, priority, deadline);
    }

    /** Makes the requests that have been added, if any, and waits until all are granted. */
    public static boolean issue(ProcessState process, ComponentState self) {
        Mailbox mailbox = process.mailbox();
        if (mailbox.obstacle == null) {
            Weave weave = process.weave;
            if (mailbox.event.size() == 0) {
                return true;
            } else if (!process.gate(weave.bell.domain)) {
                return false;
            }
            weave.submit(mailbox);
        }
        return mailbox.leave();
    }

    public static void due(ProcessState process, ComponentState self) {
        ((ManagerState) self).manager.update();
        process.touch(process.weave.bell);
    }

    public static double annotation(ProcessState process) {
        return process.mailbox().event.annotation();
    }

    public static void probe(ProcessState process, ComponentState self, int table, int row) {
        if (process.weave.isObserved) {
            process.effects().observer().event(self.links[table].first(row), process.part, process.now());
        }
    }

    public static void serving(ProcessState process, ComponentState self, int request) {
        ManagerState manager = (ManagerState) self;
        int requester = manager.manager.requester(request);
        if (process.weave.isObserved && requester != manager.lastServed) {
            manager.lastServed = requester;
            process.effects().observer().serving(self.part, requester, process.now());
        }
    }

    public static void measure(ProcessState process, ComponentState self, String name, double value) {
        if (process.weave.isObserved) {
            process.effects().observer().measured(self.part, name, value, process.now());
        }
    }

    public static void fillChanged(ProcessState process, ComponentState self, int change) {
        if (process.weave.isObserved) {
            process.effects().observer().fillChanged(self.part, change, process.now());
        }
    }

    private static Task task(ProcessState process) {
        return Objects.requireNonNull(process.mailbox().task);
    }
}
