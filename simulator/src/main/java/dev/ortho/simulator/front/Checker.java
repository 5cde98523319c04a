package dev.ortho.simulator.front;

import dev.ortho.language.Checked;
import dev.ortho.language.Frontend;
import dev.ortho.project.Sources;

/** Checks a model together with what it needs from its libraries. */
public final class Checker {
    private Checker() {}

    public static Checked check(Sources sources) {
        return new Frontend().check(sources.model(), sources.packages());
    }
}
