package dev.ortho.simulator.parallel;

import dev.ortho.simulator.image.Forecast;
import dev.ortho.simulator.image.Image;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Orders the actions on one domain of shared media. A process may pass at key K once no other can still make a
 * conflicting access at a lower key. It then holds back, in its turn, all whose accesses conflict with its own.
 */
final class Gate {
    /** A process, with those of its sites that use a domain or a ring. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record User(ParallelProcess process, int[] sites) {}

    /** That of a link's gate is negative, and its own. */
    final int domain;

    final @Nullable Link link;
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

    /** For the reader of a link, whose users are those that send. */
    Gate(Link link, List<User> users) {
        this(Image.NO_DOMAIN - 1 - link.part, link, users);
    }

    private Gate(int domain, @Nullable Link link, List<User> users) {
        this.domain = domain;
        this.link = link;
        this.users = users.toArray(new User[0]);
    }

    /** A gate for each domain that the processes' sites use. */
    static Gate[] forDomains(int count, List<ParallelProcess> processes) {
        Map<Integer, List<User>> users = usersOf(processes, Forecast.Site::domains);
        Gate[] gates = new Gate[count];
        Arrays.setAll(gates, domain -> new Gate(domain, null, users.getOrDefault(domain, List.of())));
        return gates;
    }

    /** The users of each of the things that the processes' sites list. */
    static Map<Integer, List<User>> usersOf(
            List<ParallelProcess> processes, Function<Forecast.Site, List<Integer>> listed) {
        Map<Integer, List<User>> users = new HashMap<>();
        for (ParallelProcess process : processes) {
            for (int site = 0; site < process.sites.length; site++) {
                for (int thing : listed.apply(process.sites[site])) {
                    addSite(users.computeIfAbsent(thing, key -> new ArrayList<>(2)), process, site);
                }
            }
        }
        return users;
    }

    private static void addSite(List<User> users, ParallelProcess process, int site) {
        boolean isKnown = !users.isEmpty() && users.get(users.size() - 1).process == process;
        int[] earlier = isKnown ? users.remove(users.size() - 1).sites : new int[0];
        int[] sites = Arrays.copyOf(earlier, earlier.length + 1);
        sites[earlier.length] = site;
        users.add(new User(process, sites));
    }
}
