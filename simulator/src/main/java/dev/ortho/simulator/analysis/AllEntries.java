package dev.ortho.simulator.analysis;

import dev.ortho.mapping.Instance;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/** Every interface of every medium of a design, in no memory. */
final class AllEntries extends AbstractSet<Entry> {
    private final List<Instance> instances;

    AllEntries(List<Instance> instances) {
        this.instances = instances;
    }

    @Override
    public boolean contains(Object other) {
        return other instanceof Entry entry && entry.index() < count(instances.get(entry.medium()));
    }

    @Override
    public Iterator<Entry> iterator() {
        return instances.stream()
                .flatMap(medium -> IntStream.range(0, count(medium)).mapToObj(index -> new Entry(medium.id(), index)))
                .iterator();
    }

    @Override
    public int size() {
        return instances.stream().mapToInt(AllEntries::count).sum();
    }

    private static int count(Instance medium) {
        return medium.component().interfaces().size();
    }
}
