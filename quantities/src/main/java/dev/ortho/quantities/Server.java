package dev.ortho.quantities;

import dev.ortho.builtins.ModelFailure;
import dev.ortho.builtins.Times;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for a scheduler of the library, whose meaning is the code in Policies.ortho. It builds no {@code pending}
 * array and no request structs, and never looks through its requests to grant or to retire one.
 */
public final class Server extends Manager {
    private final Runnable poll;

    @SuppressWarnings("NullAway.Init") // Set when the instance is set up.
    private Schedule schedule;

    private @Nullable Books books;

    /** Set by a request that the next resolution must fail for. */
    private long negativeWork;

    /** Whom it last said that it serves. */
    private int served = Integer.MIN_VALUE;

    /** The poll is called now and then while it keeps a run going with no process moving, and may throw. */
    public Server(Resolution resolution, Runnable poll, int instance, String path) {
        super(resolution, instance, path);
        this.poll = poll;
    }

    /** With books, it tells them what it would tell the host for the observer. */
    public void keep(@Nullable Books own) {
        books = own;
    }

    /** The policy is the ordinal of the library's enum. The library's code has checked the values. */
    @SuppressWarnings("EnumOrdinal") // Generated code has an enum as a number.
    public void configure(int policy, long switchCost, long slice, int slots) {
        schedule = new Schedule(Schedule.Rule.values()[policy], switchCost, slice, slots, poll);
    }

    @Override
    boolean admit(Request request, long now) {
        if (request.left < 0 && negativeWork == 0) {
            negativeWork = request.left;
        }
        schedule.admit(request, now);
        if (books != null) {
            books.requested(request.event.instance, now);
        } else {
            resolution.host.requested(this, request.event);
        }
        return shared > 0 || request.left < 0 || !schedule.staysAsItIs(now);
    }

    @Override
    void involvePartners() {
        involvePartners(schedule.waiting);
        involvePartners(schedule.done);
    }

    private void involvePartners(@Nullable Request first) {
        for (Request job = first; job != null; job = job.next) {
            resolution.involve(job.event);
        }
    }

    /** A job that is done would be granted again. */
    @Override
    void beginRound() {}

    @Override
    void resolve(long now) {
        if (negativeWork != 0) {
            throw ModelFailure.assertion("a request cannot be for " + Times.format(negativeWork) + " of work");
        }
        long quiet = schedule.advance(now);
        if (quiet > 0) {
            resolution.setTimer(this, Times.add(now, quiet));
        }
        int holder = schedule.holder();
        if (holder != served) {
            served = holder;
            if (books != null) {
                books.serving(holder, now);
            } else {
                resolution.host.serving(this, holder);
            }
        }
    }

    @Override
    boolean stable() {
        return true;
    }

    @Override
    void decide(List<PendingEvent> issued) {
        for (Request job = schedule.done; job != null; job = job.next) {
            job.event.decide(issued);
        }
    }

    @Override
    void postcond() {}

    @Override
    void retire() {
        boolean hasIssued = false;
        for (Request job = schedule.done; job != null; job = job.next) {
            if (job.event.issued) {
                hasIssued = true;
                shared -= job.event.count > 1 ? 1 : 0;
                dismiss(job);
            }
        }
        if (hasIssued && shared > 0) {
            resolution.markDue(this);
        }
    }

    @Override
    void resolveAlone(long now) {
        resolve(now);
        for (Request job = schedule.done; job != null; job = job.next) {
            dismiss(job);
            job.event.count = 0;
            resolution.host.release(job.event);
        }
    }

    private void dismiss(Request job) {
        if (books != null) {
            books.issued(job.event.instance, schedule.updated);
        } else {
            resolution.host.issued(this, job.event, Double.NaN);
        }
        schedule.dismiss(job);
    }
}
