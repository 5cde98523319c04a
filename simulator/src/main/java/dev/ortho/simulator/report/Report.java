package dev.ortho.simulator.report;

import dev.ortho.mapping.Design;
import dev.ortho.quantities.results.Results;
import dev.ortho.quantities.statistics.Timelines;
import dev.ortho.simulator.launch.Outcome;
import java.util.Map;

/**
 * All that a report is made from. None of it depends on how the run was scheduled or how long it took.
 *
 * @param settings the top netlist's parameters, as they were given
 * @param message the error or deadlock that ended the run; else empty
 */
public record Report(
        Design design,
        Map<String, String> settings,
        Outcome.Status status,
        String message,
        Results results,
        Timelines timelines) {}
