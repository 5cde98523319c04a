package dev.ortho.simulator.runtime;

import dev.ortho.quantities.Manager;
import dev.ortho.quantities.PendingEvent;
import dev.ortho.quantities.PolicyManager;
import dev.ortho.quantities.Resolution;
import dev.ortho.quantities.Server;
import dev.ortho.simulator.image.Image;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The state of a run's synch classes, exclusions and quantity managers. */
public final class Weave implements Resolution.Host {
    public final Resolution resolution;

    /** Touched whenever a manager becomes due, for the parallel engine's resolver to watch. */
    public final MediumState bell = new MediumState() {};

    final SynchClass[] classes;
    final List<Exclusion> exclusions = new ArrayList<>();
    final List<ComponentState> components;
    final boolean isObserved;

    private final boolean defersNothing;

    /** By part. */
    private final @Nullable Manager[] managers;

    @SuppressWarnings("NullAway.Init") // Set by resolveIn before the run.
    ProcessState resolver;

    /** The components are by part. */
    public Weave(Image image, List<ComponentState> components, boolean isObserved) {
        this.components = components;
        this.isObserved = isObserved;
        defersNothing = !image.target().isParallel() && image.target() != Image.Target.OVERLAPPED;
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
        int count = 0;
        for (ComponentState component : components) {
            if (component instanceof ProcessState process) {
                process.weave = this;
            }
            count += image.parts().get(component.part).role() == Image.Role.MANAGER ? 1 : 0;
        }
        resolution = new Resolution(count, this, image.target() != Image.Target.SWEEP_LOOP);
        managers = new Manager[count == 0 ? 0 : components.size()];
        for (ComponentState component : components) {
            String path = image.parts().get(component.part).path();
            if (component instanceof ManagerState state) {
                state.manager = new PolicyManager(resolution, new ModelPolicy(state, this), state.part, path);
                managers[state.part] = state.manager;
            } else if (component instanceof ServerState state) {
                state.server = new Server(resolution, state::poll, state.part, path);
                managers[state.part] = state.server;
            }
        }
    }

    /** Names the stand-in process that the managers' own code runs in. */
    public void resolveIn(ProcessState host) {
        resolver = host;
        host.weave = this;
        for (Manager manager : managers) {
            if (manager instanceof Server server && isObserved && defersNothing) {
                server.keep(host.effects().observer().booksOf(server.instance()));
            }
        }
    }

    /** Ends a round. */
    public void resolve() {
        resolution.resolve(resolver.now());
    }

    Manager managerOf(int part) {
        return Objects.requireNonNull(managers[part]);
    }

    /** Hands the requests of a process, which is behind the managers' gate, to them. */
    void submit(Mailbox mailbox) {
        ProcessState process = mailbox.owner;
        mailbox.arrive(mailbox.event, bell.domain);
        resolution.submit(mailbox.event, process.now());
        resolver.follow(process);
        process.touch(bell);
    }

    @Override
    public void requested(Manager manager, PendingEvent event) {
        ProcessState process = ((Grants) event).mailbox.owner;
        if (manager instanceof PolicyManager) {
            process.touch((MediumState) components.get(manager.instance()));
        }
        if (isObserved) {
            process.effects().observer().requested(manager.instance(), process.part, process.now());
        }
    }

    @Override
    public void serving(Manager manager, int holder) {
        if (isObserved) {
            resolver.effects().observer().serving(manager.instance(), holder, resolver.now());
        }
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
        ((Grants) event).mailbox.release(resolver);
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
