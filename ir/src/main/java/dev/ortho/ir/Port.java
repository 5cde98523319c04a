package dev.ortho.ir;

/** A port of a process, medium or netlist; with {@code array}, any number of them under one name. */
public record Port(String name, InterfaceType type, boolean array, Location location) {}
