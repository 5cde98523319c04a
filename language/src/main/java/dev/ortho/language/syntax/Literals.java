package dev.ortho.language.syntax;

import dev.ortho.builtins.ModelFailure;
import dev.ortho.builtins.Times;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Location;
import dev.ortho.ir.Scalars;
import dev.ortho.ir.Type.Primitive;
import dev.ortho.metamodel.core.NumberLiteral;
import dev.ortho.metamodel.core.QuotedLiteral;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The values of number, time, character and string literals. */
public final class Literals {
    private static final int MAX_NUMBER_LENGTH = 1000;
    private static final String DIGITS = "[0-9](?:[0-9_]*[0-9])?";
    private static final Pattern WHOLE = Pattern.compile(
            "(?:0[xX](?<hex>\\p{XDigit}(?:[\\p{XDigit}_]*\\p{XDigit})?)|0[bB](?<binary>[01](?:[01_]*[01])?)"
                    + "|0(?<octal>[0-7_]*[0-7])|(?<decimal>0|[1-9](?:[0-9_]*[0-9])?))(?<long>[lL])?");
    private static final Pattern REAL = Pattern.compile("(?![0-9_]+$)(?<number>(?:" + DIGITS + "(?:\\.(?:" + DIGITS
            + ")?)?|\\." + DIGITS + ")(?:[eE][-+]?[0-9]{1,4})?)(?<suffix>[fFdD])?");
    private static final Pattern WITH_UNIT = Pattern.compile("(.*[0-9.])([pnum]?s)");
    private static final Pattern ESCAPE =
            Pattern.compile("\\\\(?:u+(\\p{XDigit}{4})|([0-3][0-7]{2}|[0-7]{1,2})|(.))", Pattern.DOTALL);

    private Literals() {}

    /** With {@code negated}, the literal and the minus sign before it, as only that makes the lowest int valid. */
    public static Expr.Literal number(NumberLiteral literal, boolean negated, Location at) {
        String text = literal.getText();
        if (text.length() > MAX_NUMBER_LENGTH) {
            throw Rejection.at(at, "this number has too many digits");
        } else if (literal.getUnit() != null) {
            return time(text, literal.getUnit(), negated, at);
        }
        Matcher whole = WHOLE.matcher(text);
        if (whole.matches()) {
            return whole(whole, negated, at);
        }
        Matcher real = REAL.matcher(text);
        if (real.matches()) {
            return real(real, negated, at);
        }
        Matcher joined = WITH_UNIT.matcher(text);
        if (joined.matches()) {
            return time(joined.group(1), joined.group(2), negated, at);
        }
        throw malformed(text, at);
    }

    public static Expr.Literal quoted(QuotedLiteral literal, Location at) {
        String text = literal.getText();
        String value = ESCAPE.matcher(text.substring(1, text.length() - 1))
                .replaceAll(escape -> Matcher.quoteReplacement(Character.toString(unescape(escape, at))));
        if (text.startsWith("\"")) {
            return new Expr.Literal(value, Primitive.STRING, at);
        } else if (value.codePointCount(0, value.length()) != 1) {
            throw Rejection.at(at, "single quotes hold one character; write a string in double quotes");
        }
        return new Expr.Literal(value.codePointAt(0), Primitive.INT, at);
    }

    private static int unescape(MatchResult escape, Location at) {
        if (escape.group(1) != null) {
            return Integer.parseInt(escape.group(1), 16);
        } else if (escape.group(2) != null) {
            return Integer.parseInt(escape.group(2), 8);
        }
        int known = "btnfrs\"'\\".indexOf(escape.group(3));
        if (known < 0) {
            throw Rejection.at(at, "'" + escape.group() + "' is not an escape sequence; write \\\\ for a backslash");
        }
        return "\b\t\n\f\r \"'\\".charAt(known);
    }

    private static Expr.Literal whole(Matcher literal, boolean negated, Location at) {
        BigInteger magnitude = magnitude(literal);
        BigInteger value = negated ? magnitude.negate() : magnitude;
        // A decimal literal needs a bit for its sign; the others spell out all the bits.
        int bits = literal.group("decimal") != null ? value.bitLength() + 1 : magnitude.bitLength();
        if (bits > Long.SIZE) {
            throw Rejection.at(at, literal.group() + " is out of range for a long");
        } else if (literal.group("long") != null) {
            return new Expr.Literal(value.longValue(), Primitive.LONG, at);
        } else if (bits > Integer.SIZE) {
            throw Rejection.at(
                    at, literal.group() + " is out of range for an int; write " + literal.group() + "L for a long");
        }
        return new Expr.Literal(value.intValue(), Primitive.INT, at);
    }

    private static BigInteger magnitude(Matcher literal) {
        if (literal.group("hex") != null) {
            return new BigInteger(plain(literal.group("hex")), 16);
        } else if (literal.group("binary") != null) {
            return new BigInteger(plain(literal.group("binary")), 2);
        } else if (literal.group("octal") != null) {
            return new BigInteger(plain(literal.group("octal")), 8);
        }
        return new BigInteger(plain(literal.group("decimal")));
    }

    private static Expr.Literal real(Matcher literal, boolean negated, Location at) {
        String digits = (negated ? "-" : "") + plain(literal.group("number"));
        boolean single = "f".equalsIgnoreCase(literal.group("suffix"));
        Primitive type = single ? Primitive.FLOAT : Primitive.DOUBLE;
        double value = single ? Float.parseFloat(digits) : Double.parseDouble(digits);
        if (Double.isInfinite(value) || (value == 0 && new BigDecimal(digits).signum() != 0)) {
            throw Rejection.at(at, literal.group() + " is out of range for a " + type);
        }
        return new Expr.Literal(Scalars.convert(value, type), type, at);
    }

    private static Expr.Literal time(String text, String unit, boolean negated, Location at) {
        Matcher whole = WHOLE.matcher(text);
        Matcher real = REAL.matcher(text);
        BigDecimal amount;
        if (whole.matches()) {
            amount = new BigDecimal(magnitude(whole));
        } else if (real.matches()) {
            amount = new BigDecimal(plain(real.group("number")));
        } else {
            throw malformed(text, at);
        }
        try {
            return new Expr.Literal(Times.of(negated ? amount.negate() : amount, unit), Primitive.TIME, at);
        } catch (ModelFailure e) {
            throw Rejection.at(at, String.valueOf(e.getMessage()));
        }
    }

    private static Rejection malformed(String text, Location at) {
        String reason = text.matches("0[0-9_]*[89][0-9_]*") ? "; a leading 0 makes it octal" : "";
        return Rejection.at(at, "'" + text + "' is not a number" + reason);
    }

    private static String plain(String digits) {
        return digits.replace("_", "");
    }
}
