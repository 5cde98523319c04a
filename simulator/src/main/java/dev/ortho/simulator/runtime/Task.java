package dev.ortho.simulator.runtime;

import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The serving side of a process: one call at a time, the one that arrived first among those that it offers to serve. */
final class Task implements Obstacle {
    record Call(SynchClass.Meeting meeting, SynchClass.Mapping mapping, Object arguments) {}

    private static final int[] NOTHING = {};

    final Mailbox mailbox;
    private final int domain;
    private final ArrayDeque<Call> queue = new ArrayDeque<>(2);
    private int queued;

    /** The innermost call that it is serving. */
    private @Nullable Call current;

    /** The calls around that one: a service may itself {@code serve}. */
    private final ArrayDeque<Call> outer = new ArrayDeque<>(0);

    private int depth;

    /** The services that it waits to be called for. */
    private int[] offered = NOTHING;

    Task(Mailbox mailbox, int domain) {
        this.mailbox = mailbox;
        this.domain = domain;
    }

    void enqueue(Call call, ProcessState by) {
        if (isAmong(call, offered)) {
            accept(call, by);
        } else {
            queue.add(call);
            queued++;
        }
    }

    /** Gives whether a service may begin. It is called again until one may. */
    boolean serve(int[] services) {
        if (mailbox.obstacle == null) {
            if (!mailbox.owner.gate(domain)) {
                return false;
            }
            mailbox.arrive(this, domain);
            offered = services;
            if (queued > 0) {
                acceptFirst();
            }
        }
        return mailbox.leave();
    }

    int servedMapping() {
        return current == null ? -1 : current.mapping.index();
    }

    Call current() {
        return Objects.requireNonNull(current);
    }

    /** Gives whether the service may end. It is called again until it may. */
    boolean finish() {
        SynchClass.Mapping mapping = current().mapping;
        if (!mapping.end().queue(mailbox.owner, mapping.endMember())) {
            return false;
        }
        current = --depth == 0 ? null : outer.pop();
        return true;
    }

    private void acceptFirst() {
        for (Iterator<Call> calls = queue.iterator(); calls.hasNext(); ) {
            Call call = calls.next();
            if (isAmong(call, offered)) {
                calls.remove();
                queued--;
                accept(call, mailbox.owner);
                return;
            }
        }
    }

    private void accept(Call call, ProcessState by) {
        offered = NOTHING;
        if (depth++ > 0) {
            outer.push(current());
        }
        current = call;
        call.meeting.accept(mailbox, by);
    }

    private static boolean isAmong(Call call, int[] services) {
        for (int service : services) {
            if (service == call.mapping.service()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public String describe() {
        return "waits for a call of a service";
    }

    @Override
    public List<Integer> awaited() {
        return List.of();
    }
}
