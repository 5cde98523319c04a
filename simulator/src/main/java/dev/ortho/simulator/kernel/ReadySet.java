package dev.ortho.simulator.kernel;

import dev.ortho.simulator.runtime.Cohort;
import org.jspecify.annotations.Nullable;

/** The processes that may be able to move, by cohort. */
final class ReadySet {
    /** One that no sweep visits. */
    final Cohort nobody = new Cohort(0, new long[1]);

    private final Cohort[] cohorts;
    private final long[] roll;

    /** Most designs have just one cohort, which then needs no roll. */
    private final @Nullable Cohort only;

    ReadySet(int processes) {
        cohorts = new Cohort[Math.max(1, (processes + 63) >> 6)];
        roll = new long[(cohorts.length >> 6) + 1];
        for (int i = 0; i < cohorts.length; i++) {
            cohorts[i] = new Cohort(i, roll);
        }
        only = cohorts.length == 1 ? cohorts[0] : null;
    }

    Cohort cohortOf(int number) {
        return only != null ? only : cohorts[number >> 6];
    }

    void add(int number) {
        cohortOf(number).wake(1L << number);
    }

    /** Whether it surely has nobody, while a member of this cohort runs. A large set would take too long to tell. */
    boolean isEmpty(Cohort running) {
        if (running.ready != 0) {
            return false;
        }
        return only != null || (roll.length == 1 && roll[0] == 1L << running.index);
    }

    /** The first cohort that has a ready process. */
    @Nullable
    Cohort first() {
        if (only != null) {
            return only.ready == 0 ? null : only;
        }
        return from(0);
    }

    /** The next such cohort, once the sweep is through with this one. */
    @Nullable
    Cohort after(Cohort visited) {
        if (only != null) {
            return null;
        }
        visited.leaveRollIfIdle();
        return from(visited.index + 1);
    }

    private @Nullable Cohort from(int index) {
        int word = index >> 6;
        long bits = roll[word] & (-1L << index);
        while (bits == 0) {
            if (++word == roll.length) {
                return null;
            }
            bits = roll[word];
        }
        return cohorts[word << 6 | Long.numberOfTrailingZeros(bits)];
    }
}
