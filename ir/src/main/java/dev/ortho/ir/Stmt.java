package dev.ortho.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement. */
public sealed interface Stmt {
    record Block(List<Stmt> statements) implements Stmt {}

    /** Declares a local for the rest of the enclosing block or switch. */
    record Declare(Variable variable, Expr value) implements Stmt {}

    record Evaluate(Expr expression) implements Stmt {}

    /** A missing {@code else} is an empty block. */
    record If(Expr condition, Stmt then, Stmt otherwise) implements Stmt {}

    /**
     * Every kind of loop. A {@code for} is a block of its declarations and a loop; {@code do} does not test first.
     *
     * @param id what a jump names; unique in its function among loops, switches and labelled statements
     */
    record Loop(int id, boolean testFirst, Expr condition, Stmt body, List<Expr> updates) implements Stmt {}

    /** On an int, an enum or a string. Control falls from one case into the next. */
    record Switch(int id, Expr selector, List<Case> cases) implements Stmt {}

    /** A case. Its labels are as {@link Expr.Literal#value}. */
    record Case(List<Object> labels, boolean isDefault, List<Stmt> statements) {}

    /** An action with a name, which {@code break} may also leave. */
    record Labelled(int id, String name, Stmt body, Location location) implements Stmt {}

    record Break(int target) implements Stmt {}

    /** The target is a loop. */
    record Continue(int target) implements Stmt {}

    record Return(@Nullable Expr value) implements Stmt {}

    /**
     * Blocks until one of the services with these ids is called, and runs it. A process that has services and no {@code
     * thread()} is given one that serves them all for ever. Weaving replaces this statement.
     */
    record Serve(List<String> services, Location location) implements Stmt {}

    /** Only in woven code: what happens at an event. It is skipped where calls are no events, as in a guard. */
    record Events(Block body) implements Stmt {}

    /** Runs the first enabled branch. The location is the keyword's. */
    record Await(List<Branch> branches, Location location) implements Stmt {}

    /** One way out of an {@code await}. */
    sealed interface Branch {
        Stmt body();
    }

    /** {@code (guard; test list; set list)}. The text is the guard as written, on one line. */
    record Guarded(Expr guard, String guardText, List<Entry> test, List<Entry> set, Stmt body) implements Branch {}

    /** The delay is evaluated once, when the process reaches the statement. */
    record Timeout(Expr delay, Stmt body) implements Branch {}

    record Default(Stmt body) implements Branch {}

    /**
     * An entry of a test or set list. It also covers the interfaces that the named one extends.
     *
     * @param port null for {@code this}; a port array means each of its ports
     * @param interfaceName qualified, or null for {@code all}. It need not be the port's own interface: elaboration
     *     checks that the bound medium implements it.
     */
    record Entry(@Nullable Port port, @Nullable String interfaceName, Location location) {}
}
