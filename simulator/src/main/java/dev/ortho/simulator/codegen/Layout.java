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
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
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
    private final Set<Integer> scouts;
    private final Map<Integer, List<List<Woven.Link>>> links;
    private final Design design;
    private final Design declared;
    private final List<List<BoundAwait>> awaits;
    private final BitSet watched = new BitSet();
    private final Map<Shape, String> typeNames = new HashMap<>();
    private final Exposure[] exposures;
    private final IdentityHashMap<Object, Integer> identities = new IdentityHashMap<>();
    private final List<Shape> shapes = new ArrayList<>();
    private final int[] shapeOf;

    Layout(Preparation prepared, Image.Target target) {
        coordination = prepared.coordination();
        domains = prepared.domains();
        rings = prepared.rings();
        scouts = prepared.scouts();
        declared = prepared.declared();
        links = prepared.woven().tables();
        design = coordination.graph().design();
        exposures = Exposure.of(design);
        awaits = new ArrayList<>(Collections.nCopies(design.instances().size(), List.of()));
        for (BoundAwait await : coordination.graph().awaits()) {
            insert(await);
            boolean wakes = target.isParallel()
                    ? domains.of(await, coordination) != Image.NO_DOMAIN
                    : target != Image.Target.SWEEP_LOOP;
            if (wakes && coordination.canBlock(await)) {
                await.guardMedia.forEach(watched::set);
            }
        }
        shapeOf = Likeness.of(design.instances(), this::signature);
        createShapes();
    }

    List<Shape> shapes() {
        return shapes;
    }

    List<Image.Part> parts() {
        return design.instances().stream().map(this::part).toList();
    }

    /** Keeps those of one statement at the same place in all instances. */
    private void insert(BoundAwait await) {
        List<BoundAwait> own = awaitsOf(await.instance);
        if (own.isEmpty()) {
            own = new ArrayList<>(2);
            awaits.set(await.instance.id(), own);
        }
        int rank = identity(await.statement);
        int place = own.size();
        while (place > 0 && identity(own.get(place - 1).statement) > rank) {
            place--;
        }
        own.add(place, await);
    }

    private Object signature(Instance instance) {
        List<Integer> statements = each(awaitsOf(instance), await -> identity(await.statement));
        return List.of(
                identity(instance.component()),
                instance.typeArguments(),
                traits(instance),
                statements,
                plans(instance));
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
            for (List<Integer> port : Likeness.portClasses(example, shapeOf)) {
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
                watched.get(instance.id()),
                rings.containsKey(instance.id()),
                exposures[instance.id()]);
    }

    private static Set<Integer> among(Instance instance, Set<Entry> entries) {
        return entries.isEmpty()
                ? Set.of()
                : IntStream.range(0, instance.component().interfaces().size())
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
                    each(await.sections, s -> !coordination.test(s).isEmpty()),
                    each(await.sections, s -> !coordination.set(s).isEmpty())));
        }
        return plans;
    }

    private boolean needsTable(BoundAwait await) {
        boolean needed = await.guardMedia.size() != 1 || !await.guardMedia.contains(await.instance.id());
        for (Stmt.Branch branch : await.statement.branches()) {
            needed |= branch instanceof Stmt.Timeout;
        }
        for (BoundAwait.Section section : await.sections) {
            needed |= !coordination.test(section).isEmpty()
                    || !coordination.set(section).isEmpty();
        }
        return needed;
    }

    private Image.Part part(Instance instance) {
        Shape shape = shapes.get(shapeOf[instance.id()]);
        boolean named =
                !shape.traits.counted().isEmpty() || !shape.traits.checked().isEmpty();
        List<Image.Await> tables = new ArrayList<>(0);
        for (BoundAwait await : awaitsOf(instance)) {
            if (needsTable(await)) {
                tables.add(table(await));
            }
        }
        return new Image.Part(
                instance.path(),
                typeNames.computeIfAbsent(
                        shape,
                        s -> Type.spell(
                                declared.instances()
                                        .get(instance.id())
                                        .component()
                                        .name(),
                                instance.typeArguments())),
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
                List.copyOf(tables),
                each(
                        links.getOrDefault(instance.id(), List.of()),
                        table -> each(table, link -> new Image.Link(link.process(), link.operands()))),
                domains.of(instance),
                rings.get(instance.id()),
                scouts.contains(instance.id()));
    }

    private Image.Await table(BoundAwait await) {
        return new Image.Await(
                List.copyOf(await.guardMedia),
                each(await.sections, section -> entries(coordination.test(section))),
                each(await.sections, section -> entries(coordination.set(section))),
                domains.of(await, coordination));
    }

    private static List<Image.Entry> entries(List<Entry> list) {
        return each(list, entry -> new Image.Entry(entry.medium(), entry.index()));
    }

    /** For a list of one or two, a stream costs many times more, and there are several such lists for each instance. */
    private static <A, B> List<B> each(List<A> items, Function<A, B> change) {
        if (items.isEmpty()) {
            return List.of();
        }
        List<B> changed = new ArrayList<>(items.size());
        items.forEach(item -> changed.add(change.apply(item)));
        return changed;
    }

    private List<BoundAwait> awaitsOf(Instance instance) {
        return awaits.get(instance.id());
    }

    private int identity(Object node) {
        return identities.computeIfAbsent(node, n -> identities.size());
    }
}
