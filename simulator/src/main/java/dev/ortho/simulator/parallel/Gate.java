package dev.ortho.simulator.parallel;

import dev.ortho.simulator.image.Forecast;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Orders the actions on one domain of shared media. A process may pass at key K once no other can still make a
 * conflicting access at a lower key. It then holds back, in its turn, all whose accesses conflict with its own.
 */
final class Gate {
    /** A process, with those of its sites that use a domain or a ring. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record User(ParallelProcess process, int[] sites) {}

    final int domain;
    final User[] users;

    /** Those that wait to pass. Only the first is examined. */
    final ProcessHeap queue = ProcessHeap.queue();

    /** The process that the first in the queue was last found to wait for. */
    @Nullable
    ParallelProcess heldBackBy;

    long reviewedIn;

    /** Where the search for a conflicting user starts: the one that it last found is likely to be found again. */
    int suspect;

    // What the present search has already asked about those that could wake a process here.
    long searchedBy;
    int searches;

    private Gate(int domain, List<User> users) {
        this.domain = domain;
        this.users = users.toArray(new User[0]);
    }

    /** A gate for each domain that the processes' sites use. */
    static Gate[] forDomains(int count, List<ParallelProcess> processes) {
        List<List<User>> users = new ArrayList<>();
        IntStream.range(0, count).forEach(domain -> users.add(new ArrayList<>(2)));
        for (ParallelProcess process : processes) {
            usesOf(process, Forecast.Site::domains)
                    .forEach((domain, user) -> users.get(domain).add(user));
        }
        Gate[] gates = new Gate[count];
        Arrays.setAll(gates, domain -> new Gate(domain, users.get(domain)));
        return gates;
    }

    /** A process as the user of each of the things that its sites list. */
    static Map<Integer, User> usesOf(ParallelProcess process, Function<Forecast.Site, List<Integer>> listed) {
        Map<Integer, int[]> sites = new HashMap<>();
        for (int site = 0; site < process.sites.length; site++) {
            for (int thing : listed.apply(process.sites[site])) {
                int[] earlier = sites.getOrDefault(thing, new int[0]);
                int[] all = Arrays.copyOf(earlier, earlier.length + 1);
                all[earlier.length] = site;
                sites.put(thing, all);
            }
        }
        Map<Integer, User> uses = new HashMap<>();
        sites.forEach((thing, own) -> uses.put(thing, new User(process, own)));
        return uses;
    }
}
