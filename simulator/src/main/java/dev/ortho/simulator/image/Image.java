package dev.ortho.simulator.image;

import dev.ortho.ir.Location;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A compiled design.
 *
 * @param mayStop whether any code calls {@code stop()}
 * @param classes all of the generated code
 * @param constants the classes that compute the top-level constants
 * @param parts the processes and media, in the design's order
 * @param domains for each group of media behind one gate, the parts that are the processes using it
 */
public record Image(
        Target target,
        boolean mayStop,
        List<ClassFile> classes,
        List<String> constants,
        List<Part> parts,
        List<List<Integer>> domains) {

    /** The domain of a medium or an {@code await} that needs no gate. */
    public static final int NO_DOMAIN = -1;

    /** In a parallel image, the class whose initialization ends all processes that are still in a loop. */
    public static final String ABANDON = "model/Abandon";

    /** What the code was generated for. */
    public enum Target {
        SWEEP_LOOP,
        SEQUENTIAL,
        SYNCHRONOUS,
        OUT_OF_ORDER;

        public boolean isParallel() {
            return this == SYNCHRONOUS || this == OUT_OF_ORDER;
        }
    }

    /** A class, with what each number in its line tables stands for. */
    @SuppressWarnings("ArrayRecordComponent") // Handed to the class loader as it is, and never compared.
    public record ClassFile(String name, byte[] code, Map<Integer, Site> sites) {}

    /**
     * A place where code can fail or block.
     *
     * @param routine the name of the function that it is in
     * @param subject the guards of an {@code await}, or the name of the function that a call calls
     */
    public record Site(Location location, String routine, String subject) {}

    /** What a part is. */
    public enum Role {
        PROCESS,
        DAEMON,
        MEDIUM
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
            Location location,
            Role role,
            String className,
            byte[] settings,
            List<List<Integer>> ports,
            List<String> interfaces,
            List<Await> awaits,
            int domain,
            @Nullable RingEnds ring) {}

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

    /** The parts at the two ends of a stamped ring. */
    public record RingEnds(int writer, int reader, int capacity) {}

    public void write(OutputStream out) throws IOException {
        new ImageWriter(out).write(this);
    }

    /** Fails with an IOException unless the stream holds an image of the current format. */
    public static Image read(InputStream in) throws IOException {
        return new ImageReader(in).read();
    }
}
