package dev.ortho.mapping;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.NetlistItem;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Type;
import dev.ortho.mapping.Relations.Action;
import dev.ortho.mapping.Relations.Event;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Finds an action in the code of a component, and words it for a message. */
final class Actions {
    private final List<Instance> instances;

    Actions(List<Instance> instances) {
        this.instances = instances;
    }

    /** The action that the last name of a path means in this instance. */
    Action find(NetlistItem.ActionPath path, Instance owner, int process) {
        Declaration.Component component = owner.component();
        String id = path.routine() == null
                ? null
                : component.implementations().getOrDefault(path.routine(), path.routine());
        List<Action> found = new ArrayList<>();
        for (Routine method : component.methods()) {
            if (method.id().equals(id)) {
                return new Action(owner.id(), method.id(), Relations.NO_LABEL, process);
            } else if (method.name().equals(path.name())) {
                // The branches of an 'if' may put components of several types behind one name.
                found.add(new Action(owner.id(), method.id(), Relations.NO_LABEL, process));
            }
            labels(method).stream()
                    .filter(label -> label.name().equals(path.name()))
                    .forEach(label -> found.add(new Action(owner.id(), method.id(), label.id(), process)));
        }
        if (found.size() != 1) {
            throw new InvalidModelException(
                    path.location(),
                    "'%s' is a %s, which has %s named '%s'"
                            .formatted(
                                    owner.path(),
                                    Type.spell(component.name(), owner.typeArguments()),
                                    found.isEmpty() ? "no action" : "several actions",
                                    path.name()));
        }
        return found.get(0);
    }

    Routine method(Action action) {
        return instances.get(action.instance()).component().method(action.routine());
    }

    boolean isService(Action action) {
        return action.label() == Relations.NO_LABEL && method(action).kind() == Routine.Kind.SERVICE;
    }

    /** The statements that run inside the action. */
    Stmt body(Action action) {
        return action.label() == Relations.NO_LABEL
                ? Objects.requireNonNull(method(action).body())
                : label(action).body();
    }

    /** As in {@code app.source.work}. An action of a medium is named from that medium. */
    String path(Action action) {
        String name = action.label() == Relations.NO_LABEL
                ? method(action).name()
                : label(action).name();
        return instances.get(action.instance()).path() + "." + name;
    }

    String path(Event event) {
        return event.edge().name().toLowerCase(Locale.ROOT) + "(" + path(event.action()) + ")";
    }

    String quoted(int instance) {
        return "'" + instances.get(instance).path() + "'";
    }

    private Stmt.Labelled label(Action action) {
        return Objects.requireNonNull(Trees.labelled(method(action), action.label()));
    }

    private static List<Stmt.Labelled> labels(Routine method) {
        List<Stmt.Labelled> labels = new ArrayList<>();
        Trees.eachStatement(Objects.requireNonNull(method.body()), statement -> {
            if (statement instanceof Stmt.Labelled label) {
                labels.add(label);
            }
        });
        return labels;
    }
}
