package dev.ortho.mapping;

import dev.ortho.ir.Edge;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Location;
import dev.ortho.mapping.Relations.Action;
import dev.ortho.mapping.Relations.Event;
import dev.ortho.mapping.Relations.Mapping;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/**
 * Merges the constraints that share an event into equivalence classes (Yang et al., section 4.1), by union and find.
 * A process is at one event at a time, so the line that brings it into a class twice is an error.
 */
final class SynchClasses {
    /** A {@code synch}, or one of the two edges of a {@code map}. */
    private static final class Group {
        Group parent = this;

        /** The event that each process must be at. */
        final Map<Integer, Event> places = new HashMap<>();

        Group root() {
            Group group = this;
            while (group.parent != group) {
                group.parent = group.parent.parent;
                group = group.parent;
            }
            return group;
        }
    }

    private final Actions actions;
    private final Reach reach;
    private final List<Mapping> mappings;
    private final Map<Action, List<Mapping>> byService = new HashMap<>();
    private final Map<Event, Group> groups = new LinkedHashMap<>();
    private final Map<Event, Location> firstMentions = new HashMap<>();

    /** These are all the mappings of the design. Each is still to be added in its turn. */
    SynchClasses(Actions actions, Reach reach, List<Mapping> mappings) {
        this.actions = actions;
        this.reach = reach;
        this.mappings = mappings;
        mappings.forEach(mapping -> byService
                .computeIfAbsent(service(mapping), unused -> new ArrayList<>())
                .add(mapping));
    }

    static Action service(Mapping mapping) {
        return new Action(mapping.task(), mapping.service(), Relations.NO_LABEL, mapping.task());
    }

    void addMapping(Mapping mapping) {
        for (Edge edge : Edge.values()) {
            Group group = groupOf(new Event(mapping.action(), edge), mapping.location());
            place(group, mapping.task(), new Event(service(mapping), edge), mapping.location());
        }
    }

    void addSynch(List<Event> events, Location location) {
        Set<Event> listed = new HashSet<>();
        for (Event event : events) {
            if (!listed.add(event)) {
                throw new InvalidModelException(location, "this synchs " + actions.path(event) + " with itself");
            }
        }
        List<Event> members =
                events.stream().map(event -> member(event, location)).toList();
        for (Event member : members) {
            merge(groupOf(members.get(0), location), groupOf(member, location), location);
        }
    }

    List<Relations.SynchClass> classes() {
        Map<Group, Relations.SynchClass> classes = new LinkedHashMap<>();
        groups.forEach((event, group) -> classes.computeIfAbsent(
                        group.root(),
                        root -> new Relations.SynchClass(
                                new ArrayList<>(),
                                new ArrayList<>(),
                                new ArrayList<>(),
                                Objects.requireNonNull(firstMentions.get(event))))
                .members()
                .add(event));
        for (int i = 0; i < mappings.size(); i++) {
            Mapping mapping = mappings.get(i);
            Function<Edge, Relations.SynchClass> at = edge ->
                    Objects.requireNonNull(classes.get(groupOf(new Event(mapping.action(), edge), mapping.location())));
            at.apply(Edge.BEG).begins().add(i);
            at.apply(Edge.END).ends().add(i);
        }
        return classes.values().stream()
                .map(synch -> new Relations.SynchClass(
                        List.copyOf(synch.members()),
                        List.copyOf(synch.begins()),
                        List.copyOf(synch.ends()),
                        synch.location()))
                .toList();
    }

    /** An event of a service stands for that of the one action mapped to it. */
    private Event member(Event event, Location location) {
        if (!actions.isService(event.action())) {
            return event;
        }
        List<Mapping> callers = byService.getOrDefault(event.action(), List.of());
        if (callers.size() != 1) {
            String problem = callers.isEmpty()
                    ? "nothing is mapped to it, so it never runs"
                    : callers.size() + " actions are mapped to it; name one of those, or a label inside the service";
            throw new InvalidModelException(
                    location, "this synchs the service '" + actions.path(event.action()) + "', but " + problem);
        }
        return new Event(callers.get(0).action(), event.edge());
    }

    private Group groupOf(Event event, Location location) {
        Group group = groups.get(event);
        if (group == null) {
            group = new Group();
            List<Integer> runners = reach.someRunners(event.action());
            if (runners.size() == 1) {
                group.places.put(runners.get(0), event);
            }
            groups.put(event, group);
            firstMentions.put(event, location);
        }
        return group.root();
    }

    private void merge(Group a, Group b, Location location) {
        if (a != b) {
            Group larger = a.places.size() >= b.places.size() ? a : b;
            Group smaller = larger == a ? b : a;
            smaller.parent = larger;
            smaller.places.forEach((process, event) -> place(larger, process, event, location));
        }
    }

    private void place(Group group, int process, Event event, Location location) {
        Event other = group.places.putIfAbsent(process, event);
        if (other != null) {
            String both = other.equals(event)
                    ? actions.path(event) + " twice"
                    : actions.path(other) + " and at " + actions.path(event);
            throw new InvalidModelException(
                    location,
                    "this can never fire: " + actions.quoted(process) + " would have to be at " + both + " at once");
        }
    }
}
