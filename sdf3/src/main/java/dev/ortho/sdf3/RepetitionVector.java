package dev.ortho.sdf3;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Solves the balance equations: how often each actor fires in one iteration, after which all tokens are as before. */
final class RepetitionVector {
    private static final long MOST_FIRINGS = 10_000_000;
    private static final BigInteger MOST_TOKENS = BigInteger.ONE.shiftLeft(46);

    private final Graph graph;
    private final List<List<Graph.Channel>> channelsAt = new ArrayList<>();

    /** How often each actor goes through all its phases; 0 while that is not known. */
    private final long[] cycles;

    private RepetitionVector(Graph graph) {
        this.graph = graph;
        cycles = new long[graph.actors().size()];
        graph.actors().forEach(actor -> channelsAt.add(new ArrayList<>()));
        for (Graph.Channel channel : graph.channels()) {
            channelsAt.get(channel.source().actor()).add(channel);
            channelsAt.get(channel.target().actor()).add(channel);
        }
    }

    /** By actor. Each connected part of the graph gets its own least solution. */
    static long[] firings(Graph graph) {
        RepetitionVector vector = new RepetitionVector(graph);
        for (int actor = 0; actor < vector.cycles.length; actor++) {
            if (vector.cycles[actor] == 0) {
                vector.solvePart(actor);
            }
        }
        graph.channels().forEach(vector::checkBalance);
        long[] firings = new long[vector.cycles.length];
        Arrays.setAll(
                firings,
                actor -> vector.cycles[actor] * graph.actors().get(actor).phases());
        long total = 0;
        for (int actor = 0; actor < firings.length; actor++) {
            total += firings[actor];
            vector.checkSize(BigInteger.valueOf(total), actor);
        }
        return firings;
    }

    /** The counts so far are scaled up only as far as a new one needs to be whole, so they stay the least. */
    private void solvePart(int first) {
        List<Integer> part = new ArrayList<>(List.of(first));
        cycles[first] = 1;
        for (int next = 0; next < part.size(); next++) {
            int known = part.get(next);
            for (Graph.Channel channel : channelsAt.get(known)) {
                boolean forward = channel.source().actor() == known;
                Graph.End near = forward ? channel.source() : channel.target();
                Graph.End far = forward ? channel.target() : channel.source();
                BigInteger tokens = tokensPerIteration(near);
                BigInteger farRate = BigInteger.valueOf(graph.tokensPerCycle(far));
                if (cycles[far.actor()] == 0 && tokens.signum() > 0 && farRate.signum() > 0) {
                    BigInteger common = tokens.gcd(farRate);
                    scale(part, farRate.divide(common));
                    cycles[far.actor()] = checkSize(tokens.divide(common), far.actor());
                    part.add(far.actor());
                }
            }
        }
    }

    private void scale(List<Integer> actors, BigInteger factor) {
        if (!factor.equals(BigInteger.ONE)) {
            actors.forEach(
                    actor -> cycles[actor] = checkSize(factor.multiply(BigInteger.valueOf(cycles[actor])), actor));
        }
    }

    private void checkBalance(Graph.Channel channel) {
        BigInteger produced = tokensPerIteration(channel.source());
        BigInteger consumed = tokensPerIteration(channel.target());
        if (!produced.equals(consumed)) {
            throw channel.element()
                    .error(
                            "the rates are inconsistent: in an iteration, '%s' would put %s tokens on channel '%s' and '%s' would take %s"
                                    .formatted(
                                            actorAt(channel.source()),
                                            produced,
                                            channel.name(),
                                            actorAt(channel.target()),
                                            consumed));
        } else if (produced.compareTo(MOST_TOKENS) > 0) {
            throw channel.element()
                    .error("more than " + MOST_TOKENS + " tokens pass channel '" + channel.name()
                            + "' in an iteration");
        }
    }

    private long checkSize(BigInteger firings, int actor) {
        if (firings.compareTo(BigInteger.valueOf(MOST_FIRINGS)) > 0) {
            throw graph.actors()
                    .get(actor)
                    .element()
                    .error("with this actor, one iteration of the graph has more than " + MOST_FIRINGS + " firings");
        }
        return firings.longValueExact();
    }

    private BigInteger tokensPerIteration(Graph.End end) {
        return BigInteger.valueOf(cycles[end.actor()]).multiply(BigInteger.valueOf(graph.tokensPerCycle(end)));
    }

    private String actorAt(Graph.End end) {
        return graph.actors().get(end.actor()).name();
    }
}
