package dev.ortho.ir;

import dev.ortho.builtins.ModelFailure;
import java.util.Locale;

/** How large a model may be. Each limit is a count, so it is met at the same place on every host and scheduler. */
public enum Limit {
    /** Names, numbers and marks in one file. */
    TOKENS(2_000_000),
    /** Characters in a name. */
    NAME_LENGTH(1_000),
    /** Levels of code. Each block, parenthesis, {@code else if} and operator of a chain is one. */
    NESTING(1_000),
    /** Parameters of a function. */
    PARAMETERS(120),
    /** Members of a struct, a process or a medium. */
    MEMBERS(10_000),
    /** Fields of a struct, with those of the structs in it. */
    STRUCT_SIZE(1_000_000),
    /** Names and pairs of brackets in a type, with its type parameters replaced. */
    TYPE_SIZE(200),
    /** Generic functions and structs, each counted once for every list of type arguments. */
    SPECIALIZATIONS(20_000),
    /** Netlists inside each other. */
    NETLIST_DEPTH(4_000),
    /** Instances, arrays of them, and the lines that relate them. */
    INSTANCES(2_000_000),
    /** Pairs of a port and a medium behind it. */
    CONNECTIONS(10_000_000),
    /** Turns of all the loops of a design's netlists. */
    NETLIST_TURNS(50_000_000),
    /** Operations for one value that a netlist needs. */
    ELABORATION_STEPS(200_000_000),
    /** Nested calls for such a value. */
    ELABORATION_CALL_DEPTH(10_000),
    /** Elements of one new array for such a value. */
    ELABORATION_ARRAY(50_000_000),
    /** Nested calls in a run. */
    CALL_DEPTH(100_000),
    /** Elements of one new array in a run, with those of the arrays in it. */
    ARRAY(2_000_000_000);

    private final int most;

    Limit(int most) {
        this.most = most;
    }

    public int most() {
        return most;
    }

    /** For a limit on arrays. */
    public ModelFailure arrayTooLarge(long elements) {
        return new ModelFailure(String.format(
                Locale.ROOT,
                "an array of %,d elements is too large; %s may have %s",
                elements,
                this == ARRAY ? "one" : "one that is computed before the run",
                this));
    }

    /** For a limit on calls. */
    public ModelFailure callsTooDeep() {
        return new ModelFailure(
                "calls are nested too deeply, past the limit of " + this + "; does this recursion end?");
    }

    /** The number, as a message gives it. */
    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%,d", most);
    }
}
