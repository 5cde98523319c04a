package dev.ortho.sdf3;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

/** SDF3's numbers, and its lists of them: {@code 3,1}, or {@code 2*5,0} for {@code 5,5,0}. */
final class Numbers {
    private static final int MOST_PHASES = 100_000;

    /** The sum of a list then fits a long with room to spare. */
    private static final long LARGEST = 1_000_000_000_000L;

    private static final Pattern DECIMAL =
            Pattern.compile("\\+?([0-9]{1,40}(\\.[0-9]{0,40})?|\\.[0-9]{1,40})([eE][+-]?[0-9]{1,2})?");

    private Numbers() {}

    static List<BigDecimal> list(Element element, String attribute) {
        String text = element.required(attribute);
        if (text.contains(";")) {
            throw element.error(
                    "'" + attribute + "' has a ';'; phases are parted by commas, and initial phases are not supported");
        }
        List<BigDecimal> values = new ArrayList<>();
        for (String item : text.split(",", -1)) {
            int star = item.indexOf('*');
            long count = star < 0 ? 1 : whole(element, attribute, number(element, attribute, item.substring(0, star)));
            if (values.size() + count > MOST_PHASES) {
                throw element.error("'" + attribute + "' has more than " + MOST_PHASES + " phases");
            }
            values.addAll(Collections.nCopies((int) count, number(element, attribute, item.substring(star + 1))));
        }
        if (values.isEmpty()) {
            throw element.error("'" + attribute + "' has no phase");
        }
        return values;
    }

    static List<Long> wholeList(Element element, String attribute) {
        return list(element, attribute).stream()
                .map(value -> whole(element, attribute, value))
                .toList();
    }

    /** An attribute that is missing or empty is 0. */
    static long wholeOrZero(Element element, String attribute) {
        return element.attribute(attribute)
                .filter(text -> !text.isEmpty())
                .map(text -> whole(element, attribute, number(element, attribute, text)))
                .orElse(0L);
    }

    private static BigDecimal number(Element element, String attribute, String text) {
        String digits = text.strip();
        if (!DECIMAL.matcher(digits).matches() || new BigDecimal(digits).compareTo(BigDecimal.valueOf(LARGEST)) > 0) {
            throw element.error("'" + attribute + "' needs a number from 0 to " + LARGEST + ", not '" + digits + "'");
        }
        return new BigDecimal(digits).stripTrailingZeros();
    }

    private static long whole(Element element, String attribute, BigDecimal value) {
        if (value.scale() > 0) {
            throw element.error("'" + attribute + "' needs a whole number, not " + value.toPlainString());
        }
        return value.longValueExact();
    }
}
