package dev.ortho.ir;

/** The two events of an action. */
public enum Edge {
    BEG,
    END
}
