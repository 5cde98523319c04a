package dev.ortho.mapping;

import dev.ortho.ir.Program;
import java.util.List;

/**
 * A flat network of processes and media.
 *
 * @param top the qualified name of the top netlist
 * @param instances in declaration order, depth first through the netlists, which is the order of process numbers
 */
public record Design(Program program, String top, List<Instance> instances, Relations relations) {
    /** A design with no mapping, annotation or constraint. */
    public Design(Program program, String top, List<Instance> instances) {
        this(program, top, instances, Relations.NONE);
    }
}
