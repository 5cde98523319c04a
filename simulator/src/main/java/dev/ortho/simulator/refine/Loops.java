package dev.ortho.simulator.refine;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes lines that differ only in their indices as one {@code for}, where those go up or down evenly. */
final class Loops {
    private static final Pattern NUMBER = Pattern.compile("(?<=\\[|priority = )[0-9]{1,9}(?=[\\])])");

    /** A line of a netlist, and the decision that it comes from. */
    record Line(String text, Decision origin) {}

    private Loops() {}

    static List<Line> fold(List<Line> lines, String index) {
        Map<String, List<Line>> alike = lines.stream()
                .collect(Collectors.groupingBy(
                        line -> NUMBER.matcher(line.text).replaceAll("#"), LinkedHashMap::new, Collectors.toList()));
        return alike.values().stream()
                .flatMap(group -> foldAlike(group, index).stream())
                .toList();
    }

    private static List<Line> foldAlike(List<Line> group, String index) {
        if (group.size() < 2) {
            return group;
        }
        List<List<Long>> numbers = group.stream()
                .map(line -> NUMBER.matcher(line.text)
                        .results()
                        .map(found -> Long.valueOf(found.group()))
                        .toList())
                .toList();
        List<String> formulas = new ArrayList<>();
        for (int i = 0; i < numbers.get(0).size(); i++) {
            long start = numbers.get(0).get(i);
            long step = numbers.get(1).get(i) - start;
            for (int turn = 2; turn < group.size(); turn++) {
                if (numbers.get(turn).get(i) != start + turn * step) {
                    return group;
                }
            }
            formulas.add(formula(start, step, index));
        }
        Iterator<String> next = formulas.iterator();
        String body = NUMBER.matcher(group.get(0).text).replaceAll(found -> next.next());
        return List.of(new Line("for (" + index + " : " + group.size() + ") " + body, group.get(0).origin));
    }

    private static String formula(long start, long step, String index) {
        String term = Math.abs(step) == 1 ? index : Math.abs(step) + " * " + index;
        if (step == 0) {
            return Long.toString(start);
        }
        return start == 0 ? term : start + (step > 0 ? " + " : " - ") + term;
    }
}
