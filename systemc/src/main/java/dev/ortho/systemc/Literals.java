package dev.ortho.systemc;

import dev.ortho.builtins.Decimals;
import dev.ortho.builtins.Times;
import dev.ortho.ir.Declaration;
import dev.ortho.ir.Type;
import dev.ortho.ir.Type.Primitive;
import dev.ortho.systemc.Code.Precedence;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Spells values that are known at the time of the export. */
final class Literals {
    private final CppScope scope;

    Literals(CppScope scope) {
        this.scope = scope;
    }

    /** The value is as in {@link Instance#settings}. */
    Code of(Object value, Type type) {
        if (type instanceof Type.Array array) {
            return array(
                    array,
                    ((List<?>) value)
                            .stream()
                                    .map(element -> of(element, array.element()))
                                    .toList());
        } else if (type instanceof Type.Struct struct) {
            Iterator<Type> types = scope.globals.program.fieldTypes(struct).iterator();
            return struct(
                    struct,
                    ((List<?>) value)
                            .stream().map(field -> of(field, types.next())).toList());
        } else if (type instanceof Type.Enumeration enumeration) {
            List<String> values = scope.globals
                    .program
                    .declaration(enumeration.name(), Declaration.Enumeration.class)
                    .literals();
            return values.isEmpty()
                    ? zero(type)
                    : Code.of(scope.type(type) + "::"
                            + scope.globals.part(enumeration.name(), values.get((Integer) value)));
        }
        return switch ((Primitive) type) {
            case BOOL -> Code.of(value.toString());
            case STRING -> string((String) value);
            case TIME -> time((Long) value);
            case FLOAT, DOUBLE -> real((Number) value, type);
            default -> whole(((Number) value).longValue());
        };
    }

    Code zero(Type type) {
        if (type == Primitive.BOOL) {
            return Code.of("false");
        } else if (type instanceof Primitive && type != Primitive.STRING) {
            return of(type == Primitive.TIME ? (Object) 0L : (Object) 0, type);
        }
        return Code.of(scope.type(type) + "()");
    }

    /** An initializer list would copy what can be moved. */
    Code array(Type.Array type, List<Code> elements) {
        if (elements.isEmpty()) {
            return zero(type);
        }
        return Passing.isCostly(type.element())
                ? Code.of(scope.runtime("arrayOf") + scope.typeArguments(List.of(type.element())) + "({"
                        + Code.list(elements) + "})")
                : Code.of(scope.type(type) + "{" + Code.list(elements) + "}");
    }

    Code struct(Type.Struct type, List<Code> fields) {
        return type.isShared()
                ? Code.call(scope.type(type), fields)
                : Code.of(scope.type(type) + "{" + Code.list(fields) + "}");
    }

    /** The same value in the model's own type. */
    Code exact(Code code, Type type) {
        return code.isRaw() ? Code.call(scope.type(type), code) : code;
    }

    /** A C string, for a message. */
    static String quoted(String text) {
        StringBuilder literal = new StringBuilder("\"");
        for (int c : text.codePoints().toArray()) {
            if (c == '"' || c == '\\' || (c == '?' && literal.charAt(literal.length() - 1) == '?')) {
                literal.append('\\').appendCodePoint(c);
            } else if (c == '\n' || c == '\t') {
                literal.append(c == '\n' ? "\\n" : "\\t");
            } else if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
                for (byte b : Character.toString(c).getBytes(StandardCharsets.UTF_8)) {
                    literal.append(String.format(Locale.ROOT, "\\%03o", b & 0xFF));
                }
            } else {
                literal.appendCodePoint(Character.getType(c) == Character.SURROGATE ? '?' : c);
            }
        }
        return literal.append('"').toString();
    }

    static Code raw(String text) {
        return new Code(text, text.startsWith("-") ? Precedence.UNARY : Precedence.PRIMARY, true, false);
    }

    /** C++ reads a minus sign apart from its number, which the least of a type then does not fit. */
    private static Code whole(long value) {
        boolean isLeast = value == Long.MIN_VALUE || value == Integer.MIN_VALUE;
        return raw(isLeast ? "(" + (value + 1) + " - 1)" : Long.toString(value));
    }

    private Code string(String text) {
        if (text.codePoints().noneMatch(c -> c == 0 || Character.getType(c) == Character.SURROGATE)) {
            return raw(quoted(text));
        }
        String units = text.chars().mapToObj(Integer::toString).collect(Collectors.joining(", "));
        return Code.of(scope.runtime("String") + "(std::u16string{" + units + "})");
    }

    private Code time(long picoseconds) {
        if (picoseconds == Long.MIN_VALUE) {
            return Code.of(scope.runtime("Time") + "{" + whole(picoseconds).text() + "}");
        }
        return Code.of(
                Times.format(picoseconds).replace(' ', '_'), picoseconds < 0 ? Precedence.UNARY : Precedence.PRIMARY);
    }

    private static Code real(Number number, Type type) {
        double value = number.doubleValue();
        String text;
        if (Double.isFinite(value)) {
            text = type == Primitive.FLOAT ? Decimals.text(number.floatValue()) + "f" : Decimals.text(value);
        } else {
            text = (value < 0 ? "-" : "") + "std::numeric_limits<" + type + ">::"
                    + (Double.isNaN(value) ? "quiet_NaN()" : "infinity()");
        }
        return Code.of(text, raw(text).precedence());
    }
}
