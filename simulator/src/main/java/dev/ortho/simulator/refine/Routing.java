package dev.ortho.simulator.refine;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Spelling;
import dev.ortho.ir.Trees;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Instance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Network exploration: the channels that link different elements, the bus of each, and the size of its messages. */
final class Routing {
    /** A reader takes what has already crossed the bus. */
    private static final Set<String> RECEIVING = Set.of("ortho.channels.Reader", "ortho.channels.BulkReader");

    /** Each call of the function sends so many bytes. */
    record Message(Instance channel, String function, String bytes, String bus, int priority, Decision decision) {}

    private final Design design;
    private final List<Decision> buses;

    /** By the id of a medium: who uses it, and the ids of the functions that send over it. */
    private final Map<Integer, Set<Allocation.Seat>> users = new TreeMap<>();

    private final Map<Integer, Set<String>> sending = new HashMap<>();
    private final List<Message> messages = new ArrayList<>();

    Routing(Design design, Allocation allocation, Decisions decisions) {
        this.design = design;
        buses = decisions.needed(Decision.Kind.BUS, Level.NETWORK);
        for (Decision bus : buses) {
            if (!bus.subject().matches(PathPattern.NAME)) {
                throw bus.malformed();
            }
        }
        design.instances().stream()
                .filter(Instance::isProcess)
                .forEach(process -> survey(process, allocation.seatOf(process.id())));
        List<Instance> channels = users.entrySet().stream()
                .filter(medium -> medium.getValue().size() > 1)
                .map(medium -> design.instances().get(medium.getKey()))
                .toList();
        Map<Integer, Decision> routes = assign(decisions.of(Decision.Kind.ROUTE), channels);
        channels.forEach(channel -> routes.putIfAbsent(channel.id(), buses.get(0)));
        Map<Integer, Decision> sizes = assign(decisions.of(Decision.Kind.SIZE), channels);
        Map<String, Integer> ranks = new HashMap<>();
        routes.forEach((id, route) -> {
            String bus = busOf(route);
            send(design.instances().get(id), bus, ranks.merge(bus, 1, Integer::sum), route, sizes.get(id));
        });
    }

    List<Decision> buses() {
        return buses;
    }

    List<Message> messages() {
        return messages;
    }

    private void survey(Instance process, Allocation.Seat seat) {
        for (Routine method : process.component().methods()) {
            Trees.eachExpression(Objects.requireNonNull(method.body()), expr -> {
                if (expr instanceof Expr.PortCall call) {
                    for (int medium :
                            process.ports().get(process.component().ports().indexOf(call.port()))) {
                        users.computeIfAbsent(medium, id -> new HashSet<>()).add(seat);
                        if (sends(design.instances().get(medium), call.function())) {
                            sending.computeIfAbsent(medium, id -> new TreeSet<>())
                                    .add(call.function());
                        }
                    }
                }
            });
        }
    }

    private boolean sends(Instance medium, String function) {
        return medium.component().interfaces().stream()
                .filter(type -> !RECEIVING.contains(type.name()))
                .flatMap(type ->
                        design.program().declaration(type.name(), Declaration.Interface.class).functions().stream())
                .anyMatch(declared -> declared.id().equals(function) && declared.kind() == Routine.Kind.UPDATE);
    }

    /** The first line about each channel, by its id, in the order of the lines. */
    private static Map<Integer, Decision> assign(List<Decision> lines, List<Instance> channels) {
        Map<Integer, Decision> first = new LinkedHashMap<>();
        for (Decision line : lines) {
            int before = first.size();
            PathPattern.find(line, line.subject(), channels, "channel between two elements")
                    .forEach(match -> first.putIfAbsent(match.instance().id(), line));
            if (first.size() == before) {
                throw line.overruled();
            }
        }
        return first;
    }

    private String busOf(Decision route) {
        String name = route.kind() == Decision.Kind.BUS ? route.subject() : route.value();
        if (buses.stream().noneMatch(bus -> bus.subject().equals(name))) {
            throw new InvalidModelException(
                    route.valueAt(),
                    "there is no bus '" + name + "'"
                            + Spelling.suggest(name, buses.stream().map(Decision::subject)));
        }
        return name;
    }

    private void send(Instance channel, String bus, int priority, Decision route, @Nullable Decision size) {
        Declaration.Component medium = channel.component();
        for (String function : sending.getOrDefault(channel.id(), Set.of())) {
            Routine method = medium.method(
                    Objects.requireNonNull(medium.implementations().get(function)));
            String bytes = size != null
                    ? size.value()
                    : new MessageSize(design.program(), channel)
                            .of(method)
                            .orElseThrow(() -> new InvalidModelException(
                                    route.subjectAt(),
                                    "the messages of '%s' hold arrays whose elements differ in size; add a line 'size %s = BYTES'"
                                            .formatted(
                                                    channel.path(),
                                                    channel.path().replaceAll("\\[\\d+]", ""))));
            messages.add(new Message(channel, method.name(), bytes, bus, priority, size != null ? size : route));
        }
    }
}
