package dev.ortho.sdf3;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** A graph that is built from its repetition vector, so that the tests need none of the importer's analysis. */
@SuppressWarnings("ArrayRecordComponent") // Its records are never compared.
final class TestGraph {
    /** It goes {@code cycles} times through its phases in an iteration. */
    record Actor(int cycles, int... times) {
        int firings() {
            return cycles * times.length;
        }
    }

    record Channel(int source, int[] produces, int target, int[] consumes, int tokens) {}

    final List<Actor> actors = new ArrayList<>();
    final List<Channel> channels = new ArrayList<>();

    /** Connected and consistent. It may be acyclic, have self-loops with several tokens, or deadlock. */
    static TestGraph random(long seed, int mostPhases) {
        Random random = new Random(seed);
        TestGraph graph = new TestGraph();
        int size = 2 + random.nextInt(5);
        int single = random.nextInt(size);
        for (int actor = 0; actor < size; actor++) {
            int[] times = random.ints(1 + random.nextInt(mostPhases), 1, 40).toArray();
            graph.actors.add(new Actor(actor == single ? 1 : 1 + random.nextInt(4), times));
        }
        for (int actor = 0; actor < size; actor++) {
            if (actor > 0) {
                graph.connect(random, random.nextInt(actor), actor, random.nextInt(3) == 0 ? 1 : 0);
            }
            if (random.nextInt(3) == 0) {
                int[] ones = new int[graph.actors.get(actor).times.length];
                Arrays.fill(ones, 1);
                graph.channels.add(new Channel(actor, ones, actor, ones, 1 + random.nextInt(5)));
            }
        }
        for (int extra = random.nextInt(4); extra >= 0; extra--) {
            graph.connect(random, random.nextInt(size), random.nextInt(size), 4);
        }
        return graph;
    }

    private void connect(Random random, int source, int target, int mostIterationsOfTokens) {
        Actor from = actors.get(source);
        Actor to = actors.get(target);
        int scale = 1 + random.nextInt(2);
        channels.add(new Channel(
                source,
                spread(random, scale * to.cycles, from.times.length),
                target,
                spread(random, scale * from.cycles, to.times.length),
                random.nextInt(1 + mostIterationsOfTokens * scale * from.cycles * to.cycles)));
    }

    private static int[] spread(Random random, int tokens, int phases) {
        int[] rates = new int[phases];
        random.ints(tokens, 0, phases).forEach(phase -> rates[phase]++);
        return rates;
    }

    String xml() {
        StringBuilder structure = new StringBuilder();
        StringBuilder properties = new StringBuilder();
        for (int actor = 0; actor < actors.size(); actor++) {
            structure.append("<actor name='a" + actor + "' type='a'>\n");
            for (int c = 0; c < channels.size(); c++) {
                Channel channel = channels.get(c);
                structure.append(channel.source == actor ? port("out", c, channel.produces) : "");
                structure.append(channel.target == actor ? port("in", c, channel.consumes) : "");
            }
            structure.append("</actor>\n");
            properties.append("<actorProperties actor='a" + actor + "'><processor type='p' default='true'>"
                    + "<executionTime time='" + list(actors.get(actor).times) + "'/></processor></actorProperties>\n");
        }
        for (int c = 0; c < channels.size(); c++) {
            Channel channel = channels.get(c);
            structure.append(
                    "<channel name='c%s' srcActor='a%s' srcPort='out%s' dstActor='a%s' dstPort='in%s' initialTokens='%s'/>\n"
                            .formatted(c, channel.source, c, channel.target, c, channel.tokens));
        }
        String xml = Graphs.document(structure.toString(), properties.toString());
        return actors.stream().allMatch(actor -> actor.times.length == 1) ? xml.replace("csdf", "sdf") : xml;
    }

    private static String port(String type, int channel, int[] rates) {
        return "<port type='" + type + "' name='" + type + channel + "' rate='" + list(rates) + "'/>\n";
    }

    private static String list(int[] values) {
        return Arrays.stream(values).mapToObj(Integer::toString).collect(Collectors.joining(","));
    }
}
