package dev.ortho.conformance;

import dev.ortho.quantities.Observer;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Writes down what reports and traces are made from. */
final class Recorder implements Observer {
    private final StringBuilder calls = new StringBuilder();

    /** A bulk transfer may come as one change or as several, so only the sum at each time is fixed. */
    private final Map<String, Integer> fillChanges = new TreeMap<>();

    @Override
    public void event(int probe, int process, long time) {
        note("event", probe, process, time);
    }

    @Override
    public void requested(int manager, int process, long time) {
        note("requested", manager, process, time);
    }

    @Override
    public void issued(int manager, int process, long time, double value) {
        note("issued " + value, manager, process, time);
    }

    @Override
    public void serving(int manager, int process, long time) {
        note("serving", manager, process, time);
    }

    @Override
    public void measured(int instance, String name, double value, long time) {
        note("measured " + name + " " + value, instance, -1, time);
    }

    @Override
    public void fillChanged(int medium, int change, long time) {
        fillChanges.merge("fill of " + medium + " at " + time, change, Integer::sum);
    }

    private void note(String call, int subject, int process, long time) {
        calls.append(call + " " + subject + " by " + process + " at " + time + "\n");
    }

    @Override
    public String toString() {
        return calls + fillChanges.entrySet().stream().map(Object::toString).collect(Collectors.joining("\n"));
    }
}
