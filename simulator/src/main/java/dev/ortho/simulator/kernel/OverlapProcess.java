package dev.ortho.simulator.kernel;

import dev.ortho.simulator.runtime.Detachable;
import dev.ortho.simulator.runtime.Effects;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A process of the {@link OverlapKernel}. Between the two ends of a mapped action, any thread may be running it. */
public class OverlapProcess extends SequentialProcess implements Detachable {
    /** Code that usually takes less than this is over before another thread could have fetched its data. */
    private static final int SHORT_NANOS = 2000;

    /** A short action is measured again after so many turns, in case it has grown. */
    private static final int TURNS_PER_TRIAL = 256;

    private static final int NOT_DETACHING = -1;

    @SuppressWarnings("NullAway.Init") // Set by the kernel before any code of the model runs.
    OverlapKernel owner;

    /** The link table of the action that the present step ends at, for another thread to go on with. */
    int detaching = NOT_DETACHING;

    /** What the kernel must wait for before the process's next step. */
    Backlog.@Nullable Job job;

    /** The same, while it runs. Only the thread that runs it looks. */
    Backlog.@Nullable Job running;

    /** In a measured run, the length of the chain of dependences up to the start of its last job, and then to its end. */
    long chain;

    /** For each link table, about how long the action's code takes. */
    private int[] typicalNanos = {};

    private int shortTurns;

    @Override
    public final long now() {
        Backlog.Job own = running;
        return own == null ? kernel.now : own.time;
    }

    @Override
    public final Effects effects() {
        Backlog.Job own = running;
        return own == null ? owner.effects() : own.effects();
    }

    @Override
    public final boolean wantsToDetach(int table) {
        if (typicalNanos.length == 0) {
            typicalNanos = new int[links.length];
            Arrays.fill(typicalNanos, 2 * SHORT_NANOS);
        }
        return owner.mayDetach(typicalNanos[table] >= SHORT_NANOS || ++shortTurns % TURNS_PER_TRIAL == 0);
    }

    @Override
    public final void detach(int table) {
        detaching = table;
    }

    @Override
    public final boolean isDetached() {
        return running != null;
    }

    /** Gives the table of the action that the step ended at, or a negative number. */
    final int takeDetaching() {
        int table = detaching;
        detaching = NOT_DETACHING;
        return table;
    }

    final void noteDuration(int table, long nanos) {
        typicalNanos[table] += (int) (Math.min(nanos, 1 << 28) - typicalNanos[table]) / 8;
    }
}
