package dev.ortho.language.checking;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Limit;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import dev.ortho.language.scoping.Index;
import dev.ortho.language.scoping.Report;
import dev.ortho.language.scoping.Scope;
import dev.ortho.language.scoping.Symbol;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.language.typing.Signature;
import dev.ortho.metamodel.architecture.ServiceDefinition;
import dev.ortho.metamodel.behavior.ComponentDefinition;
import dev.ortho.metamodel.behavior.MediumDefinition;
import dev.ortho.metamodel.behavior.ProcessDefinition;
import dev.ortho.metamodel.core.Declarator;
import dev.ortho.metamodel.core.FunctionDefinition;
import dev.ortho.metamodel.core.Named;
import dev.ortho.metamodel.core.Variables;
import dev.ortho.metamodel.quantities.QuantityDefinition;
import dev.ortho.metamodel.quantities.RequestSignature;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.xtext.EcoreUtil2;

/** Processes and media. */
final class Components {
    static final String THREAD = "thread";

    private final Context context;
    private final Expressions expressions;
    private final Functions functions;

    Components(Context context, Expressions expressions, Functions functions) {
        this.context = context;
        this.expressions = expressions;
        this.functions = functions;
    }

    Declaration.Component check(ComponentDefinition definition) {
        Header header = Header.check(definition, context, expressions);
        Managers managers = new Managers(context);
        List<Declaration.Field> fields = new ArrayList<>();
        Declaration.Manager manager = null;
        if (definition instanceof QuantityDefinition quantity) {
            Variable pending = managers.declarePending(quantity, header.scope());
            fields.add(new Declaration.Field(pending, new Expr.Zero(pending.type(), pending.location())));
            manager = managers.check(quantity, pending);
        }
        fields.addAll(fields(EcoreUtil2.typeSelect(definition.getMembers(), Variables.class), header.scope()));
        checkSize(definition);
        Implementations implementations = new Implementations(definition, context);
        List<Routine> routines = methods(definition, implementations, header.scope());
        return new Declaration.Component(
                Index.qualifiedName(definition),
                kind(definition),
                TypeResolver.parameterNames(definition),
                header.settings(),
                header.ports(),
                List.copyOf(fields),
                routines,
                context.interfaces().implemented(definition).members(),
                implementations.byFunction(),
                manager,
                Nodes.nameLocation(definition));
    }

    private void checkSize(ComponentDefinition definition) {
        List<Named> members = new ArrayList<>(definition.getFormals());
        definition.getMembers().forEach(member -> {
            if (member instanceof Variables group) {
                members.addAll(group.getDeclarators());
            } else if (member instanceof Named method) {
                members.add(method);
            }
        });
        context.report()
                .limit(members, Limit.MEMBERS, "a component", "parameters, ports, fields and methods; divide it");
    }

    private List<Routine> methods(ComponentDefinition definition, Implementations implementations, Scope scope) {
        definition
                .getMembers()
                .forEach(member -> context.report().check(() -> Concerns.checkMember(member, definition)));
        EcoreUtil2.typeSelect(definition.getMembers(), RequestSignature.class).forEach(functions::request);
        List<FunctionDefinition> methods = Signatures.methodsOf(definition);
        context.signatures().checkDistinct(methods, Nodes::declaredName);
        for (List<Signature> namesakes :
                context.signatures().methods(definition).values()) {
            // A service is named without its parameters, so it cannot be overloaded.
            if (namesakes.stream().anyMatch(method -> method.definition() instanceof ServiceDefinition)) {
                context.report()
                        .byName(namesakes.stream().map(Signature::definition).toList());
            }
        }
        List<Routine> routines = new ArrayList<>();
        methods.forEach(method -> routines.add(functions.method(method, implementations.kind(method), scope)));
        checkThread(definition, routines);
        if (definition instanceof ProcessDefinition process
                && routines.stream().noneMatch(method -> method.name().equals(THREAD))) {
            routines.add(Services.defaultThread(process, routines));
        }
        return List.copyOf(routines);
    }

    private static Declaration.Component.Kind kind(ComponentDefinition definition) {
        if (definition instanceof ProcessDefinition process) {
            return process.isDaemon() ? Declaration.Component.Kind.DAEMON : Declaration.Component.Kind.PROCESS;
        }
        return Declaration.Component.Kind.MEDIUM;
    }

    private List<Declaration.Field> fields(List<Variables> groups, Scope scope) {
        for (Variables group : groups) {
            if (group.isPackagePrivate()) {
                context.report()
                        .error(
                                Nodes.keywordLocation(group),
                                "'private' is for top-level declarations; the members of a component are always private");
            }
            for (Declarator field : group.getDeclarators()) {
                String reason = "'" + field.getName()
                        + "' has no value yet, because fields are set in order; declare it earlier";
                scope.declare(new Symbol.Unusable(field, reason), context.report());
            }
        }
        List<Declaration.Field> fields = new ArrayList<>();
        for (Variables group : groups) {
            Type type = context.types().declared(group.getType());
            for (Declarator declarator : group.getDeclarators()) {
                Expressions.Initialized field = expressions.initialize(declarator, type, Variable.Kind.FIELD, scope);
                scope.complete(field.symbol());
                field.value()
                        .ifPresent(value ->
                                fields.add(new Declaration.Field(field.symbol().variable(), value)));
            }
        }
        return List.copyOf(fields);
    }

    private void checkThread(ComponentDefinition definition, List<Routine> methods) {
        List<Routine> threads = methods.stream()
                .filter(method -> method.name().equals(THREAD) && method.kind() == Routine.Kind.PLAIN)
                .toList();
        Report report = context.report();
        if (definition instanceof MediumDefinition) {
            threads.forEach(thread -> report.error(
                    thread.location(),
                    "a medium is passive, and has no thread(); make '" + definition.getName() + "' a process"));
        } else if (methods.stream()
                .anyMatch(method -> method.name().equals(THREAD) && method.kind() == Routine.Kind.SERVICE)) {
            report.error(Nodes.nameLocation(definition), "a service cannot be named 'thread'");
        } else if (threads.isEmpty()
                && definition.getMembers().stream().noneMatch(ServiceDefinition.class::isInstance)) {
            report.error(
                    Nodes.nameLocation(definition),
                    "process '" + definition.getName() + "' has nothing to run; add 'void thread() { ... }'");
        } else if (threads.size() > 1
                || threads.stream()
                        .anyMatch(thread -> !thread.parameters().isEmpty() || thread.result() != Type.Primitive.VOID)) {
            report.error(
                    threads.get(threads.size() - 1).location(),
                    "a process has one thread, declared 'void thread()' without parameters");
        }
    }
}
