package dev.ortho.simulator.launch;

import dev.ortho.ir.Location;
import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.parallel.Link;
import dev.ortho.simulator.parallel.ParallelProcess;
import dev.ortho.simulator.parallel.Ring;
import dev.ortho.simulator.runtime.AwaitTable;
import dev.ortho.simulator.runtime.ComponentState;
import dev.ortho.simulator.runtime.InterfaceState;
import dev.ortho.simulator.runtime.LinkTable;
import dev.ortho.simulator.runtime.MediumState;
import dev.ortho.simulator.runtime.ProcessState;
import dev.ortho.simulator.runtime.SettingReader;
import dev.ortho.simulator.scouting.Pipe;
import dev.ortho.simulator.scouting.ScoutedProcess;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Random;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The instances of an image, created and connected. */
final class Network {
    final Image image;
    private final ModelLoader loader;
    private final List<ComponentState> components = new ArrayList<>();
    private final List<ProcessState> processes = new ArrayList<>();

    /** With a seed, the processes are numbered at random instead of in the order of their declaration. */
    Network(Image image, ModelLoader loader, OptionalLong shuffle) {
        this.image = image;
        this.loader = loader;
        Map<String, Constructor<?>> constructors = new HashMap<>();
        for (Image.Part part : image.parts()) {
            create(part, constructors);
        }
        if (shuffle.isPresent()) {
            // The first draws of java.util.Random hardly differ between small seeds.
            Collections.shuffle(processes, new Random(new SplittableRandom(shuffle.getAsLong()).nextLong()));
        }
        for (int number = 0; number < processes.size(); number++) {
            processes.get(number).number = number;
        }
        ProcessState[] peers = processes.toArray(new ProcessState[0]);
        for (ProcessState process : processes) {
            process.peers = peers;
        }
        for (ComponentState component : components) {
            connect(component, part(component));
        }
    }

    List<ComponentState> components() {
        return components;
    }

    ComponentState component(int part) {
        return components.get(part);
    }

    Image.Part part(ComponentState component) {
        return image.parts().get(component.part);
    }

    /** What to blame if only the library's code has failed: the {@code map} that a task serves, or else the instance. */
    Location origin(ComponentState component) {
        int mapping = component instanceof ProcessState process ? process.servedMapping() : -1;
        Image.Wiring wiring = image.wiring();
        return mapping < 0
                ? part(component).location()
                : wiring.classes().get(wiring.mappings().get(mapping).begin()).location();
    }

    /** The processes by number. */
    <P extends ProcessState> List<P> processes(Class<P> type) {
        List<P> typed = new ArrayList<>(processes.size());
        for (ProcessState process : processes) {
            typed.add(type.cast(process));
        }
        return typed;
    }

    /** Computes the constants, and then the fields of each instance in turn. Gives the first error, if any. */
    @Nullable
    String initialize(ProcessState host) {
        for (String constant : image.constants()) {
            try {
                loader.initialized(constant);
            } catch (ExceptionInInitializerError e) {
                return FailureReport.of(Objects.requireNonNull(e.getCause()), "in a constant", null, loader);
            } catch (VirtualMachineError e) {
                return FailureReport.of(e, "in a constant", null, loader);
            }
        }
        for (ComponentState component : components) {
            Image.Part part = part(component);
            try {
                component.initialize(host);
            } catch (RuntimeException | VirtualMachineError e) {
                return FailureReport.of(e, "while setting up '" + part.path() + "'", part.location(), loader);
            }
            Image.RingEnds ends = part.ring();
            if (ends != null && component instanceof Link link) {
                link.connect((ParallelProcess) component(ends.reader()));
            } else if (ends != null && component instanceof Pipe pipe) {
                pipe.connect(
                        (ScoutedProcess) component(ends.writer()),
                        (ScoutedProcess) component(ends.reader()),
                        ends.capacity());
            } else if (ends != null) {
                ((Ring) component)
                        .connect(
                                (ParallelProcess) component(ends.writer()),
                                (ParallelProcess) component(ends.reader()),
                                ends.capacity());
            }
        }
        return null;
    }

    private void create(Image.Part part, Map<String, Constructor<?>> constructors) {
        ComponentState component;
        try {
            Constructor<?> constructor = constructors.get(part.className());
            if (constructor == null) {
                constructor = loader.initialized(part.className()).getConstructor();
                constructors.put(part.className(), constructor);
            }
            component = (ComponentState) constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(part.className(), e);
        }
        component.part = components.size();
        components.add(component);
        if (component instanceof ProcessState process) {
            processes.add(process);
        } else if (component instanceof MediumState medium) {
            medium.domain = part.domain();
            if (!part.interfaces().isEmpty()) {
                medium.interfaces = new InterfaceState[part.interfaces().size()];
                Arrays.setAll(
                        medium.interfaces,
                        i -> new InterfaceState(medium, part.interfaces().get(i)));
            }
        }
    }

    private void connect(ComponentState component, Image.Part part) {
        MediumState[][] ports = new MediumState[part.ports().size()][];
        for (int i = 0; i < ports.length; i++) {
            ports[i] = media(part.ports().get(i));
        }
        component.configure(new SettingReader(part.settings()), ports);
        if (!part.links().isEmpty()) {
            component.links = part.links().stream().map(LinkTable::new).toArray(LinkTable[]::new);
        }
        if (!part.awaits().isEmpty()) {
            component.awaits = part.awaits().stream()
                    .map(await -> new AwaitTable(
                            media(await.guardMedia()), lists(await.tests()), lists(await.sets()), await.domain()))
                    .toArray(AwaitTable[]::new);
        }
    }

    private MediumState[] media(List<Integer> parts) {
        MediumState[] media = new MediumState[parts.size()];
        for (int i = 0; i < media.length; i++) {
            media[i] = (MediumState) component(parts.get(i));
        }
        return media;
    }

    private InterfaceState[][] lists(List<List<Image.Entry>> lists) {
        return lists.stream()
                .map(list -> list.stream()
                        .map(entry -> ((MediumState) component(entry.medium())).interfaces[entry.index()])
                        .toArray(InterfaceState[]::new))
                .toArray(InterfaceState[][]::new);
    }
}
