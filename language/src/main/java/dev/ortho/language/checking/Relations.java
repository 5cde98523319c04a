package dev.ortho.language.checking;

import dev.ortho.ir.ConstraintKind;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Formula;
import dev.ortho.ir.Location;
import dev.ortho.ir.NetlistItem;
import dev.ortho.ir.Spelling;
import dev.ortho.ir.Type.Primitive;
import dev.ortho.language.checking.Actions.Action;
import dev.ortho.language.checking.Slots.Slot;
import dev.ortho.language.scoping.Scope;
import dev.ortho.language.scoping.Wording;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.language.syntax.Rejection;
import dev.ortho.language.typing.Signature;
import dev.ortho.metamodel.architecture.ServiceDefinition;
import dev.ortho.metamodel.constraints.ActionEvent;
import dev.ortho.metamodel.constraints.ConstraintsPackage;
import dev.ortho.metamodel.constraints.ExclusiveConstraint;
import dev.ortho.metamodel.constraints.InstancePath;
import dev.ortho.metamodel.constraints.PerformanceConstraint;
import dev.ortho.metamodel.constraints.SynchConstraint;
import dev.ortho.metamodel.core.Argument;
import dev.ortho.metamodel.core.Expression;
import dev.ortho.metamodel.core.NetlistElement;
import dev.ortho.metamodel.mapping.ActionMapping;
import dev.ortho.metamodel.quantities.EventAnnotation;
import dev.ortho.metamodel.quantities.ManagerRequest;
import dev.ortho.metamodel.quantities.QuantityDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The lines of a netlist that speak about actions: synch, exclusive, map, annotate and constraint. */
final class Relations {
    static final String DELAY = "delay";

    private final Context context;
    private final Expressions expressions;
    private final Formulas formulas;
    private final Paths paths;
    private final Actions actions;

    Relations(Context context, Expressions expressions, Formulas formulas) {
        this.context = context;
        this.expressions = expressions;
        this.formulas = formulas;
        this.paths = new Paths(context, expressions);
        this.actions = new Actions(context, paths);
    }

    List<NetlistItem> check(NetlistElement line, Scope scope) {
        Concerns.checkLine(line);
        Location at = Nodes.location(line);
        if (line instanceof SynchConstraint synch) {
            if (synch.getEvents().size() < 2) {
                throw Rejection.at(at, "a synch needs at least two events");
            }
            return List.of(new NetlistItem.Synch(events(synch.getEvents(), scope), at));
        } else if (line instanceof ExclusiveConstraint exclusive) {
            return List.of(new NetlistItem.Exclusive(
                    exclusive.getActions().stream()
                            .map(path -> actions.resolve(path, scope).path())
                            .toList(),
                    at));
        } else if (line instanceof ActionMapping mapping) {
            return List.of(map(mapping, at, scope));
        } else if (line instanceof EventAnnotation annotation) {
            return annotation.getRequests().stream()
                    .map(request -> annotate(annotation.getEvent(), request, at, scope))
                    .toList();
        }
        return List.of(constrain((PerformanceConstraint) line, at, scope));
    }

    private List<NetlistItem.EventPath> events(List<ActionEvent> events, Scope scope) {
        return events.stream()
                .map(event -> actions.event(event, actions.resolve(event.getAction(), scope)))
                .toList();
    }

    private NetlistItem map(ActionMapping line, Location at, Scope scope) {
        Action action = actions.resolve(line.getAction(), scope);
        Action target = actions.resolve(line.getService(), scope);
        for (Site site : target.sites()) {
            if (site.label() != null || !(site.function().definition() instanceof ServiceDefinition)) {
                throw Rejection.at(
                        line.getService(),
                        "an action is mapped to a service of a process, but '"
                                + target.path().name() + "' is not one");
            }
        }
        List<Slot> slots = common(target.sites().stream().map(Site::function).toList(), line.getService());
        List<Formula> arguments =
                arguments(target.path().name(), line.getService(), line.getArguments(), slots, action, scope);
        return new NetlistItem.MapAction(action.path(), target.path(), arguments, at);
    }

    private NetlistItem annotate(ActionEvent event, ManagerRequest request, Location at, Scope scope) {
        Action action = actions.resolve(event.getAction(), scope);
        InstancePath node = request.getManager();
        String subject = Nodes.text(node);
        NetlistItem.Reference manager = null;
        List<Slot> slots = List.of(new Slot("duration", Primitive.TIME, false, null));
        boolean declared = !context.instances()
                        .around(node, Nodes.name(node.getSteps().get(0).getMember()))
                        .isEmpty()
                || scope.find(subject) != null;
        String nearDelay = Spelling.suggest(subject, Stream.of(DELAY));
        if (!declared && node.getSteps().size() == 1 && !nearDelay.isEmpty()) {
            throw Rejection.at(node, "there is no manager named '" + subject + "'" + nearDelay);
        } else if (!subject.equals(DELAY)
                || !context.instances().around(node, DELAY).isEmpty()) {
            List<Paths.Segment> path = Paths.segments(node);
            slots = common(
                    paths.follow(path, scope).stream()
                            .map(target -> request(target, node))
                            .toList(),
                    node);
            manager = paths.reference(path, Nodes.location(node), scope);
        }
        return new NetlistItem.Annotate(
                actions.event(event, action),
                manager,
                arguments(subject, node, request.getArguments(), slots, action, scope),
                at);
    }

