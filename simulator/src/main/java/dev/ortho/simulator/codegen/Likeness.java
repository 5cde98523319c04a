package dev.ortho.simulator.codegen;

import dev.ortho.mapping.Instance;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Sorts instances into the fewest classes whose members have equal signatures, and ports that lead to the same classes. */
final class Likeness {
    private final List<Instance> instances;
    private final Function<Instance, Object> signature;
    private final int[] classes;
    private int count;

    private Likeness(List<Instance> instances, Function<Instance, Object> signature) {
        this.instances = instances;
        this.signature = signature;
        classes = new int[instances.size()];
    }

    /** The class of each instance. They are numbered in order of appearance. */
    static int[] of(List<Instance> instances, Function<Instance, Object> signature) {
        Likeness likeness = new Likeness(instances, signature);
        likeness.refine(likeness.classifyFromLeaves());
        int[] numbers = new int[likeness.count];
        int seen = 0;
        for (int id = 0; id < instances.size(); id++) {
            int found = likeness.classes[id];
            if (numbers[found] == 0) {
                numbers[found] = ++seen;
            }
            likeness.classes[id] = numbers[found] - 1;
        }
        return likeness.classes;
    }

    /** For each port, the classes that it leads to. */
    static List<List<Integer>> portClasses(Instance instance, int[] classes) {
        List<List<Integer>> found = new ArrayList<>(instance.ports().size());
        for (List<Integer> port : instance.ports()) {
            found.add(
                    port.size() == 1
                            ? List.of(classes[port.get(0)])
                            : port.stream()
                                    .map(id -> classes[id])
                                    .distinct()
                                    .sorted()
                                    .toList());
        }
        return found;
    }

    /** Takes each instance after all that it calls, in one pass. Gives the rest, whose ports lead to a cycle. */
    private List<Instance> classifyFromLeaves() {
        int[] open = new int[instances.size()];
        Map<Integer, List<Instance>> callers = new HashMap<>();
        ArrayDeque<Instance> ready = new ArrayDeque<>();
        for (Instance instance : instances) {
            if (instance.ports().isEmpty()) {
                ready.addFirst(instance);
                continue;
            }
            // Most media have no ports. They go first, so nobody has to wait for them.
            for (List<Integer> port : instance.ports()) {
                for (Integer medium : port) {
                    if (!instances.get(medium).ports().isEmpty()) {
                        open[instance.id()]++;
                        callers.computeIfAbsent(medium, id -> new ArrayList<>()).add(instance);
                    }
                }
            }
            if (open[instance.id()] == 0) {
                ready.addLast(instance);
            }
        }
        Map<Object, Integer> numbers = new HashMap<>();
        for (Instance instance = ready.poll(); instance != null; instance = ready.poll()) {
            classes[instance.id()] = numbers.computeIfAbsent(
                    List.of(signature.apply(instance), portClasses(instance, classes)), key -> numbers.size());
            for (Instance caller : callers.getOrDefault(instance.id(), List.of())) {
                if (--open[caller.id()] == 0) {
                    ready.add(caller);
                }
            }
        }
        count = numbers.size();
        return instances.stream().filter(instance -> open[instance.id()] > 0).toList();
    }

    /** Splits classes until the ports of all members of each lead to the same classes. */
    private void refine(List<Instance> rest) {
        int settled = count;
        int before;
        classify(rest, settled, signature);
        do {
            before = count;
            classify(rest, settled, instance -> List.of(classes[instance.id()], portClasses(instance, classes)));
        } while (count > before);
    }

    private void classify(List<Instance> some, int first, Function<Instance, Object> key) {
        Map<Object, Integer> numbers = new HashMap<>();
        int[] found = some.stream()
                .mapToInt(instance -> numbers.computeIfAbsent(key.apply(instance), k -> numbers.size()))
                .toArray();
        for (int i = 0; i < found.length; i++) {
            classes[some.get(i).id()] = first + found[i];
        }
        count = first + numbers.size();
    }
}
