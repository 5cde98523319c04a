package dev.ortho.mapping;

import dev.ortho.builtins.Times;
import dev.ortho.ir.ConstraintKind;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.NetlistItem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The ranges of a performance constraint's limits. */
final class Limits {
    private Limits() {}

    static void check(NetlistItem.Constrain line, List<Long> values) {
        List<String> names = line.kind().limits();
        for (int i = 0; i < names.size(); i++) {
            String problem = problem(line.kind(), names.get(i), values.get(i), values.get(0));
            if (problem != null) {
                throw new InvalidModelException(line.limits().get(i).location(), "'" + names.get(i) + "' " + problem);
            }
        }
    }

    private static @Nullable String problem(ConstraintKind kind, String name, long value, long first) {
        if (name.equals("count")) {
            return value >= 1 && value <= Integer.MAX_VALUE
                    ? null
                    : "must be from 1 to " + Integer.MAX_VALUE + ", but is " + value;
        } else if (value < 0) {
            return "cannot be negative, but is " + Times.format(value);
        } else if (kind == ConstraintKind.LATENCY && name.equals("min") && value > first) {
            return "is " + Times.format(value) + ", which is more than 'max', " + Times.format(first);
        }
        return null;
    }
}
