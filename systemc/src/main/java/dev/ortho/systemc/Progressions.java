package dev.ortho.systemc;

import dev.ortho.ir.Type;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the loops in what elaboration has unrolled: values and indices that grow by a fixed step. */
final class Progressions {
    private static final Pattern INDEX = Pattern.compile("(?<=\\[)\\d+(?=])");
    private static final int SHORTEST_LOOP = 3;

    private Progressions() {}

    /** An expression in an index that gives each of the values in turn, or null if they follow no such rule. */
    static @Nullable String rule(List<Object> values, Type type, CppScope scope, String index) {
        Literals literals = new Literals(scope);
        String start = literals.of(values.get(0), type).text();
        if (values.stream().allMatch(values.get(0)::equals)) {
            return start;
        } else if (!Operators.isWrapped(type) && type != Type.Primitive.TIME) {
            return null;
        }
        List<Long> numbers =
                values.stream().map(value -> ((Number) value).longValue()).toList();
        long step = stepOf(numbers).orElse(0);
        long size = Math.abs(step);
        if (size <= 0 || (type == Type.Primitive.INT && size > Integer.MAX_VALUE)) {
            return null;
        }
        String factor = size == 1 && type != Type.Primitive.TIME
                ? ""
                : literals.of(size, type).text() + " * ";
        String term =
                factor + (type == Type.Primitive.INT ? index : scope.type(Type.Primitive.LONG) + "(" + index + ")");
        return step > 0 && numbers.get(0) == 0 ? term : start + (step > 0 ? " + " : " - ") + term;
    }

    /** The step from each to the next, if that is always the same. */
    private static OptionalLong stepOf(List<Long> values) {
        try {
            long step = Math.subtractExact(values.get(1), values.get(0));
            boolean steady = IntStream.range(1, values.size())
                    .allMatch(i -> values.get(i) == Math.addExact(values.get(0), Math.multiplyExact(step, i)));
            return steady ? OptionalLong.of(step) : OptionalLong.empty();
        } catch (ArithmeticException e) {
            return OptionalLong.empty();
        }
    }

    /** The statements, whose order does not matter, with those that differ only in steady indices as loops. */
    static Lines roll(List<String> statements, String counter) {
        Map<String, List<String>> alike = new LinkedHashMap<>();
        statements.forEach(
                statement -> alike.computeIfAbsent(INDEX.matcher(statement).replaceAll("#"), key -> new ArrayList<>())
                        .add(statement));
        Lines lines = new Lines();
        for (List<String> group : alike.values()) {
            List<long[]> indices = group.stream().map(Progressions::indicesOf).toList();
            for (int start = 0; start < group.size(); ) {
                int count = runFrom(indices, start);
                lines.add(
                        count == 1
                                ? group.get(start)
                                : loop(group.get(start), indices.get(start), indices.get(start + 1), count, counter));
                start += count;
            }
        }
        return lines;
    }

    private static long[] indicesOf(String statement) {
        return INDEX.matcher(statement)
                .results()
                .mapToLong(index -> Long.parseLong(index.group()))
                .toArray();
    }

    /** How many make one loop, or 1. */
    private static int runFrom(List<long[]> indices, int start) {
        int end = start + 2;
        while (end < indices.size() && continues(indices.get(end - 2), indices.get(end - 1), indices.get(end))) {
            end++;
        }
        return end - start < SHORTEST_LOOP ? 1 : end - start;
    }

    private static boolean continues(long[] a, long[] b, long[] c) {
        return IntStream.range(0, a.length).allMatch(i -> c[i] - b[i] == b[i] - a[i]);
    }

    private static String loop(String statement, long[] first, long[] second, int count, String counter) {
        Iterator<String> indices = IntStream.range(0, first.length)
                .mapToObj(i -> linear(first[i], second[i] - first[i], counter))
                .iterator();
        return "for (int " + counter + " = 0; " + counter + " < " + count + "; " + counter + "++) "
                + INDEX.matcher(statement).replaceAll(index -> indices.next());
    }

    private static String linear(long start, long step, String counter) {
        String term = (Math.abs(step) == 1 ? "" : Math.abs(step) + " * ") + counter;
        return step == 0
                ? Long.toString(start)
                : step < 0 ? start + " - " + term : start == 0 ? term : term + " + " + start;
    }
}
