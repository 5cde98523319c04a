package dev.ortho.simulator.runtime;

import dev.ortho.simulator.image.Image;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An equivalence class of simultaneous events, checked with one counter (Yang et al., section 4.1). Several processes
 * can be at a member whose path starts at a medium; they take part in order of arrival. If services begin with the
 * class, then once all members are reached it queues a call at each of their tasks, and happens when all have accepted.
 */
final class SynchClass implements Obstacle {
    /** One occurrence of the class. */
    static final class Meeting implements Obstacle {
        final List<Mailbox> participants = new ArrayList<>(4);
        final SynchClass of;
        int missingTasks;

        Meeting(SynchClass of) {
            this.of = of;
        }

        void accept(Mailbox task, ProcessState by) {
            participants.add(task);
            task.obstacle = this;
            if (--missingTasks == 0) {
                for (int i = 0; i < participants.size(); i++) {
                    participants.get(i).release(by);
                }
            }
        }

        @Override
        public String describe() {
            return "waits for a task to accept the 'map' at " + of.plan.location();
        }

        @Override
        public List<Integer> awaited() {
            return of.begins.stream()
                    .map(mapping -> mapping.task().mailbox)
                    .filter(task -> !participants.contains(task))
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

    final Image.SynchClass plan;
    final List<Mapping> begins = new ArrayList<>();

    private final List<ArrayDeque<Mailbox>> waiting = new ArrayList<>();
    private int reached;

    SynchClass(Image.SynchClass plan) {
        this.plan = plan;
        plan.members().forEach(member -> waiting.add(new ArrayDeque<>(1)));
    }

    /** Gives whether the process may go on. It is called again until it may. */
    boolean meet(ProcessState process, int member) {
        Mailbox mailbox = process.mailbox();
        if (mailbox.obstacle == null) {
            if (!process.gate(plan.domain())) {
                return false;
            }
            mailbox.arrive(this, plan.domain());
            ArrayDeque<Mailbox> queue = waiting.get(member);
            queue.add(mailbox);
            if (queue.size() == 1 && ++reached == waiting.size()) {
                convene(process);
            }
        }
        return mailbox.leave();
    }

    private void convene(ProcessState last) {
        Meeting meeting = begins.isEmpty() ? null : new Meeting(this);
        for (int member = 0; member < waiting.size(); member++) {
            Mailbox participant = waiting.get(member).remove();
            reached -= waiting.get(member).isEmpty() ? 1 : 0;
            if (meeting == null) {
                participant.release(last);
            } else {
                participant.obstacle = meeting;
                meeting.participants.add(participant);
            }
        }
        if (meeting != null) {
            meeting.missingTasks = begins.size();
            for (int i = 0; i < begins.size(); i++) {
                Mapping mapping = begins.get(i);
                mapping.task.enqueue(new Task.Call(meeting, mapping, argumentsFor(mapping, meeting)), last);
            }
        }
    }

    private static Object argumentsFor(Mapping mapping, Meeting meeting) {
        for (int i = 0; ; i++) {
            Object arguments = meeting.participants.get(i).offers.remove(mapping.index);
            if (arguments != null) {
                return arguments;
            }
        }
    }

    @Override
    public String describe() {
        return missing()
                .map(member -> member.event())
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
        return IntStream.range(0, waiting.size())
                .filter(i -> waiting.get(i).isEmpty())
                .mapToObj(plan.members()::get);
    }
}
