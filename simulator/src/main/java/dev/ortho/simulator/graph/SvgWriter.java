package dev.ortho.simulator.graph;

import dev.ortho.simulator.graph.Diagram.Box;
import dev.ortho.simulator.graph.Diagram.Link;
import dev.ortho.simulator.graph.Diagram.Shape;
import dev.ortho.simulator.graph.Diagram.Tie;
import dev.ortho.simulator.graph.Placement.Frame;
import dev.ortho.simulator.graph.Placement.Point;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes a diagram that has been laid out, below a heading and a legend. Styles are attributes, so any viewer shows them. */
final class SvgWriter {
    private static final int LEFT = 12;
    private static final int HEADING = 34;
    private static final int LEGEND_ROW = 22;
    private static final int SWATCH = 26;
    private static final int NARROWEST = 360;
    private static final String TEXT_COLOR = "#1c2430";
    private static final String MAP_COLOR = "#b04a00";
    private static final String TYPE_COLOR = "#566172";

    private final Diagram diagram;
    private final Placement placement;
    private final double width;
    private final StringBuilder body = new StringBuilder();
    private double legendX = LEFT;
    private double legendY = HEADING;

    SvgWriter(Diagram diagram, Placement placement) {
        this.diagram = diagram;
        this.placement = placement;
        this.width =
                Math.max(placement.width(), Math.max(NARROWEST, Placement.widthOf(diagram.title(), 16) + 2 * LEFT));
    }

    String write() {
        add("<text x=\"%d\" y=\"22\" font-size=\"16\" font-weight=\"bold\">%s</text>", LEFT, escape(diagram.title()));
        legend();
        double top = legendY + LEGEND_ROW;
        add("<g transform=\"translate(0 %.0f)\">", top);
        eachBox((box, frame) -> add(
                "<g class=\"%s\">%s%s</g>", word(box.shape()), tooltip(box.details()), outline(box.shape(), frame)));
        for (int i = 0; i < diagram.links().size(); i++) {
            Link link = diagram.links().get(i);
            add(
                    "<g class=\"%s\">%s%s</g>",
                    word(link.tie()),
                    tooltip(link.details()),
                    line(link.tie(), placement.routes().get(i)));
        }
        eachBox(this::caption);
        add("</g>");
        return format("""
                <svg xmlns="http://www.w3.org/2000/svg" role="img" width="%1$.0f" height="%2$.0f" viewBox="0 0 %1$.0f %2$.0f" \
                font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="%3$d" fill="%4$s">
                <rect width="%1$.0f" height="%2$.0f" fill="#fff"/>
                %5$s</svg>
                """, width, top + placement.height(), Placement.NAME_SIZE, TEXT_COLOR, body);
    }

    private void eachBox(BiConsumer<Box, Frame> visitor) {
        for (int i = 0; i < diagram.boxes().size(); i++) {
            visitor.accept(diagram.boxes().get(i), placement.frames().get(i));
        }
    }

    private void legend() {
        diagram.boxes().stream()
                .map(Box::shape)
                .distinct()
                .sorted()
                .forEach(shape ->
                        legendEntry(word(shape), at -> outline(shape, new Frame(at.x(), at.y(), SWATCH, 14, false))));
        diagram.links().stream()
                .map(Link::tie)
                .distinct()
                .sorted()
                .forEach(tie -> legendEntry(
                        word(tie),
                        at -> line(
                                tie, List.of(new Point(at.x(), at.y() + 7), new Point(at.x() + SWATCH, at.y() + 7)))));
    }

    private void legendEntry(String word, Function<Point, String> sample) {
        double room = SWATCH + Placement.widthOf(word, Placement.NAME_SIZE) + 2 * LEFT;
        if (legendX + room > width) {
            legendX = LEFT;
            legendY += LEGEND_ROW;
        }
        add(
                "%s<text x=\"%.1f\" y=\"%.1f\">%s</text>",
                sample.apply(new Point(legendX, legendY)), legendX + SWATCH + 6, legendY + 11, word);
        legendX += room;
    }

    /** The title of an open box is backed by its color, since links may pass behind it. */
    private void caption(Box box, Frame frame) {
        String start = "<text x=\"%.1f\" y=\"%.1f\" pointer-events=\"none\" ";
        String type =
                format("font-size=\"%d\" fill=\"%s\">%s</text>", Placement.TYPE_SIZE, TYPE_COLOR, escape(box.type()));
        if (frame.open()) {
            double x = frame.x() + LEFT;
            double typeX = x + Placement.widthOf(box.name() + " ", Placement.NAME_SIZE);
            add(
                    "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"15\" fill=\"%s\" opacity=\"0.85\" pointer-events=\"none\"/>",
                    x,
                    frame.y() + 6,
                    typeX - x + Placement.widthOf(box.type(), Placement.TYPE_SIZE),
                    colors(box.shape()).fill());
            add(start + "font-weight=\"bold\">%s</text>", x, frame.y() + 18, escape(box.name()));
            add(start + "%s", typeX, frame.y() + 18, type);
        } else {
            double middle = frame.x() + frame.width() / 2;
            add(start + "text-anchor=\"middle\">%s</text>", middle, frame.y() + 16, escape(box.name()));
            add(start + "text-anchor=\"middle\" %s", middle, frame.y() + 29, type);
            if (!box.tasks().isEmpty()) {
                add(
                        start + "text-anchor=\"middle\" font-size=\"%d\" font-weight=\"bold\" fill=\"%s\">%s</text>",
                        middle,
                        frame.y() + 42,
                        Placement.TYPE_SIZE,
                        MAP_COLOR,
                        escape(box.note()));
            }
        }
    }

