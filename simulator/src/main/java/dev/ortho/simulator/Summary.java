package dev.ortho.simulator;

import java.time.Duration;
import java.util.OptionalLong;

/**
 * How far a run has come.
 *
 * @param simulatedTime in picoseconds
 * @param wallTime since the simulation began, so without compilation
 * @param steps how often a process has moved; absent after a failure
 */
public record Summary(long simulatedTime, Duration wallTime, OptionalLong steps, int threads) {}
