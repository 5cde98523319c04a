package dev.ortho.language.checking;

import dev.ortho.ir.Spelling;
import dev.ortho.language.scoping.Report;
import dev.ortho.language.scoping.Symbol;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.language.syntax.Rejection;
import dev.ortho.metamodel.core.Argument;
import dev.ortho.metamodel.core.Expression;
import dev.ortho.metamodel.core.Named;
import dev.ortho.metamodel.core.Parameter;
import dev.ortho.metamodel.core.Reference;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Matches the named arguments of a netlist's line with parameters and ports. */
final class NamedArguments {
    private NamedArguments() {}

    /** Hands each argument to the checker with its formal, and reports the unknown, repeated and missing ones. */
    static void match(
            Named subject,
            List<Argument> arguments,
            Map<String, Symbol> formals,
            Report report,
            BiConsumer<Symbol, Expression> checker) {
        Map<String, Symbol> missing = new LinkedHashMap<>(formals);
        boolean understood = true;
        for (Argument argument : arguments) {
            Optional<Symbol> formal = report.attempt(() -> formal(subject, argument, formals, missing, report));
            formal.ifPresent(symbol -> report.check(() -> checker.accept(symbol, argument.getValue())));
            understood &= formal.isPresent();
        }
        // An argument that matched nothing was probably meant for one of those that are left.
        if (understood) {
            missing.forEach((name, formal) -> {
                String place = "'" + name + "' of '" + subject.getName() + "'";
                if (formal instanceof Symbol.Connection) {
                    report.error(
                            Nodes.nameLocation(subject),
                            "port " + place + " is not bound; add '" + name + " = ...' with a medium");
                } else if (formal instanceof Symbol.Value
                        && ((Parameter) formal.declaration()).getDefaultValue() == null) {
                    report.error(
                            Nodes.nameLocation(subject),
                            "parameter " + place + " has no default; add '" + name + " = ...'");
                }
            });
        }
    }

    private static Symbol formal(
            Named subject, Argument argument, Map<String, Symbol> formals, Map<String, Symbol> missing, Report report) {
        Reference reference = argument.getParameter();
        if (reference == null) {
            String example = missing.keySet().stream().findFirst().orElse("name");
            missing.remove(example);
            throw Rejection.at(
                    argument,
                    "arguments in a netlist have names; write '" + example + " = " + Nodes.text(argument) + "'");
        }
        String name = Nodes.name(reference);
        Symbol formal = formals.get(name);
        if (formal == null) {
            String advice = Spelling.suggestOrList(name, formals.keySet());
            throw Rejection.at(
                    reference, "'" + subject.getName() + "' has no port or parameter '" + name + "'" + advice);
        }
        report.link(reference, formal.declaration());
        if (missing.remove(name) == null) {
            throw Rejection.at(reference, "'" + name + "' is given twice");
        }
        return formal;
    }
}
