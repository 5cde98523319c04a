package dev.ortho.sdf3;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes a graph as a behavior, with one instance for each channel and each actor. */
final class BehaviorWriter {
    private static final int LINE_LENGTH = 120;
    private static final String CONTINUATION = "      ";
    private static final List<String> CYCLE_BY_DECIMALS = List.of("1 ns", "100 ps", "10 ps", "1 ps");

    private final Graph graph;
    private final long[] firings;
    private final String name;
    private final List<String> actorNames;
    private final List<String> channelNames;
    private final List<List<Integer>> inputs = new ArrayList<>();
    private final List<List<Integer>> outputs = new ArrayList<>();

    BehaviorWriter(Graph graph, long[] firings) {
        this.graph = graph;
        this.firings = firings;
        String plain = new Identifiers().claim(graph.name(), "graph");
        name = new Identifiers("Actor", "Tokens", "PeriodMeter", "Main")
                .claim(Character.toUpperCase(plain.charAt(0)) + plain.substring(1), "Graph");
        Identifiers instances = new Identifiers("cycle", "iterations", "meter");
        actorNames = graph.actors().stream()
                .map(actor -> instances.claim(actor.name(), "actor"))
                .toList();
        channelNames = graph.channels().stream()
                .map(channel -> instances.claim(channel.name(), "channel"))
                .toList();
        for (int actor = 0; actor < firings.length; actor++) {
            inputs.add(new ArrayList<>());
            outputs.add(new ArrayList<>());
        }
        for (int channel = 0; channel < channelNames.size(); channel++) {
            inputs.get(graph.channels().get(channel).target().actor()).add(channel);
            outputs.get(graph.channels().get(channel).source().actor()).add(channel);
        }
    }

    String name() {
        return name;
    }

    String text(String fileName) {
        StringBuilder text = new StringBuilder(heading(fileName));
        for (int channel = 0; channel < channelNames.size(); channel++) {
            text.append(channel(channel));
        }
        for (int actor = 0; actor < firings.length; actor++) {
            text.append('\n').append(actor(actor));
        }
        return text.append("}\n").toString();
    }

    private String heading(String fileName) {
        StringBuilder text = new StringBuilder("// Imported from " + oneLine(fileName) + ".\n");
        if (graph.decimals() > 0) {
            text.append("// Its times have decimals, so one of its time units is ")
                    .append(BigDecimal.TEN.pow(graph.decimals()))
                    .append(" cycles here.\n");
        }
        if (!graph.throughput().isEmpty()) {
            text.append(
                    "// It requires a throughput of " + oneLine(graph.throughput()) + " iterations per time unit.\n");
        }
        return text
                + """
                import ortho.dataflow.*;

                /**
                 * A run prints the period. To put the graph on a platform, give it a `cycle` of 0 s, and map each actor:
                 *
                 *   map graph.%s.core.fire to cpu.task[0].compute(cycles = cycles);
                 */
                behavior %s(time cycle = %s, int iterations = 0) {
                  PeriodMeter meter(actors = %s, cycle = cycle, iterations = iterations);
                """.formatted(actorNames.get(0), name, CYCLE_BY_DECIMALS.get(graph.decimals()), firings.length)
                + (channelNames.isEmpty() ? "" : "\n");
    }

    private String channel(int index) {
        Graph.Channel channel = graph.channels().get(index);
        List<String> arguments = new ArrayList<>();
        if (channel.initialTokens() > 0) {
            arguments.add("initial = " + literal(channel.initialTokens()));
        }
        if (channel.tokenSize() > 0) {
            arguments.add("tokenSize = " + literal(channel.tokenSize()));
        }
        return "  Tokens " + channelNames.get(index)
                + (arguments.isEmpty() ? "" : "(" + String.join(", ", arguments) + ")") + ";\n";
    }

    private String actor(int index) {
        Graph.Actor actor = graph.actors().get(index);
        List<String> notes = new ArrayList<>();
        if (!actor.name().equals(actorNames.get(index))) {
            notes.add("Named '" + oneLine(actor.name()) + "' in the file.");
        }
        if (!actor.processor().isEmpty()) {
            notes.add("Timed on '" + oneLine(actor.processor()) + "'.");
        }
        return (notes.isEmpty() ? "" : "  // " + String.join(" ", notes) + "\n")
                + "  Actor " + actorNames.get(index) + "(\n"
                + wrapped(ports("in", "consumes", inputs.get(index), Graph.Channel::target) + ",") + "\n"
                + wrapped(ports("out", "produces", outputs.get(index), Graph.Channel::source) + ",") + "\n"
                + wrapped("cycles = " + list(actor.times()) + ", firings = " + firings[index]
                        + ", cycle = cycle, pace = meter.pace);")
                + "\n";
    }

    private String ports(
            String port, String parameter, List<Integer> channels, Function<Graph.Channel, Graph.End> end) {
        return port + " = " + braces(channels, channelNames::get) + ", " + parameter + " = "
                + braces(
                        channels,
                        channel -> list(end.apply(graph.channels().get(channel)).rates()));
    }

    /** Lists repeat, so one value stands for any number of equal ones. */
    private static String list(List<Long> values) {
        return braces(Set.copyOf(values).size() == 1 ? values.subList(0, 1) : values, BehaviorWriter::literal);
    }

    private static <T> String braces(List<T> items, Function<T, String> text) {
        return items.stream().map(text).collect(Collectors.joining(", ", "{", "}"));
    }

    private static String literal(long value) {
        return value + (value > Integer.MAX_VALUE ? "L" : "");
    }

    private static String wrapped(String arguments) {
        StringBuilder text = new StringBuilder(CONTINUATION);
        int lineStart = 0;
        String gap = "";
        for (String piece : arguments.split("(?<=,) ", -1)) {
            if (!gap.isEmpty() && text.length() - lineStart + piece.length() >= LINE_LENGTH) {
                lineStart = text.length() + 1;
                gap = "\n" + CONTINUATION;
            }
            text.append(gap).append(piece);
            gap = " ";
        }
        return text.toString();
    }

    /** Text from the file must not end the comment that it stands in. */
    private static String oneLine(String text) {
        return text.replaceAll("[\\p{C}\\p{Z}]+", " ");
    }
}
