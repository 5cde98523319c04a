package dev.ortho.language.checking;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Location;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import dev.ortho.language.scoping.Index;
import dev.ortho.language.scoping.Scope;
import dev.ortho.language.scoping.Symbol;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.language.typing.Signature;
import dev.ortho.metamodel.core.CoreFactory;
import dev.ortho.metamodel.core.Declarator;
import dev.ortho.metamodel.core.FunctionDefinition;
import dev.ortho.metamodel.core.Named;
import dev.ortho.metamodel.quantities.QuantityDefinition;
import dev.ortho.metamodel.quantities.RequestSignature;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;

/** What a quantity manager has beyond a medium: its request, {@code pending}, and the methods that resolve. */
final class Managers {
    /** What a manager's own code calls the type of its pending requests. */
    static final String REQUEST_TYPE = "Request";

    /** The methods that the kernel calls. */
    static final List<String> PHASES = List.of("resolve", "stable", "postcond");

    /** The fields that the kernel adds to each request, in order. */
    private static final List<String> KERNEL_FIELDS = List.of("process", "since", "issued");

    private static final List<Type> KERNEL_TYPES =
            List.of(Type.Primitive.INT, Type.Primitive.TIME, Type.Primitive.BOOL);

    /** No package can have a dollar in its name, so no struct of a model has such a name. */
    private static final String REQUEST_SUFFIX = "$." + REQUEST_TYPE;

    private final Context context;

    Managers(Context context) {
        this.context = context;
    }

    static Type.Struct requestType(QuantityDefinition manager) {
        return new Type.Struct(
                Index.qualifiedName(manager) + REQUEST_SUFFIX,
                TypeResolver.parameterNames(manager).stream()
                        .<Type>map(Type.Parameter::new)
                        .toList());
    }

    /** The name of the definition behind a struct: its own, or that of the manager whose request it is. */
    static String definitionOf(String struct) {
        return struct.endsWith(REQUEST_SUFFIX)
                ? struct.substring(0, struct.length() - REQUEST_SUFFIX.length())
                : struct;
    }

    static Optional<RequestSignature> request(QuantityDefinition manager) {
        return EcoreUtil2.typeSelect(manager.getMembers(), RequestSignature.class).stream()
                .findFirst();
    }

    static List<Named> requestFields(QuantityDefinition manager) {
        return Stream.concat(
                        request(manager).stream().flatMap(request -> request.getParameters().stream()),
                        KERNEL_FIELDS.stream().map(Managers::builtIn))
                .toList();
    }

    static Type kernelType(String field) {
        return KERNEL_TYPES.get(KERNEL_FIELDS.indexOf(field));
    }

    static boolean isKernelField(String field) {
        return KERNEL_FIELDS.contains(field);
    }

    /** A declaration that is in no file. */
    private static Named builtIn(String name) {
        Declarator declarator = CoreFactory.eINSTANCE.createDeclarator();
        declarator.setName(name);
        return declarator;
    }

    /** Adds {@code pending} to the manager's scope. */
    Variable declarePending(QuantityDefinition manager, Scope scope) {
        Symbol.Value pending = pending(manager);
        scope.declare(pending, context.report());
        return pending.variable();
    }

    static Symbol.Value pending(QuantityDefinition manager) {
        Variable pending = new Variable(
                "pending", new Type.Array(requestType(manager)), Variable.Kind.FIELD, Nodes.nameLocation(manager));
        return new Symbol.Value(builtIn(pending.name()), pending);
    }

    Declaration.@Nullable Manager check(QuantityDefinition manager, Variable pending) {
        Location at = Nodes.nameLocation(manager);
        context.report().byName(EcoreUtil2.typeSelect(manager.getMembers(), RequestSignature.class));
        if (request(manager).isEmpty()) {
            context.report()
                    .error(
                            at,
                            "quantity '" + manager.getName()
                                    + "' must say what it is asked for, as in 'request(time work);'");
        }
        String resolve = method(manager, "resolve", Type.Primitive.VOID);
        String stable = method(manager, "stable", Type.Primitive.BOOL);
        String postcond = method(manager, "postcond", Type.Primitive.VOID);
        if (resolve == null) {
            context.report()
                    .error(at, "quantity '" + manager.getName() + "' grants nothing; add 'void resolve() { ... }'");
            return null;
        }
        return new Declaration.Manager(pending, resolve, stable, postcond);
    }

    /** Whether the kernel, and not a process, calls this method. */
    static boolean isPhase(FunctionDefinition method) {
        return method.eContainer() instanceof QuantityDefinition
                && method.getParameters().isEmpty()
                && PHASES.contains(method.getName());
    }

    private @Nullable String method(QuantityDefinition manager, String name, Type result) {
        Signature method = context.signatures().methods(manager).getOrDefault(name, List.of()).stream()
                .min(Comparator.comparingInt(candidate -> candidate.parameters().size()))
                .orElse(null);
        if (method == null) {
            return null;
        } else if (!method.isBroken()
                && (!method.parameters().isEmpty() || !method.result().equals(result))) {
            context.report()
                    .error(
                            Nodes.nameLocation(method.definition()),
                            "a quantity manager declares this as '" + result + " " + name + "()'");
        }
        return method.id();
    }
}
