package dev.ortho.simulator;

import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;

/**
 * How far a run has come.
 *
 * @param simulatedTime in picoseconds
 * @param wallTime since the simulation began, so without compilation
 * @param steps how often a process has moved; absent after a failure
 * @param busy during a run whose time has stopped advancing, the paths of the processes that were seen running
 */
public record Summary(long simulatedTime, Duration wallTime, OptionalLong steps, int threads, List<String> busy) {
    /** With no process named as busy. */
    public Summary(long simulatedTime, Duration wallTime, OptionalLong steps, int threads) {
        this(simulatedTime, wallTime, steps, threads, List.of());
    }
}
