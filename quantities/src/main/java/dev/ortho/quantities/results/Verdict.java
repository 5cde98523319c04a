package dev.ortho.quantities.results;

import dev.ortho.ir.ConstraintKind;
import dev.ortho.ir.Location;
import java.util.OptionalLong;

/**
 * How a performance constraint fared.
 *
 * @param rule what it demands, in words
 * @param instances how many could be judged, the violations among them
 * @param detail in words: the first violation with its values, or why nothing could be judged, or the worst value
 * @param firstViolation the number of that instance, from 0
 * @param values what the rule limits: latencies, the lengths of a rate's windows, or how late an event was against its
 *     period or its deadline
 * @param lowerLimit on the values, where the kind has one
 */
public record Verdict(
        String name,
        ConstraintKind kind,
        Location location,
        String rule,
        Outcome outcome,
        long instances,
        long violations,
        OptionalLong firstViolation,
        String detail,
        Distribution values,
        OptionalLong lowerLimit,
        long upperLimit) {

    /** The ways to fare. */
    public enum Outcome {
        MET,
        VIOLATED,
        /** Its events never happened, or too seldom to judge even one instance. */
        UNTESTED
    }
}
