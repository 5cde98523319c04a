package dev.ortho.mapping;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Location;
import dev.ortho.ir.Type;
import java.util.List;

/**
 * One process or medium.
 *
 * @param id its position in {@link Design#instances}
 * @param path its name from the top netlist down, as in {@code app.stage[3].buffer}
 * @param settings one value for each of the component's: as in {@link Expr.Literal}, or an immutable list of such
 *     values for an array's elements or a struct's fields
 * @param ports for each of the component's, the ids of the media that it is bound to
 * @param location where a netlist of the model declares it, or declares the library's netlist that holds it
 */
public record Instance(
        int id,
        String path,
        Declaration.Component component,
        List<Type> typeArguments,
        List<Object> settings,
        List<List<Integer>> ports,
        Location location) {
    public boolean isProcess() {
        return component.kind() != Declaration.Component.Kind.MEDIUM;
    }

    /** The same instance, of another declaration that has the same ports. */
    public Instance with(Declaration.Component other, List<Object> otherSettings) {
        return new Instance(id, path, other, typeArguments, otherSettings, ports, location);
    }
}
