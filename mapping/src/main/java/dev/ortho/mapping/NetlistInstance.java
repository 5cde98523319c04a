package dev.ortho.mapping;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Type;
import java.util.List;

/** One use of a netlist. The path of everything in it is its own path, a dot, and more. */
public record NetlistInstance(String path, Declaration.Netlist declaration, List<Type> typeArguments) {}
