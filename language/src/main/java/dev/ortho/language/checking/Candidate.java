package dev.ortho.language.checking;

import dev.ortho.language.scoping.Report;
import dev.ortho.language.scoping.Symbol;
import dev.ortho.language.typing.Signature;
import dev.ortho.metamodel.core.Named;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A name that may stand somewhere.
 *
 * @param declaration null for a name that is built in
 * @param detail its type or signature in that place; empty if the declaration says it all
 * @param argument whether it is the name of an argument, which an equals sign follows
 */
public record Candidate(String name, @Nullable Named declaration, String detail, boolean argument) {
    static Candidate of(Named declaration) {
        return of(declaration, "");
    }

    static Candidate of(Named declaration, String detail) {
        return new Candidate(declaration.getName(), Report.isBuiltIn(declaration) ? null : declaration, detail, false);
    }

    static Candidate of(Signature function) {
        return of(function.definition(), function.isBroken() ? "" : function.result() + " " + function);
    }

    static Candidate of(Symbol symbol) {
        return symbol instanceof Symbol.Value value && Report.isBuiltIn(symbol.declaration())
                ? of(symbol.declaration(), value.variable().type().toString())
                : of(symbol.declaration());
    }

    static Candidate builtIn(String name, String detail) {
        return new Candidate(name, null, detail, false);
    }

    static Stream<Candidate> functions(Map<String, List<Signature>> functions) {
        return new TreeMap<>(functions).values().stream().flatMap(List::stream).map(Candidate::of);
    }

    Candidate asArgument() {
        return new Candidate(name, declaration, detail, true);
    }
}
