package dev.ortho.conformance.generator;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Random expressions that are Java's and Ortho's alike, with only the parentheses that precedence asks for. The one
 * difference is the cast to {@code byte}, which is always written {@code (byte)(x)}.
 */
public final class JavaExpressions {
    /** The types of the variables. One of each, {@code int0}, is only read; another, {@code int1}, may be written. */
    public static final List<String> TYPES = List.of("short", "int", "long", "float", "double", "bool");

    private static final List<String> NUMBERS = TYPES.subList(0, 5);
    private static final Map<String, String> LITERALS = Map.of(
            "int",
                    "0 1 2 3 7 31 32 33 255 256 -1 -7 0x7FFF 0x8000 0xFFFFFFFF 017 0b101 1_000 16777217 2147483647 -2147483648",
            "long", "0L 1L 63L 64L -1L 4294967296L 0x8000000000000000L 9007199254740993L 9223372036854775807L",
            "float", "0f -0f 0.1f 1.5f -2.5f 1e10f 3.4e38f 1e-45f 16777216f",
            "double", "0.0 -0.0 0.1 0.5 -1.5 2d .25 1e19 1e-3 1e7 1.7e308 4.9e-324",
            "bool", "true false");

    /** The binary operators, from the one that binds least. */
    private static final List<List<String>> LEVELS = Stream.of(
                    "||", "&&", "|", "^", "&", "== !=", "< <= > >=", "<< >> >>>", "+ -", "* / %")
            .map(level -> List.of(level.split(" ", -1)))
            .toList();

    private static final int ASSIGNMENT = -2;
    private static final int CHOICE = -1;
    private static final int UNARY = LEVELS.size();
    private static final int PRIMARY = UNARY + 1;

    private record Text(String text, int level) {
        String atLeast(int wanted) {
            return level >= wanted ? text : "(" + text + ")";
        }
    }

    private final SplittableRandom random;

    public JavaExpressions(long seed) {
        random = new SplittableRandom(seed);
    }

    /** An expression of any type. None divides a whole number by zero. */
    public String next() {
        int depth = random.nextInt(1, 6);
        return (random.nextInt(8) == 0 ? text(depth) : of(pick(TYPES), depth)).text;
    }

    public String literal(String type) {
        return type.equals("short")
                ? "(short) " + literal("int")
                : pick(List.of(LITERALS.get(type).split(" ", -1)));
    }

    private Text text(int depth) {
        Text left = binary(of(pick(NUMBERS), depth - 1), "+", of(pick(NUMBERS), depth - 1));
        return binary(binary(left, "+", new Text("\"|\"", PRIMARY)), "+", of(pick(TYPES), depth - 1));
    }

    private Text of(String type, int depth) {
        if (depth <= 0) {
            return random.nextBoolean()
                    ? new Text(literal(type), UNARY)
                    : new Text(type + (random.nextInt(4) == 0 ? 1 : 0), PRIMARY);
        }
        return switch (random.nextInt(12)) {
            case 0 ->
                new Text(
                        of("bool", depth - 1).atLeast(0) + " ? " + of(type, depth - 1).text + " : "
                                + of(beside(type), depth - 1).atLeast(CHOICE),
                        CHOICE);
            case 1 -> assignment(type, depth - 1);
            default -> type.equals("bool") ? condition(depth - 1) : number(type, depth - 1);
        };
    }

    private Text condition(int depth) {
        return switch (random.nextInt(5)) {
            case 0 -> new Text("!" + of("bool", depth).atLeast(UNARY), UNARY);
            case 1, 2 ->
                binary(of("bool", depth), pick(List.of("&&", "||", "&", "|", "^", "==", "!=")), of("bool", depth));
            default ->
                binary(
                        of(pick(NUMBERS), depth),
                        pick(List.of("<", "<=", ">", ">=", "==", "!=")),
                        of(pick(NUMBERS), depth));
        };
    }

    private Text number(String type, int depth) {
        int kind = random.nextInt(8);
        if (kind == 0 || type.equals("short")) {
            return type.equals("int") && random.nextBoolean()
                    ? new Text("(byte)(" + of(pick(NUMBERS), depth).text + ")", UNARY)
                    : new Text("(" + type + ") " + of(pick(NUMBERS), depth).atLeast(UNARY), UNARY);
        } else if (kind == 1) {
            return new Text(
                    pick(isWhole(type) ? List.of("- ", "+ ", "~") : List.of("- ", "+ "))
                            + of(type, depth).atLeast(UNARY),
                    UNARY);
        }
        String operator = operator(type);
        if (operator.length() > 1) {
            return binary(of(type, depth), operator, of(upTo("long"), depth));
        }
        boolean widerFirst = random.nextBoolean();
        return binary(
                of(widerFirst ? type : upTo(type), depth),
                operator,
                operand(operator, type, widerFirst ? upTo(type) : type, depth));
    }

    private Text assignment(String type, int depth) {
        String place = type + "1";
        if (type.equals("bool")) {
            return new Text(place + pick(List.of(" = ", " &= ", " |= ", " ^= ")) + of(type, depth).text, ASSIGNMENT);
        }
        String operator = operator(type);
        return switch (random.nextInt(4)) {
            case 0 -> new Text(place + pick(List.of("++", "--")), PRIMARY);
            case 1 -> new Text(pick(List.of("++", "--")) + place, UNARY);
            default -> {
                String other = "+-*".contains(operator) || !isWhole(type) ? pick(NUMBERS) : upTo("long");
                yield new Text(place + " " + operator + "= " + operand(operator, type, other, depth).text, ASSIGNMENT);
            }
        };
    }

    /** The right operand of an operation whose result has a type. */
    private Text operand(String operator, String result, String type, int depth) {
        Text operand = of(type, depth);
        return isWhole(result) && "/%".contains(operator) ? binary(operand, "|", new Text("1", PRIMARY)) : operand;
    }

    private String operator(String type) {
        List<String> all = List.of("+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>", ">>>");
        return pick(isWhole(type) ? all : all.subList(0, 5));
    }

    private static Text binary(Text left, String operator, Text right) {
        int level = IntStream.range(0, LEVELS.size())
                .filter(i -> LEVELS.get(i).contains(operator))
                .findFirst()
                .orElseThrow();
        return new Text(left.atLeast(level) + " " + operator + " " + right.atLeast(level + 1), level);
    }

    /** Where a choice of type float goes on to be a double, javac skips the rounding to float that its language asks for. */
    private String beside(String type) {
        return type.equals("float") ? pick(List.of("short", "float")) : upTo(type);
    }

    /** The type, or one that widens to it. */
    private String upTo(String type) {
        return type.equals("bool") ? type : pick(NUMBERS.subList(0, NUMBERS.indexOf(type) + 1));
    }

    private static boolean isWhole(String type) {
        return NUMBERS.indexOf(type) < NUMBERS.indexOf("float");
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
