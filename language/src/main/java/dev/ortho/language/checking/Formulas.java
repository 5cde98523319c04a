package dev.ortho.language.checking;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Formula;
import dev.ortho.ir.Location;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import dev.ortho.language.scoping.Index;
import dev.ortho.language.scoping.Scope;
import dev.ortho.language.scoping.Symbol;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.metamodel.behavior.NetlistDefinition;
import dev.ortho.metamodel.core.Expression;
import dev.ortho.metamodel.core.Named;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;

/** Turns each argument of a {@code map} or an {@code annotate} into a top-level function of what it reads. */
final class Formulas {
    private final Context context;
    private final Expressions expressions;
    private final List<Routine> functions = new ArrayList<>();

    Formulas(Context context, Expressions expressions) {
        this.context = context;
        this.expressions = expressions;
    }

    /** Those made so far. */
    List<Routine> functions() {
        return functions;
    }

    /**
     * Checks an argument.
     *
     * @param line the line of the netlist that it belongs to
     * @param sites the code of the action, whose variables hide those of the netlist
     */
    Formula check(Expression node, Slots.Slot slot, EObject line, List<Site> sites, Scope netlist) {
        Inputs inputs = new Inputs(sites, netlist, Nodes.location(node));
        Expr value =
                expressions.as(node, slot.type(), "'" + slot.name() + "'", Scope.of(inputs::symbol, inputs::names));
        NetlistDefinition owner = EcoreUtil2.getContainerOfType(line, NetlistDefinition.class);
        String id = Index.qualifiedName(owner) + "." + slot.name() + "#" + functions.size();
        functions.add(new Routine(
                id,
                slot.name(),
                Routine.Kind.PLAIN,
                TypeResolver.parameterNames(owner),
                List.copyOf(inputs.parameters.keySet()),
                slot.type(),
                new Stmt.Block(List.of(new Stmt.Return(value))),
                inputs.at));
        return new Formula(id, List.copyOf(inputs.parameters.values()));
    }

    /** Gives one formula a parameter for each variable, when it first names it. */
    private final class Inputs {
        private final List<Site> sites;
        private final Scope netlist;
        private final Location at;
        private final Map<Variable, Formula.Input> parameters = new LinkedHashMap<>();

        Inputs(List<Site> sites, Scope netlist, Location at) {
            this.sites = sites;
            this.netlist = netlist;
            this.at = at;
        }

        @Nullable
        Symbol symbol(String name) {
            List<Site.Visible> found = sites.stream()
                    .flatMap(site -> site.variables(name::equals, context.types()).findFirst().stream())
                    .toList();
            if (found.isEmpty()) {
                return ofNetlist(netlist.find(name));
            }
            Site.Visible first = found.get(0);
            if (found.size() < sites.size()
                    || found.stream()
                            .anyMatch(other -> !other.type().equals(first.type())
                                    || !other.input().equals(first.input()))) {
                return new Symbol.Unusable(
                        first.declaration(),
                        "this action may be in components of several types, and '" + name
                                + "' is not the same in all of them");
            }
            return parameter(first.declaration(), first.type(), first.input());
        }

        Stream<String> names() {
            Stream<Site.Visible> variables =
                    sites.stream().flatMap(site -> site.variables(name -> true, context.types()));
            return Stream.concat(
                    variables.map(variable -> variable.declaration().getName()), netlist.names());
        }

        private @Nullable Symbol ofNetlist(@Nullable Symbol symbol) {
            if (symbol instanceof Symbol.Connection) {
                return new Symbol.Unusable(
                        symbol.declaration(),
                        "an argument cannot use a port; for the length of a port array, declare a constant");
            } else if (symbol instanceof Symbol.Value value && value.value() == null) {
                return parameter(
                        value.declaration(),
                        value.variable().type(),
                        new Formula.Fixed(new Expr.Read(value.variable(), at)));
            }
            return symbol;
        }

        private Symbol parameter(Named declaration, Type type, Formula.Input input) {
            Variable variable = new Variable(declaration.getName(), type, Variable.Kind.PARAMETER, at);
            parameters.putIfAbsent(variable, input);
            return new Symbol.Value(declaration, variable, true, null);
        }
    }
}
