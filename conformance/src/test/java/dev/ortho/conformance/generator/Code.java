package dev.ortho.conformance.generator;

import java.util.Map;
import java.util.function.Function;

/** A piece of a random program: its text, and what running it gives. */
record Code<T>(String text, Function<Code.Frame, T> meaning) {
    /** One call: the variables that it sees, and the program's output so far. */
    record Frame(Map<String, Cell> variables, StringBuilder output) {}

    T run(Frame frame) {
        return meaning.apply(frame);
    }
}
