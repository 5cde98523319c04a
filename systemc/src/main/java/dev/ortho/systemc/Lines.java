package dev.ortho.systemc;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lines of C++, indented relative to each other. */
final class Lines {
    private static final int WIDTH = 120;
    private static final String STEP = "  ";

    private final List<String> lines = new ArrayList<>();

    /** The text may have several lines. */
    Lines add(String text) {
        lines.addAll(List.of(text.split("\n", -1)));
        return this;
    }

    Lines addAll(List<String> texts) {
        texts.forEach(this::add);
        return this;
    }

    Lines add(Lines more) {
        lines.addAll(more.lines);
        return this;
    }

    /** Adds a paragraph, if there is one. */
    Lines addApart(Lines more) {
        return (lines.isEmpty() || more.isEmpty() ? this : add("")).add(more);
    }

    Lines addIndented(Lines inner) {
        inner.lines.forEach(line -> lines.add(line.isEmpty() ? line : STEP + line));
        return this;
    }

    Lines block(String head, Lines inner, String tail) {
        String opening = head.isEmpty() ? "{" : head + " {";
        return inner.isEmpty()
                ? add(opening + "}" + tail)
                : add(opening).addIndented(inner).add("}" + tail);
    }

    /** The same, on one line if it is short and one statement. */
    Lines compactBlock(String head, Lines inner, String tail) {
        String only = inner.single();
        return only != null && head.length() + only.length() < WIDTH - 10
                ? add(head + " { " + only + " }" + tail)
                : block(head, inner, tail);
    }

    /** Goes on in the last line. */
    Lines join(Lines more) {
        lines.set(lines.size() - 1, lines.get(lines.size() - 1) + " " + more.lines.get(0));
        lines.addAll(more.lines.subList(1, more.lines.size()));
        return this;
    }

    boolean isEmpty() {
        return lines.isEmpty();
    }

    /** The one line that it has, unless that is a comment. */
    @Nullable
    String single() {
        return lines.size() == 1 && !lines.get(0).startsWith("//") ? lines.get(0) : null;
    }

    boolean startsWith(String prefix) {
        return !lines.isEmpty() && lines.get(0).startsWith(prefix);
    }

    @Override
    public String toString() {
        return String.join("\n", lines);
    }

    /** The text of a file, with long lines broken. */
    String render() {
        StringBuilder text = new StringBuilder();
        for (String line : lines) {
            String content = line.stripLeading();
            boolean isCode = !content.startsWith("/") && !content.startsWith("* ") && !content.startsWith("#");
            String indent = " ".repeat(line.length() - content.length() + 2 * STEP.length());
            int start = 0;
            for (int room = WIDTH; isCode && line.length() - start > room; room = WIDTH - indent.length()) {
                int end = breakAfter(line, start, start + Math.max(room, WIDTH / 2));
                if (end < 0) {
                    break;
                }
                text.append(line, start, end).append('\n').append(indent);
                start = end + 1;
            }
            text.append(line, start, line.length()).append('\n');
        }
        return text.toString();
    }

    /** The space to break at: outside strings, after a comma or an operator, and inside as few brackets as can be. */
    private static int breakAfter(String line, int start, int limit) {
        int best = -1;
        int bestCost = Integer.MAX_VALUE;
        int depth = 0;
        boolean quoted = false;
        for (int i = start; i < line.length() && (i <= limit || best < 0); i++) {
            char c = line.charAt(i);
            if (c == '\\' || c == '"') {
                quoted ^= c == '"';
                i += c == '\\' ? 1 : 0;
            } else if (!quoted && line.startsWith("//", i)) {
                break;
            } else if (!quoted) {
                depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
                int kind = c == ' ' && i > start + WIDTH / 3 ? ",;?:|&+-{=".indexOf(line.charAt(i - 1)) : -1;
                int cost = 2 * depth + (kind > 1 ? 1 : 0);
                if (kind >= 0 && cost <= bestCost) {
                    best = i;
                    bestCost = cost;
                }
            }
        }
        return best;
    }
}
