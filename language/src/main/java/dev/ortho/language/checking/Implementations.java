package dev.ortho.language.checking;

import dev.ortho.ir.InterfaceType;
import dev.ortho.ir.Routine;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.language.syntax.Rejection;
import dev.ortho.language.typing.Signature;
import dev.ortho.metamodel.behavior.ComponentDefinition;
import dev.ortho.metamodel.core.FunctionDefinition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Pairs the functions of a medium's interfaces with its methods. */
final class Implementations {
    private final ComponentDefinition medium;
    private final Context context;
    private final Map<String, String> byFunction = new LinkedHashMap<>();
    private final Map<FunctionDefinition, Routine.Kind> kinds = new HashMap<>();
    private final List<Signature> missing = new ArrayList<>();

    Implementations(ComponentDefinition medium, Context context) {
        this.medium = medium;
        this.context = context;
        for (InterfaceType type : context.interfaces().implemented(medium).members()) {
            for (Signature function : context.interfaces().declaredBy(type)) {
                context.report().check(() -> pair(type, function));
            }
        }
    }

    /** The id of the method for the id of each interface function. */
    Map<String, String> byFunction() {
        return Collections.unmodifiableMap(byFunction);
    }

    /** The interface functions that no method is meant for. */
    List<Signature> missing() {
        return Collections.unmodifiableList(missing);
    }

    /** A method may leave out the modifier of the function that it implements. */
    Routine.Kind kind(FunctionDefinition method) {
        return kinds.getOrDefault(method, Functions.kind(method));
    }

    private void pair(InterfaceType type, Signature function) {
        Map<String, List<Signature>> methods = context.signatures().methods(medium);
        List<Signature> namesakes = methods.getOrDefault(function.name(), List.of());
        Routine.Kind kind = Functions.kind(function.definition());
        if (function.isBroken()
                || kind == Routine.Kind.PLAIN
                || namesakes.stream().anyMatch(Signature::isBroken)) {
            return;
        }
        String wanted = "'" + kind.name().toLowerCase(Locale.ROOT) + " " + function.result() + " " + function + "'";
        Signature method = namesakes.stream()
                .filter(candidate -> candidate.parameterTypes().equals(function.parameterTypes()))
                .findFirst()
                .orElseGet(() -> namesakes.size() == 1 && !isOverloaded(function.name()) ? namesakes.get(0) : null);
        if (method == null) {
            missing.add(function);
            throw Rejection.at(
                    Nodes.nameLocation(medium),
                    "'" + medium.getName() + "' implements " + type + ", so it needs " + wanted);
        }
        Routine.Kind declared = kind(method.definition());
        if (!matches(method, function) || (declared != Routine.Kind.PLAIN && declared != kind)) {
            throw Rejection.at(
                    Nodes.nameLocation(method.definition()),
                    "'" + method.name() + "' does not match " + type + ", which declares " + wanted);
        }
        context.report().tie(function.definition(), method.definition());
        kinds.put(method.definition(), kind);
        byFunction.put(function.id(), method.id());
    }

    /** If so, a method with other parameters may be meant for another function, and is no near miss. */
    private boolean isOverloaded(String name) {
        return context.interfaces().implemented(medium).members().stream()
                        .flatMap(type -> context.interfaces().declaredBy(type).stream())
                        .filter(function -> function.name().equals(name))
                        .count()
                > 1;
    }

    private static boolean matches(Signature method, Signature function) {
        return method.result().equals(function.result())
                && method.parameterTypes().equals(function.parameterTypes())
                && IntStream.range(0, method.parameters().size())
                        .allMatch(i -> method.isByReference(i) == function.isByReference(i));
    }
}
