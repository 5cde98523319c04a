package dev.ortho.simulator.refine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The text of a level. It knows which decision each line comes from, so that an error can be shown there. */
final class Listing {
    private static final int WIDTH = 120;
    private static final String INDENT = "  ";
    private static final String CONTINUATION = "      ";

    private final List<String> lines = new ArrayList<>();
    private final Map<Integer, Decision> origins = new HashMap<>();

    /** Text that no decision is to blame for. */
    void add(String text) {
        (text + "\n").lines().forEach(lines::add);
    }

    /** A line of a netlist. Where it is too long, it breaks at a line feed in it; else that is a space. */
    void item(String text, @Nullable Decision origin) {
        String flat = INDENT + text.replace("(\n", "(").replace('\n', ' ');
        int first = lines.size();
        add(flat.length() <= WIDTH ? flat : INDENT + text.replace("\n", "\n" + CONTINUATION));
        for (int line = first; origin != null && line < lines.size(); line++) {
            origins.put(line + 1, origin);
        }
    }

    Optional<Decision> originOf(int line) {
        return Optional.ofNullable(origins.get(line));
    }

    String text() {
        return String.join("\n", lines) + "\n";
    }
}
