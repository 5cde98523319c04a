package dev.ortho.mapping;

import dev.ortho.builtins.ModelFailure;
import dev.ortho.builtins.Pasted;
import dev.ortho.builtins.Times;
import dev.ortho.ir.Declaration;
import dev.ortho.ir.Program;
import dev.ortho.ir.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a value of a known type from the command line. It fails with a {@link ModelFailure}. */
final class ValueParser {
    private static final Pattern WHOLE = Pattern.compile(
            "([-+]?)(?:0x([0-9a-f][0-9a-f_]*)|0b([01][01_]*)|([0-9][0-9_]*))l?", Pattern.CASE_INSENSITIVE);
    private static final Pattern REAL = Pattern.compile(
            "[-+]?([0-9][0-9_]*\\.?[0-9_]*|\\.[0-9][0-9_]*)(e[-+]?[0-9]+)?[fd]?", Pattern.CASE_INSENSITIVE);

    private final Program program;

    ValueParser(Program program) {
        this.program = program;
    }

    /** A string is taken as it stands, quotes and spaces included. */
    Object parse(String text, Type type) {
        try {
            return type == Type.Primitive.STRING ? text : value(text.strip(), type);
        } catch (ModelFailure failure) {
            throw new ModelFailure(failure.getMessage() + Pasted.hint(text));
        }
    }

    private Object value(String text, Type type) {
        if (type instanceof Type.Array array) {
            return parts(text).stream()
                    .map(part -> value(part, array.element()))
                    .toArray();
        } else if (type instanceof Type.Struct struct) {
            return struct(text, struct);
        } else if (type instanceof Type.Enumeration enumeration) {
            return literal(text, enumeration);
        }
        return switch ((Type.Primitive) type) {
            case BOOL -> truth(text);
            case BYTE -> Integer.valueOf((int) whole(text, type, 0, 255));
            case SHORT -> Integer.valueOf((int) whole(text, type, Short.MIN_VALUE, Short.MAX_VALUE));
            case INT -> Integer.valueOf((int) whole(text, type, Integer.MIN_VALUE, Integer.MAX_VALUE));
            case LONG -> Long.valueOf(whole(text, type, Long.MIN_VALUE, Long.MAX_VALUE));
            case FLOAT, DOUBLE -> real(text, type);
            case TIME -> Long.valueOf(Times.parse(text));
            case STRING, VOID -> unquoted(text);
        };
    }

    private static boolean truth(String text) {
        if (!text.equals("true") && !text.equals("false")) {
            throw new ModelFailure("'" + text + "' is not a bool; write true or false");
        }
        return text.equals("true");
    }

    private static long whole(String text, Type type, long least, long most) {
        Matcher literal = WHOLE.matcher(text);
        if (!literal.matches()) {
            throw new ModelFailure("'" + text + "' is not a whole number");
        }
        int group = literal.group(2) != null ? 2 : literal.group(3) != null ? 3 : 4;
        int radix = group == 2 ? 16 : group == 3 ? 2 : 10;
        BigInteger value =
                new BigInteger(literal.group(1) + literal.group(group).replace("_", ""), radix);
        // As in a model, hexadecimal and binary digits may give the sign bit of an int or a long.
        int width = type == Type.Primitive.LONG ? Long.SIZE : Integer.SIZE;
        if (radix != 10 && value.signum() > 0 && value.bitLength() == width && most >= Integer.MAX_VALUE) {
            return value.longValue();
        } else if (value.bitLength() >= Long.SIZE || value.longValue() < least || value.longValue() > most) {
            throw new ModelFailure(text + " is outside the range of " + type + ", " + least + " to " + most);
        }
        return value.longValue();
    }

    private static Object real(String text, Type type) {
        if (!REAL.matcher(text).matches()) {
            throw new ModelFailure("'" + text + "' is not a number; write it like 2, 0.5 or 1e-3");
        }
        String digits = text.replace("_", "");
        Number value = type == Type.Primitive.FLOAT ? (Number) Float.valueOf(digits) : (Number) Double.valueOf(digits);
        if (Double.isInfinite(value.doubleValue())) {
            throw new ModelFailure(text + " is too large for a " + type);
        }
        return value;
    }

    private int literal(String text, Type.Enumeration type) {
        List<String> literals =
                program.declaration(type.name(), Declaration.Enumeration.class).literals();
        String name = text.startsWith(type + ".") ? text.substring(text.indexOf('.') + 1) : text;
        if (!literals.contains(name)) {
            throw new ModelFailure("'" + name + "' is not a value of " + type + Hints.among(name, literals, "it has"));
        }
        return literals.indexOf(name);
    }

    private Object struct(String text, Type.Struct type) {
        List<Type> fields = program.fieldTypes(type);
        List<String> parts = parts(text);
        if (parts.size() != fields.size()) {
            throw new ModelFailure(
                    type + " takes one value for each field, " + fields.size() + " in all, not " + parts.size());
        }
        return IntStream.range(0, parts.size())
                .mapToObj(i -> value(parts.get(i), fields.get(i)))
                .toArray();
    }

    /** The parts of {@code {a, b}}. The outermost braces may be left out, since a shell would expand them. */
    private static List<String> parts(String text) {
        List<String> parts = split(text);
        boolean braced = parts.size() == 1 && text.startsWith("{") && text.endsWith("}");
        return braced ? split(text.substring(1, text.length() - 1).strip()) : parts;
    }

    /** Splits at the commas that are outside braces and quotes. */
    private static List<String> split(String text) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        boolean quoted = false;
        for (int i = 0; i < text.length() && depth >= 0; i++) {
            char c = text.charAt(i);
            if (c == '"') {
                quoted = !quoted;
            } else if (!quoted && (c == '{' || c == '}')) {
                depth += c == '{' ? 1 : -1;
            } else if (!quoted && depth == 0 && c == ',') {
                parts.add(text.substring(start, i).strip());
                start = i + 1;
            }
        }
        if (quoted || depth != 0) {
            throw new ModelFailure(quoted ? "a quote is not closed" : "the braces do not match");
        } else if (!text.isEmpty()) {
            parts.add(text.substring(start).strip());
        }
        return parts;
    }

    private static String unquoted(String text) {
        boolean quoted = text.length() >= 2 && text.startsWith("\"") && text.endsWith("\"");
        return quoted ? text.substring(1, text.length() - 1) : text;
    }
}
