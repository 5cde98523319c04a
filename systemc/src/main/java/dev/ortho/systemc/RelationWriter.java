package dev.ortho.systemc;

import dev.ortho.ir.Type;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Relations;
import dev.ortho.mapping.weaving.Woven;
import dev.ortho.quantities.Catalog;
import dev.ortho.simulator.analysis.Domains;
import dev.ortho.simulator.codegen.WiringPlan;
import dev.ortho.simulator.image.Image;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Writes the members of the top netlist that carry out its relations, and links the woven code to them. */
final class RelationWriter {
    private final Context context;
    private final Variants variants;
    private final CppScope scope;
    private final IntFunction<String> instances;
    private final Image.Wiring wiring;
    private final Lines members = new Lines();
    private final List<String> classes = new ArrayList<>();
    private final List<String> mappings = new ArrayList<>();
    private final List<String> exclusions = new ArrayList<>();
    private final Map<Integer, String> probes = new HashMap<>();

    RelationWriter(Context context, Variants variants, CppScope scope, IntFunction<String> instances) {
        this.context = context;
        this.variants = variants;
        this.scope = scope;
        this.instances = instances;
        Design declared = context.prepared.declared();
        wiring = WiringPlan.of(declared, context.prepared.woven(), Domains.none(declared));
    }

    Lines members() {
        for (Image.SynchClass synch : wiring.classes()) {
            String events = synch.members().stream().map(Image.Member::event).collect(Collectors.joining(" and "));
            String waitsFor = "at " + events + ", for the 'synch' or 'map' at " + synch.location();
            classes.add(declare(
                    "SynchClass", "synch" + classes.size(), synch.members().size() + ", " + Literals.quoted(waitsFor)));
        }
        for (Image.Mapping mapping : wiring.mappings()) {
            String end = "{&" + classes.get(mapping.end()) + ", " + mapping.endMember() + "}";
            String arguments = String.join(
                    ", ",
                    classes.get(mapping.begin()),
                    instances.apply(mapping.task()),
                    Integer.toString(mapping.service()),
                    end);
            mappings.add(declare("Mapping", "map" + mappings.size(), arguments));
        }
        for (Image.Exclusion exclusion : wiring.exclusions()) {
            String waitsFor = "to enter an action that is exclusive (" + exclusion.location() + ")";
            exclusions.add(declare("Exclusion", "exclusive" + exclusions.size(), Literals.quoted(waitsFor)));
        }
        wiring.constraints().forEach(this::constraint);
        return members;
    }

    /** Comes after {@link #members}. */
    List<String> links() {
        List<String> statements = new ArrayList<>();
        new TreeMap<>(context.prepared.woven().tables())
                .forEach((instance, tables) -> variants.of(instance)
                        .links
                        .forEach((table, link) -> statements.add(tables.get(table).stream()
                                .map(row -> "{" + caller(row) + ", " + target(link.operation(), row.operands()) + "}")
                                .collect(Collectors.joining(
                                        ", ", instances.apply(instance) + "." + link.name() + ".rows = {", "};")))));
        return statements;
    }

    private void constraint(Catalog.Constraint constraint) {
        StringJoiner arguments = new StringJoiner(", ")
                .add(Literals.quoted(constraint.name()))
                .add(Literals.quoted(constraint.location().toString()));
        for (int i = 0; i < constraint.limits().size(); i++) {
            boolean isCount = constraint.kind().limits().get(i).equals("count");
            arguments.add(new Literals(scope)
                    .of(constraint.limits().get(i), isCount ? Type.Primitive.LONG : Type.Primitive.TIME)
                    .text());
        }
        String kind = constraint.kind().name().toLowerCase(Locale.ROOT);
        String name = declare(
                Character.toUpperCase(kind.charAt(0)) + kind.substring(1), kind + "Constraint", arguments.toString());
        for (int event = 0; event < constraint.probes().size(); event++) {
            probes.put(constraint.probes().get(event), "{&" + name + ", " + event + "}");
        }
    }

    private String declare(String type, String wish, String arguments) {
        String name = scope.fresh(wish);
        members.add(scope.runtime(type) + " " + name + "{" + arguments + "};");
        return name;
    }

    private String caller(Woven.Link row) {
        return row.process() == Relations.ANY_PROCESS
                ? scope.runtime("ANY_PROCESS")
                : "&" + instances.apply(row.process());
    }

    private String target(String operation, List<Integer> operands) {
        return switch (operation) {
            case "$meet" -> "{&" + classes.get(operands.get(0)) + ", " + operands.get(1) + "}";
            case "$offer" -> "&" + mappings.get(operands.get(0));
            case "$request" -> "&" + instances.apply(operands.get(0));
            case "$probe" -> Objects.requireNonNull(probes.get(operands.get(0)));
            case "$serve" -> operands.stream().map(String::valueOf).collect(Collectors.joining(", ", "{", "}"));
            default ->
                operands.stream().map(lock -> "&" + exclusions.get(lock)).collect(Collectors.joining(", ", "{", "}"));
        };
    }
}
