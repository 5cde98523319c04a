package dev.ortho.ir;

/** A named value. The location tells apart variables that share a name. */
public record Variable(String name, Type type, Kind kind, Location location) {
    /** Where a variable lives, and who may write it. */
    public enum Kind {
        /** Declared in a function body. */
        LOCAL,
        /** A read-only parameter of a function. */
        PARAMETER,
        /** A {@code ref} parameter of a function. */
        REFERENCE,
        /** A field of a process or medium. */
        FIELD,
        /** Fixed by elaboration: a parameter of a component or netlist, or a netlist's constant or index. */
        SETTING
    }
}
