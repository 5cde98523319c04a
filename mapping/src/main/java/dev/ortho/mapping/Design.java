package dev.ortho.mapping;

import dev.ortho.ir.Program;
import java.util.List;

/**
 * A flat network of processes and media.
 *
 * @param top the qualified name of the top netlist
 * @param instances in declaration order, depth first through the netlists, which is the order of process numbers
 * @param netlists those below the top, in that order too; they matter only to a picture of the design
 */
public record Design(
        Program program, String top, List<Instance> instances, Relations relations, List<NetlistInstance> netlists) {}