    private Signature request(Paths.Target target, InstancePath node) {
        if (!(target instanceof Paths.AtInstance instance
                && instance.type().definition() instanceof QuantityDefinition manager)) {
            String advice = target instanceof Paths.AtPort ? "; name the instance, from a netlist that holds it" : "";
            throw Rejection.at(
                    node,
                    "a request goes to a quantity manager or to 'delay', but '" + Nodes.text(node) + "' is neither"
                            + advice);
        }
        Paths.requireSingle(
                target, node.getSteps().get(node.getSteps().size() - 1).getMember());
        return context.signatures()
                .of(Managers.request(manager).orElseThrow(Rejection::silent))
                .substitute(instance.type().bindings());
    }

    /** The parameters on which all agree that the branches of an {@code if} may put behind one name. */
    private static List<Slot> common(List<Signature> alternatives, InstancePath node) {
        if (alternatives.stream().anyMatch(Signature::isBroken)) {
            throw Rejection.silent();
        } else if (alternatives.stream().map(Relations::shape).distinct().count() > 1) {
            throw Rejection.at(
                    node,
                    "'" + Nodes.text(node)
                            + "' takes other arguments in each branch of an 'if'; move this line into the branches");
        }
        return Slots.of(alternatives.get(0));
    }

    private static List<Object> shape(Signature signature) {
        List<String> defaults = signature.definition().getParameters().stream()
                .map(parameter -> parameter.getDefaultValue() == null ? "" : Nodes.text(parameter.getDefaultValue()))
                .toList();
        return List.of(signature.toString(), signature.parameterTypes(), defaults);
    }

    private List<Formula> arguments(
            String subject, InstancePath node, List<Argument> arguments, List<Slot> slots, Action action, Scope scope) {
        Map<String, Expression> values = Slots.match(subject, Nodes.location(node), arguments, slots, context.report());
        List<Formula> result = new ArrayList<>();
        for (Slot slot : slots) {
            Expression value = values.get(slot.name());
            result.add(
                    value != null
                            ? formulas.check(value, slot, node, action.sites(), scope)
                            : formulas.check(
                                    Objects.requireNonNull(slot.declaration()).getDefaultValue(),
                                    slot,
                                    node,
                                    List.of(),
                                    new Scope()));
        }
        return List.copyOf(result);
    }

    private NetlistItem constrain(PerformanceConstraint line, Location at, Scope scope) {
        String word = line.getKind();
        List<String> words = Stream.of(ConstraintKind.values())
                .map(kind -> kind.name().toLowerCase(Locale.ROOT))
                .toList();
        Location wordAt = Nodes.featureLocation(line, ConstraintsPackage.Literals.PERFORMANCE_CONSTRAINT__KIND);
        if (!words.contains(word)) {
            String advice = Spelling.suggest(word, words.stream());
            throw Rejection.at(
                    wordAt,
                    "there is no constraint '" + word + "'"
                            + (advice.isEmpty() ? "; there are " + String.join(", ", words) : advice));
        }
        ConstraintKind kind = ConstraintKind.valueOf(word.toUpperCase(Locale.ROOT));
        if (line.getEvents().size() != kind.events()) {
            throw Rejection.at(
                    wordAt,
                    "'" + word + "' is about " + Wording.count(kind.events(), "event")
                            + ", written beg(action) or end(action)");
        }
        List<NetlistItem.EventPath> events = events(line.getEvents(), scope);
        List<Slot> slots = kind.limits().stream()
                .map(name -> new Slot(
                        name,
                        name.equals("count") ? Primitive.LONG : Primitive.TIME,
                        name.equals("count") || name.equals("min"),
                        null))
                .toList();
        Map<String, Expression> values = Slots.match(word, wordAt, line.getLimits(), slots, context.report());
        List<Expr> limits = new ArrayList<>();
        for (Slot slot : slots) {
            Expression value = values.get(slot.name());
            limits.add(
                    value != null
                            ? expressions.as(value, slot.type(), "'" + slot.name() + "'", scope)
                            : new Expr.Literal(slot.type() == Primitive.LONG ? 1L : 0L, slot.type(), wordAt));
        }
        return new NetlistItem.Constrain(line.getName(), kind, events, List.copyOf(limits), at);
    }
}
