package dev.ortho.simulator.codegen;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Variable;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the statements of a block do from some position on. One walk answers for every position. */
final class Remainder {
    private record Use(int position, Expr.Read read) {}

    /** The position of the last statement that writes each part of each variable. */
    private final Map<Variable, Map<Access, Integer>> lastWrites = new HashMap<>();

    private final Map<Variable, ArrayDeque<Use>> uses = new HashMap<>();
    private int lastFieldWrite = -1;
    private int lastExposure = -1;

    Remainder(Declaration.@Nullable Component component, List<Stmt> statements, Writes writes) {
        for (int i = 0; i < statements.size(); i++) {
            int position = i;
            for (Access written : writes.within(component, statements.get(i))) {
                lastWrites
                        .computeIfAbsent(written.root(), root -> new HashMap<>())
                        .put(written, i);
                lastFieldWrite = written.isField() ? i : lastFieldWrite;
            }
            lastExposure = writes.exposesWithin(component, statements.get(i)) ? i : lastExposure;
            Trees.eachExpression(statements.get(i), expr -> {
                if (expr instanceof Expr.Read read && LastUses.mayBeComposite(read.type())) {
                    uses.computeIfAbsent(read.variable(), variable -> new ArrayDeque<>(2))
                            .add(new Use(position, read));
                }
            });
        }
    }

    boolean mayChangeAfter(int position, Access place) {
        return lastWrites.getOrDefault(place.root(), Map.of()).entrySet().stream()
                        .anyMatch(write -> write.getValue() > position && place.overlaps(write.getKey()))
                || (place.isField() && lastExposure > position)
                // A ref parameter may be a field under another name.
                || (place.root().kind() == Variable.Kind.REFERENCE && lastFieldWrite > position);
    }

    /** Gives the reads of an array or a struct, at the position and after it, that it has not given before. */
    void takeReads(Variable variable, int position, Consumer<Expr.Read> taker) {
        ArrayDeque<Use> left = uses.get(variable);
        while (left != null && !left.isEmpty() && left.getLast().position >= position) {
            taker.accept(left.removeLast().read);
        }
    }
}
