package dev.ortho.language.checking;

import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import dev.ortho.language.scoping.Scope;
import dev.ortho.language.scoping.Symbol;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.metamodel.behavior.ComponentDefinition;
import dev.ortho.metamodel.behavior.IndexVariable;
import dev.ortho.metamodel.behavior.InstanceDefinition;
import dev.ortho.metamodel.behavior.Instantiable;
import dev.ortho.metamodel.behavior.Repetition;
import dev.ortho.metamodel.constraints.InstancePath;
import dev.ortho.metamodel.core.Argument;
import dev.ortho.metamodel.core.Block;
import dev.ortho.metamodel.core.Declarator;
import dev.ortho.metamodel.core.ForEachStatement;
import dev.ortho.metamodel.core.FunctionDefinition;
import dev.ortho.metamodel.core.Member;
import dev.ortho.metamodel.core.Model;
import dev.ortho.metamodel.core.Named;
import dev.ortho.metamodel.core.SwitchCase;
import dev.ortho.metamodel.core.TypeReference;
import dev.ortho.metamodel.core.Variables;
import dev.ortho.metamodel.mapping.ActionMapping;
import dev.ortho.metamodel.quantities.EventAnnotation;
import dev.ortho.metamodel.quantities.ManagerRequest;
import dev.ortho.metamodel.quantities.QuantityDefinition;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/**
 * The variables and ports that a node sees, found from the node outwards. The checker builds the same scopes from the
 * outside in, but it leaves a statement at its first error, and half-typed code is full of them.
 */
final class Surroundings {
    private final Context context;
    private final Actions actions;

    /** Nearest first. */
    private final Map<String, Symbol> inner = new LinkedHashMap<>();

    private final Map<String, Symbol> members = new LinkedHashMap<>();

    Surroundings(EObject node, Context context, Actions actions) {
        this.context = context;
        this.actions = actions;
        for (EObject child = node; !(child.eContainer() instanceof Model); child = child.eContainer()) {
            collect(child.eContainer(), child);
        }
    }

    Scope scope() {
        Scope scope = Scope.of(members::get, () -> members.keySet().stream()).method();
        inner.values().forEach(symbol -> scope.declare(symbol, context.report()));
        return scope;
    }

    Stream<Symbol> symbols() {
        return Stream.concat(
                inner.values().stream(),
                members()
                        .filter(member ->
                                !inner.containsKey(member.declaration().getName())));
    }

    /** What follows {@code this}. */
    Stream<Symbol> members() {
        return members.values().stream();
    }

    private void collect(EObject parent, EObject child) {
        if (parent instanceof ComponentDefinition component && child instanceof Member) {
            EcoreUtil2.typeSelect(component.getMembers(), Variables.class).forEach(group -> add(members, group));
            if (component instanceof QuantityDefinition manager) {
                add(members, Managers.pending(manager));
            }
        } else if (parent instanceof FunctionDefinition function && child instanceof Block) {
            function.getParameters().forEach(parameter -> add(inner, parameter, parameter.getType()));
        } else if (parent instanceof ForEachStatement loop && child.equals(loop.getBody())) {
            add(inner, loop.getVariable(), loop.getVariable().getType());
        } else if (parent instanceof Repetition loop && child.equals(loop.getBody())) {
            add(inner, loop.getIndex(), Type.Primitive.INT);
        } else if (parent instanceof InstanceDefinition instance && child instanceof Argument) {
            EcoreUtil2.getAllContentsOfType(instance, IndexVariable.class)
                    .forEach(index -> add(inner, index, Type.Primitive.INT));
        } else if (parent instanceof ActionMapping line && child instanceof Argument) {
            addSite(line.getAction());
        } else if (parent instanceof EventAnnotation line && child instanceof ManagerRequest) {
            addSite(line.getEvent().getAction());
        } else {
            addEarlier(parent, child);
        }
        if (parent instanceof Instantiable definition) {
            context.signatures().formals(definition).values().stream()
                    .takeWhile(formal -> !formal.declaration().equals(child))
                    .forEach(formal -> add(members, formal));
        }
    }

    private void addEarlier(EObject parent, EObject child) {
        List<EObject> earlier = parent.eContents().stream()
                .filter(sibling -> Nodes.precedes(sibling, child))
                .toList();
        for (EObject sibling : earlier) {
            if (sibling instanceof Variables group) {
                add(inner, group);
            } else if (sibling instanceof Declarator declarator) {
                add(inner, declarator, ((Variables) parent).getType());
            } else if (sibling instanceof SwitchCase branch && !branch.isArrow()) {
                EcoreUtil2.typeSelect(branch.getStatements(), Variables.class).forEach(group -> add(inner, group));
            }
        }
    }

    private void addSite(InstancePath action) {
        context.report().check(() -> {
            Scope netlist = new Surroundings(action, context, actions).scope();
            actions.resolve(action, netlist).sites().stream()
                    .flatMap(site -> site.variables(name -> true, context.types()))
                    .forEach(variable -> add(inner, variable.declaration(), variable.type()));
        });
    }

    private void add(Map<String, Symbol> level, Variables group) {
        group.getDeclarators().forEach(declarator -> add(level, declarator, group.getType()));
    }

    private void add(Map<String, Symbol> level, Named declaration, TypeReference type) {
        add(level, declaration, context.types().declared(type));
    }

    private static void add(Map<String, Symbol> level, Named declaration, Type type) {
        add(level, new Symbol.Value(declaration, Signatures.variable(declaration, type, Variable.Kind.LOCAL)));
    }

    private static void add(Map<String, Symbol> level, Symbol symbol) {
        level.putIfAbsent(symbol.declaration().getName(), symbol);
    }
}
