package dev.ortho.sweep.goals;

/**
 * A metric of a point.
 *
 * @param margin half the width of the confidence interval of the mean; 0 without replications
 */
public record Estimate(double mean, double margin) {}
