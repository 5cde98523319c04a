package dev.ortho.eclipse.design;

import dev.ortho.ir.Location;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row of the view: a netlist, an array, an instance, a port, or something that a netlist says about actions. */
final class Part {
    final @Nullable Part parent;
    final String name;
    final String detail;
    final String icon;
    final List<Part> children = new ArrayList<>();

    /** The line that makes it. */
    final @Nullable Location location;

    /** Where its process, medium or netlist is defined. */
    @Nullable
    Location type;

    /** For an instance, the relations that name it; for a relation, its instances. */
    final Set<Part> ties = new LinkedHashSet<>();

    Part(@Nullable Part parent, String name, String detail, String icon, @Nullable Location location) {
        this.parent = parent;
        this.name = name;
        this.detail = detail;
        this.icon = icon;
        this.location = location;
        if (parent != null) {
            parent.children.add(this);
        }
    }

    /** From the root of its pane, which is not shown, down to this. */
    List<Part> ancestry() {
        List<Part> parts = new ArrayList<>(
                Stream.iterate(this, Objects::nonNull, part -> part.parent).toList());
        Collections.reverse(parts);
        return parts;
    }
}
