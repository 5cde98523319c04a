package dev.ortho.ir;

import java.util.List;
import java.util.stream.Stream;

/**
 * An argument of a {@code map} or an {@code annotate}. It is written in a netlist and computed inside an action, so
 * the checker makes it a top-level function of all the variables that it reads. That function has the type parameters
 * of the netlist, and is pure but for {@code now()}.
 *
 * @param function its id in the program
 * @param inputs where each of its parameters comes from
 */
public record Formula(String function, List<Input> inputs) {
    /** A value that a formula reads. */
    public sealed interface Input {}

    /** A parameter of the action's function, or of the function that a labelled statement is in. */
    public record Parameter(int position) implements Input {}

    /** The local of this name that is in scope at a labelled statement. */
    public record Local(String name) implements Input {}

    /** A field or a parameter of the component that the action's code is in. */
    public record Member(String name) implements Input {}

    /** A pure expression of the netlist, such as one of its parameters, computed by elaboration. */
    public record Fixed(Expr value) implements Input {}

    /** The value of another formula, which only elaboration puts in. Its fixed inputs count as this one's. */
    public record Nested(Formula formula, List<Type> typeArguments) implements Input {}

    /** The inputs, with those of each nested formula in its place. */
    public Stream<Input> leaves() {
        return inputs.stream()
                .flatMap(input -> input instanceof Nested nested ? nested.formula.leaves() : Stream.of(input));
    }
}
