package dev.ortho.mapping;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Formula;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Variable;
import dev.ortho.mapping.Relations.Argument;
import dev.ortho.mapping.Relations.Mapping;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Flattens a service that is itself mapped. Its events are simultaneous with those of whatever calls it, so each of
 * its callers is also mapped to the layer below, with the arguments of both lines composed.
 */
final class LayeredMappings {
    private final List<Instance> instances;
    private final Actions actions;
    private final Map<Relations.Action, List<Mapping>> byService = new HashMap<>();

    /** The mappings are all of the design's, as written. */
    LayeredMappings(List<Instance> instances, Actions actions, List<Mapping> written) {
        this.instances = instances;
        this.actions = actions;
        for (Mapping mapping : written) {
            byService
                    .computeIfAbsent(SynchClasses.service(mapping), service -> new ArrayList<>())
                    .add(mapping);
        }
    }

    /** What a written mapping stands for. None of these starts at a service. */
    List<Mapping> flatten(Mapping written) {
        return flatten(written, new HashSet<>());
    }

    private List<Mapping> flatten(Mapping lower, Set<Integer> tasksBelow) {
        if (!tasksBelow.add(lower.task())) {
            throw new InvalidModelException(
                    lower.location(),
                    "this can never fire: " + actions.quoted(lower.task()) + " would have to serve itself");
        }
        List<Mapping> flat = new ArrayList<>();
        if (!actions.isService(lower.action())) {
            flat.add(lower);
        }
        for (Mapping written : byService.getOrDefault(lower.action(), List.of())) {
            for (Mapping upper : flatten(written, tasksBelow)) {
                List<Argument> arguments = lower.arguments().stream()
                        .map(argument -> compose(argument, lower, upper))
                        .toList();
                flat.add(new Mapping(upper.action(), lower.task(), lower.service(), arguments, lower.location()));
            }
        }
        tasksBelow.remove(lower.task());
        return flat;
    }

    /** An argument of the lower mapping, in terms of what is in scope at the action of the upper one. */
    private Argument compose(Argument argument, Mapping lower, Mapping upper) {
        List<Formula.Input> inputs = new ArrayList<>();
        List<Object> fixed = new ArrayList<>();
        Iterator<Object> own = argument.fixed().iterator();
        for (Formula.Input input : argument.formula().inputs()) {
            if (input instanceof Formula.Parameter parameter) {
                Argument passed = upper.arguments().get(parameter.position());
                inputs.add(new Formula.Nested(passed.formula(), passed.typeArguments()));
                fixed.addAll(passed.fixed());
            } else if (input instanceof Formula.Member member) {
                Instance task = instances.get(upper.task());
                int position = positionOfSetting(task, member.name(), lower);
                Variable setting = task.component().settings().get(position).variable();
                inputs.add(new Formula.Fixed(new Expr.Read(setting, setting.location())));
                fixed.add(task.settings().get(position));
            } else {
                inputs.add(input);
                fixed.add(own.next());
            }
        }
        return new Argument(new Formula(argument.formula().function(), inputs), argument.typeArguments(), fixed);
    }

    private int positionOfSetting(Instance task, String name, Mapping lower) {
        List<Declaration.Setting> settings = task.component().settings();
        return IntStream.range(0, settings.size())
                .filter(i -> settings.get(i).variable().name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InvalidModelException(
                        lower.location(),
                        "the arguments for a mapped service are computed by its caller, which cannot read the field '"
                                + name + "' of '" + task.path()
                                + "'; put a label on the service's body, and map that"));
    }
}
