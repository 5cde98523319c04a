package dev.ortho.sdf3;

import dev.ortho.ir.Diagnostic;
import dev.ortho.ir.Spelling;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Makes a graph of the application in an SDF3 file. What has no bearing on its timing is passed over. */
final class GraphReader {
    /** A time unit is a nanosecond, and simulated time has picoseconds. */
    private static final int MOST_DECIMALS = 3;

    private static final int MOST_WARNINGS = 20;

    private final List<Diagnostic> warnings;
    private final Map<String, Node> nodes = new LinkedHashMap<>();

    /** What is known of an actor so far. */
    private static final class Node {
        final int index;
        final Element element;
        final Map<String, Element> ports;
        final Map<String, String> channelAtPort = new HashMap<>();
        Optional<Element> processor = Optional.empty();
        List<BigDecimal> times = List.of(BigDecimal.ZERO);

        Node(int index, Element element) {
            this.index = index;
            this.element = element;
            ports = byName(element.children("port"), "name");
        }
    }

    GraphReader(List<Diagnostic> warnings) {
        this.warnings = warnings;
    }

    Graph read(Element root) {
        if (!root.name().equals("sdf3")) {
            throw root.error("this is not an SDF3 file: it begins with <" + root.name() + ">, not <sdf3>");
        }
        String type = root.attribute("type").orElse("sdf");
        if (!Set.of("sdf", "csdf").contains(type.toLowerCase(Locale.ROOT))) {
            throw root.error("only graphs of the types 'sdf' and 'csdf' can be imported, not '" + type + "'");
        }
        Element application = root.requiredChild("applicationGraph");
        Element structure = application.requiredChild("sdf", "csdf");
        Optional<Element> properties = application.child("sdfProperties", "csdfProperties");

        byName(structure.children("actor"), "name")
                .forEach((name, actor) -> nodes.put(name, new Node(nodes.size(), actor)));
        if (nodes.isEmpty()) {
            throw structure.error("the graph has no <actor>");
        }
        byName(listed(properties, "actorProperties"), "actor")
                .forEach((name, element) -> readTimes(node(name, element), element));
        List<Graph.Channel> channels = channels(structure, byName(listed(properties, "channelProperties"), "channel"));
        int decimals = decimals();
        return new Graph(
                application
                        .attribute("name")
                        .or(() -> structure.attribute("name"))
                        .orElse(""),
                nodes.values().stream().map(node -> actor(node, decimals)).toList(),
                channels,
                decimals,
                properties
                        .flatMap(element -> element.child("graphProperties"))
                        .flatMap(element -> element.child("timeConstraints"))
                        .flatMap(element -> element.child("throughput"))
                        .map(Element::text)
                        .orElse(""));
    }

    /** As in SDF3 itself, the last default processor counts. */
    private void readTimes(Node node, Element properties) {
        List<Element> processors = properties.children("processor");
        node.processor = processors.stream()
                .filter(processor -> processor
                        .attribute("default")
                        .filter(value -> !value.matches("(?i)false|0"))
                        .isPresent())
                .reduce((earlier, later) -> later);
        if (node.processor.isEmpty() && processors.size() > 1) {
            throw properties.error("actor '" + properties.required("actor") + "' has " + processors.size()
                    + " processors; mark one with default=\"true\"");
        }
        node.processor = node.processor.or(() -> processors.stream().findFirst());
        node.processor.ifPresent(
                processor -> node.times = Numbers.list(processor.requiredChild("executionTime"), "time"));
    }

    private List<Graph.Channel> channels(Element structure, Map<String, Element> properties) {
        List<Graph.Channel> channels = new ArrayList<>();
        for (Element channel : structure.children("channel")) {
            String name = channel.attribute("name").orElse("channel");
            long tokenSize = listed(Optional.ofNullable(properties.get(name)), "tokenSize").stream()
                    .mapToLong(size -> Numbers.wholeOrZero(size, "sz"))
                    .max()
                    .orElse(0);
            channels.add(new Graph.Channel(
                    name,
                    end(channel, name, "src", "out"),
                    end(channel, name, "dst", "in"),
                    Numbers.wholeOrZero(channel, "initialTokens"),
                    tokenSize,
                    channel));
        }
        return channels;
    }

