package dev.ortho.quantities;

import dev.ortho.builtins.Times;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The algorithm of the library's Schedule.ortho, with the same names, on jobs that are kept in the order of service. */
final class Schedule {
    /** In the order of the library's {@code Policy}. */
    enum Rule {
        FIRST_COME_FIRST_SERVED,
        ROUND_ROBIN,
        NON_PREEMPTIVE_PRIORITY,
        PREEMPTIVE_PRIORITY,
        EARLIEST_DEADLINE_FIRST,
        TDMA
    }

    /** The jobs with work left, the current one included, by rank and then by arrival. */
    @Nullable
    Request waiting;

    /** The others, by arrival. */
    @Nullable
    Request done;

    /** The time that it has been brought up to. */
    long updated;

    private final Rule rule;
    private final boolean ranksByPriority;
    private final boolean preempts;
    private final boolean isSliced;
    private final long switchCost;
    private final long slice;
    private final int slots;
    private final Runnable poll;

    /** The last that is waiting, if there is one. Only the rules that mostly add at the end keep it. */
    private @Nullable Request last;

    private int count;
    private long arrivals;
    private @Nullable Request current;
    private int loaded = -1;
    private boolean committed;
    private long switchLeft;
    private long worked;

    Schedule(Rule rule, long switchCost, long slice, int slots, Runnable poll) {
        this.rule = rule;
        this.switchCost = switchCost;
        this.slice = slice;
        this.slots = slots;
        this.poll = poll;
        ranksByPriority = rule == Rule.NON_PREEMPTIVE_PRIORITY || rule == Rule.PREEMPTIVE_PRIORITY;
        preempts = rule == Rule.PREEMPTIVE_PRIORITY || rule == Rule.EARLIEST_DEADLINE_FIRST || rule == Rule.TDMA;
        isSliced = rule == Rule.ROUND_ROBIN || rule == Rule.TDMA;
    }

    void admit(Request job, long now) {
        count++;
        job.arrival = arrivals++;
        if (ranksByPriority) {
            job.rank = job.priority;
        } else if (rule == Rule.EARLIEST_DEADLINE_FIRST) {
            job.rank = job.deadline;
        } else if (rule == Rule.TDMA) {
            job.rank = Math.floorMod(job.priority - 1, slots);
        } else {
            job.rank = now;
            append(job);
            return;
        }
        insert(job);
    }

    /** Whether, with the job that it has just admitted, {@link #advance} would choose the same job and the same time. */
    boolean staysAsItIs(long now) {
        if (current == null || (isSliced && (rule == Rule.TDMA || count <= 2))) {
            return false;
        }
        return current == waiting || (!preempts && (committed || now > updated));
    }

    /** Its successor stays as it is, for a caller that is going through the list. */
    void dismiss(Request job) {
        count--;
        if (done == job) {
            done = job.next;
        } else {
            before(job, done).next = job.next;
        }
    }

    /** Brings the schedule up to now. Gives how long it can then be left alone, or 0 if for ever. */
    long advance(long now) {
        long elapsed = now - updated;
        updated = now;
        Request job = current;
        if (job != null && elapsed > 0) {
            spend(job, elapsed);
        }
        while (true) {
            if (job != null && (switchLeft | job.left) == 0) {
                finish(job);
            }
            if (!committed || (switchLeft == 0 && preempts)) {
                job = choose();
            }
            if (job == null || (switchLeft | job.left) != 0) {
                return quietSpan(job);
            }
        }
    }

    /** The instance of the process that has the resource, or one of the observer's two. */
    int holder() {
        Request job = current;
        return switchLeft > 0 ? Observer.SWITCHING : job == null ? Observer.IDLE : job.event.instance;
    }

    private void spend(Request job, long elapsed) {
        committed = true;
        loaded = job.event.processNumber;
        if (switchLeft > 0) {
            switchLeft -= elapsed;
            return;
        }
        job.left -= elapsed;
        worked += elapsed;
        if (isSliced) {
            poll.run();
            if (rule == Rule.ROUND_ROBIN && worked >= slice && worked % slice == 0) {
                unlink(job);
                job.rank = updated + 1;
                append(job);
                committed = false;
            }
        }
    }

    private void finish(Request job) {
        unlink(job);
        job.granted = true;
        loaded = job.event.processNumber;
        committed = false;
        Request before = null;
        Request after = done;
        for (; after != null && after.arrival < job.arrival; after = after.next) {
            before = after;
        }
        job.next = after;
        if (before == null) {
            done = job;
        } else {
            before.next = job;
        }
    }

    private @Nullable Request choose() {
        Request best = rule == Rule.TDMA ? firstInItsSlot() : waiting;
        current = best;
        committed = false;
        worked = 0;
        if (switchCost != 0) {
            switchLeft = best == null || rule == Rule.TDMA || best.event.processNumber == loaded ? 0 : switchCost;
        }
        return best;
    }

    private long quietSpan(@Nullable Request job) {
        if (switchLeft > 0) {
            return switchLeft;
        } else if (job == null) {
            return rule == Rule.TDMA ? untilAnySlot() : 0;
        } else if (!isSliced) {
            return job.left;
        } else if (rule == Rule.TDMA) {
            return Math.min(job.left, slice - updated % slice);
        }
        return count > 1 ? Math.min(job.left, slice - (worked < slice ? worked : worked % slice)) : job.left;
    }

    /** It looks at all jobs, as the library does, since any of them may overflow. */
    private @Nullable Request firstInItsSlot() {
        Request first = null;
        for (Request job = waiting; job != null; job = job.next) {
            if (untilSlot(job) == 0 && first == null) {
                first = job;
            }
        }
        return first;
    }

    private long untilAnySlot() {
        long soonest = 0;
        for (Request job = waiting; job != null; job = job.next) {
            soonest = soonest == 0 ? untilSlot(job) : Math.min(soonest, untilSlot(job));
        }
        return soonest;
    }

    private long untilSlot(Request job) {
        long frame = Times.multiply(slice, slots);
        long intoFrame = (Times.add(updated, frame) - slice * job.rank) % frame;
        return intoFrame < slice ? Math.max(switchCost - intoFrame, 0) : Times.add(frame - intoFrame, switchCost);
    }

    private void append(Request job) {
        Request end = last;
        if (end != null && end.rank <= job.rank) {
            job.next = null;
            end.next = job;
        } else {
            insert(job);
        }
        if (job.next == null) {
            last = job;
        }
    }

    private void insert(Request job) {
        Request before = waiting;
        if (before == null || before.rank > job.rank) {
            job.next = before;
            waiting = job;
            return;
        }
        Request after = before.next;
        for (; after != null && after.rank <= job.rank; after = after.next) {
            before = after;
        }
        job.next = after;
        before.next = job;
    }

    private void unlink(Request job) {
        Request before = null;
        if (waiting == job) {
            waiting = job.next;
        } else {
            before = before(job, waiting);
            before.next = job.next;
        }
        if (last == job) {
            last = before;
        }
    }

    private static Request before(Request job, @Nullable Request first) {
        Request each = Objects.requireNonNull(first);
        while (each.next != job) {
            each = Objects.requireNonNull(each.next);
        }
        return each;
    }
}
