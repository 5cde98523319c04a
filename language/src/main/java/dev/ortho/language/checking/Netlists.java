package dev.ortho.language.checking;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.NetlistItem;
import dev.ortho.ir.Port;
import dev.ortho.ir.Type;
import dev.ortho.ir.Type.Primitive;
import dev.ortho.ir.Variable;
import dev.ortho.language.scoping.Index;
import dev.ortho.language.scoping.Instances;
import dev.ortho.language.scoping.Report;
import dev.ortho.language.scoping.Scope;
import dev.ortho.language.scoping.Symbol;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.language.syntax.Rejection;
import dev.ortho.metamodel.behavior.Choice;
import dev.ortho.metamodel.behavior.IndexVariable;
import dev.ortho.metamodel.behavior.InstanceDefinition;
import dev.ortho.metamodel.behavior.InstanceDimension;
import dev.ortho.metamodel.behavior.NetlistBlock;
import dev.ortho.metamodel.behavior.NetlistDefinition;
import dev.ortho.metamodel.behavior.Repetition;
import dev.ortho.metamodel.core.Declarator;
import dev.ortho.metamodel.core.Named;
import dev.ortho.metamodel.core.NetlistElement;
import dev.ortho.metamodel.core.Variables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;

/** Behaviors, architectures and mappings, line by line. */
final class Netlists {
    private final Context context;
    private final Expressions expressions;
    private final Bindings bindings;
    private final Relations relations;
    private final Report report;

    Netlists(Context context, Expressions expressions, Formulas formulas) {
        this.relations = new Relations(context, expressions, formulas);
        this.context = context;
        this.expressions = expressions;
        this.bindings = new Bindings(context, expressions);
        this.report = context.report();
    }

    Declaration.Netlist check(NetlistDefinition definition) {
        Header header = Header.check(definition, context, expressions);
        return new Declaration.Netlist(
                Index.qualifiedName(definition),
                Concerns.of(definition),
                TypeResolver.parameterNames(definition),
                header.settings(),
                header.ports(),
                items(definition.getElements(), header.scope()),
                Nodes.nameLocation(definition));
    }

    private List<NetlistItem> items(List<NetlistElement> elements, Scope outer) {
        Scope scope = outer.block();
        List<NetlistItem> items = new ArrayList<>();
        for (NetlistElement element : elements) {
            if (element instanceof NetlistBlock block) {
                items.addAll(items(block.getElements(), scope));
            } else if (element instanceof Variables constants) {
                items.addAll(define(constants, scope));
            } else {
                report.attempt(() -> line(element, scope)).ifPresent(items::addAll);
            }
        }
        return List.copyOf(items);
    }

    private List<NetlistItem> line(NetlistElement element, Scope scope) {
        if (element instanceof InstanceDefinition instance) {
            return List.of(instantiate(instance, scope));
        } else if (element instanceof Repetition loop) {
            Optional<Expr> count =
                    report.attempt(() -> expressions.as(loop.getCount(), Primitive.INT, "a count", scope));
            Scope inner = scope.block();
            Variable index = index(loop.getIndex(), inner);
            List<NetlistItem> body = items(List.of(loop.getBody()), inner);
            return List.of(new NetlistItem.Repeat(index, count.orElseThrow(Rejection::silent), body));
        } else if (element instanceof Choice choice) {
            Optional<Expr> condition = report.attempt(() -> expressions.condition(choice.getCondition(), scope));
            List<NetlistItem> then = items(List.of(choice.getThen()), scope);
            List<NetlistItem> otherwise =
                    items(Stream.ofNullable(choice.getOtherwise()).toList(), scope);
            return List.of(new NetlistItem.Choose(condition.orElseThrow(Rejection::silent), then, otherwise));
        }
        return relations.check(element, scope);
    }

    private List<NetlistItem> define(Variables constants, Scope scope) {
        Type type = context.types().declared(constants.getType());
        List<NetlistItem> items = new ArrayList<>();
        for (Declarator declarator : constants.getDeclarators()) {
            Expressions.Initialized constant = expressions.initialize(declarator, type, Variable.Kind.SETTING, scope);
            declare(constant.symbol(), scope);
            constant.value()
                    .ifPresent(value ->
                            items.add(new NetlistItem.Define(constant.symbol().variable(), value)));
        }
        return items;
    }

    private Variable index(IndexVariable declaration, Scope scope) {
        Variable index = Signatures.variable(declaration, Primitive.INT, Variable.Kind.SETTING);
        declare(new Symbol.Value(declaration, index), scope);
        return index;
    }

    /** An instance of the same name further down is reported at its own line. */
    private void declare(Symbol.Value value, Scope scope) {
        scope.declare(value, report);
        Named declaration = value.declaration();
        context.instances().around(declaration, declaration.getName()).stream()
                .filter(instance -> Nodes.precedes(instance, declaration) && !Instances.exclude(instance, declaration))
                .findFirst()
                .ifPresent(instance -> report.duplicate(declaration, instance));
    }

    private NetlistItem instantiate(InstanceDefinition instance, Scope outer) {
        checkName(instance, outer);
        TypeResolver.Applied type = context.types().instantiable(instance.getType());
        Concerns.checkInstance(instance, type.definition());
        Scope scope = outer.block();
        List<NetlistItem.Dimension> dimensions = new ArrayList<>();
        for (InstanceDimension dimension : instance.getDimensions()) {
            Expr size = expressions.as(dimension.getSize(), Primitive.INT, "the length of an array", outer);
            dimensions.add(new NetlistItem.Dimension(
                    dimension.getIndex() == null ? null : index(dimension.getIndex(), scope), size));
        }
        Map<String, Expr> arguments = new LinkedHashMap<>();
        Map<String, NetlistItem.Binding> bound = new LinkedHashMap<>();
        NamedArguments.match(
                instance,
                instance.getArguments(),
                context.signatures().formals(type.definition()),
                report,
                (formal, value) -> {
                    String name = formal.declaration().getName();
                    String place = "'" + name + "' of '" + instance.getName() + "'";
                    if (formal instanceof Symbol.Connection connection) {
                        Port port = connection.port();
                        bound.put(
                                name,
                                bindings.check(
                                        value,
                                        new Bindings.Socket(
                                                "port " + place, port.type().substitute(type.bindings()), port.array()),
                                        scope));
                    } else if (formal instanceof Symbol.Value setting) {
                        arguments.put(
                                name,
                                expressions.as(
                                        value,
                                        setting.variable().type().substitute(type.bindings()),
                                        "parameter " + place,
                                        scope));
                    }
                });
        return new NetlistItem.Instantiate(
                instance.getName(),
                Index.qualifiedName(type.definition()),
                type.arguments(),
                List.copyOf(dimensions),
                Collections.unmodifiableMap(arguments),
                Collections.unmodifiableMap(bound),
                Nodes.nameLocation(instance));
    }

    /** An instance may not share its name with a parameter, a port, a constant, or an instance outside its loop. */
    private void checkName(InstanceDefinition instance, Scope scope) {
        Symbol symbol = scope.find(instance.getName());
        if (symbol != null) {
            report.duplicate(instance, symbol.declaration());
        }
        // Looking the name up reports the duplicates within its own region.
        context.instances().around(instance, instance.getName());
        Repetition loop = EcoreUtil2.getContainerOfType(instance, Repetition.class);
        if (loop != null) {
            context.instances().around(loop, instance.getName()).stream()
                    .filter(outer -> !Instances.exclude(outer, instance))
                    .findFirst()
                    .ifPresent(outer -> report.duplicate(instance, outer));
        }
    }
}
