package dev.ortho.mapping.weaving;

import dev.ortho.ir.Edge;
import dev.ortho.ir.Formula;
import dev.ortho.ir.Location;
import dev.ortho.ir.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One piece of code at one event, with nothing in it that is particular to an instance.
 *
 * @param filtered whether it applies to some processes only
 * @param payload the struct that the formulas fill, if they fill one
 * @param location the line of the netlist, if the hook computes something
 * @param occurrence tells apart equal hooks that apply to one process
 */
record Hook(
        String routine,
        int label,
        Edge edge,
        Phase phase,
        boolean filtered,
        List<Formula> formulas,
        List<Type> typeArguments,
        @Nullable Type payload,
        @Nullable Location location,
        int occurrence) {

    Hook next() {
        return new Hook(
                routine, label, edge, phase, filtered, formulas, typeArguments, payload, location, occurrence + 1);
    }

    boolean isAt(String inRoutine, int atLabel) {
        return routine.equals(inRoutine) && label == atLabel;
    }
}
