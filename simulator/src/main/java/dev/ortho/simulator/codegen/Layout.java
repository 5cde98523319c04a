package dev.ortho.simulator.codegen;

import dev.ortho.ir.Stmt;
import dev.ortho.ir.Type;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Instance;
import dev.ortho.mapping.weaving.Woven;
import dev.ortho.simulator.analysis.BoundAwait;
import dev.ortho.simulator.analysis.Coordination;
import dev.ortho.simulator.analysis.Domains;
import dev.ortho.simulator.analysis.Entry;
import dev.ortho.simulator.analysis.Exposure;
import dev.ortho.simulator.analysis.Preparation;
import dev.ortho.simulator.image.Image;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Sorts the instances into shapes, and describes each for the image. Two instances share a shape if they have the
 * same declaration, type arguments and analysis results, and their ports lead to the same shapes.
 */
final class Layout {
    private final Coordination coordination;
    private final Domains domains;
    private final Map<Integer, Image.RingEnds> rings;
    private final Map<Integer, List<List<Woven.Link>>> links;
    private final Design design;
    private final Design declared;
    private final Map<Integer, List<BoundAwait>> awaits;
    private final Set<Integer> watched = new HashSet<>();
    private final Exposure[] exposures;
    private final IdentityHashMap<Object, Integer> identities = new IdentityHashMap<>();
    private final List<Shape> shapes = new ArrayList<>();
    private final int[] shapeOf;

    Layout(Preparation prepared, Image.Target target) {
        coordination = prepared.coordination();
        domains = prepared.domains();
        rings = prepared.rings();
        declared = prepared.declared();
        links = prepared.woven().tables();
        design = coordination.graph().design();
        exposures = Exposure.of(design);
        awaits = coordination.graph().awaits().stream()
                .sorted(Comparator.comparingInt(await -> identity(await.statement)))
                .collect(Collectors.groupingBy(await -> await.instance.id()));
        for (BoundAwait await : coordination.graph().awaits()) {
            boolean wakes = target.isParallel()
                    ? domains.of(await, coordination) != Image.NO_DOMAIN
                    : target != Image.Target.SWEEP_LOOP;
            if (wakes && coordination.canBlock(await)) {
                watched.addAll(await.guardMedia);
            }
        }
        shapeOf = refine(classify(this::signature));
        createShapes();
    }

    List<Shape> shapes() {
        return shapes;
    }

    List<Image.Part> parts() {
        return design.instances().stream().map(this::part).toList();
    }

    private Object signature(Instance instance) {
        List<Integer> statements = awaitsOf(instance).stream()
                .map(await -> identity(await.statement))
                .toList();
        return List.of(
                identity(instance.component()),
                instance.typeArguments(),
                traits(instance),
                statements,
                plans(instance));
    }

    /** Splits classes until the ports of all members of each lead to the same classes. */
    private int[] refine(int[] start) {
        int[] classes = start;
        while (true) {
            int[] coarse = classes;
            classes = classify(instance -> List.of(coarse[instance.id()], portClasses(instance, coarse)));
            if (Arrays.equals(classes, coarse)) {
                return classes;
            }
        }
    }

    private static List<List<Integer>> portClasses(Instance instance, int[] classes) {
        return instance.ports().stream()
                .map(port ->
                        port.stream().map(id -> classes[id]).distinct().sorted().toList())
                .toList();
    }

    /** Numbers the distinct keys in order of appearance. */
    private int[] classify(Function<Instance, Object> key) {
        Map<Object, Integer> numbers = new HashMap<>();
        int[] classes = new int[design.instances().size()];
        for (Instance instance : design.instances()) {
            classes[instance.id()] = numbers.computeIfAbsent(key.apply(instance), k -> numbers.size());
        }
        return classes;
    }

    private void createShapes() {
        List<Instance> examples = new ArrayList<>();
        for (Instance instance : design.instances()) {
            if (shapeOf[instance.id()] == shapes.size()) {
                IdentityHashMap<Stmt.Await, Shape.AwaitPlan> byStatement = new IdentityHashMap<>();
                Iterator<Shape.AwaitPlan> plans = plans(instance).iterator();
                awaitsOf(instance).forEach(await -> byStatement.put(await.statement, plans.next()));
                shapes.add(new Shape(shapes.size(), instance, traits(instance), byStatement));
                examples.add(instance);
            }
        }
        for (Instance example : examples) {
            for (List<Integer> port : portClasses(example, shapeOf)) {
                shapes.get(shapeOf[example.id()])
                        .ports
                        .add(port.stream().map(shapes::get).toList());
            }
        }
    }

