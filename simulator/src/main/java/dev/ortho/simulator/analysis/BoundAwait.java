package dev.ortho.simulator.analysis;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Stmt;
import dev.ortho.mapping.Instance;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An {@code await} of one instance. */
public final class BoundAwait {
    /** A guarded branch, with its lists as written. */
    public static final class Section {
        public final Stmt.Guarded branch;
        public final List<Entry> test;
        public final List<Entry> set;
        final Region region;

        Section(Stmt.Guarded branch, List<Entry> test, Region region) {
            this.branch = branch;
            this.test = test;
            this.set = region.held;
            this.region = region;
        }

        /** So a set of a large design's sections is gone through in the order of memory. */
        @Override
        public int hashCode() {
            return region.number;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return this == other;
        }
    }

    public final Instance instance;
    public final Stmt.Await statement;
    public final List<Section> sections = new ArrayList<>(1);

    /** The media whose state the guards can read. */
    public final Set<Integer> guardMedia;

    final Region region;

    BoundAwait(Instance instance, Stmt.Await statement, Set<Integer> guardMedia, Region region) {
        this.instance = instance;
        this.guardMedia = guardMedia;
        this.statement = statement;
        this.region = region;
    }

    /** Whether a process can have to wait here, given which sections still have a test list. */
    boolean canBlock(Predicate<Section> hasTest) {
        for (Stmt.Branch branch : statement.branches()) {
            if (branch instanceof Stmt.Default) {
                return false;
            }
        }
        for (Section section : sections) {
            if (isTrue(section.branch.guard()) && !hasTest.test(section)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isTrue(Expr guard) {
        return guard instanceof Expr.Literal literal && literal.value().equals(true);
    }
}
