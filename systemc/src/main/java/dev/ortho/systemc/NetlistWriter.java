package dev.ortho.systemc;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Location;
import dev.ortho.ir.Port;
import dev.ortho.ir.Type;
import dev.ortho.mapping.Instance;
import dev.ortho.systemc.Hierarchy.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes a module for each netlist. Its instances that elaborate to the same text share it. */
final class NetlistWriter {
    private static final Pattern ELEMENT = Pattern.compile("(.*)\\[(\\d+)]");
    private static final String OWN_NAME = "\0";
    private static final int SMALL_STACK_MEBIBYTES = 8;
    private static final int LARGE_STACK_MEBIBYTES = 64;

    private final Context context;
    private final Variants variants;
    private final Hierarchy hierarchy;
    private final Lines text = new Lines();
    private final Map<List<String>, String> classNames = new HashMap<>();
    private final IdentityHashMap<Node, String> classes = new IdentityHashMap<>();

    NetlistWriter(Context context, Variants variants) {
        this.context = context;
        this.variants = variants;
        hierarchy = new Hierarchy(context.design);
        context.design.instances().forEach(new Connections(context, variants, hierarchy)::connect);
    }

    /** Writes them all, and gives the name of the top's class. It needs to know whether any function recurses. */
    String writeAll() {
        return write(hierarchy.top);
    }

    Lines text() {
        return text;
    }

    private String write(Node node) {
        node.children.stream()
                .filter(child -> child.instance == null)
                .forEach(child -> classes.put(child, write(child)));
        CppScope scope = CppScope.ofModule(context.globals, List.of());
        scope.names.block(context.globals.plainName(node.declaration));
        Map<Node, String> ports = new LinkedHashMap<>();
        List<List<Node>> groups = group(node.children);
        Namer taken = new Namer();
        groups.forEach(group -> name(group, scope, ports));
        Lines members = new Lines();
        List<String> wires = new ArrayList<>();
        ports.forEach((medium, port) -> port(medium, port, scope, members, wires));
        Lines instances = new Lines();
        groups.forEach(group -> instances.add(declare(group, scope, taken)));
        members.addApart(instances);
        IntFunction<String> spelling = instance -> hierarchy.spell(instance, node);
        node.wires.forEach(wire -> wires.add(wire.write(spelling, scope)));
        ports.forEach((medium, port) -> watch(medium, port, scope, members));
        if (node.parent == null) {
            RelationWriter relations = new RelationWriter(context, variants, scope, spelling);
            members.addApart(relations.members());
            wires.addAll(relations.links());
        }
        String name = scope.fresh("instance");
        String base = node.parent == null ? "ortho::Top" : "sc_core::sc_module";
        String head = "explicit " + OWN_NAME + "(const sc_core::sc_module_name& " + name + ")\n    : " + base + "("
                + name + (node.parent == null ? ", " + options() : "") + ")";
        members.addApart(new Lines().block(head, Progressions.roll(wires, scope.fresh("i")), ""));
        return define(
                node,
                new Lines()
                        .block("struct " + OWN_NAME + " : " + base, members, ";")
                        .toString());
    }

    private String define(Node node, String definition) {
        return classNames.computeIfAbsent(List.of(node.declaration, definition), key -> {
            String name = context.globals.anotherClass(node.declaration);
            Location location = context.program
                    .declaration(node.declaration, Declaration.class)
                    .location();
            text.addApart(new Lines().addAll(context.comments.above(location)).add(definition.replace(OWN_NAME, name)));
            return name;
        });
    }

    private String options() {
        return "{/* processCentric */ " + !context.prepared.coordination().mediumCentric() + ", /* nativeChannels */ "
                + context.nativeChannels + ", /* stackBytes */ "
                + (context.recurses ? LARGE_STACK_MEBIBYTES : SMALL_STACK_MEBIBYTES) + " << 20}";
    }

    /** The elements of an array stay together if one loop can make them all. */
    private List<List<Node>> group(List<Node> children) {
        List<List<Node>> groups = new ArrayList<>();
        for (int start = 0; start < children.size(); ) {
            Matcher first = ELEMENT.matcher(children.get(start).name);
            int end = start + 1;
            if (first.matches() && first.group(2).equals("0")) {
                while (end < children.size()
                        && children.get(end).name.equals(first.group(1) + "[" + (end - start) + "]")) {
                    end++;
                }
            }
            List<Node> run = children.subList(start, end);
            CppScope trial = CppScope.plain(context.globals, List.of());
            if (run.stream().map(node -> typeOf(node, trial)).distinct().count() == 1
                    && arguments(run, trial, "i") != null) {
                groups.add(run);
            } else {
                run.forEach(node -> groups.add(List.of(node)));
            }
            start = end;
        }
        return groups;
    }

