package dev.ortho.conformance.generator;

import java.util.ArrayList;
import java.util.List;

/**
 * A mapped design whose processes mostly share nothing but channels with two ends, so that they run as scouts. Some of
 * them feel the time, and some designs fail, stop or lock up, in a channel or at a task, while the scouts are further on.
 *
 * @param until the time to run it to
 */
public record RandomKahnNetwork(String text, long until) {
    private static final String PARTS = """
            import ortho.channels.*;
            import ortho.quantities.*;

            daemon process Task { service run(int cost) {} }

            process TiringTask(int calls) {
              service run(int cost) {}
              void thread() { for (int i = 0; i < calls; i++) serve(run); }
            }
            """;

    private static final String NODE = """

            %sprocess Node%d(%s) {
              int x = %d;
              int[] kept = {1, 2};

              void compute(int n) { for (int i = 0; i < %d; i++) x = (x * 31 + i + n) %% 1009; }

              void lap(int n) {
            %s  }

              void thread() {
                for (int n = 0; n < %d; n++) lap(n);
                print("%2$d ends with " + x);
              }
            }
            """;

    public static RandomKahnNetwork of(long seed) {
        Dice dice = new Dice(seed);
        String text = new Builder(dice).text();
        return new RandomKahnNetwork(text, dice.percent(15) ? 1000L * dice.between(1, 3000) : Long.MAX_VALUE);
    }

    /** One process, with what it does in each lap before and after it computes. */
    private static final class Node {
        final List<String> ports = new ArrayList<>();
        final List<String> bindings = new ArrayList<>();
        final List<String> before = new ArrayList<>();
        final List<String> after = new ArrayList<>();
    }

    private static final class Builder {
        private final Dice dice;
        private final int laps;
        private final List<Node> nodes = new ArrayList<>();
        private final StringBuilder netlist = new StringBuilder();
        private int channels;

        Builder(Dice dice) {
            this.dice = dice;
            laps = dice.pickNumber(5, 40, 150, 600);
            for (int i = dice.pickNumber(2, 3, 5, 8, 12); i > 0; i--) {
                nodes.add(new Node());
            }
        }

        String text() {
            for (int to = 1; to < nodes.size(); to++) {
                for (int inputs = dice.pickNumber(0, 1, 1, 1, 2); inputs > 0; inputs--) {
                    connect(dice.between(0, to - 1), to);
                }
            }
            if (dice.percent(30)) {
                connect(nodes.size() - 1, 0);
            }
            if (dice.percent(35)) {
                dice.pick(nodes).after.add("if (n == %d) %s".formatted(dice.between(0, laps - 1), mishap()));
            }
            if (dice.percent(70)) {
                (dice.percent(50) ? nodes.get(0) : dice.pick(nodes))
                        .before.add("delay(" + dice.duration() + "); x += (int) (now() / 1 ns) % 7;");
            }
            StringBuilder text = new StringBuilder(PARTS);
            for (int i = 0; i < nodes.size(); i++) {
                text.append(process(i));
            }
            List<String> instances = new ArrayList<>();
            for (int i = 0; i < nodes.size(); i++) {
                instances.add("  Node%d node%1$d(%s);\n".formatted(i, String.join(", ", nodes.get(i).bindings)));
            }
            dice.shuffled(instances).forEach(netlist::append);
            map();
            return text + "\nmapping Main {\n" + netlist + "}\n";
        }

        /** A channel that leads back is read some laps late, which its capacity may not allow. */
        private void connect(int from, int to) {
            String name = "c" + channels++;
            boolean hasArrays = dice.percent(30);
            String type = hasArrays ? "int[]" : "int";
            netlist.append(
                    dice.percent(from < to ? 15 : 0)
                            ? "  Rendezvous<%s> %s;\n".formatted(type, name)
                            : "  Fifo<%s> %s(capacity = %d);\n".formatted(type, name, dice.pickNumber(1, 2, 5, 64)));
            Node writer = nodes.get(from);
            Node reader = nodes.get(to);
            writer.ports.add("port Writer<%s> %s".formatted(type, name));
            reader.ports.add("port Reader<%s> %s".formatted(type, name));
            writer.bindings.add(name + " = " + name);
            reader.bindings.add(name + " = " + name);
            writer.after.add(hasArrays ? "kept[n % 2] = x; " + name + ".write(kept);" : name + ".write(x);");
            String read = "x += " + name + (hasArrays ? ".read()[n % 2];" : ".read();");
            reader.before.add(from < to ? read : "if (n >= " + dice.between(1, 3) + ") " + read);
        }

        private String mishap() {
            return dice.pickText("stop();", "x = x / (n - n);", "kept[x + 2] = 0;", "assert(x < 0, \"x is \" + x);");
        }

        private String process(int index) {
            Node node = nodes.get(index);
            node.after.add("part: { compute(x); }");
            node.after.add("if (x %% %d == 0) print(\"%d has \" + x);".formatted(dice.pickNumber(1, 3, 20), index));
            if (dice.percent(20)) {
                node.after.add(dice.pickText("measure(\"x\", x);", "if (x % 9 == 0) warn(\"x is \" + x);"));
            }
            List<String> lap = new ArrayList<>(node.before);
            lap.add("compute(n);");
            lap.addAll(dice.percent(20) ? dice.shuffled(node.after) : node.after);
            return NODE.formatted(
                    dice.percent(25) ? "daemon " : "",
                    index,
                    String.join(", ", node.ports),
                    index,
                    dice.pickNumber(3, 200, 2000),
                    "    " + String.join("\n    ", lap) + "\n",
                    dice.percent(5) ? dice.between(1, 2 * laps) : laps);
        }

        private void map() {
            int tasks = dice.between(1, nodes.size());
            netlist.append(
                    "  Task task[%d];\n  %s;\n  for (i : %1$d) annotate end(task[i].run) with cpu(cost * 1 ns);\n"
                            .formatted(
                                    tasks, dice.pickText("RoundRobin cpu(slice = 2 ns)", "FirstComeFirstServed cpu")));
            for (int i = 0; i < nodes.size(); i++) {
                String task = "task[" + dice.between(0, tasks - 1) + "]";
                if (dice.percent(4)) {
                    task = "tiring" + i;
                    netlist.append("  TiringTask %s(calls = %d);\n".formatted(task, dice.between(0, laps)));
                }
                if (i == 0 || dice.percent(85)) {
                    netlist.append("  map node%d.compute to %s.run(cost = (n + x) %% %d);\n"
                            .formatted(i, task, dice.between(1, 5)));
                }
            }
            if (dice.percent(15)) {
                netlist.append("  synch(beg(node0.part), beg(node1.part));\n");
            }
            if (dice.percent(30)) {
                netlist.append("  constraint quick: latency(beg(node0.lap), end(node1.lap), max = 40 ns);\n");
            }
        }
    }
}
