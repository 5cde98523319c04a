package dev.ortho.simulator.runtime;

import dev.ortho.simulator.image.Image;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An equivalence class of simultaneous events, checked with one counter (Yang et al., section 4.1). Several processes
 * can be at a member whose path starts at a medium; they take part in order of arrival. If services begin with the
 * class, then once all members are reached it queues a call at each of their tasks, and happens when all have accepted.
 *
 * <p>A model's own data evicts all of this from the cache between two actions, so its cost is the number of objects
 * that it touches. The queues are therefore chains through the mailboxes, each of which is in one at most.
 */
final class SynchClass implements Obstacle {
    /** One occurrence of a class with which services begin. */
    static final class Meeting implements Obstacle {
        private final SynchClass of;
        private @Nullable Mailbox participants;
        private int missingTasks;

        Meeting(SynchClass of, @Nullable Mailbox participants) {
            this.of = of;
            this.participants = participants;
            missingTasks = of.begins.length;
        }

        void accept(Mailbox task, ProcessState by) {
            task.next = participants;
            participants = task;
            task.obstacle = this;
            if (--missingTasks == 0) {
                release(participants, by);
            }
        }

        private Object argumentsFor(Mapping mapping) {
            for (Mailbox each = participants; each != null; each = each.next) {
                Object arguments = each.takeOffer(mapping.index);
                if (arguments != null) {
                    return arguments;
                }
            }
            throw new IllegalStateException("no member computed the arguments of mapping " + mapping.index);
        }

        @Override
        public String describe() {
            return "waits for a task to accept the 'map' at " + of.plan.location();
        }

        @Override
        public List<Integer> awaited() {
            return Arrays.stream(of.begins)
                    .map(mapping -> mapping.task().mailbox)
                    .filter(task -> task.obstacle != this)
                    .map(task -> task.owner.part)
                    .toList();
        }
    }

    /**
     * One {@code map}.
     *
     * @param service the position of the service among the methods of its task
     * @param end the class that the service ends with, of which it is this member
     */
    record Mapping(int index, Task task, int service, SynchClass end, int endMember) {}

    final int domain;
    /** If the class is that of one process's event and its companion's, that task. */
    @Nullable
    Companion companion;

    /** The first mapping that begins with the class. */
    private @Nullable Mapping beginning;

    private final Image.SynchClass plan;
    private Mapping[] begins = {};

    /** For each member, the last of those that wait there. They form a ring, so the one after it is the first. */
    private final @Nullable Mailbox[] waiting;

    private int reached;

    SynchClass(Image.SynchClass plan) {
        this.plan = plan;
        domain = plan.domain();
        waiting = new Mailbox[plan.members().size()];
    }

    void addBeginning(Mapping mapping) {
        begins = Arrays.copyOf(begins, begins.length + 1);
        begins[begins.length - 1] = mapping;
        beginning = begins[0];
    }

    /** Gives whether the process may go on. It is called again until it may. */
    boolean meet(ProcessState process, int member) {
        if (companion != null && companion.isReadyFor(beginning)) {
            return companion.meet(process, beginning);
        }
        return queue(process, member);
    }

    /** The same, past any companion. */
    boolean queue(ProcessState process, int member) {
        Mailbox mailbox = process.mailbox();
        if (mailbox.obstacle == null) {
            if (!process.gate(domain)) {
                return false;
            }
            arrive(mailbox, member);
        }
        return mailbox.leave();
    }

    void arrive(Mailbox mailbox, int member) {
        mailbox.arrive(this, domain);
        Mailbox last = waiting[member];
        waiting[member] = mailbox;
        if (last != null) {
            mailbox.next = last.next;
            last.next = mailbox;
        } else {
            mailbox.next = mailbox;
            if (++reached == waiting.length) {
                convene(mailbox.owner);
            }
        }
    }

    private void convene(ProcessState last) {
        Mailbox participants = null;
        for (int member = 0; member < waiting.length; member++) {
            Mailbox first = takeFirst(member);
            first.next = participants;
            participants = first;
        }
        if (begins.length == 0) {
            release(participants, last);
            return;
        }
        Meeting meeting = new Meeting(this, participants);
        for (Mailbox each = participants; each != null; each = each.next) {
            each.obstacle = meeting;
        }
        for (Mapping mapping : begins) {
            mapping.task.enqueue(new Task.Call(meeting, mapping, meeting.argumentsFor(mapping)), last);
        }
    }

    private Mailbox takeFirst(int member) {
        Mailbox last = Objects.requireNonNull(waiting[member]);
        Mailbox first = Objects.requireNonNull(last.next);
        if (first == last) {
            waiting[member] = null;
            reached--;
        } else {
            last.next = first.next;
        }
        return first;
    }

    private static void release(@Nullable Mailbox chain, ProcessState by) {
        for (Mailbox cause = chain; cause != null; cause = cause.next) {
            by.follow(cause.owner);
        }
        Mailbox each = chain;
        while (each != null) {
            Mailbox next = each.next;
            each.release(by);
            each = next;
        }
    }

    @Override
    public String describe() {
        return missing()
                .map(Image.Member::event)
                .collect(Collectors.joining(" and ", "waits to be simultaneous with ", " (" + plan.location() + ")"));
    }

    @Override
    public List<Integer> awaited() {
        return missing()
                .map(Image.Member::process)
                .filter(process -> process >= 0)
                .toList();
    }

    private Stream<Image.Member> missing() {
        return IntStream.range(0, waiting.length)
                .filter(i -> waiting[i] == null)
                .mapToObj(plan.members()::get);
    }
}
