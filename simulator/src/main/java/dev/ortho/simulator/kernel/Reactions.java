package dev.ortho.simulator.kernel;

import dev.ortho.simulator.runtime.Cohort;
import dev.ortho.simulator.runtime.Ending;
import dev.ortho.simulator.runtime.MediumState;
import dev.ortho.simulator.runtime.ProcessState;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives turns to neighbours that one event has released, and parks again all at once those that come back to it. */
final class Reactions {
    /** While it is set, processes may be due that are not among the ready. */
    boolean areUnderWay;

    /** Set if one of them has ended the run. */
    @Nullable
    Ending ending;

    private final SequentialKernel kernel;

    // Whether the last to have a turn did not come back, and what it threw.
    private boolean hasStrayed;
    private @Nullable Throwable thrown;

    Reactions(SequentialKernel kernel) {
        this.kernel = kernel;
    }

    /** The processes are by number. */
    static void findKin(List<? extends SequentialProcess> processes) {
        for (int number = processes.size() - 2; number >= 0; number--) {
            SequentialProcess process = processes.get(number);
            SequentialProcess next = processes.get(number + 1);
            MediumState event = process.sensitivity();
            if (event != null && event == next.sensitivity() && next.bit != 1) {
                process.kin = next.bit | next.kin;
            }
        }
    }

    /**
     * Takes a process, and its kin up to the first that is not due. It stops after one that strays, or wakes a member of
     * the cohort. Gives the members whose turns are still ahead.
     */
    long run(SequentialProcess first, Cohort cohort, long due) {
        long kin = due & (first.bit | first.kin);
        long taken = kin & ~(kin + first.bit);
        cohort.ready ^= taken;
        areUnderWay = true;
        hasStrayed = false;
        int last = inTurn(cohort, Long.numberOfTrailingZeros(taken), Long.SIZE - Long.numberOfLeadingZeros(taken));
        areUnderWay = false;
        long ahead = -2L << last;
        cohort.ready |= taken & ahead;
        long back = taken & ~(hasStrayed ? -1L << last : ahead);
        kernel.steps += Long.bitCount(back);
        Objects.requireNonNull(first.sensitivity()).parking().add(cohort, back);
        if (hasStrayed) {
            SequentialProcess process = (SequentialProcess) cohort.members[last];
            if (thrown != null) {
                ending = Ending.thrown(thrown, process, kernel.now, kernel.steps + 1);
            }
            process.endTurn();
        }
        return ahead;
    }

    /** It is a method by itself so that all it needs stays in registers. Gives the last to have a turn. */
    private int inTurn(Cohort cohort, int from, int to) {
        ProcessState[] members = cohort.members;
        long others = cohort.ready;
        for (int member = from; member < to; member++) {
            try {
                if (!((SequentialProcess) members[member]).react()) {
                    hasStrayed = true;
                    return member;
                }
            } catch (RuntimeException | VirtualMachineError failure) {
                thrown = failure;
                hasStrayed = true;
                return member;
            }
            if (cohort.ready != others) {
                return member;
            }
        }
        return to - 1;
    }
}
