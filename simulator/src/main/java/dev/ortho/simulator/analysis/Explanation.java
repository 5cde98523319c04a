package dev.ortho.simulator.analysis;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Type;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Instance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Says, for each {@code await} and interface function, what a level removes, or why it must stay. */
public final class Explanation {
    private static final int NAMES_SHOWN = 3;

    private final Design design;
    private final Optimization level;
    private final CallGraph graph;
    private final Coordination left;
    private final Atomicity atomicity;

    private Explanation(Design design, Optimization level) {
        this.level = level;
        left = Preparation.of(design, level, false, false).coordination();
        graph = left.graph();
        this.design = graph.design();
        atomicity = new Atomicity(graph);
    }

    /** Instances about which there is the same to say share a paragraph. */
    public static String of(Design design, Optimization level) {
        return new Explanation(design, level).text();
    }

    private String text() {
        Map<Integer, List<BoundAwait>> awaits =
                graph.awaits().stream().collect(Collectors.groupingBy(await -> await.instance.id()));
        Map<String, List<String>> paragraphs = new LinkedHashMap<>();
        for (Instance instance : design.instances()) {
            StringBuilder lines = new StringBuilder();
            describeFunctions(instance, lines);
            awaits.getOrDefault(instance.id(), List.of()).stream()
                    .sorted(Comparator.comparingInt(
                            await -> await.statement.location().line()))
                    .forEach(await -> describe(await, lines));
            if (!lines.isEmpty()) {
                String type = Type.spell(instance.component().name(), instance.typeArguments());
                paragraphs
                        .computeIfAbsent(" (" + type + ")\n" + lines, text -> new ArrayList<>())
                        .add(instance.path());
            }
        }
        StringBuilder text = new StringBuilder(totals());
        paragraphs.forEach(
                (paragraph, paths) -> text.append('\n').append(names(paths)).append(paragraph));
        return text.toString();
    }

    private String totals() {
        List<BoundAwait.Section> sections = graph.awaits().stream()
                .flatMap(await -> await.sections.stream())
                .toList();
        Set<Entry> named = new HashSet<>(left.counted());
        named.addAll(left.checked());
        long processes = design.instances().stream().filter(Instance::isProcess).count();
        return String.format(
                Locale.ROOT,
                """
                %s at level '%s', with %s checks
                  processes: %s, media: %s
                  test entries left: %s of %s
                  set entries left: %s of %s
                  interfaces with named events: %s of %s
                """,
                design.top(),
                level.name().toLowerCase(Locale.ROOT),
                left.mediumCentric() ? "medium-centric" : "process-centric",
                processes,
                design.instances().size() - processes,
                sections.stream().mapToInt(section -> left.test(section).size()).sum(),
                sections.stream().mapToInt(section -> section.test.size()).sum(),
                sections.stream().mapToInt(section -> left.set(section).size()).sum(),
                sections.stream().mapToInt(section -> section.set.size()).sum(),
                named.size(),
                graph.allEntries().size());
    }

    private void describeFunctions(Instance medium, StringBuilder lines) {
        Declaration.Component component = medium.component();
        for (int i = 0; i < component.interfaces().size(); i++) {
            Entry entry = new Entry(medium.id(), i);
            for (Routine function : Members.functions(design.program(), component, i)) {
                Region body = graph.body(medium, Members.implementation(component, function.id()));
                lines.append("  ").append(interfaceName(entry)).append('.').append(function.name());
                lines.append(": ")
                        .append(body == null ? "no events: no process calls it outside a guard" : events(entry, body));
                lines.append('\n');
            }
        }
    }

    private String events(Entry entry, Region body) {
        if (level.compareTo(Optimization.NER) < 0) {
            return "events stay: every call is a named event at this level";
        }
        List<String> reasons = new ArrayList<>();
        if (left.checked().contains(entry)) {
            Atomicity.Blocker holder = level == Optimization.FULL ? atomicity.holder(entry) : null;
            reasons.add("a call looks for a holder, since a set list names the interface"
                    + (holder == null ? "" : " and its section " + phrase(holder)));
        }
        Atomicity.Blocker blocker = atomicity.blocker(body);
        if (left.counted().contains(entry) && (left.countsAtomicCalls() || blocker != null)) {
            reasons.add("use is counted, since a test list names the interface"
                    + (blocker == null ? "" : " and the function " + phrase(blocker)));
        }
        if (!reasons.isEmpty()) {
            return "events stay: " + String.join("; ", reasons);
        }
        return left.counted().contains(entry)
                ? "events removed: the function is atomic, and no remaining set list names its interface"
                : "events removed: no remaining list names its interface";
    }

    private void describe(BoundAwait await, StringBuilder lines) {
        lines.append("  await at ").append(await.statement.location());
        lines.append(left.canBlock(await) ? "\n" : ", which never blocks\n");
        for (BoundAwait.Section section : await.sections) {
            lines.append("    guard ").append(section.branch.guardText()).append('\n');
            for (Entry entry : section.test) {
                lines.append("      test ").append(name(entry, await)).append(": ");
                lines.append(level == Optimization.FULL ? testVerdict(entry) : "stays at this level")
                        .append('\n');
            }
            for (Entry entry : section.set) {
                lines.append("      set ").append(name(entry, await)).append(": ");
                lines.append(level == Optimization.FULL ? setVerdict(section) : "stays at this level")
                        .append('\n');
            }
        }
    }

    private String testVerdict(Entry entry) {
        Atomicity.Occupant occupant = atomicity.occupant(entry);
        if (atomicity.isSparedAsPrivate(entry)) {
            return "removed: only the process that tests it can use or hold it";
        } else if (occupant == null) {
            return "removed: its functions are atomic, and no remaining set list names it (Lemma 2)";
        }
        return "stays: " + (occupant.holds() ? "a section that holds it " : "one of its functions ")
                + phrase(occupant.blocker());
    }

    private String setVerdict(BoundAwait.Section section) {
        Atomicity.Blocker blocker = atomicity.blocker(section.region);
        return blocker == null ? "removed: the section is atomic (Lemma 1)" : "stays: the section " + phrase(blocker);
    }

    private static String phrase(Atomicity.Blocker blocker) {
        return blocker.phrase() + " at " + blocker.location();
    }

    private String name(Entry entry, BoundAwait await) {
        boolean own = entry.medium() == await.instance.id();
        return (own ? "this" : design.instances().get(entry.medium()).path()) + "." + interfaceName(entry);
    }

    private String interfaceName(Entry entry) {
        Instance medium = design.instances().get(entry.medium());
        return Type.spell(medium.component().interfaces().get(entry.index()).name(), List.of());
    }

    private static String names(List<String> paths) {
        if (paths.size() <= NAMES_SHOWN + 1) {
            return String.join(", ", paths);
        }
        return String.join(", ", paths.subList(0, NAMES_SHOWN)) + " and " + (paths.size() - NAMES_SHOWN) + " more";
    }
}
