package dev.ortho.simulator.refine;

import dev.ortho.ir.InvalidModelException;
import java.util.List;
import java.util.Map;

/**
 * A processing element, or an array of them.
 *
 * @param count 0 unless it is an array
 */
record Element(String name, int count, Decision.Call part, Decision decision) {
    /** The one kind of element that has an RTOS. */
    static final String CPU = "Cpu";

    private static final int MOST = 100_000;

    static Element of(Decision decision) {
        PathPattern.Step step = PathPattern.step(decision.subject()).orElseThrow(decision::malformed);
        if (step.name().equals("*") || step.indices().size() > 1) {
            throw decision.malformed();
        }
        String size = step.indices().isEmpty() ? "0" : step.indices().get(0);
        int count = size.matches("[0-9]+") ? Integer.parseInt(size) : 0;
        if (!step.indices().isEmpty() && (count < 1 || count > MOST)) {
            throw new InvalidModelException(decision.subjectAt(), "an array has from 1 to " + MOST + " elements");
        }
        return new Element(step.name(), count, decision.call(), decision);
    }

    boolean isCpu() {
        return part.name().equals(CPU);
    }

    /** The path of the element that a {@code place} line names, given the values of its indices. */
    String member(List<String> indices, Map<String, String> named, Decision place) {
        if (indices.size() != Math.min(count, 1)) {
            throw new InvalidModelException(
                    place.valueAt(),
                    count == 0
                            ? "'" + name + "' is not an array"
                            : "'" + name + "' is an array; say which, as in '" + name + "[0]'");
        } else if (count == 0) {
            return name;
        }
        String index = named.getOrDefault(indices.get(0), indices.get(0));
        if (!index.matches("[0-9]+")) {
            throw new InvalidModelException(
                    place.valueAt(), "'" + index + "' is not an index on the left of this line");
        } else if (Integer.parseInt(index) >= count) {
            throw new InvalidModelException(
                    place.valueAt(),
                    "index %s is outside '%s', whose indices are 0 to %s".formatted(index, name, count - 1));
        }
        return name + "[" + Integer.parseInt(index) + "]";
    }
}
