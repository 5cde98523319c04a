package dev.ortho.language.typing;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Location;
import java.util.List;
import java.util.Map;

/**
 * A checked expression that is not yet converted to what its place needs. Some get their very type from that place.
 * Their parts are checked already, so trying them against several overloads costs little.
 */
public sealed interface Operand {
    Location location();

    record Typed(Expr expr) implements Operand {
        @Override
        public Location location() {
            return expr.location();
        }
    }

    /** {@code {1, 2}} */
    record Braced(List<Operand> parts, Location location) implements Operand {}

    /** A conditional, one of whose branches waits for a type. */
    record Either(Expr condition, Operand whenTrue, Operand whenFalse, Location location) implements Operand {}

    /** {@code Pair(first = 1)}, whose type arguments are left out. */
    record Fields(Declaration.Struct struct, Map<String, Operand> values, Location location) implements Operand {}
}
