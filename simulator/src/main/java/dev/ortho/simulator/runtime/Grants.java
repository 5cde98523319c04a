package dev.ortho.simulator.runtime;

import dev.ortho.quantities.PendingEvent;
import java.util.List;
import java.util.stream.Collectors;

/** The requests of a process, as what it waits for. */
final class Grants extends PendingEvent implements Obstacle {
    final Mailbox mailbox;

    Grants(Mailbox mailbox) {
        super(mailbox.owner.part, mailbox.owner.number);
        this.mailbox = mailbox;
    }

    @Override
    public String describe() {
        return refusers().stream()
                .map(manager -> "'" + manager.path() + "'")
                .collect(Collectors.joining(" and ", "waits for a grant from ", ""));
    }

    @Override
    public List<Integer> awaited() {
        return List.of();
    }
}