    private Shape.Traits traits(Instance instance) {
        boolean gated = domains.of(instance) != Image.NO_DOMAIN;
        return new Shape.Traits(
                among(instance, coordination.counted()),
                among(instance, coordination.checked()),
                gated,
                watched.contains(instance.id()),
                rings.containsKey(instance.id()),
                exposures[instance.id()]);
    }

    private static Set<Integer> among(Instance instance, Set<Entry> entries) {
        return IntStream.range(0, instance.component().interfaces().size())
                .filter(index -> entries.contains(new Entry(instance.id(), index)))
                .boxed()
                .collect(Collectors.toSet());
    }

    private List<Shape.AwaitPlan> plans(Instance instance) {
        List<Shape.AwaitPlan> plans = new ArrayList<>();
        int tables = 0;
        for (BoundAwait await : awaitsOf(instance)) {
            plans.add(new Shape.AwaitPlan(
                    needsTable(await) ? tables++ : Shape.AwaitPlan.NO_TABLE,
                    coordination.canBlock(await),
                    instance.isProcess() && domains.of(await, coordination) != Image.NO_DOMAIN,
                    await.sections.stream()
                            .map(s -> !coordination.test(s).isEmpty())
                            .toList(),
                    await.sections.stream()
                            .map(s -> !coordination.set(s).isEmpty())
                            .toList()));
        }
        return plans;
    }

    private boolean needsTable(BoundAwait await) {
        return !await.guardMedia.equals(Set.of(await.instance.id()))
                || await.statement.branches().stream().anyMatch(Stmt.Timeout.class::isInstance)
                || await.sections.stream()
                        .anyMatch(s -> !coordination.test(s).isEmpty()
                                || !coordination.set(s).isEmpty());
    }

    private Image.Part part(Instance instance) {
        Shape shape = shapes.get(shapeOf[instance.id()]);
        boolean named =
                !shape.traits.counted().isEmpty() || !shape.traits.checked().isEmpty();
        return new Image.Part(
                instance.path(),
                Type.spell(declared.instances().get(instance.id()).component().name(), instance.typeArguments()),
                instance.location(),
                switch (instance.component().kind()) {
                    case PROCESS -> Image.Role.PROCESS;
                    case DAEMON -> Image.Role.DAEMON;
                    case MEDIUM -> instance.component().manager() == null ? Image.Role.MEDIUM : Image.Role.MANAGER;
                },
                shape.className,
                SettingWriter.encode(design.program(), instance, shape.bindings),
                instance.ports(),
                named
                        ? instance.component().interfaces().stream()
                                .map(type -> Type.spell(type.name(), List.of()))
                                .toList()
                        : List.of(),
                awaitsOf(instance).stream()
                        .filter(this::needsTable)
                        .map(this::table)
                        .toList(),
                links.getOrDefault(instance.id(), List.of()).stream()
                        .map(table -> table.stream()
                                .map(link -> new Image.Link(link.process(), link.operands()))
                                .toList())
                        .toList(),
                domains.of(instance),
                rings.get(instance.id()));
    }

    private Image.Await table(BoundAwait await) {
        return new Image.Await(
                List.copyOf(await.guardMedia),
                await.sections.stream()
                        .map(section -> entries(coordination.test(section)))
                        .toList(),
                await.sections.stream()
                        .map(section -> entries(coordination.set(section)))
                        .toList(),
                domains.of(await, coordination));
    }

    private static List<Image.Entry> entries(List<Entry> list) {
        return list.stream()
                .map(entry -> new Image.Entry(entry.medium(), entry.index()))
                .toList();
    }

    private List<BoundAwait> awaitsOf(Instance instance) {
        return awaits.getOrDefault(instance.id(), List.of());
    }

    private int identity(Object node) {
        return identities.computeIfAbsent(node, n -> identities.size());
    }
}
