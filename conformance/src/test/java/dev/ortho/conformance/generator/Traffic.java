package dev.ortho.conformance.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * What the main processes of a network do in one lap. Each interaction is appended to all of its parties at once, so
 * there is an order in which all can happen, and a network does not deadlock merely because it is random.
 */
final class Traffic {
    /** A channel of ints, or of packets, whose arrays tempt the compiler to share them. */
    private record Channel(String name, boolean bulk, boolean packets) {
        String element() {
            return packets ? "Packet" : "int";
        }
    }

    private record Link(Channel channel, Component from, Component to) {}

    private final Dice dice;
    private final Netlist netlist;
    private final List<Component> processes;
    private final Map<Component, List<String>> laps = new HashMap<>();
    private final Map<String, String> sharedMedia = new HashMap<>();
    private final List<Link> links = new ArrayList<>();

    Traffic(Dice dice, Netlist netlist, List<Component> processes) {
        this.dice = dice;
        this.netlist = netlist;
        this.processes = processes;
        processes.forEach(process -> laps.put(process, new ArrayList<>()));
    }

    String lapOf(Component process) {
        return String.join("\n", laps.get(process));
    }

    void append(Component process, String statement) {
        laps.get(process).add(statement);
    }

    /** Values pass over a channel with one writer and one reader. */
    void transfer() {
        if (links.isEmpty() || dice.percent(70)) {
            List<Component> ends = dice.shuffled(processes);
            links.add(new Link(channel(), ends.get(0), ends.get(1)));
            pass(links.get(links.size() - 1));
        } else {
            pass(dice.pick(links));
        }
    }

    /** A process sends to itself, which is a Fifo with one writer and one reader too. */
    void loopBack() {
        Component process = dice.pick(processes);
        Channel channel = new Channel(netlist.libraryMedium("Fifo<int>", "capacity = 3"), true, false);
        append(process, send(process, channel, 3) + "\n" + receive(process, channel, 3));
    }

    /** Several processes feed daemons that compete for the values. */
    void fanIn() {
        Channel channel = channel();
        for (Component writer : some()) {
            append(writer, send(writer, channel, dice.between(1, 3)));
        }
        daemon(daemon -> receive(daemon, channel, dice.between(1, 2)) + "\n" + report(daemon) + "\n" + pause());
    }

    /** Several processes compete for the values of daemons, which only a bounded channel holds back. */
    void fanOut() {
        Channel channel =
                new Channel(netlist.libraryMedium("Fifo<int>", "capacity = " + dice.between(1, 4)), true, false);
        for (Component reader : some()) {
            append(reader, receive(reader, channel, dice.between(1, 3)));
        }
        daemon(daemon -> "x = mix(x, 1);\n" + send(daemon, channel, dice.between(1, 2)) + "\n" + pause());
    }

    /** A reader gives up after a while, so values pile up or run out. */
    void poll() {
        List<Component> ends = dice.shuffled(processes);
        String queue = dice.percent(50)
                ? netlist.libraryMedium("Queue<int>", "")
                : netlist.libraryMedium("Fifo<int>", "capacity = 40");
        Channel channel = new Channel(queue, true, false);
        append(ends.get(0), send(ends.get(0), channel, 1));
        Component reader = ends.get(1);
        append(
                reader,
                "await { (%s.size() > 0; ; ) { %s } (timeout %s) { x = mix(x, 3); } }"
                        .formatted(
                                reader.port("FillLevel", channel.name()),
                                receive(reader, channel, 1),
                                dice.duration()));
    }

    /** Several processes send over a timed link, each value with its own transit time, to daemons or to one of them. */
    void timedLink() {
        int latency = dice.pickNumber(1, 500, 2000);
        String link = netlist.libraryMedium("TimedLink<int>", "latency = " + latency + " ps");
        List<Component> senders = some();
        for (Component sender : senders) {
            String send = dice.pickText(".write(x);", ".send(x, " + latency + " ps + x % 4 * 1 ns);");
            append(sender, sender.port("TimedWriter<int>", link) + send);
        }
        Channel channel = new Channel(link, false, false);
        if (dice.percent(50)) {
            Component reader = dice.pick(processes);
            append(reader, receive(reader, channel, senders.size()));
        } else {
            daemon(daemon ->
                    receive(daemon, channel, 1) + "\n" + report(daemon) + "\n" + useBoard(daemon) + "\n" + pause());
        }
    }

