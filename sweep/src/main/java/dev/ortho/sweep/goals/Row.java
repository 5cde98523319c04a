package dev.ortho.sweep.goals;

import java.util.List;
import java.util.Map;

/**
 * All that the tables say about a point.
 *
 * @param reason why it is not feasible; else empty
 * @param runs the ids of its replications
 */
public record Row(Standing standing, String reason, Map<String, Estimate> metrics, List<String> runs) {}