    private Graph.End end(Element channel, String channelName, String side, String direction) {
        String actorName = channel.required(side + "Actor");
        String portName = channel.required(side + "Port");
        Node node = node(actorName, channel);
        Element port = node.ports.get(portName);
        if (port == null) {
            throw channel.error("actor '" + actorName + "' has no port '" + portName + "'"
                    + Spelling.suggestOrList(portName, node.ports.keySet()));
        }
        String subject = "port '" + portName + "' of '" + actorName + "'";
        if (!port.required("type").equalsIgnoreCase(direction)) {
            throw channel.error("'" + side + "Port' needs a port of the type '" + direction + "', but " + subject
                    + " has the type '" + port.required("type") + "'");
        }
        String other = node.channelAtPort.putIfAbsent(portName, channelName);
        if (other != null) {
            throw channel.error(subject + " already has the channel '" + other + "'");
        }
        return new Graph.End(node.index, Numbers.wholeList(port, "rate"));
    }

    private int decimals() {
        return nodes.values().stream()
                .flatMap(node -> node.times.stream())
                .mapToInt(time -> Math.min(MOST_DECIMALS, time.scale()))
                .reduce(0, Math::max);
    }

    private Graph.Actor actor(Node node, int decimals) {
        String name = node.element.required("name");
        if (node.processor.isEmpty()) {
            warn(node.element, "actor '" + name + "' has no execution time, so it takes none");
        } else if (node.times.stream().anyMatch(time -> time.scale() > decimals)) {
            warn(node.processor.get(), "the times of '" + name + "' are rounded up to " + decimals + " decimals");
        }
        Map<String, Integer> lengths = new LinkedHashMap<>(Map.of("its execution time", node.times.size()));
        node.ports.forEach((portName, port) -> {
            if (node.channelAtPort.containsKey(portName)) {
                lengths.put(
                        "port '" + portName + "'", Numbers.list(port, "rate").size());
            } else {
                warn(port, "port '" + portName + "' of '" + name + "' has no channel, and is left out");
            }
        });
        int phases = lengths.values().stream().reduce(1, Math::max);
        lengths.forEach((subject, length) -> {
            if (phases % length != 0) {
                throw node.element.error(
                        "actor '" + name + "' has " + phases + " phases, but " + subject + " lists " + length);
            }
        });
        List<Long> times = node.times.stream()
                .map(time -> time.movePointRight(decimals)
                        .setScale(0, RoundingMode.CEILING)
                        .longValueExact())
                .toList();
        String processor =
                node.processor.flatMap(element -> element.attribute("type")).orElse("");
        return new Graph.Actor(name, phases, times, processor, node.element);
    }

    private Node node(String name, Element user) {
        Node node = nodes.get(name);
        if (node == null) {
            throw user.error("there is no actor '" + name + "'" + Spelling.suggest(name, nodes.keySet().stream()));
        }
        return node;
    }

    private void warn(Element element, String message) {
        if (warnings.size() < MOST_WARNINGS) {
            warnings.add(element.warning(message));
        } else if (warnings.size() == MOST_WARNINGS) {
            warnings.add(new Diagnostic(Diagnostic.Severity.WARNING, null, "further warnings are not shown"));
        }
    }

    private static List<Element> listed(Optional<Element> parent, String name) {
        return parent.map(element -> element.children(name)).orElse(List.of());
    }

    private static Map<String, Element> byName(List<Element> elements, String key) {
        Map<String, Element> named = new LinkedHashMap<>();
        for (Element element : elements) {
            if (named.put(element.required(key), element) != null) {
                throw element.error("there is already another <" + element.name() + "> with " + key + "=\""
                        + element.required(key) + "\"");
            }
        }
        return named;
    }
}
