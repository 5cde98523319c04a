package dev.ortho.simulator.analysis;

import dev.ortho.mapping.Design;
import dev.ortho.mapping.Instance;
import java.util.ArrayDeque;
import java.util.List;

/** When other code can see a medium's fields during one of its port calls. Unless it can, they are passed without a copy. */
public enum Exposure {
    /** Only one process can reach the medium, and no call leads back to it. */
    NEVER,
    /** Other processes can reach it, but no call leads back to it. */
    WHILE_BLOCKED,
    ALWAYS;

    private static final int NOBODY = -1;
    private static final int SEVERAL = -2;

    /** By instance. Callers are dealt with before their callees, so a medium on or behind a cycle is never come to. */
    public static Exposure[] of(Design design) {
        List<Instance> instances = design.instances();
        int[] callers = new int[instances.size()];
        int[] user = new int[instances.size()];
        Exposure[] exposures = new Exposure[instances.size()];
        instances.forEach(instance -> instance.ports().forEach(port -> port.forEach(medium -> callers[medium]++)));
        ArrayDeque<Instance> ready = new ArrayDeque<>();
        for (Instance instance : instances) {
            user[instance.id()] =
                    instance.isProcess() ? instance.id() : instance.component().manager() == null ? NOBODY : SEVERAL;
            exposures[instance.id()] = ALWAYS;
            if (callers[instance.id()] == 0) {
                ready.add(instance);
            }
        }
        for (Instance instance = ready.poll(); instance != null; instance = ready.poll()) {
            int own = user[instance.id()];
            // Those that call no port all get one value, so that they can share their code.
            if (!instance.ports().isEmpty()) {
                exposures[instance.id()] = own == SEVERAL ? WHILE_BLOCKED : NEVER;
            }
            for (List<Integer> port : instance.ports()) {
                for (int medium : port) {
                    user[medium] = own == NOBODY
                            ? user[medium]
                            : user[medium] == NOBODY || user[medium] == own ? own : SEVERAL;
                    if (--callers[medium] == 0) {
                        ready.add(instances.get(medium));
                    }
                }
            }
        }
        return exposures;
    }
}
