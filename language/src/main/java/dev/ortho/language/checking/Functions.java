package dev.ortho.language.checking;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.InterfaceType;
import dev.ortho.ir.Limit;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import dev.ortho.language.flow.Completion;
import dev.ortho.language.scoping.Index;
import dev.ortho.language.scoping.Report;
import dev.ortho.language.scoping.Scope;
import dev.ortho.language.scoping.Symbol;
import dev.ortho.language.scoping.Wording;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.language.syntax.ParsedFile;
import dev.ortho.language.typing.Signature;
import dev.ortho.metamodel.architecture.ServiceDefinition;
import dev.ortho.metamodel.behavior.InterfaceDefinition;
import dev.ortho.metamodel.behavior.ProcessDefinition;
import dev.ortho.metamodel.core.FunctionDefinition;
import dev.ortho.metamodel.core.Modifier;
import dev.ortho.metamodel.core.Named;
import dev.ortho.metamodel.core.Parameter;
import dev.ortho.metamodel.quantities.RequestSignature;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Top-level functions, methods and interface functions: their modifiers and their bodies. */
final class Functions {
    private final Context context;
    private final Expressions expressions;
    private final Report report;

    Functions(Context context, Expressions expressions) {
        this.context = context;
        this.expressions = expressions;
        this.report = context.report();
    }

    static Routine.Kind kind(FunctionDefinition function) {
        return function instanceof ServiceDefinition
                ? Routine.Kind.SERVICE
                : Routine.Kind.valueOf(function.getModifier().name());
    }

    Routine topLevel(FunctionDefinition function) {
        Routine.Kind kind = kind(function);
        if (kind == Routine.Kind.NATIVE) {
            if (function.getJavaMethod() != null) {
                declareParameters(function, new Scope());
                return context.signatures().of(function).routine(Routine.Kind.JAVA, null);
            } else if (!ParsedFile.containing(function).source().standard()) {
                error(
                        function,
                        "a native function names its Java method; end it with = \"com.acme.Class." + function.getName()
                                + "\";");
            } else if (function.getBody() != null) {
                error(function, "a native function has no body");
            }
            return withoutBody(function);
        }
        if (function.getJavaMethod() != null) {
            error(function, "a function that names a Java method starts with 'native'");
            return withoutBody(function);
        }
        requirePlain(function);
        return withBody(function, Routine.Kind.PLAIN, new Scope());
    }

    /** Its kind is that of the interface function that it implements, if any. */
    Routine method(FunctionDefinition method, Routine.Kind kind, Scope component) {
        checkMember(method);
        if (method.eContainer() instanceof ProcessDefinition) {
            requirePlain(method);
            return withBody(method, kind == Routine.Kind.SERVICE ? kind : Routine.Kind.PLAIN, component.method());
        }
        return withBody(method, kind, component.method());
    }

    Declaration.Interface interfaceOf(InterfaceDefinition definition) {
        List<InterfaceType> ancestors =
                context.interfaces().ancestors(definition).members();
        Map<String, List<Signature>> inherited = ancestors.stream()
                .flatMap(ancestor -> context.interfaces().declaredBy(ancestor).stream())
                .collect(Collectors.groupingBy(Signature::name));
        List<Routine> functions = new ArrayList<>();
        for (FunctionDefinition function : definition.getFunctions()) {
            checkMember(function);
            if (function.getModifier() == Modifier.PLAIN) {
                error(
                        function,
                        "declare '" + function.getName()
                                + "' as 'update' if it may change state or block, or else as 'eval'");
            } else if (function.getBody() != null) {
                error(function, "an interface function has no body; end it with ';' and implement it in a medium");
            }
            List<Type> types = context.signatures().of(function).parameterTypes();
            inherited.getOrDefault(function.getName(), List.of()).stream()
                    .filter(other -> other.parameterTypes().equals(types))
                    .findFirst()
                    .ifPresent(other -> report.duplicate(function, other.definition()));
            functions.add(withoutBody(function));
        }
        context.signatures().checkDistinct(definition.getFunctions(), Nodes::declaredName);
        return new Declaration.Interface(
                Index.qualifiedName(definition),
                TypeResolver.parameterNames(definition),
                ancestors,
                List.copyOf(functions),
                Nodes.nameLocation(definition));
    }

    void request(RequestSignature request) {
        declareParameters(request, new Scope());
    }

    private Routine withoutBody(FunctionDefinition function) {
        declareParameters(function, new Scope());
        return context.signatures().of(function).routine(kind(function), null);
    }

    private Routine withBody(FunctionDefinition function, Routine.Kind kind, Scope scope) {
        Signature signature = context.signatures().of(function);
        declareParameters(function, scope);
        if (function.getBody() == null) {
            if (kind != Routine.Kind.NATIVE) {
                error(function, "'" + function.getName() + "' needs a body");
            }
            return signature.routine(kind, null);
        }
        int rejections = report.rejections();
        Stmt.Block body = new Statements(context, expressions, signature)
                .block(function.getBody().getStatements(), scope.block());
        boolean whole = rejections == report.rejections() && !signature.isBroken();
        if (whole && signature.result() != Type.Primitive.VOID && Completion.reachesEnd(body)) {
            report.error(
                    Nodes.endLocation(function.getBody()),
                    "'" + function.getName() + "' must return " + Wording.a(signature.result())
                            + ", but can reach its end without 'return'");
        }
        return signature.routine(kind, body);
    }

    private void declareParameters(FunctionDefinition function, Scope scope) {
        List<Variable> variables = context.signatures().of(function).parameters();
        report.limit(function.getParameters(), Limit.PARAMETERS, "a function", "parameters; pass a struct or an array");
        for (int i = 0; i < variables.size(); i++) {
            Parameter parameter = function.getParameters().get(i);
            scope.declare(new Symbol.Value(parameter, variables.get(i)), report);
            if (function instanceof ServiceDefinition || function instanceof RequestSignature) {
                checkSentParameter(parameter, variables.get(i).type());
            } else if (parameter.getDefaultValue() != null) {
                report.error(
                        parameter.getDefaultValue(),
                        "a parameter of a function has no default; add an overload without it");
            }
        }
    }

    /** A netlist sends the argument, and computes the default in its place, so that sees nothing of the component. */
    private void checkSentParameter(Parameter parameter, Type type) {
        if (parameter.isByReference()) {
            report.error(
                    Nodes.keywordLocation(parameter),
                    "a service or a request has no 'ref' parameters; its arguments come from a netlist");
        } else if (parameter.getDefaultValue() != null) {
            report.check(() ->
                    expressions.as(parameter.getDefaultValue(), type, "'" + parameter.getName() + "'", new Scope()));
        }
    }

    private void checkMember(FunctionDefinition function) {
        if (function.isPackagePrivate()) {
            error(function, "'private' is for top-level declarations; the members of a component are always private");
        } else if (function.getModifier() == Modifier.NATIVE || function.getJavaMethod() != null) {
            error(function, "only a top-level function can be native, and call Java");
        } else if (!function.getTypeParameters().isEmpty()) {
            error(
                    function,
                    "only a top-level function has type parameters; give them to '"
                            + ((Named) function.eContainer()).getName() + "' instead");
        }
    }

    private void requirePlain(FunctionDefinition function) {
        if (function.getModifier() == Modifier.UPDATE || function.getModifier() == Modifier.EVAL) {
            error(
                    function,
                    "only the functions of an interface or a medium are 'update' or 'eval'; remove the modifier");
        }
    }

    private void error(FunctionDefinition function, String message) {
        report.error(Nodes.nameLocation(function), message);
    }
}
