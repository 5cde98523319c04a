package dev.ortho.simulator.graph;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/**
 * Keeps a picture readable by drawing several instances as one box: the elements of a long array, and if that is not
 * enough, those of every array, and then all that lies below some depth.
 */
final class Folding {
    private static final int LONGEST_ARRAY = 12;
    private static final int MOST_BOXES = 400;
    private static final int MOST_LEVELS = 8;
    private static final Pattern INDEX = Pattern.compile("\\[[0-9]+]");

    private final Map<String, Set<String>> elements = new HashMap<>();
    private int longestArray = LONGEST_ARRAY;
    private int levels = MOST_LEVELS;

    /** These are the paths of all the netlists and components. */
    Folding(List<String> paths) {
        for (String path : paths) {
            if (isWithin(path, MOST_LEVELS)) {
                elements.computeIfAbsent(unindexed(path), array -> new HashSet<>())
                        .add(lastName(path));
            }
        }
        while (levels > 1 && paths.stream().map(this::boxOf).distinct().count() > MOST_BOXES) {
            if (longestArray > 1) {
                longestArray = 1;
            } else {
                levels--;
            }
        }
    }

    /** The id of the box that shows the instance, or that hides it. */
    String boxOf(String path) {
        StringJoiner box = new StringJoiner(".");
        int start = 0;
        for (int level = 0; level < levels && start < path.length(); level++) {
            int dot = path.indexOf('.', start);
            int end = dot < 0 ? path.length() : dot;
            String name = path.substring(start, end);
            box.add(foldedLength(path.substring(0, end)) > 1 ? unindexed(name) : name);
            start = end + 1;
        }
        return box.toString();
    }

    boolean isShown(String path) {
        return isWithin(path, levels);
    }

    /** The name on the box of an instance that is shown. */
    String label(String path) {
        int length = foldedLength(path);
        return length > 1 ? unindexed(lastName(path)) + " \u00D7 " + length : lastName(path);
    }

    /** How many elements of its array share a box with the instance. */
    private int foldedLength(String path) {
        int length = path.endsWith("]")
                ? elements.getOrDefault(unindexed(path), Set.of()).size()
                : 1;
        return length > longestArray ? length : 1;
    }

    private static boolean isWithin(String path, int levels) {
        return path.chars().filter(c -> c == '.').skip(levels - 1L).findFirst().isEmpty();
    }

    private static String unindexed(String path) {
        return INDEX.matcher(path).replaceAll("[]");
    }

    private static String lastName(String path) {
        return path.substring(path.lastIndexOf('.') + 1);
    }
}
