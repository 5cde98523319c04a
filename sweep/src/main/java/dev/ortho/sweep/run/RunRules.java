package dev.ortho.sweep.run;

import java.io.Serializable;

/**
 * What is asked of every run of a sweep. The journal stores the components under their names.
 *
 * @param limitMillis the wall time that one simulation may take; {@link Long#MAX_VALUE} for any
 * @param probed whether buffers and actions are measured too, which takes longer
 * @param keepsFiles whether what the model writes and prints is kept
 */
public record RunRules(long limitMillis, boolean probed, boolean keepsFiles) implements Serializable {
    /** Whether a run that ended so under these rules need not be repeated under those. */
    public boolean serves(RunRules wanted, Status status) {
        return (status != Status.TIMEOUT || limitMillis >= wanted.limitMillis)
                && (probed || !wanted.probed || !status.isMeasured())
                && (keepsFiles || !wanted.keepsFiles);
    }
}
