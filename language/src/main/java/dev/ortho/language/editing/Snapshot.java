package dev.ortho.language.editing;

import dev.ortho.language.Checked;
import dev.ortho.language.validation.Analysis;

/** One model at one moment. */
public final class Snapshot {
    private final Analysis analysis;

    Snapshot(Analysis analysis) {
        this.analysis = analysis;
    }

    public Checked checked() {
        return new Checked(analysis.program(), analysis.diagnostics());
    }
}
