package dev.ortho.conformance.generator;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Random synchs, maps, exclusion and annotations. Each is put on new actions that are appended to the laps of the
 * main processes, so it can fire, and once a lap.
 */
final class Mappings {
    /** A manager that uses all that a manager can: repeated passes, revocation, values, a timer and an update. */
    static final String DECLARATIONS = """
            interface Knob { update void turn(int by); }

            quantity Lottery implements Knob {
              request(time work, int priority, time deadline);
              int luck = 0;
              bool settled = true;

              update void turn(int by) { luck = mix(luck, by); }

              void resolve() {
                settled = true;
                for (int i = 0; i < pending.length; i++) {
                  grant(i, luck + pending[i].process);
                  if (pending[i].priority > 2) {
                    pending[i].priority--;
                    settled = false;
                  }
                  if ((luck + i) % 3 != 0 && now() < pending[i].since + pending[i].work) {
                    revoke(i);
                    wake(now() + 1 ns);
                  }
                }
              }

              bool stable() { return settled; }

              void postcond() {
                for (int i = 0; i < pending.length; i++) {
                  if (pending[i].issued) luck = mix(luck, pending[i].process);
                }
                if (luck % 32 == 1) print("lottery " + now() + " " + pending.length);
              }
            }
            """;

    private final Dice dice;
    private final Netlist netlist;
    private final Traffic traffic;
    private final List<Component> processes;
    private final Function<Component, String> work;
    private final List<String> managers = new ArrayList<>();
    private final List<String> sharedTasks = new ArrayList<>();

    /** The function gives a statement with which a process uses the model's own media, or the empty text. */
    Mappings(Dice dice, Netlist netlist, Traffic traffic, List<Component> processes, Function<Component, String> work) {
        this.dice = dice;
        this.netlist = netlist;
        this.traffic = traffic;
        this.processes = processes;
        this.work = work;
    }

    void synch() {
        List<Component> parties = dice.shuffled(processes).subList(0, dice.between(2, Math.min(3, processes.size())));
        List<String> events =
                parties.stream().map(process -> event(action(process))).toList();
        // One at a time, so that three events are merged into a class.
        for (int i = 1; i < events.size(); i++) {
            netlist.relation("synch(%s, %s);".formatted(events.get(i - 1), events.get(i)));
        }
    }

    void map() {
        if (sharedTasks.isEmpty() || dice.percent(35)) {
            sharedTasks.add(task());
        }
        map(action(dice.pick(processes)), dice.pick(sharedTasks), "x");
    }

    /** The action shares nothing, so that its code can run while its task is charged. */
    void mapComputation() {
        if (sharedTasks.isEmpty() || dice.percent(50)) {
            sharedTasks.add(task());
        }
        Component process = dice.pick(processes);
        String label = netlist.freshName("job");
        String end = dice.pickText(
                "", "", "", "if (x == 500) stop();", "assert(x != 501, \"unlucky\");", "if (x % 3 == 0) continue;");
        String report = dice.percent(40) ? Traffic.report(process) : "";
        traffic.append(
                process,
                label + ": "
                        + Netlist.block(
                                ("x = churn(x, x);\n" + report + "\n" + end.replace("continue", "break " + label))
                                        .strip()));
        map(path(process, label), dice.pick(sharedTasks), "x");
    }

    /** The task serves one process and shares nothing, so that its client can run it on the spot. */
    void mapToCost() {
        Component task = new Component(netlist.freshName("t"), 1);
        String end =
                dice.pickText("", "", Traffic.report(task), "if (x == 502) stop();", "assert(x != 503, \"unlucky\");");
        netlist.process(
                task,
                true,
                "service light(int n) { %s }\nservice heavy(int n) { x = mix(x, n); %s %s }"
                        .formatted(pause(), pause(), end));
        if (dice.percent(40)) {
            netlist.relation("annotate %s with delay(n %% 3 * 1 ns);".formatted(event(path(task, "heavy"))));
        }
        Component process = dice.pick(processes);
        for (int i = dice.between(1, 2); i > 0; i--) {
            map(action(process), task.name() + "[0]", "x");
        }
    }

    void exclusive() {
        netlist.relation("exclusive(%s, %s);".formatted(action(dice.pick(processes)), action(dice.pick(processes))));
    }

