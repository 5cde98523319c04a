package dev.ortho.sdf3;

import java.util.List;

/**
 * A cyclo-static dataflow graph. A synchronous one has lists of length 1.
 *
 * @param decimals the actors' times are the file's, multiplied by ten to this power to make them whole
 * @param throughput what the file requires, in iterations per time unit; empty if nothing
 */
record Graph(String name, List<Actor> actors, List<Channel> channels, int decimals, String throughput) {
    /**
     * @param phases the length of its longest list, which that of every other divides
     * @param processor the type that the times are for; empty if the file has none
     */
    record Actor(String name, int phases, List<Long> times, String processor, Element element) {}

    /** The ends are indices of actors. */
    record Channel(String name, End source, End target, long initialTokens, long tokenSize, Element element) {}

    record End(int actor, List<Long> rates) {}

    /** The tokens that pass an end while its actor goes once through all its phases. */
    long tokensPerCycle(End end) {
        long sum = end.rates().stream().mapToLong(rate -> rate).sum();
        return sum * (actors.get(end.actor()).phases() / end.rates().size());
    }
}
