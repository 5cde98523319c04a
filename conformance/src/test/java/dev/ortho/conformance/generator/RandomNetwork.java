package dev.ortho.conformance.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/**
 * A random concurrent model. Every value that a process receives is mixed into what it later sends and prints, so a
 * single step out of order shows. Files go into the folder that the top netlist's parameter {@code folder} names.
 *
 * @param until the time limit in picoseconds
 */
public record RandomNetwork(String text, long until) {
    private static final String PRELUDE = """
            import ortho.channels.*;
            import ortho.io.*;
            import ortho.quantities.*;

            struct Packet { int tag; int[] data; }

            interface Registers {
              update void put(int value);
              update void putLater(int value, time pause);
              update void putOther(int value);
              eval int get();
              eval int getOther();
              update void ring();
              update void awaitRing();
            }

            medium Board(port Notifier bell, port Waiter ear) implements Registers {
              int one;
              int other;
              update void put(int value) { one = mix(one, value); }
              update void putLater(int value, time pause) { delay(pause); put(value); }
              update void putOther(int value) { other = mix(other, value); }
              eval int get() { return one; }
              eval int getOther() { return other; }
              update void ring() { bell.notify(); }
              update void awaitRing() { ear.wait(); }
            }

            int mix(int x, int y) { return (x * 31 + y + 7) % 1009; }

            int churn(int x, int rounds) {
              int result = x;
              for (int i = 0; i < rounds; i++) result = mix(result, i);
              return result;
            }

            int[] numbers(int x, int count) {
              int[] result = new int[count];
              for (int i = 0; i < count; i++) result[i] = mix(x, i);
              return result;
            }

            Packet[] packets(int x, int count) {
              Packet[] result = new Packet[count];
              for (int i = 0; i < count; i++) result[i] = {i, numbers(x + i, 2)};
              return result;
            }

            int digest(int x, ref Packet p) { return mix(x + p.tag, p.data[0]++ + p.data[1]); }

            """;

    /** The model of a seed. */
    public static RandomNetwork of(long seed) {
        Dice dice = new Dice(seed);
        Netlist netlist = new Netlist(dice);
        List<Component> processes = new ArrayList<>();
        for (int i = dice.between(2, 7); i > 0; i--) {
            processes.add(new Component(netlist.freshName("w"), 1));
        }
        Traffic traffic = new Traffic(dice, netlist, processes);
        int laps = dice.pickNumber(15, 30, 60, 200);
        List<Runnable> kinds = interactions(dice, traffic, processes);
        Function<Component, String> work = process -> "";
        if (dice.percent(60)) {
            work = addUserMedia(dice, netlist, traffic, processes, laps, kinds)::use;
        }
        if (dice.percent(50)) {
            Mappings mappings = new Mappings(dice, netlist, traffic, processes, work);
            List<Runnable> all = List.of(
                    mappings::synch,
                    mappings::map,
                    mappings::map,
                    mappings::mapComputation,
                    mappings::mapToCost,
                    mappings::exclusive,
                    mappings::annotate,
                    mappings::mappedTransfer);
            kinds.addAll(dice.shuffled(all).subList(0, dice.between(2, all.size())));
        }
        for (int i = processes.size() * dice.between(2, 4); i > 0; i--) {
            dice.pick(kinds).run();
        }
        addEndings(dice, traffic, processes, laps);
        processes.forEach(process -> finish(netlist, process, laps, traffic.lapOf(process)));
        long until = dice.percent(15) ? dice.between(laps, 4 * laps) * 500L : Long.MAX_VALUE;
        return new RandomNetwork(PRELUDE + UserMedia.INTERFACES + Mappings.DECLARATIONS + "\n" + netlist.text(), until);
    }

    /** Each model has only some of the kinds, so that those meet each other often. */
    private static List<Runnable> interactions(Dice dice, Traffic traffic, List<Component> processes) {
        List<Runnable> kinds = new ArrayList<>(Collections.<Runnable>nCopies(3, traffic::transfer));
        kinds.add(() -> {
            Component process = dice.pick(processes);
            traffic.append(process, dice.pickText("", "", "if (x % 5 == 0) ") + Traffic.report(process));
        });
        if (dice.percent(80)) {
            kinds.add(() -> traffic.append(dice.pick(processes), "delay(" + dice.duration() + ");"));
        }
        List<Runnable> optional = List.of(
                traffic::loopBack,
                traffic::fanIn,
                traffic::fanOut,
                traffic::poll,
                traffic::event,
                traffic::signal,
                traffic::variable,
                traffic::variable,
                traffic::criticalSection,
                traffic::barrier,
                traffic::register,
                traffic::register,
                traffic::periodic,
                traffic::timedLink,
                traffic::meddle,
                traffic::log,
                () -> traffic.append(dice.pick(processes), "x = churn(x, x * " + dice.between(1, 5) + ");"),
                () -> traffic.append(dice.pick(processes), "if (x % 16 == 0) warn(now() + \" \" + x);"));
        kinds.addAll(dice.shuffled(optional).subList(0, dice.between(0, 6)));
        return kinds;
    }

    private static UserMedia addUserMedia(
            Dice dice, Netlist netlist, Traffic traffic, List<Component> processes, int laps, List<Runnable> kinds) {
        UserMedia media = new UserMedia(dice, netlist);
        for (int i = dice.between(1, 3); i > 0; i--) {
            media.addMedium();
        }
        kinds.addAll(Collections.<Runnable>nCopies(3, () -> {
            Component process = dice.pick(processes);
            traffic.append(process, media.use(process));
        }));
        if (dice.percent(50)) {
            // Copies of one process, bound to media that the analysis may treat differently.
            Component crowd = new Component(netlist.freshName("g"), dice.between(2, 4));
            finish(netlist, crowd, laps, media.use(crowd) + "\ndelay(" + dice.duration() + ");\n" + media.use(crowd));
        }
        return media;
    }

    /** Late in the run, and often several, which then race to be first. */
    private static void addEndings(Dice dice, Traffic traffic, List<Component> processes, int laps) {
        for (int i = dice.pickNumber(0, 0, 0, 1, 2, 3); i > 0; i--) {
            String ending = dice.pickText(
                    "stop();",
                    "stop();",
                    "assert(x < 0, \"x is \" + x);",
                    "x /= x - x;",
                    "x = numbers(x, 2)[x + 2];",
                    "await (x < 0; ; ) {}",
                    "return;");
            traffic.append(dice.pick(processes), "if (lap == %d) %s".formatted(laps - dice.between(2, 6), ending));
        }
    }

    private static void finish(Netlist netlist, Component process, int laps, String lap) {
        String loop = "for (int lap = 0; lap < %d; lap++) %s\n".formatted(laps, Netlist.block(lap));
        netlist.process(process, false, "void thread() " + Netlist.block(loop + Traffic.report(process)));
    }
}
