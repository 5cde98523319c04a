package dev.ortho.language.checking;

import dev.ortho.ir.InterfaceType;
import dev.ortho.ir.Port;
import dev.ortho.ir.Type;
import dev.ortho.language.scoping.Index;
import dev.ortho.language.scoping.Report;
import dev.ortho.language.scoping.Symbol;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.language.syntax.ParsedFile;
import dev.ortho.language.typing.Signature;
import dev.ortho.metamodel.behavior.InstanceDefinition;
import dev.ortho.metamodel.behavior.MediumDefinition;
import dev.ortho.metamodel.behavior.NetlistDefinition;
import dev.ortho.metamodel.behavior.ProcessDefinition;
import dev.ortho.metamodel.core.Argument;
import dev.ortho.metamodel.core.FunctionDefinition;
import dev.ortho.metamodel.core.Named;
import dev.ortho.metamodel.core.Parameter;
import dev.ortho.metamodel.core.Reference;
import dev.ortho.metamodel.quantities.QuantityDefinition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;

/** Tells an editor what would fit in a place, by the checker's rules. It checks no more than a question needs. */
public final class Advisor {
    /**
     * A port of an instance that has no argument.
     *
     * @param media the names of those that would fit as they are
     * @param newMedia those of which an instance without arguments would fit
     */
    public record UnboundPort(Port port, List<String> media, List<NewMedium> newMedia) {}

    /** A medium, and the type arguments with which it fits. */
    public record NewMedium(MediumDefinition definition, List<Type> arguments) {}

    private final Context context;
    private final Expressions expressions;
    private final Paths paths;
    private final Actions actions;

    /** The files must be free of syntax errors. */
    public Advisor(List<ParsedFile> files) {
        context = Context.of(files, new Report());
        expressions = new Expressions(context);
        paths = new Paths(context, expressions);
        actions = new Actions(context, paths);
    }

    public Index index() {
        return context.index();
    }

    /** Whether a method of this name would be called by the kernel, and so means more than its name in calls. */
    public static boolean isCalledByKernel(Named declaration, String name) {
        return declaration instanceof FunctionDefinition
                && (declaration.eContainer() instanceof QuantityDefinition
                        ? Managers.PHASES.contains(name)
                        : declaration.eContainer() instanceof ProcessDefinition && name.equals(Components.THREAD));
    }

    public Offer offer(Reference place) {
        return context.report()
                .attempt(() -> {
                    Surroundings surroundings = new Surroundings(place, context, actions);
                    CodeCandidates code = new CodeCandidates(place, surroundings, context, expressions);
                    return new NetlistCandidates(place, surroundings, context, paths, actions)
                            .offer(code)
                            .orElseGet(code::offer);
                })
                .orElseGet(() -> Offer.only(Stream.empty()));
    }

    /** The interface functions that a medium lacks, with its type arguments filled in. */
    public List<Signature> missingFunctions(MediumDefinition medium) {
        return new Implementations(medium, context).missing();
    }

    public List<UnboundPort> unboundPorts(InstanceDefinition instance) {
        return context.report().attempt(() -> unbound(instance)).orElse(List.of());
    }

    private List<UnboundPort> unbound(InstanceDefinition instance) {
        TypeResolver.Applied type = context.types().instantiable(instance.getType());
        Map<String, Symbol> formals = new LinkedHashMap<>(context.signatures().formals(type.definition()));
        instance.getArguments().stream()
                .map(Argument::getParameter)
                .filter(Objects::nonNull)
                .forEach(given -> formals.remove(Nodes.name(given)));
        NetlistCandidates candidates =
                new NetlistCandidates(instance, new Surroundings(instance, context, actions), context, paths, actions);
        List<UnboundPort> unbound = new ArrayList<>();
        for (Symbol formal : formals.values()) {
            if (formal instanceof Symbol.Connection connection) {
                Port declared = connection.port();
                Port port = new Port(
                        declared.name(),
                        declared.type().substitute(type.bindings()),
                        declared.array(),
                        declared.location());
                List<String> media = new ArrayList<>();
                candidates.starts().forEach((named, target) -> {
                    if (!named.equals(instance)
                            && (target.rank() == 0 || port.array())
                            && candidates.fits(target, port.type())) {
                        media.add(named.getName());
                    }
                });
                unbound.add(new UnboundPort(port, media, newMedia(instance, port.type(), candidates)));
            }
        }
        return unbound;
    }

    /** A medium is tried without type arguments, or with those of the port. */
    private List<NewMedium> newMedia(InstanceDefinition user, InterfaceType port, NetlistCandidates candidates) {
        NetlistDefinition netlist = EcoreUtil2.getContainerOfType(user, NetlistDefinition.class);
        return context.index()
                .scope(user)
                .all()
                .filter(MediumDefinition.class::isInstance)
                .map(MediumDefinition.class::cast)
                .filter(medium -> Concerns.mayHold(netlist, medium)
                        && medium.getFormals().stream()
                                .allMatch(formal ->
                                        formal instanceof Parameter parameter && parameter.getDefaultValue() != null))
                .sorted(Comparator.comparing(Nodes::declaredName))
                .map(medium ->
                        new NewMedium(medium, medium.getTypeParameters().isEmpty() ? List.of() : port.arguments()))
                .filter(made -> made.arguments().size()
                                == made.definition().getTypeParameters().size()
                        && candidates.fits(
                                new Paths.AtInstance(
                                        user, new TypeResolver.Applied(made.definition(), made.arguments()), 0, null),
                                port))
                .toList();
    }
}
