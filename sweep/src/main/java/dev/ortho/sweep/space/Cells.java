package dev.ortho.sweep.space;

import dev.ortho.builtins.ModelFailure;
import dev.ortho.ir.Type;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads numbers as spreadsheets write them, with either decimal sign and with groups of thousands. It never guesses. */
final class Cells {
    private static final String SPACE = "[\\s\\p{Z}\u200B\uFEFF]";
    private static final Pattern EDGES = Pattern.compile("^" + SPACE + "++|(?<!" + SPACE + ")" + SPACE + "++$");
    private static final Pattern NUMBER = Pattern.compile(
            "([-+\u2212]?)([0-9.,'\u2019\\p{Z}]*[0-9])([eE][-+]?[0-9]{1,3})?\\p{Z}*(%|[pnum\u00B5\u03BC]?s)?");
    private static final Pattern EITHER = Pattern.compile("[1-9][0-9]{0,2}[.,][0-9]{3}");

    /** A spreadsheet shows a long number with this many decimals, and saves what it shows. */
    private static final int ROUNDED_DECIMALS = 5;

    private final char separator;
    private final Set<Character> decimalSigns = new HashSet<>();

    /** The numbers are all those of the table. Those that can be read in only one way settle the others. */
    Cells(char separator, Stream<String> numbers) {
        this.separator = separator;
        numbers.map(NUMBER::matcher)
                .filter(number -> number.matches() && !isAmbiguous(number))
                .map(number -> decimalSign(number.group(2)))
                .filter(sign -> sign != ' ')
                .forEach(decimalSigns::add);
    }

    static String trim(String cell) {
        return EDGES.matcher(cell).replaceAll("");
    }

    static void refuseCurlyQuotes(String text) {
        if (text.matches("(?s)(.*[,{]\\s*)?[\u2018\u201C\u201D\u201E].*")) {
            throw new ModelFailure("this has curly quotes; use straight ones (\"), or none");
        }
    }

    /** The cell as {@code --set} takes it. What does not look like a number is left for that to refuse. */
    String number(String cell, Type type, String headingUnit) {
        Matcher number = NUMBER.matcher(cell);
        if (!number.matches()) {
            return cell;
        }
        boolean whole = type != Type.Primitive.TIME && !Parameters.isReal(type);
        String digits = number.group(2);
        String plain = withoutGroups(digits, isAmbiguous(number) ? settle(digits, whole) : decimalSign(digits));
        if (plain == null) {
            return cell;
        }
        BigDecimal value =
                new BigDecimal(number.group(1).replace('\u2212', '-') + plain + Objects.toString(number.group(3), ""));
        String unit = Objects.requireNonNullElse(number.group(4), headingUnit);
        if (type == Type.Primitive.TIME) {
            return unit.isEmpty() ? cell : value.toPlainString() + " " + unit.replaceAll("[\u00B5\u03BC]", "u");
        } else if (!unit.isEmpty()) {
            return unit.equals("%") && !whole ? value.movePointLeft(2).toString() : cell;
        } else if (whole && value.scale() < 0 && new BigDecimal(plain).scale() >= ROUNDED_DECIMALS) {
            throw new ModelFailure(
                    "a spreadsheet may have rounded " + cell + "; format the cell to show all of its digits");
        }
        return whole ? value.stripTrailingZeros().toPlainString() : value.toString();
    }

    private static boolean isAmbiguous(Matcher number) {
        return number.group(3) == null && EITHER.matcher(number.group(2)).matches();
    }

    /** The decimal sign that the digits show, or a space if they show none. */
    private static char decimalSign(String digits) {
        int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
        if (last < 0) {
            return ' ';
        }
        char sign = digits.charAt(last);
        return digits.indexOf(sign) == last ? sign : other(sign);
    }

    /** The decimal sign for a number like 1,234. */
    private char settle(String digits, boolean whole) {
        char sign = decimalSign(digits);
        if (decimalSigns.size() == 1) {
            return decimalSigns.iterator().next();
        } else if (sign == '.' && separator == ',' && !whole) {
            return sign;
        }
        String ungrouped = digits.replace(String.valueOf(sign), "");
        throw new ModelFailure("in %s the '%s' may group thousands or begin the decimals; write %s or %1$s0"
                .formatted(digits, sign, ungrouped));
    }

    /** With a point for the decimal sign. Null if the groups are not of three digits. */
    private static @Nullable String withoutGroups(String digits, char decimalSign) {
        int at = decimalSign == ' ' ? -1 : digits.indexOf(decimalSign);
        String whole = at < 0 ? digits : digits.substring(0, at);
        String fraction = at < 0 ? "" : "." + digits.substring(at + 1);
        boolean wellFormed = whole.matches("[0-9]*|[1-9][0-9]{0,2}([^0-9])[0-9]{3}(\\1[0-9]{3}){0,9}")
                && fraction.matches("(\\.[0-9]+)?");
        return wellFormed ? whole.replaceAll("[^0-9]", "") + fraction : null;
    }

    private static char other(char sign) {
        return sign == '.' ? ',' : '.';
    }
}
