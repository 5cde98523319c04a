package dev.ortho.simulator.analysis;

/**
 * One interface of one medium instance.
 *
 * @param index the position among the interfaces of the medium's declaration
 */
public record Entry(int medium, int index) {}
