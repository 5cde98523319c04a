package dev.ortho.simulator.refine;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Type;
import dev.ortho.mapping.Design;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes one level: an architecture, and a mapping of the specification onto it. */
final class LevelWriter {
    /** The library's names that the text may use whatever the decisions say. */
    private static final List<String> NEEDED = List.of(
            "ortho.platform.Cpu", "ortho.platform.Storage", "ortho.platform.UnscheduledCpu", "ortho.quantities.Policy");

    private final Level level;
    private final Design design;
    private final Declaration.Netlist top;
    private final Allocation allocation;
    private final Map<Element, Scheduling.Rtos> policies;
    private final @Nullable Routing routing;
    private final Listing listing = new Listing();

    private LevelWriter(Level level, Design design, Decisions decisions) {
        this.level = level;
        this.design = design;
        top = design.program().declaration(design.top(), Declaration.Netlist.class);
        allocation = new Allocation(design, decisions);
        policies = level == Level.ARCHITECTURE ? Map.of() : Scheduling.of(allocation, decisions);
        routing = level == Level.NETWORK ? new Routing(design, allocation, decisions) : null;
    }

    static Listing write(Level level, Design specification, Decisions decisions, Path folder) {
        LevelWriter writer = new LevelWriter(level, specification, decisions);
        Heading heading = Heading.of(writer.top, folder);
        writer.preamble(heading, Path.of(decisions.file().name()).getFileName());
        writer.architecture();
        writer.mapping(heading);
        return writer.listing;
    }

    private void preamble(Heading heading, Path decisions) {
        listing.add("// The " + level.word() + " level: " + level.meaning + ".");
        listing.add("// 'ortho refine' wrote this from " + decisions + ".");
        if (!heading.packageName().isEmpty()) {
            listing.add("package " + heading.packageName() + ";\n");
        }
        NavigableSet<String> imports = new TreeSet<>(heading.imports());
        imports.addAll(
                level == Level.ARCHITECTURE
                        ? List.of("ortho.platform.*")
                        : List.of("ortho.platform.*", "ortho.quantities.*"));
        NEEDED.stream().filter(this::isHidden).forEach(imports::add);
        imports.forEach(name -> listing.add("import " + name + ";"));
    }

    private boolean isHidden(String libraryName) {
        return design.program().declarations().values().stream()
                .anyMatch(own ->
                        !own.location().file().standard() && simple(own.name()).equals(simple(libraryName)));
    }

    private void architecture() {
        String memory = unused("localMemory", allocation.elements().stream().map(Element::name));
        listing.add("\narchitecture " + level.mapping + "Platform {");
        listing.item("Storage " + memory + ";", null);
        allocation.elements().forEach(element -> element(element, memory));
        if (routing != null) {
            for (Decision bus : routing.buses()) {
                listing.item(
                        instance(
                                bus.call().name(),
                                bus.subject(),
                                Stream.of(bus.call().arguments())),
                        bus);
            }
        }
        listing.add("}");
    }

    /** The policy has a line of its own, so that an error in either decision can be told from the other's. */
    private void element(Element element, String memory) {
        String type = element.isCpu() && level == Level.ARCHITECTURE
                ? "UnscheduledCpu"
                : element.part().name();
        Stream<String> arguments = Stream.of(
                "bus = " + memory,
                "tasks = " + allocation.tasksOn(element),
                element.part().arguments());
        String line = instance(type, element.decision().subject(), arguments);
        Scheduling.Rtos rtos = policies.get(element);
        if (rtos == null) {
            listing.item(line, element.decision());
        } else {
            listing.item(line.substring(0, line.length() - ");".length()) + ",", element.decision());
            listing.item("    " + rtos.arguments() + ");", rtos.decision());
        }
    }

    private void mapping(Heading heading) {
        List<String> parameters = top.settings().stream()
                .map(setting -> setting.variable().name())
                .toList();
        String spec = unused("spec", parameters.stream());
        String platform = unused("platform", parameters.stream());
        String index = unused("i", parameters.stream());
        listing.add(
                "\nmapping " + level.mapping + (parameters.isEmpty() ? "" : "(" + heading.parameters() + ")") + " {");
        listing.item(instance(simple(top.name()), spec, parameters.stream().map(name -> name + " = " + name)), null);
        listing.item(level.mapping + "Platform " + platform + ";", null);
        paragraph(
                index,
                allocation.costs().stream()
                        .map(cost -> new Loops.Line(
                                "map %s.%s.%s\nto %s.%s.compute(%s);"
                                        .formatted(
                                                spec,
                                                cost.process().path(),
                                                cost.action(),
                                                platform,
                                                cost.task(),
                                                cost.decision().value()),
                                cost.decision())));
        if (routing != null) {
            paragraph(
                    index,
                    routing.messages().stream()
                            .map(message -> new Loops.Line(
                                    "annotate beg(%s.%s.%s)\nwith %s.%s(bytes = %s, priority = %s);"
                                            .formatted(
                                                    spec,
                                                    message.channel().path(),
                                                    message.function(),
                                                    platform,
                                                    message.bus(),
                                                    message.bytes(),
                                                    message.priority()),
                                    message.decision())));
        }
        listing.add("}");
    }

    private void paragraph(String index, Stream<Loops.Line> lines) {
        List<Loops.Line> folded = Loops.fold(lines.toList(), index);
        if (!folded.isEmpty()) {
            listing.add("");
        }
        folded.forEach(line -> listing.item(line.text(), line.origin()));
    }

    private static String instance(String type, String name, Stream<String> arguments) {
        String list = arguments.filter(argument -> !argument.isEmpty()).collect(Collectors.joining(", "));
        return type + " " + name + (list.isEmpty() ? "" : "(\n" + list + ")") + ";";
    }

    private static String unused(String wanted, Stream<String> names) {
        Set<String> taken = names.collect(Collectors.toSet());
        return Stream.iterate(wanted, name -> name + "_")
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }

    private static String simple(String name) {
        return Type.spell(name, List.of());
    }
}
