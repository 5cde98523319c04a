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
     * Begins with the first of these, which has the others as its kin. It stops after one that strays, or wakes a member
     * of the cohort. Gives the members whose turns are still ahead.
     */
    long run(SequentialProcess first, Cohort cohort, long due) {
        cohort.ready ^= due;
        areUnderWay = true;
        hasStrayed = false;
        long last = Long.lowestOneBit(inTurn(cohort, due));
        areUnderWay = false;
        long ahead = -(last << 1);
        cohort.ready |= due & ahead;
        long back = due & ~ahead & ~(hasStrayed ? last : 0);
        kernel.steps += Long.bitCount(back);
        Objects.requireNonNull(first.sensitivity()).parking().add(cohort, back);
        if (hasStrayed) {
            SequentialProcess process = (SequentialProcess) cohort.members[Long.numberOfTrailingZeros(last)];
            if (thrown != null) {
                ending = Ending.thrown(thrown, process, kernel.now, kernel.steps + 1);
            }
            process.endTurn();
        }
        return ahead;
    }

    /** It is a method by itself so that all it needs stays in registers. Gives the last to have a turn, and those after. */
    private long inTurn(Cohort cohort, long due) {
        ProcessState[] members = cohort.members;
        long others = cohort.ready;
        for (long left = due; ; left &= left - 1) {
            try {
                if (!((SequentialProcess) members[Long.numberOfTrailingZeros(left)]).react()) {
                    hasStrayed = true;
                    return left;
                }
            } catch (RuntimeException | VirtualMachineError failure) {
                thrown = failure;
                hasStrayed = true;
                return left;
            }
            if ((left & (left - 1)) == 0 || cohort.ready != others) {
                return left;
            }
        }
    }
}