    private record Colors(String fill, String stroke) {}

    private static Colors colors(Shape shape) {
        return switch (shape) {
            case BEHAVIOR -> new Colors("#f2f7fd", "#9db8dc");
            case ARCHITECTURE -> new Colors("#fdf7ee", "#dcb885");
            case MAPPING -> new Colors("#f8f4fb", "#bda3d1");
            case PROCESS -> new Colors("#cfe2fa", "#2f62a8");
            case TASK -> new Colors("#fbdcae", "#a8650f");
            case MEDIUM, SEGMENT -> new Colors("#fff", "#6b7686");
            case QUANTITY -> new Colors("#d2efd9", "#2c7d46");
        };
    }

    private static String outline(Shape shape, Frame frame) {
        String paint = format(
                "fill=\"%s\" stroke=\"%s\"", colors(shape).fill(), colors(shape).stroke());
        double slant = frame.height() / 4;
        if (shape == Shape.QUANTITY) {
            return format(
                    "<path d=\"M%1$.1f %2$.1f l%3$.1f -%4$.1f h%5$.1f l%3$.1f %4$.1f l-%3$.1f %4$.1f h-%5$.1f z\" %6$s/>",
                    frame.x(),
                    frame.y() + frame.height() / 2,
                    slant,
                    frame.height() / 2,
                    frame.width() - 2 * slant,
                    paint);
        }
        return format(
                "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" rx=\"%.1f\" %s/>",
                frame.x(), frame.y(), frame.width(), frame.height(), shape == Shape.MEDIUM ? 1.5 * slant : 3.0, paint);
    }

    private static String line(Tie tie, List<Point> route) {
        String color = switch (tie) {
            case PORT, NEXT -> "#465063";
            case MAP -> MAP_COLOR;
            case SYNCH, WAKES -> "#8a3fc0";
            case EXCLUSIVE, CONFLICT -> "#c22b45";
            case ANNOTATE -> "#2c7d46";
        };
        String dashes = switch (tie) {
            case PORT, NEXT -> "none";
            case MAP, WAKES -> "6 3";
            case SYNCH -> "9 3 2 3";
            case EXCLUSIVE -> "12 4";
            case ANNOTATE, CONFLICT -> "2 3";
        };
        String points = route.stream()
                .map(point -> format("%.1f,%.1f", point.x(), point.y()))
                .collect(Collectors.joining(" "));
        String line = format(
                "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"1.2\" stroke-dasharray=\"%s\"/>",
                points, color, dashes);
        return tie == Tie.SYNCH || tie == Tie.EXCLUSIVE || tie == Tie.CONFLICT ? line : line + arrowhead(route, color);
    }

    private static String arrowhead(List<Point> route, String color) {
        Point before = route.get(route.size() - 2);
        Point tip = route.get(route.size() - 1);
        double angle = Math.toDegrees(Math.atan2(tip.y() - before.y(), tip.x() - before.x()));
        return format(
                "<path d=\"M0 0 l-7 -3 v6 z\" fill=\"%s\" transform=\"translate(%.1f %.1f) rotate(%.0f)\"/>",
                color, tip.x(), tip.y(), angle);
    }

    private static String tooltip(List<String> lines) {
        return "<title>" + escape(String.join("\n", lines)) + "</title>";
    }

    /** Characters that XML cannot hold at all are replaced. */
    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(c -> {
            boolean allowed = c == '\n' || (c >= ' ' && c < 0xD800) || (c >= 0xE000 && c < 0xFFFE) || c > 0xFFFF;
            if ("<>&\"'".indexOf(c) >= 0) {
                escaped.append("&#").append(c).append(';');
            } else {
                escaped.appendCodePoint(allowed ? c : 0xFFFD);
            }
        });
        return escaped.toString();
    }

    private static String word(Enum<?> kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    @SuppressWarnings("AnnotateFormatMethod") // That annotation would be the only use of its library.
    private void add(String template, Object... values) {
        body.append(format(template, values)).append('\n');
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String format(String template, Object... values) {
        return String.format(Locale.ROOT, template, values);
    }
}
