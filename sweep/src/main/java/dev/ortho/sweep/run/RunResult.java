package dev.ortho.sweep.run;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * What came of a run. The journal stores the components under their names.
 *
 * @param reason one line; empty if the status is OK
 * @param excess by how much the model's constraints were violated, without a unit, which shows a search the way
 * @param metrics those that every table shows
 * @param details those that it shows on request
 * @param inputs the files that the model tried to read, as it named them
 */
public record RunResult(
        Status status,
        String reason,
        double excess,
        Map<String, Double> metrics,
        Map<String, Double> details,
        List<String> inputs)
        implements Serializable {
    static RunResult broken(Status status, String reason, List<String> inputs) {
        return new RunResult(status, reason, 0, Map.of(), Map.of(), inputs);
    }
}
