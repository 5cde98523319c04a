package dev.ortho.mapping;

import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Stmt;
import dev.ortho.mapping.Relations.Action;
import dev.ortho.mapping.Relations.Mapping;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Refuses an action that runs inside another on the same task: the task is still serving the outer one. */
final class NestedMappings {
    private record Spot(int task, Reach.Site site, int label) {}

    private final Actions actions;
    private final Reach reach;

    /** The mappings at each spot, by the process that they apply to. */
    private final Map<Spot, Map<Integer, Mapping>> bySpot = new HashMap<>();

    NestedMappings(Actions actions, Reach reach) {
        this.actions = actions;
        this.reach = reach;
    }

    void check(List<Mapping> mappings) {
        for (Mapping mapping : mappings) {
            Action action = mapping.action();
            bySpot.computeIfAbsent(
                            new Spot(mapping.task(), Reach.Site.of(action), action.label()), spot -> new TreeMap<>())
                    .put(action.process(), mapping);
        }
        mappings.forEach(this::checkInside);
    }

    private void checkInside(Mapping outer) {
        Action action = outer.action();
        Stmt body = actions.body(action);
        Reach.Site own = Reach.Site.of(action);
        checkSpot(outer, own, action.label());
        reach.summary(body).labels().forEach(label -> checkSpot(outer, own, label));
        for (Reach.Site site : reach.inside(action.instance(), body)) {
            checkSpot(outer, site, Relations.NO_LABEL);
            reach.summary(site).labels().forEach(label -> checkSpot(outer, site, label));
        }
    }

    private void checkSpot(Mapping outer, Reach.Site site, int label) {
        Map<Integer, Mapping> here = bySpot.getOrDefault(new Spot(outer.task(), site, label), Map.of());
        int process = outer.action().process();
        Stream<Mapping> candidates = process == Relations.ANY_PROCESS
                ? here.values().stream()
                : Stream.of(process, Relations.ANY_PROCESS)
                        .filter(here::containsKey)
                        .map(here::get);
        candidates
                .filter(inner -> !inner.action().equals(outer.action()) && sharesProcess(outer, inner))
                .filter(inner -> !servesMeanwhile(outer, inner))
                .findFirst()
                .ifPresent(inner -> refuse(outer, inner));
    }

    private boolean sharesProcess(Mapping outer, Mapping inner) {
        int process = inner.action().process();
        return process == Relations.ANY_PROCESS || reach.canRun(process, outer.action());
    }

    /** A service may itself {@code serve}. */
    private boolean servesMeanwhile(Mapping outer, Mapping inner) {
        return reach.inside(outer.task(), actions.body(SynchClasses.service(outer)))
                .contains(new Reach.Site(inner.task(), inner.service()));
    }

    private void refuse(Mapping outer, Mapping inner) {
        throw new InvalidModelException(
                inner.location(),
                "this can never fire: '%s' runs inside '%s', which keeps %s busy (%s); map one of them to another task"
                        .formatted(
                                actions.path(inner.action()),
                                actions.path(outer.action()),
                                actions.quoted(outer.task()),
                                outer.location()));
    }
}
