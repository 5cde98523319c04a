package dev.ortho.simulator.refine;

import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Location;
import dev.ortho.ir.Spelling;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Instance;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Architecture exploration: the processing elements, which process runs where, and what its actions cost. */
final class Allocation {
    /** Where a process runs. {@code member} is the element's path, with its index. */
    record Seat(Element element, String member) {}

    /** An action that takes cycles, and the task of its process. */
    record Cost(Instance process, String action, String task, Decision decision) {}

    private final Map<String, Element> elements = new LinkedHashMap<>();

    /** By process id, in the order of the {@code place} lines. */
    private final Map<Integer, Seat> seats = new LinkedHashMap<>();

    private final Map<Seat, Integer> taskCounts = new LinkedHashMap<>();
    private final List<Cost> costs = new ArrayList<>();

    Allocation(Design design, Decisions decisions) {
        List<Instance> processes =
                design.instances().stream().filter(Instance::isProcess).toList();
        decisions.needed(Decision.Kind.ELEMENT, Level.ARCHITECTURE).forEach(this::allocate);
        List<Decision> places = decisions.needed(Decision.Kind.PLACE, Level.ARCHITECTURE);
        places.forEach(place -> place(place, processes));
        requireAllPlaced(processes, places.get(places.size() - 1));
        price(decisions.needed(Decision.Kind.COST, Level.ARCHITECTURE), processes);
    }

    Collection<Element> elements() {
        return elements.values();
    }

    Element element(String name, Location at) {
        Element element = elements.get(name);
        if (element == null) {
            throw new InvalidModelException(
                    at, "there is no element '" + name + "'" + Spelling.suggest(name, elements.keySet().stream()));
        }
        return element;
    }

    Seat seatOf(int process) {
        return Objects.requireNonNull(seats.get(process));
    }

    /** The most tasks that one member of the element needs. */
    int tasksOn(Element element) {
        return taskCounts.entrySet().stream()
                .filter(entry -> entry.getKey().element.equals(element))
                .mapToInt(Map.Entry::getValue)
                .max()
                .orElse(0);
    }

    List<Cost> costs() {
        return costs;
    }

    private void allocate(Decision decision) {
        Element element = Element.of(decision);
        if (elements.putIfAbsent(element.name(), element) != null) {
            throw new InvalidModelException(
                    decision.subjectAt(), "there already is an element '" + element.name() + "'");
        }
    }

    private void place(Decision place, List<Instance> processes) {
        PathPattern.Step target = PathPattern.step(place.value().replaceAll("\\s", ""))
                .orElseThrow(() ->
                        new InvalidModelException(place.valueAt(), "expected an element, such as 'cpu' or 'cpu[0]'"));
        Element element = element(target.name(), place.valueAt());
        int before = seats.size();
        for (PathPattern.Match match : PathPattern.find(place, place.subject(), processes, "process")) {
            seats.computeIfAbsent(
                    match.instance().id(),
                    id -> new Seat(element, element.member(target.indices(), match.indices(), place)));
        }
        if (seats.size() == before) {
            throw place.overruled();
        }
    }

    private void requireAllPlaced(List<Instance> processes, Decision last) {
        List<String> homeless = processes.stream()
                .filter(process -> !seats.containsKey(process.id()))
                .map(Instance::path)
                .toList();
        if (!homeless.isEmpty()) {
            String others = homeless.size() == 1 ? "" : " and " + (homeless.size() - 1) + " more";
            throw new InvalidModelException(
                    last.subjectAt(),
                    "no element is chosen for '%s'%s; a last line 'place * = %s' would take all the rest"
                            .formatted(
                                    homeless.get(0),
                                    others,
                                    seats.values().iterator().next().member));
        }
    }

    /** A process does one thing at a time, so it needs one task. Those placed first get the most urgent. */
    private void price(List<Decision> decisions, List<Instance> processes) {
        List<Cost> found = new ArrayList<>();
        Set<String> priced = new HashSet<>();
        for (Decision cost : decisions) {
            int dot = cost.subject().lastIndexOf('.');
            String action = cost.subject().substring(dot + 1);
            if (dot < 0 || !action.matches(PathPattern.NAME)) {
                throw cost.malformed();
            }
            int before = found.size();
            PathPattern.find(cost, cost.subject().substring(0, dot), processes, "process").stream()
                    .map(PathPattern.Match::instance)
                    .filter(process -> priced.add(process.path() + "." + action))
                    .forEach(process -> found.add(new Cost(process, action, "", cost)));
            if (found.size() == before) {
                throw cost.overruled();
            }
        }
        Set<Integer> busy = found.stream().map(cost -> cost.process.id()).collect(Collectors.toSet());
        Map<Integer, String> tasks = new HashMap<>();
        seats.forEach((process, seat) -> {
            if (busy.contains(process)) {
                tasks.put(process, seat.member + ".task[" + (taskCounts.merge(seat, 1, Integer::sum) - 1) + "]");
            }
        });
        found.forEach(cost -> costs.add(new Cost(
                cost.process, cost.action, Objects.requireNonNull(tasks.get(cost.process.id())), cost.decision)));
    }
}
