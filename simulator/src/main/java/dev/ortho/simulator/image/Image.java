package dev.ortho.simulator.image;

import dev.ortho.ir.Location;
import dev.ortho.quantities.Catalog;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.BufferUnderflowException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A compiled design.
 *
 * @param mayStop whether any code calls {@code stop()}
 * @param measures whether any code sets a figure of the results
 * @param classes all of the generated code
 * @param constants the classes that compute the top-level constants
 * @param accesses in an image that looks for races, the places where a medium's field is read or written
 * @param parts the processes and media, in the design's order
 * @param domains for each group of media behind one gate, the parts that are the processes using it
 */
public record Image(
        Target target,
        boolean mayStop,
        boolean measures,
        List<ClassFile> classes,
        List<String> constants,
        List<Access> accesses,
        List<Part> parts,
        List<List<Integer>> domains,
        Wiring wiring,
        Forecast forecast) {

    /** The domain of a medium or an {@code await} that needs no gate. */
    public static final int NO_DOMAIN = -1;

    /** The class whose initialization ends all processes that are still in a loop. */
    public static final String ABANDON = "model/Abandon";

    /** What the code was generated for. */
    public enum Target {
        SWEEP_LOOP,
        SEQUENTIAL,
        /** Sequential, with every access to a medium watched. */
        RACES,
        /** One thread keeps the order, and others run the code of mapped actions. */
        OVERLAPPED,
        /** One thread keeps the order, and processes that cannot tell the time run ahead on any. */
        SCOUTED,
        SYNCHRONOUS,
        OUT_OF_ORDER,
        /** Out of order for as long as that pays. */
        ADAPTIVE;

        /** Whether each process carries its own stamp. */
        public boolean isParallel() {
            return this == SYNCHRONOUS || this == OUT_OF_ORDER || this == ADAPTIVE;
        }

        public boolean usesThreads() {
            return isParallel() || this == OVERLAPPED || this == SCOUTED;
        }
    }

    /** A class, with what each number in its line tables stands for, and each mark that its code gives a call. */
    @SuppressWarnings("ArrayRecordComponent") // Handed to the class loader as it is, and never compared.
    public record ClassFile(String name, byte[] code, Map<Integer, Site> sites) {}

    /**
     * A place where code can fail or block.
     *
     * @param routine the name of the function that it is in
     * @param subject the guards of an {@code await}, or the name of the function that a call calls
     */
    public record Site(Location location, String routine, String subject) {
        /** The subject of the call by which a woven method runs its own code. A call stack leaves it out. */
        public static final String WRAPPER = "$";
    }

    /**
     * A place where a medium's field is read or written.
     *
     * @param field its position in its medium
     * @param suspect whether the field can race, and not only pass causes on
     */
    public record Access(String name, int field, boolean suspect, boolean writes, Location location) {}

    /** What a part is. */
    public enum Role {
        PROCESS,
        DAEMON,
        MEDIUM,
        MANAGER
    }

    /**
     * A process or medium.
     *
     * @param settings its parameters, as {@code SettingReader} reads them
     * @param ports for each port, the parts that it is bound to
     * @param interfaces the names of a medium's interfaces, or none if no event of theirs is named
     * @param awaits those of its await statements that need a table
     */
    @SuppressWarnings("ArrayRecordComponent") // Only ever read as a stream.
    public record Part(
            String path,
            String type,
            Location location,
            Role role,
            String className,
            byte[] settings,
            List<List<Integer>> ports,
            List<String> interfaces,
            List<Await> awaits,
            List<List<Link>> links,
            int domain,
            @Nullable RingEnds ring,
            boolean isScout) {}

    /** One interface of one medium, by their positions. */
    public record Entry(int medium, int index) {}

    /**
     * An {@code await} of one instance.
     *
     * @param guardMedia the media whose state its guards read
     * @param tests what is left of the test list of each guarded branch
     * @param sets what is left of each set list
     */
    public record Await(List<Integer> guardMedia, List<List<Entry>> tests, List<List<Entry>> sets, int domain) {}

    /** The parts at the two ends of a stamped ring or link. */
    public record RingEnds(int writer, int reader, int capacity) {
        /** The writer of a link, which has any number. */
        public static final int ANY_WRITER = -1;
    }

    /** A row of a table of woven code. */
    public record Link(int process, List<Integer> operands) {}

    /** What relates the parts from outside their code. */
    public record Wiring(
            List<SynchClass> classes,
            List<Mapping> mappings,
            List<Exclusion> exclusions,
            int managerDomain,
            List<Catalog.Probe> probes,
            List<Catalog.Constraint> constraints) {}

    /** The members include the ends of services, but not their beginnings. */
    public record SynchClass(List<Member> members, int domain, Location location) {}

    /** An event as messages spell it, and its process, or -1 for any. */
    public record Member(String event, int process) {}

    /** A service, by its position among the task's methods, with the classes that it begins and ends with. */
    public record Mapping(int task, int service, int begin, int end, int endMember) {}

    public record Exclusion(int domain, Location location) {}

    /** The call in the code of a process that has this mark. */
    public Site markedCall(int part, int mark) {
        String name = parts.get(part).className;
        return classes.stream()
                .filter(file -> file.name.equals(name))
                .map(file -> Objects.requireNonNull(file.sites.get(mark)))
                .findFirst()
                .orElseThrow();
    }

    /** Whether a run that is not traced has anything to tell an observer. */
    public boolean isObservable() {
        boolean observable = measures || !wiring.constraints.isEmpty();
        for (Part part : parts) {
            observable |= part.role == Role.MANAGER;
        }
        return observable;
    }

    /** What the numbers that an observer is given stand for. */
    public Catalog catalog() {
        Map<Integer, Set<String>> clients = new HashMap<>();
        for (Mapping mapping : wiring.mappings) {
            for (Member member : wiring.classes.get(mapping.begin).members) {
                if (member.process >= 0) {
                    clients.computeIfAbsent(mapping.task, task -> new LinkedHashSet<>())
                            .add(parts.get(member.process).path);
                }
            }
        }
        List<Catalog.Item> items = new ArrayList<>();
        for (Part part : parts) {
            Catalog.Kind kind = switch (part.role) {
                case PROCESS, DAEMON -> Catalog.Kind.PROCESS;
                case MEDIUM -> Catalog.Kind.MEDIUM;
                case MANAGER -> Catalog.Kind.MANAGER;
            };
            items.add(new Catalog.Item(
                    part.path, part.type, kind, List.copyOf(clients.getOrDefault(items.size(), Set.of()))));
        }
        return new Catalog(items, wiring.probes, wiring.constraints);
    }

    public void write(OutputStream out) throws IOException {
        new ImageWriter(out).write(this);
    }

    /** Fails with an IOException unless the stream holds an image of the current format. */
    public static Image read(InputStream in) throws IOException {
        try {
            return new ImageReader(in.readAllBytes()).read();
        } catch (BufferUnderflowException e) {
            throw new IOException("the image is cut short", e);
        }
    }
}
