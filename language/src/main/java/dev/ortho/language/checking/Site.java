package dev.ortho.language.checking;

import dev.ortho.ir.Formula;
import dev.ortho.ir.Type;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.language.typing.Signature;
import dev.ortho.metamodel.behavior.ComponentDefinition;
import dev.ortho.metamodel.core.ForEachStatement;
import dev.ortho.metamodel.core.Formal;
import dev.ortho.metamodel.core.FunctionDefinition;
import dev.ortho.metamodel.core.LabelledStatement;
import dev.ortho.metamodel.core.Named;
import dev.ortho.metamodel.core.Parameter;
import dev.ortho.metamodel.core.TypeReference;
import dev.ortho.metamodel.core.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;

/**
 * The code of an action, as the arguments of a {@code map} or an {@code annotate} see it.
 *
 * @param function the action, or the function that its label is in, with the instance's type arguments filled in
 * @param owner null if the medium is behind a port of the netlist, and so is not known
 */
record Site(Signature function, @Nullable LabelledStatement label, TypeResolver.@Nullable Applied owner) {
    /** A variable that is in scope there. */
    record Visible(Named declaration, Type type, Formula.Input input) {}

    /** Locals come first, then parameters, then the component's fields and parameters. */
    Stream<Visible> variables(Predicate<String> wanted, TypeResolver types) {
        Map<String, Type> bindings = owner == null ? Map.of() : owner.bindings();
        Function<Named, Type> typeOf = declaration -> {
            TypeReference type = declaration instanceof Formal formal
                    ? formal.getType()
                    : ((Variables) declaration.eContainer()).getType();
            return types.value(type).substitute(bindings);
        };
        Predicate<Named> named = declaration -> wanted.test(declaration.getName());
        List<Parameter> parameters = function.definition().getParameters();
        return Stream.of(
                        locals().filter(named)
                                .map(local ->
                                        new Visible(local, typeOf.apply(local), new Formula.Local(local.getName()))),
                        IntStream.range(0, parameters.size())
                                .filter(i -> named.test(parameters.get(i)))
                                .mapToObj(i -> new Visible(
                                        parameters.get(i),
                                        function.parameters().get(i).type(),
                                        new Formula.Parameter(i))),
                        members()
                                .filter(named)
                                .map(member -> new Visible(
                                        member, typeOf.apply(member), new Formula.Member(member.getName()))))
                .flatMap(Function.identity());
    }

    private Stream<Named> locals() {
        List<Named> locals = new ArrayList<>();
        for (EObject node = label; node != null && !(node instanceof FunctionDefinition); node = node.eContainer()) {
            if (node.eContainer() instanceof ForEachStatement loop) {
                locals.add(loop.getVariable());
            }
            // What precedes a statement in its block, its case or its loop's header is in scope there.
            for (EObject sibling : node.eContainer().eContents()) {
                if (sibling instanceof Variables variables && Nodes.precedes(sibling, node)) {
                    locals.addAll(variables.getDeclarators());
                }
            }
        }
        return locals.stream();
    }

    private Stream<Named> members() {
        if (owner == null) {
            return Stream.empty();
        }
        ComponentDefinition component = (ComponentDefinition) owner.definition();
        return Stream.concat(
                EcoreUtil2.typeSelect(component.getMembers(), Variables.class).stream()
                        .flatMap(group -> group.getDeclarators().stream()),
                component.getFormals().stream().filter(Parameter.class::isInstance));
    }
}
