package dev.ortho.systemc;

import dev.ortho.ir.Port;
import dev.ortho.mapping.Instance;
import dev.ortho.simulator.analysis.BoundAwait;
import dev.ortho.simulator.analysis.Coordination;
import dev.ortho.simulator.analysis.Entry;
import dev.ortho.simulator.analysis.Members;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Binds the ports of all instances, and fills in the lists of their awaits that name other media. */
final class Connections {
    private final Coordination coordination;
    private final Variants variants;
    private final Hierarchy hierarchy;

    Connections(Context context, Variants variants, Hierarchy hierarchy) {
        coordination = context.prepared.coordination();
        this.variants = variants;
        this.hierarchy = hierarchy;
    }

    void connect(Instance instance) {
        Variant variant = variants.of(instance.id());
        for (Port port : instance.component().ports()) {
            List<Integer> media = Members.bound(instance, port);
            if (port.array()) {
                assign(instance, variant.nameOf(port) + ".media", media, i -> "");
            } else {
                hierarchy.connect(
                        instance.id(),
                        media,
                        (names, scope) -> names.apply(instance.id()) + "." + variant.nameOf(port) + " = &"
                                + names.apply(media.get(0)) + ";");
            }
        }
        List<Optional<BoundAwait>> awaits = variants.awaitsOf(instance);
        for (int i = 0; i < variant.awaits.size(); i++) {
            Variant.AwaitNames names = variant.awaits.get(i);
            awaits.get(i).ifPresent(await -> connect(await, names));
        }
    }

    private void connect(BoundAwait await, Variant.AwaitNames names) {
        if (!names.watched().isEmpty()) {
            assign(await.instance, names.watched(), List.copyOf(coordination.watched(await)), i -> "");
        }
        for (int i = 0; i < await.sections.size(); i++) {
            if (names.plan().tests().get(i).isWired()) {
                list(await.instance, names.tests().get(i), coordination.test(await.sections.get(i)));
            }
            if (names.plan().sets().get(i).isWired()) {
                list(await.instance, names.sets().get(i), coordination.set(await.sections.get(i)));
            }
        }
    }

    private void list(Instance owner, String member, List<Entry> entries) {
        assign(
                owner,
                member,
                entries.stream().map(Entry::medium).toList(),
                i -> "."
                        + variants.of(entries.get(i).medium())
                                .entries
                                .get(entries.get(i).index()));
    }

    /** Sets a member to the addresses of some media, or of one member of each. */
    private void assign(Instance owner, String member, List<Integer> media, IntFunction<String> parts) {
        if (!media.isEmpty()) {
            hierarchy.connect(
                    owner.id(),
                    media,
                    (names, scope) -> IntStream.range(0, media.size())
                            .mapToObj(i -> "&" + names.apply(media.get(i)) + parts.apply(i))
                            .collect(Collectors.joining(", ", names.apply(owner.id()) + "." + member + " = {", "};")));
        }
    }
}
