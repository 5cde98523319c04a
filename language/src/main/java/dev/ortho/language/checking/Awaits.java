package dev.ortho.language.checking;

import dev.ortho.ir.Location;
import dev.ortho.ir.Port;
import dev.ortho.ir.Spelling;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Type;
import dev.ortho.language.scoping.Index;
import dev.ortho.language.scoping.Scope;
import dev.ortho.language.scoping.Symbol;
import dev.ortho.language.scoping.Wording;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.language.syntax.Rejection;
import dev.ortho.metamodel.behavior.AwaitBranch;
import dev.ortho.metamodel.behavior.AwaitStatement;
import dev.ortho.metamodel.behavior.ComponentDefinition;
import dev.ortho.metamodel.behavior.DefaultBranch;
import dev.ortho.metamodel.behavior.GuardedBranch;
import dev.ortho.metamodel.behavior.InterfaceDefinition;
import dev.ortho.metamodel.behavior.ListEntry;
import dev.ortho.metamodel.behavior.MediumDefinition;
import dev.ortho.metamodel.behavior.TimeoutBranch;
import dev.ortho.metamodel.core.Named;
import dev.ortho.metamodel.core.Reference;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;

/** The {@code await} statement and its lists. That a guard is pure is checked later, with the other effects. */
final class Awaits {
    private static final String ALL = "all";

    private final Context context;
    private final Expressions expressions;
    private final Statements statements;

    Awaits(Context context, Expressions expressions, Statements statements) {
        this.context = context;
        this.expressions = expressions;
        this.statements = statements;
    }

    Stmt check(AwaitStatement node, Scope scope) {
        List<Stmt.Branch> branches = new ArrayList<>();
        for (AwaitBranch branch : node.getBranches()) {
            Stmt body = statements.statement(branch.getBody(), scope.block());
            context.report().attempt(() -> branch(branch, body, scope)).ifPresent(branches::add);
        }
        EcoreUtil2.typeSelect(node.getBranches(), DefaultBranch.class).stream()
                .skip(1)
                .forEach(extra ->
                        context.report().error(Nodes.keywordLocation(extra), "this await already has a 'default'"));
        return new Stmt.Await(List.copyOf(branches), Nodes.keywordLocation(node));
    }

    private Stmt.Branch branch(AwaitBranch node, Stmt body, Scope scope) {
        if (node instanceof GuardedBranch branch) {
            return new Stmt.Guarded(
                    statements.condition(branch.getGuard(), scope),
                    Nodes.text(branch.getGuard()),
                    list(branch.getTestList(), scope),
                    list(branch.getSetList(), scope),
                    body);
        } else if (node instanceof TimeoutBranch branch) {
            return new Stmt.Timeout(expressions.as(branch.getDelay(), Type.Primitive.TIME, "a timeout", scope), body);
        }
        return new Stmt.Default(body);
    }

    private List<Stmt.Entry> list(List<ListEntry> entries, Scope scope) {
        return entries.stream()
                .flatMap(entry -> context.report().attempt(() -> entries(entry, scope)).orElse(List.of()).stream())
                .toList();
    }

    private List<Stmt.Entry> entries(ListEntry entry, Scope scope) {
        ComponentDefinition component = Names.componentAround(entry);
        if (component == null) {
            // The await itself is the error.
            throw Rejection.silent();
        }
        Location at = Nodes.location(entry);
        String facet = Nodes.name(entry.getFacet());
        if (entry.getPort() != null) {
            Port port = port(entry.getPort(), scope.outermost());
            return List.of(new Stmt.Entry(
                    port, interfaceName(entry.getFacet(), context.interfaces().withAncestors(port.type())), at));
        } else if (entry.isOwn()) {
            return List.of(own(entry, component));
        } else if (!facet.equals(ALL)) {
            throw Rejection.at(entry, "a list holds entries of the form port.Interface or this.Interface, or 'all'");
        }
        List<Stmt.Entry> all = new ArrayList<>();
        if (component instanceof MediumDefinition) {
            all.add(new Stmt.Entry(null, null, at));
        }
        for (Symbol formal : context.signatures().formals(component).values()) {
            if (formal instanceof Symbol.Connection connection) {
                all.add(new Stmt.Entry(connection.port(), null, at));
            }
        }
        return all;
    }

    private Stmt.Entry own(ListEntry entry, ComponentDefinition component) {
        if (!(component instanceof MediumDefinition)) {
            throw Rejection.at(entry, "a process has no interfaces of its own; name a port, as in port.Interface");
        }
        Interfaces.Family implemented = context.interfaces().implemented(component);
        String name = interfaceName(entry.getFacet(), implemented);
        if (name != null
                && implemented.complete()
                && implemented.members().stream().noneMatch(type -> type.name().equals(name))) {
            throw Rejection.at(
                    entry.getFacet(),
                    "'" + component.getName() + "' does not implement " + Nodes.name(entry.getFacet())
                            + "; add it after 'implements'");
        }
        return new Stmt.Entry(null, name, Nodes.location(entry));
    }

    private Port port(Reference reference, Scope component) {
        if (expressions.names().find(reference, component) instanceof Symbol.Connection connection) {
            return connection.port();
        }
        String name = Nodes.name(reference);
        throw Rejection.at(
                reference, "there is no port named '" + name + "'" + Spelling.suggest(name, component.names()));
    }

    /** Null for all. An interface that the port or the medium is known to have needs no import. */
    private @Nullable String interfaceName(Reference facet, Interfaces.Family known) {
        String name = Nodes.name(facet);
        if (name.equals(ALL)) {
            return null;
        }
        Named target = known.members().stream()
                .<Named>map(context.interfaces()::definition)
                .filter(definition -> definition.getName().equals(name))
                .findFirst()
                .orElseGet(() -> context.types().target(facet, "interface"));
        if (!(target instanceof InterfaceDefinition)) {
            throw Rejection.at(facet, "'" + name + "' is " + Wording.a(Wording.kind(target)) + ", not an interface");
        }
        return Index.qualifiedName(context.report().link(facet, target));
    }
}
