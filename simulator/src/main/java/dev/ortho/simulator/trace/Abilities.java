package dev.ortho.simulator.trace;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Intrinsic;
import dev.ortho.ir.Program;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Trees;
import dev.ortho.mapping.Instance;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What an instance's code can tell an observer. A trace has to know before it is told.
 *
 * @param figures the names given to {@code measure} as literals or as parameters of the component
 */
record Abilities(boolean namesHolder, boolean reportsFill, List<String> figures) {
    static Abilities of(Program program, Instance instance) {
        Set<Intrinsic> used = EnumSet.noneOf(Intrinsic.class);
        Set<String> figures = new LinkedHashSet<>();
        Consumer<Expr> visitor = expr -> {
            if (expr instanceof Expr.Call call) {
                Intrinsic intrinsic = Intrinsic.of(program.function(call.function()));
                if (intrinsic != null) {
                    used.add(intrinsic);
                }
                if (intrinsic == Intrinsic.MEASURE
                        && fixedValue(call.arguments().get(0), instance) instanceof String name) {
                    figures.add(name);
                }
            }
        };
        for (Routine method : instance.component().methods()) {
            if (method.body() != null) {
                Trees.eachExpression(method.body(), visitor);
            }
        }
        return new Abilities(
                used.contains(Intrinsic.SERVING), used.contains(Intrinsic.FILL_CHANGED), List.copyOf(figures));
    }

    private static @Nullable Object fixedValue(Expr expr, Instance instance) {
        if (expr instanceof Expr.Literal literal) {
            return literal.value();
        }
        List<Declaration.Setting> settings = instance.component().settings();
        for (int i = 0; i < settings.size(); i++) {
            if (expr instanceof Expr.Read read
                    && read.variable().equals(settings.get(i).variable())) {
                return instance.settings().get(i);
            }
        }
        return null;
    }
}