    private void name(List<Node> group, CppScope scope, Map<Node, String> ports) {
        Node first = group.get(0);
        if (group.size() > 1) {
            String array = scope.names.claim(stem(first));
            IntStream.range(0, group.size()).forEach(i -> group.get(i).member = array + "[" + i + "]");
        } else if (portOf(first) != null) {
            ports.put(first, scope.names.claim(first.name));
            first.member = scope.names.claim(first.name + "_medium");
        } else {
            first.member = scope.names.claim(first.name);
        }
    }

    private String declare(List<Node> group, CppScope scope, Namer taken) {
        Node first = group.get(0);
        String type = typeOf(first, scope);
        CppScope maker = scope.inner(List.of());
        String name = maker.fresh("element");
        String index = maker.fresh("i");
        String arguments = Objects.requireNonNull(arguments(group, scope, index));
        String path = group.size() > 1 ? stem(first) : portOf(first) != null ? first.member : first.name;
        // Two loops may declare the same name, which SystemC does not allow.
        while (taken.has(path)
                || taken.has(path + "[0]")
                || (ELEMENT.matcher(path).matches() && taken.has(stem(first)))) {
            path += "_";
        }
        taken.block(path);
        if (group.size() == 1) {
            return type + " " + first.member + "{" + Literals.quoted(path) + arguments + "};";
        }
        String counter =
                scope.type(Type.Primitive.INT) + (arguments.equals(arguments(group, scope, "")) ? "" : " " + index);
        String head = scope.runtime("Instances") + "<" + type + "> " + first.member.replace("[0]", "") + "{"
                + Literals.quoted(path) + ", " + group.size() + ", [](const char* " + name + ", " + counter + ")";
        return new Lines()
                .compactBlock(head, new Lines().add("return new " + type + "(" + name + arguments + ");"), "};")
                .toString();
    }

    private String typeOf(Node node, CppScope scope) {
        Instance instance = node.instance;
        return instance == null
                ? scope.global(Objects.requireNonNull(classes.get(node)))
                : scope.global(variants.of(instance.id()).className) + scope.typeArguments(instance.typeArguments());
    }

    /** The values of the parameters, each after a comma, in terms of an index; null if they follow no rule. */
    private @Nullable String arguments(List<Node> group, CppScope scope, String index) {
        Instance first = group.get(0).instance;
        if (first == null) {
            return "";
        }
        Map<String, Type> bindings = Type.bind(first.component().typeParameters(), first.typeArguments());
        StringBuilder arguments = new StringBuilder();
        for (int i = 0; i < first.settings().size(); i++) {
            int position = i;
            Type type = first.component().settings().get(i).variable().type().substitute(bindings);
            List<Object> values = group.stream()
                    .map(node ->
                            Objects.requireNonNull(node.instance).settings().get(position))
                    .toList();
            String value = Progressions.rule(values, type, scope, index);
            if (value == null) {
                return null;
            }
            arguments.append(", ").append(value);
        }
        return arguments.toString();
    }

    private void port(Node medium, String name, CppScope scope, Lines members, List<String> wires) {
        Port port = Objects.requireNonNull(portOf(medium));
        Variant variant = variants.of(Objects.requireNonNull(medium.instance).id());
        Channel channel = variant.traits.channel();
        String carried = ComponentWriter.carried(scope, port);
        String plain = channel == Channel.INTERFACE
                ? carried
                : Channel.plain(port.type().arguments().get(0), carried);
        members.add("sc_core::" + channel.port + "<" + plain + "> " + name + "{" + Literals.quoted(port.name()) + "};");
        wires.add(medium.member + "." + variant.channel + ".port = &" + name + ";");
    }

    private void watch(Node medium, String port, CppScope scope, Lines members) {
        if (variants.of(Objects.requireNonNull(medium.instance).id()).traits.isWatched()) {
            String name = scope.fresh(medium.name + "_watch");
            members.add(scope.runtime("PortWatch") + " " + name + "{" + Literals.quoted(name) + ", " + port + ", "
                    + medium.member + "};");
        }
    }

    private static @Nullable Port portOf(Node node) {
        return node.instance == null ? null : Boundary.portOf(node.instance.component());
    }

    private static String stem(Node element) {
        return element.name.substring(0, element.name.lastIndexOf('['));
    }
}
