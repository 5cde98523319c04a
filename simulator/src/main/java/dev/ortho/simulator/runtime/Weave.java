package dev.ortho.simulator.runtime;

import dev.ortho.quantities.Manager;
import dev.ortho.quantities.PendingEvent;
import dev.ortho.quantities.Resolution;
import dev.ortho.simulator.image.Image;
import java.util.ArrayList;
import java.util.List;

/** The state of a run's synch classes, exclusions and quantity managers. */
public final class Weave implements Resolution.Host {
    public final Resolution resolution;

    /** Touched whenever a manager becomes due, for the parallel engine's resolver to watch. */
    public final MediumState bell = new MediumState() {};

    final SynchClass[] classes;
    final List<Exclusion> exclusions = new ArrayList<>();
    final List<ComponentState> components;
    final boolean isObserved;

    @SuppressWarnings("NullAway.Init") // Set by resolveIn before the run.
    ProcessState resolver;

    /** The components are by part. */
    public Weave(Image image, List<ComponentState> components, boolean isObserved) {
        this.components = components;
        this.isObserved = isObserved;
        Image.Wiring wiring = image.wiring();
        bell.domain = wiring.managerDomain();
        classes = new SynchClass[wiring.classes().size()];
        for (int i = 0; i < classes.length; i++) {
            classes[i] = new SynchClass(wiring.classes().get(i));
        }
        for (Image.Exclusion plan : wiring.exclusions()) {
            exclusions.add(new Exclusion(plan));
        }
        for (int i = 0; i < wiring.mappings().size(); i++) {
            connect(i, wiring.mappings().get(i), image.target().isParallel());
        }
        List<ManagerState> managers = new ArrayList<>();
        for (ComponentState component : components) {
            if (component instanceof ManagerState manager) {
                managers.add(manager);
            } else if (component instanceof ProcessState process) {
                process.weave = this;
            }
        }
        resolution = new Resolution(managers.size());
        for (ManagerState state : managers) {
            state.manager = resolution.add(
                    new ModelPolicy(state, this),
                    state.part,
                    image.parts().get(state.part).path());
        }
    }

    /** Names the stand-in process that the managers' own code runs in. */
    public void resolveIn(ProcessState host) {
        resolver = host;
        host.weave = this;
    }

    /** Ends a round. */
    public void resolve() {
        resolution.resolve(resolver.now(), this);
    }

    @Override
    public void enter(Manager manager) {
        resolver.part = manager.instance();
    }

    @Override
    public void issued(Manager manager, PendingEvent event, double value) {
        if (isObserved) {
            resolver.effects().observer().issued(manager.instance(), event.instance(), resolver.now(), value);
        }
    }

    @Override
    public void release(PendingEvent event) {
        ((ProcessState) components.get(event.instance())).mailbox().release(resolver);
    }

    private void connect(int index, Image.Mapping plan, boolean isParallel) {
        SynchClass begin = classes[plan.begin()];
        Mailbox mailbox = ((ProcessState) components.get(plan.task())).mailbox();
        if (mailbox.task == null) {
            mailbox.task = new Task(mailbox, begin.domain);
            mailbox.owner.companion =
                    isParallel && begin.domain == Image.NO_DOMAIN ? new Companion(mailbox.owner) : null;
        }
        begin.companion = mailbox.owner.companion;
        classes[plan.end()].companion = mailbox.owner.companion;
        begin.addBeginning(
                new SynchClass.Mapping(index, mailbox.task, plan.service(), classes[plan.end()], plan.endMember()));
    }
}