    void event() {
        String event = netlist.libraryMedium("Event", "");
        for (Component process : some()) {
            // Whoever has just notified is sure to be released.
            String wait = dice.percent(30) ? process.port("Waiter", event) + ".wait();" : "";
            append(process, "if (x %% 4 != 0) { %s.notify(); %s }".formatted(process.port("Notifier", event), wait));
        }
        daemon(daemon -> daemon.port("Waiter", event) + ".wait();\n" + report(daemon) + "\n" + pause());
    }

    void signal() {
        String signal = netlist.libraryMedium("Signal<int>", "initial = 5");
        for (Component process : some()) {
            append(
                    process,
                    dice.percent(70)
                            ? process.port("Writer<int>", signal) + ".write(x);"
                            : "x = mix(x, %s.get());".formatted(process.port("Readable<int>", signal)));
        }
        daemon(daemon -> receive(daemon, new Channel(signal, false, false), 1) + "\n" + report(daemon));
    }

    void variable() {
        Component process = dice.pick(processes);
        String port = process.port("Variable<int>", shared("SharedVariable<int>", "initial = 1"));
        append(
                process,
                dice.pickText(
                        port + ".set(x);",
                        "x = mix(x, %s.get());".formatted(port),
                        "x = mix(x, %s.exchange(x));".formatted(port),
                        "await { (%s.get() %% 2 == 0; ; ) { x = mix(x, 4); } (timeout %s) {} }"
                                .formatted(port, dice.duration())));
    }

    /** One of two variables of a medium that has no locks, so that only some accesses conflict. */
    void register() {
        Component process = dice.pick(processes);
        append(process, useBoard(process));
    }

    /** Daemons whose accesses lie a known time apart, which is what the gates predict. They stop of themselves. */
    void periodic() {
        Component daemon = new Component(netlist.freshName("d"), dice.between(1, 3));
        String wait = dice.pickText(
                "delay((id + 1) * 700 ps);",
                "if (id == 0) delay(2 ns);",
                "if (x % 2 == 0) delay(2 ns); else delay(500 ps);",
                "if (x % 7 == 0) continue; delay(1 ns);",
                "delay(max(1 ns, x % 3 * 1 ns));",
                daemon.port("Registers", board()) + ".awaitRing();");
        String lap = String.join("\n", useBoard(daemon), "x = churn(x, x);", wait, useBoard(daemon), report(daemon));
        netlist.process(
                daemon, true, "void thread() " + Netlist.block("for (int k = 0; k < 40; k++) " + Netlist.block(lap)));
    }

    private String useBoard(Component process) {
        return dice.pickText(
                        "#.put(x);",
                        "#.putOther(x);",
                        "#.putLater(x, 1500 ps);",
                        "#.ring();",
                        "x = mix(x, #.get());",
                        "x = mix(x, #.getOther());",
                        "if (x % 4 == 0) await { (#.getOther() % 2 == 0; ; ) {} (timeout 3 ns) { x++; } }")
                .replace("#", process.port("Registers", board()));
    }

    private String board() {
        String event = shared("Event", "");
        return shared("Board", "bell = %s, ear = %s".formatted(event, event));
    }

    void criticalSection() {
        boolean mutex = dice.percent(50);
        for (Component process : some()) {
            String port = mutex
                    ? process.port("Lockable", shared("Mutex", ""))
                    : process.port("Permits", shared("Semaphore", "permits = 2"));
            String inside = pause() + " " + report(process) + " " + port + (mutex ? ".unlock();" : ".release();");
            append(
                    process,
                    dice.percent(25)
                            ? "if (%s.%s()) { %s }".formatted(port, mutex ? "tryLock" : "tryAcquire", inside)
                            : "%s.%s(); %s".formatted(port, mutex ? "lock" : "acquire", inside));
        }
    }

    void barrier() {
        List<Component> parties = some();
        String barrier = netlist.libraryMedium("Barrier", "parties = " + parties.size());
        parties.forEach(process -> append(process, process.port("Meeting", barrier) + ".arrive();"));
    }

