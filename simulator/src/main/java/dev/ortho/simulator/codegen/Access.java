package dev.ortho.simulator.codegen;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Variable;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A part of a variable, with all indices taken as equal.
 *
 * @param steps field names, and {@code []} for an index
 */
public record Access(Variable root, List<String> steps) {
    /** Null if the expression is no place. */
    public static @Nullable Access of(Expr expr) {
        if (expr instanceof Expr.Member member) {
            return extend(of(member.struct()), member.field());
        } else if (expr instanceof Expr.Index index) {
            return extend(of(index.array()), "[]");
        }
        return expr instanceof Expr.Read read ? new Access(read.variable(), List.of()) : null;
    }

    /** The changeable storage that the value of an expression may be. */
    public static List<Access> sources(Expr expr) {
        if (expr instanceof Expr.Conditional choice) {
            return Stream.concat(sources(choice.whenTrue()).stream(), sources(choice.whenFalse()).stream())
                    .toList();
        } else if (expr instanceof Expr.Assign assign) {
            return sources(assign.place());
        } else if (expr instanceof Expr.Member member && !Moves.isSharedValue(member)) {
            return sources(member.struct()).stream()
                    .map(whole -> whole.then(member.field()))
                    .toList();
        } else if (expr instanceof Expr.Index index) {
            return sources(index.array()).stream()
                    .map(whole -> whole.then("[]"))
                    .toList();
        }
        return expr instanceof Expr.Read read ? List.of(new Access(read.variable(), List.of())) : List.of();
    }

    private static @Nullable Access extend(@Nullable Access whole, String step) {
        return whole == null ? null : whole.then(step);
    }

    private Access then(String step) {
        return new Access(root, Stream.concat(steps.stream(), Stream.of(step)).toList());
    }

    public boolean isField() {
        return root.kind() == Variable.Kind.FIELD;
    }

    /** Whether one may be part of the other. */
    public boolean overlaps(Access other) {
        int shared = Math.min(steps.size(), other.steps.size());
        return root.equals(other.root) && steps.subList(0, shared).equals(other.steps.subList(0, shared));
    }

    public boolean overlapsAny(Collection<Access> others) {
        return others.stream().anyMatch(this::overlaps);
    }
}
