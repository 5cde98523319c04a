package dev.ortho.sweep.space;

import dev.ortho.builtins.ModelFailure;
import dev.ortho.builtins.Times;
import dev.ortho.ir.Type;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads {@code NAME=VALUES}. What is wrong with it is a {@link ModelFailure}. */
final class FactorParser {
    private static final int FINE_STEPS = 1_000_000;
    private static final int MOST_ELEMENTS = 1000;
    private static final Pattern SPAN = Pattern.compile("(.+)\\[([0-9]{1,4})\\.\\.([0-9]{1,4})]");
    private static final Pattern RANGE = Pattern.compile("(.+?)\\.\\.(.+?)(?::\\s*([x*])?(.+))?");

    private final Parameters parameters;
    private final String column;
    private final Type type;

    private FactorParser(Parameters parameters, String column) {
        this.parameters = parameters;
        this.column = column;
        type = parameters.typeOf(column);
    }

    static String nameOf(String text) {
        int sign = text.indexOf('=');
        if (sign < 1) {
            throw new ModelFailure("write it as NAME=A,B,C or NAME=1..8");
        }
        return text.substring(0, sign).strip();
    }

    /** One factor, or one for each element if the name is like {@code core[0..5]}. */
    static List<Factor> parse(String text, Parameters parameters) {
        String values = text.substring(text.indexOf('=') + 1);
        return columns(nameOf(text)).stream()
                .map(column -> new FactorParser(parameters, column).factor(values))
                .toList();
    }

    private static List<String> columns(String name) {
        Matcher span = SPAN.matcher(name);
        if (!span.matches()) {
            return List.of(name);
        }
        int first = Integer.parseInt(span.group(2));
        int last = Integer.parseInt(span.group(3));
        if (last < first || last - first >= MOST_ELEMENTS) {
            throw new ModelFailure("'" + name + "' must name from 1 to " + MOST_ELEMENTS + " elements, lowest first");
        }
        return IntStream.rangeClosed(first, last)
                .mapToObj(i -> span.group(1) + "[" + i + "]")
                .toList();
    }

    private Factor factor(String text) {
        Cells.refuseCurlyQuotes(text);
        List<Factor> items =
                split(text.replace('\u00A0', ' ')).stream().map(this::item).toList();
        if (items.size() == 1) {
            return items.get(0);
        }
        Set<String> values = new LinkedHashSet<>();
        for (Factor item : items) {
            if (item.kind() == Factor.Kind.CONTINUOUS || item.size() > Space.MOST_POINTS) {
                throw new ModelFailure("a range in a list needs a step, and at most a million values");
            }
            for (long i = 0; i < item.size(); i++) {
                values.add(item.level(i));
            }
        }
        return listed(List.copyOf(values));
    }

    private Factor listed(List<String> values) {
        Factor.Kind kind = parameters.isNumeric(column) ? Factor.Kind.ORDERED : Factor.Kind.UNORDERED;
        return new Factor(column, values.size(), position -> values.get((int) position), kind);
    }

    private Factor item(String text) {
        Matcher range = RANGE.matcher(text);
        if (text.isEmpty()) {
            throw new ModelFailure("a value is missing");
        } else if (!parameters.isNumeric(column) || !range.matches()) {
            boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
            return listed(List.of(parameters.canonical(column, quoted ? text.substring(1, text.length() - 1) : text)));
        }
        BigDecimal first = amount(range.group(1));
        BigDecimal last = amount(range.group(2));
        if (last.compareTo(first) < 0) {
            throw new ModelFailure("the range " + text + " is empty; write the lower end first");
        } else if (range.group(3) != null) {
            return geometric(first, last, range.group(4).strip());
        } else if (range.group(4) != null) {
            return stepped(first, last, amount(range.group(4)), Factor.Kind.ORDERED);
        } else if (first.compareTo(last) == 0 || (!Parameters.isReal(type) && type != Type.Primitive.TIME)) {
            return stepped(first, last, BigDecimal.ONE, Factor.Kind.ORDERED);
        }
        BigDecimal fine = last.subtract(first).divide(BigDecimal.valueOf(FINE_STEPS), MathContext.DECIMAL128);
        return stepped(first, last, Parameters.isReal(type) ? fine : fine.max(BigDecimal.ONE), Factor.Kind.CONTINUOUS);
    }

    /** In decimal arithmetic, so that 0.1..0.3:0.1 ends at 0.3. */
    private Factor stepped(BigDecimal first, BigDecimal last, BigDecimal step, Factor.Kind kind) {
        if (step.signum() <= 0) {
            throw new ModelFailure("a step must be more than 0");
        }
        BigDecimal steps = last.subtract(first).divideToIntegralValue(step);
        if (steps.compareTo(BigDecimal.valueOf(1L << 50)) > 0) {
            throw new ModelFailure("the range has too many values; give it a larger step");
        }
        return new Factor(
                column, steps.longValue() + 1, i -> spell(first.add(step.multiply(BigDecimal.valueOf(i)))), kind);
    }

    private Factor geometric(BigDecimal first, BigDecimal last, String ratio) {
        if (first.signum() <= 0 || !ratio.matches("[0-9]{1,9}(\\.[0-9]{1,3})?") || Double.parseDouble(ratio) <= 1) {
            throw new ModelFailure("a range that multiplies starts above 0, and has a factor above 1, as in 1..64:x2");
        }
        Set<String> values = new LinkedHashSet<>();
        for (BigDecimal value = first;
                value.compareTo(last) <= 0;
                value = value.multiply(new BigDecimal(ratio), MathContext.DECIMAL128)) {
            values.add(spell(value));
        }
        return listed(List.copyOf(values));
    }

    /** A time is in picoseconds. */
    private BigDecimal amount(String text) {
        String value = parameters.canonical(column, text);
        return type == Type.Primitive.TIME ? BigDecimal.valueOf(Times.parse(value)) : new BigDecimal(value);
    }

    private String spell(BigDecimal amount) {
        String text = Parameters.isReal(type)
                ? amount.toString()
                : amount.setScale(0, RoundingMode.HALF_EVEN).toPlainString();
        return parameters.canonical(column, type == Type.Primitive.TIME ? text + "ps" : text);
    }

    /** At the commas that are outside braces and quotes. */
    private static List<String> split(String text) {
        List<String> items = new ArrayList<>();
        int depth = 0;
        int start = 0;
        boolean quoted = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            quoted ^= c == '"';
            if (!quoted && (c == '{' || c == '}')) {
                depth += c == '{' ? 1 : -1;
            } else if (!quoted && depth == 0 && c == ',') {
                items.add(text.substring(start, i).strip());
                start = i + 1;
            }
        }
        if (quoted || depth != 0) {
            throw new ModelFailure(quoted ? "a quote is not closed" : "the braces do not match");
        }
        items.add(text.substring(start).strip());
        return items;
    }
}