    /** A list names an interface of a library channel, which then needs all of its checks. */
    void meddle() {
        if (!links.isEmpty()) {
            Component process = dice.pick(processes);
            Channel channel = dice.pick(links).channel();
            String port = process.port("Reader<" + channel.element() + ">", channel.name());
            append(
                    process,
                    "await { (true; %s.%s; %s.%s) { %s } (default) { x = mix(x, 5); } }"
                            .formatted(
                                    port,
                                    dice.pickText("Reader", "Writer", "all"),
                                    port,
                                    dice.pickText("Reader", "Writer", "Lock"),
                                    pause()));
        }
    }

    void log() {
        Component process = dice.pick(processes);
        String file = dice.percent(50)
                ? shared("TextOutputFile", "path = folder + \"/shared.txt\"")
                : netlist.libraryMedium("TextOutputFile", "path = folder + \"/" + netlist.freshName("log") + "\"");
        append(process, "%s.writeLine(now() + \" \" + x);".formatted(process.port("TextSink", file)));
    }

    static String report(Component process) {
        return "print(\"%s.\" + id + \" \" + now() + \" \" + x);".formatted(process.name());
    }

    private void pass(Link link) {
        int count = dice.pickNumber(1, 1, 1, 2, 3, 7);
        append(link.from(), send(link.from(), link.channel(), count));
        append(link.to(), receive(link.to(), link.channel(), count));
    }

    private Channel channel() {
        boolean packets = dice.percent(25);
        String kind = dice.percent(80) ? "Fifo" : dice.pickText("Queue", "Rendezvous");
        String arguments = kind.equals("Fifo") ? "capacity = " + dice.pickNumber(1, 1, 2, 3, 5, 16, 100) : "";
        String name = netlist.libraryMedium(kind + (packets ? "<Packet>" : "<int>"), arguments);
        return new Channel(name, !kind.equals("Rendezvous"), packets);
    }

    private String send(Component process, Channel channel, int count) {
        String port =
                process.port((channel.bulk() ? "BulkWriter<" : "Writer<") + channel.element() + ">", channel.name());
        if (channel.bulk() && dice.percent(40)) {
            return "%s.writeAll(%s(x, %d), 1, %d);"
                    .formatted(port, channel.packets() ? "packets" : "numbers", count + 1, count);
        }
        String write = channel.packets()
                ? "{ Packet p = {x, numbers(x, 2)}; %s.write(p); %s }"
                        .formatted(port, dice.pickText("", "x = digest(x, ref p);"))
                : port + ".write(x);";
        return repeated(count, write);
    }

    private String receive(Component process, Channel channel, int count) {
        String element = channel.element();
        String port = process.port((channel.bulk() ? "BulkReader<" : "Reader<") + element + ">", channel.name());
        if (channel.bulk() && dice.percent(40)) {
            return "{ %s[] got = new %s[%d]; %s.readAll(ref got, 0, %d); for (int k = 0; k < got.length; k++) x = %s; }"
                    .formatted(
                            element,
                            element,
                            count,
                            port,
                            count,
                            channel.packets() ? "digest(x, ref got[k])" : "mix(x, got[k])");
        }
        return repeated(
                count,
                channel.packets()
                        ? "{ Packet p = %s.read(); x = digest(x, ref p); }".formatted(port)
                        : "x = mix(x, %s.read());".formatted(port));
    }

    private static String repeated(int count, String statement) {
        return count == 1 ? statement : "for (int k = 0; k < %d; k++) %s".formatted(count, statement);
    }

    private void daemon(Function<Component, String> lap) {
        Component daemon = new Component(netlist.freshName("d"), dice.between(1, 2));
        netlist.process(
                daemon, true, "void thread() " + Netlist.block("while (true) " + Netlist.block(lap.apply(daemon))));
    }

    private String shared(String type, String arguments) {
        return sharedMedia.computeIfAbsent(type, key -> netlist.libraryMedium(key, arguments));
    }

    private List<Component> some() {
        return dice.shuffled(processes).subList(0, dice.between(1, Math.min(3, processes.size())));
    }

    private String pause() {
        return dice.percent(50) ? "delay(" + dice.duration() + ");" : "";
    }
}