    void annotate() {
        Component process = dice.pick(processes);
        String action = action(process);
        annotate(action, "x");
        traffic.append(process, "x = mix(x, (int) annotation());");
        if (dice.percent(30)) {
            netlist.relation("constraint latency(beg(%s), end(%s), max = 1 s);".formatted(action, action));
        }
    }

    /** The two ends of a Fifo are the actions. One that can wait for another process gets a task of its own. */
    void mappedTransfer() {
        List<Component> ends = dice.shuffled(processes);
        String fifo = netlist.libraryMedium("Fifo<int>", "capacity = " + dice.between(1, 3));
        String out = ends.get(0).port("Writer<int>", fifo);
        String in = ends.get(1).port("Reader<int>", fifo);
        traffic.append(ends.get(0), out + ".write(x);");
        traffic.append(ends.get(1), "x = mix(x, " + in + ".read());");
        switch (dice.between(0, 3)) {
            case 0 -> map(path(ends.get(0), out + ".write"), task(), "value");
            case 1 -> map(path(ends.get(1), in + ".read"), task(), "filled");
            case 2 -> annotate(fifo + ".write", "value");
            default -> annotate(path(ends.get(1), in + ".read"), "filled");
        }
    }

    private void map(String action, String task, String variable) {
        netlist.relation("map %s to %s.%s(n = %s);".formatted(action, task, dice.pickText("light", "heavy"), variable));
    }

    private String task() {
        Component task = new Component(netlist.freshName("t"), 1);
        String thread = dice.percent(20)
                ? "\nvoid thread() { while (true) { serve(light, heavy); %s } }".formatted(pause())
                : "";
        netlist.process(
                task,
                true,
                "service light(int n) { x = mix(x, n); }\nservice heavy(int n) "
                        + Netlist.block("x = mix(x, n);\n" + body(task)) + thread);
        for (String service : List.of("light", "heavy")) {
            if (dice.percent(70)) {
                annotate(path(task, service), "n");
            }
        }
        return task.name() + "[0]";
    }

    /** The arguments are computed from a variable that the action sees. */
    private void annotate(String action, String variable) {
        Set<String> requests = new LinkedHashSet<>();
        for (int i = dice.pickNumber(1, 1, 1, 2, 3); i > 0; i--) {
            requests.add(
                    dice.percent(25)
                            ? "delay(# % 3 * 1 ns)"
                            : manager()
                                    + "(work = # % 4 * 1 ns, priority = 1 + # % 4, deadline = now() + # % 7 * 1 ns)");
        }
        if (dice.percent(10)) {
            requests.add(netlist.libraryMedium("Meter", "") + "(amount = #)");
        }
        netlist.relation("annotate %s with %s;"
                .formatted(event(action), String.join(", ", requests).replace("#", variable)));
    }

    private String manager() {
        if (managers.isEmpty() || dice.percent(25)) {
            managers.add(dice.percent(30) ? lottery() : scheduler());
        }
        return dice.pick(managers);
    }

    private String lottery() {
        String lottery = netlist.libraryMedium("Lottery", "");
        if (dice.percent(60)) {
            Component process = dice.pick(processes);
            traffic.append(process, process.port("Knob", lottery) + ".turn(x);");
        }
        return lottery;
    }

    private String scheduler() {
        return netlist.libraryMedium(
                "Scheduler",
                "policy = (Policy) %d, slice = 2 ns, switchCost = %d ps"
                        .formatted(dice.between(0, 5), dice.pickNumber(0, 0, 500)));
    }

    private String action(Component process) {
        String label = netlist.freshName("act");
        String exit = dice.percent(15) ? "if (x % 3 == 0) break " + label + ";\n" : "";
        traffic.append(process, label + ": " + Netlist.block(exit + body(process)));
        return path(process, label);
    }

    private String body(Component process) {
        return String.join(
                        "\n",
                        "x = mix(x, 6);",
                        pause(),
                        dice.percent(40) ? work.apply(process) : "",
                        dice.percent(40) ? Traffic.report(process) : "")
                .replaceAll("\n+", "\n");
    }

    private String pause() {
        return dice.percent(30) ? "delay(" + dice.duration() + ");" : "";
    }

    private String event(String action) {
        return dice.pickText("beg(", "end(", "end(") + action + ")";
    }

    private static String path(Component process, String action) {
        return process.name() + "[0]." + action;
    }
}
