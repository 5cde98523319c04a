package dev.ortho.language.checking;

import dev.ortho.ir.Location;
import dev.ortho.ir.Spelling;
import dev.ortho.ir.Type;
import dev.ortho.language.scoping.Report;
import dev.ortho.language.scoping.Wording;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.language.syntax.Rejection;
import dev.ortho.language.typing.Signature;
import dev.ortho.metamodel.core.Argument;
import dev.ortho.metamodel.core.Expression;
import dev.ortho.metamodel.core.Parameter;
import dev.ortho.metamodel.core.Reference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Matches the arguments of a service, a request or a constraint, which go by position or by name, with its parameters. */
final class Slots {
    /** A parameter. A built-in one has no declaration. */
    record Slot(
            String name,
            Type type,
            boolean optional,
            @Nullable Parameter declaration) {}

    private Slots() {}

    static List<Slot> of(Signature signature) {
        List<Parameter> parameters = signature.definition().getParameters();
        return IntStream.range(0, parameters.size())
                .mapToObj(i -> new Slot(
                        parameters.get(i).getName(),
                        signature.parameters().get(i).type(),
                        parameters.get(i).getDefaultValue() != null,
                        parameters.get(i)))
                .toList();
    }

    /** The values by parameter name. Only an optional parameter may have none. */
    static Map<String, Expression> match(
            String subject, Location at, List<Argument> arguments, List<Slot> slots, Report report) {
        Map<String, Expression> values = new HashMap<>();
        boolean named = false;
        for (Argument argument : arguments) {
            Reference reference = argument.getParameter();
            if (reference == null && named) {
                throw Rejection.at(argument, "an argument without a name cannot follow one with a name");
            } else if (reference == null && values.size() == slots.size()) {
                throw Rejection.at(argument, "'" + subject + "' takes " + Wording.count(slots.size(), "argument"));
            }
            named = reference != null;
            Slot slot = reference == null ? slots.get(values.size()) : find(subject, reference, slots, report);
            if (values.put(slot.name(), argument.getValue()) != null) {
                throw Rejection.at(argument, "'" + slot.name() + "' is given twice");
            }
        }
        for (Slot slot : slots) {
            if (!slot.optional() && !values.containsKey(slot.name())) {
                throw Rejection.at(
                        at,
                        "'" + subject + "' needs a value for '" + slot.name() + "'; add '" + slot.name() + " = ...'");
            }
        }
        return values;
    }

    private static Slot find(String subject, Reference reference, List<Slot> slots, Report report) {
        String name = Nodes.name(reference);
        for (Slot slot : slots) {
            if (slot.name().equals(name)) {
                if (slot.declaration() != null) {
                    report.link(reference, slot.declaration());
                }
                return slot;
            }
        }
        throw Rejection.at(
                reference,
                "'" + subject + "' has no parameter '" + name + "'"
                        + Spelling.suggestOrList(
                                name, slots.stream().map(Slot::name).toList()));
    }
}
