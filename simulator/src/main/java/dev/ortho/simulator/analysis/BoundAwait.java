package dev.ortho.simulator.analysis;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Stmt;
import dev.ortho.mapping.Instance;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** An {@code await} of one instance. */
public final class BoundAwait {
    /** A guarded branch, with its lists as written. */
    public static final class Section {
        public final Stmt.Guarded branch;
        public final List<Entry> test;
        public final List<Entry> set;
        final Region region;

        Section(Stmt.Guarded branch, List<Entry> test, List<Entry> set, Region outer) {
            this.branch = branch;
            this.test = test;
            this.set = set;
            this.region = new Region(outer, set, List.of());
        }
    }

    public final Instance instance;
    public final Stmt.Await statement;
    public final List<Section> sections = new ArrayList<>(1);

    /** The media whose state the guards can read. */
    public final Set<Integer> guardMedia = new LinkedHashSet<>(2);

    final Region region;

    BoundAwait(Instance instance, Stmt.Await statement, Region region) {
        this.instance = instance;
        this.statement = statement;
        this.region = region;
    }

    /** Whether a process can have to wait here, given which sections still have a test list. */
    boolean canBlock(Predicate<Section> hasTest) {
        return statement.branches().stream().noneMatch(Stmt.Default.class::isInstance)
                && sections.stream().noneMatch(section -> isTrue(section.branch.guard()) && !hasTest.test(section));
    }

    private static boolean isTrue(Expr guard) {
        return guard instanceof Expr.Literal literal && literal.value().equals(true);
    }
}
