package dev.ortho.simulator.trace;

import com.google.gson.JsonPrimitive;
import dev.ortho.builtins.Decimals;
import dev.ortho.quantities.Catalog;
import dev.ortho.quantities.Observer;
import dev.ortho.quantities.statistics.Spans;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Shows a run in the JSON trace event format, which Perfetto and Chrome read. Each event is one line. */
public final class PerfettoTrace implements TraceFormat {
    private static final int VERSION = 1;
    private static final long PICOSECONDS_PER_MICROSECOND = 1_000_000;

    /** Thread numbers start above those of the groups, since a viewer takes the two for one series. */
    private static final int FIRST_TRACK = 10;

    private final Subject subject;
    private final TraceFile out;
    private final Map<String, String> quoted = new HashMap<>();
    private final Set<Group> namedGroups = EnumSet.noneOf(Group.class);
    private final BitSet namedTracks = new BitSet();
    private final int[] openSlices;
    private String separator = "\n";

    /** What the format calls a process. */
    private enum Group {
        RESOURCES(1, "Resources"),
        PROCESSES(2, "Processes"),
        BUFFERS(3, "Buffers"),
        FIGURES(4, "Figures"),
        CONSTRAINTS(5, "Constraints");

        private final int number;
        private final String title;

        Group(int number, String title) {
            this.number = number;
            this.title = title;
        }
    }

    /** Writes the opening. */
    public PerfettoTrace(Subject subject, TraceFile out) {
        this.subject = subject;
        this.out = out;
        openSlices = new int[subject.size()];
        out.write("{\"displayTimeUnit\":\"ns\",\"otherData\":{\"format\":\"ortho-trace\",\"version\":" + VERSION
                + ",\"top\":" + quote(subject.top()) + "},\"traceEvents\":[");
    }

    @Override
    public void begin(int action, int process, long time) {
        Spans.Action span = subject.spans().actions().get(action);
        String name = span.instance() == process ? span.name() : subject.path(span.instance()) + "." + span.name();
        open(process, name, time);
    }

    @Override
    public void end(int action, int process, long time) {
        close(process, "", time);
    }

    @Override
    public void holder(int manager, int previous, int holder, long time) {
        if (previous != Observer.IDLE) {
            close(manager, "", time);
        }
        if (holder != Observer.IDLE) {
            open(manager, subject.holderName(holder), time);
        }
    }

    @Override
    public void pending(int manager, int requests, long time) {
        counter(Group.RESOURCES, manager, "pending", Integer.toString(requests), time);
    }

    @Override
    public void fill(int medium, long fill, long time) {
        counter(Group.BUFFERS, medium, "fill", Long.toString(fill), time);
    }

    @Override
    public void figure(int instance, String name, double value, long time) {
        if (Double.isFinite(value)) {
            counter(Group.FIGURES, instance, name, Decimals.text(value), time);
        }
    }

    @Override
    public void constrained(int constraint, int event, long instance, long time) {
        boolean single =
                subject.catalog().constraints().get(constraint).probes().size() == 1;
        mark(constraint, single ? "event" : event == 0 ? "start" : "end", "\"instance\":" + instance, time);
    }

    @Override
    public void violations(int constraint, long count, long time) {
        mark(constraint, "violation", "\"violations\":" + count, time);
    }

    @Override
    public void finish(long end) {
        for (int instance = 0; instance < openSlices.length; instance++) {
            while (openSlices[instance] > 0) {
                close(instance, ",\"args\":{\"unfinished\":true}", end);
            }
        }
        out.write("\n]}\n");
    }

    private void open(int instance, String name, long time) {
        openSlices[instance]++;
        write("B", track(instance) + at(time) + ",\"name\":" + quote(name));
    }

    private void close(int instance, String arguments, long time) {
        openSlices[instance]--;
        write("E", track(instance) + at(time) + arguments);
    }

    private void counter(Group group, int instance, String series, String value, long time) {
        write(
                "C",
                group(group) + at(time) + ",\"name\":" + quote(subject.path(instance)) + ",\"args\":{" + quote(series)
                        + ":" + value + "}");
    }

    private void mark(int constraint, String name, String arguments, long time) {
        String title = subject.catalog().constraints().get(constraint).name();
        write(
                "i",
                track(Group.CONSTRAINTS, subject.size() + constraint, title) + at(time) + ",\"s\":\"t\",\"name\":"
                        + quote(name) + ",\"args\":{" + arguments + "}");
    }

    private String track(int instance) {
        boolean isManager = subject.catalog().instances().get(instance).kind() == Catalog.Kind.MANAGER;
        return track(isManager ? Group.RESOURCES : Group.PROCESSES, instance, subject.path(instance));
    }

    /** The fields that address a track. Its name is written when it is first used, so an empty one does not show. */
    private String track(Group group, int number, String title) {
        String fields = group(group) + ",\"tid\":" + (FIRST_TRACK + number);
        if (!namedTracks.get(number)) {
            namedTracks.set(number);
            write("M", fields + ",\"name\":\"thread_name\",\"args\":{\"name\":" + quote(title) + "}");
        }
        return fields;
    }

    private String group(Group group) {
        String fields = ",\"pid\":" + group.number;
        if (namedGroups.add(group)) {
            write("M", fields + ",\"name\":\"process_name\",\"args\":{\"name\":" + quote(group.title) + "}");
        }
        return fields;
    }

    private void write(String phase, String fields) {
        out.write(separator + "{\"ph\":\"" + phase + "\"" + fields + "}");
        separator = ",\n";
    }

    /** The format counts microseconds; six decimals keep every picosecond. */
    private static String at(long time) {
        long fraction = time % PICOSECONDS_PER_MICROSECOND;
        String decimals = Long.toString(PICOSECONDS_PER_MICROSECOND + fraction).substring(1);
        return ",\"ts\":" + time / PICOSECONDS_PER_MICROSECOND + (fraction == 0 ? "" : "." + decimals);
    }

    private String quote(String text) {
        return quoted.computeIfAbsent(text, key -> new JsonPrimitive(key).toString());
    }
}
